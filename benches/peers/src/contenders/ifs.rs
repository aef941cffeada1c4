//! What a program does without a validator: it keeps an index and a field's name, and no values.

use super::NAME;
use super::derive::{Line, Order, Signup};

type Failures = Vec<(usize, &'static str)>;

trait Checked {
    fn check(&self, fail: &mut impl FnMut(usize, &'static str));

    fn failures(&self) -> Result<(), Failures> {
        let mut failures = Vec::new();
        self.check(&mut |index, field| failures.push((index, field)));
        if failures.is_empty() { Ok(()) } else { Err(failures) }
    }
}

impl Checked for Line {
    fn check(&self, fail: &mut impl FnMut(usize, &'static str)) {
        if !(3..=20).contains(&self.sku.chars().count()) {
            fail(0, "sku");
        }
        if !(1..=100).contains(&self.qty) {
            fail(0, "qty");
        }
        if !(0.01..=1e6).contains(&self.price) {
            fail(0, "price");
        }
    }
}

impl Checked for Signup {
    fn check(&self, fail: &mut impl FnMut(usize, &'static str)) {
        if !(3..=20).contains(&self.name.chars().count()) {
            fail(0, "name");
        }
        if !NAME.is_match(&self.name) {
            fail(0, "name");
        }
        if !self.email.contains('@') {
            fail(0, "email");
        }
        if url::Url::parse(&self.site).is_err() {
            fail(0, "site");
        }
        if !(13..=130).contains(&self.age) {
            fail(0, "age");
        }
        if self.password.chars().count() < 8 {
            fail(0, "password");
        }
    }
}

impl Checked for Order {
    fn check(&self, fail: &mut impl FnMut(usize, &'static str)) {
        for (index, line) in self.lines.iter().enumerate() {
            line.check(&mut |_, field| fail(index, field));
        }
    }
}

contender!(Ifs, Failures, |model| model.failures(), Vec::len);
