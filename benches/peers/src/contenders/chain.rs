use sguard::{Guard, GuardError, pattern};

use super::derive::{Line, Order, Signup};

trait Chained {
    fn chain(&self) -> Result<(), GuardError>;
}

#[rustfmt::skip]
impl Chained for Line {
    #[inline]
    fn chain(&self) -> Result<(), GuardError> {
        Guard::that(&self.sku, "sku").length(3..=20)
            .and(&self.qty, "qty").between(1, 100)
            .and(&self.price, "price").between(0.01, 1e6)
            .ensure()
    }
}

#[rustfmt::skip]
impl Chained for Signup {
    #[inline]
    fn chain(&self) -> Result<(), GuardError> {
        Guard::that(&self.name, "name").length(3..=20).matches(pattern!("[a-z0-9_]+"))
            .and(&self.email, "email").email()
            .and(&self.site, "site").url()
            .and(&self.age, "age").between(13, 130)
            .and(&self.password, "password").sensitive().length(8..)
            .ensure()
    }
}

impl Chained for Order {
    #[inline]
    fn chain(&self) -> Result<(), GuardError> {
        Guard::that(&self.lines, "lines")
            .each(|line| {
                line.field("sku", |l| &l.sku, |sku| sku.length(3..=20))
                    .field("qty", |l| &l.qty, |qty| qty.between(1, 100))
                    .field("price", |l| &l.price, |price| price.between(0.01, 1e6))
            })
            .ensure()
    }
}

contender!(Chain, GuardError, |model| model.chain(), GuardError::len);
