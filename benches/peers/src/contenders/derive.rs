use sguard::{GuardError, Validate};

#[derive(Validate)]
pub struct Line {
    #[guard(length(3..=20))]
    pub sku: String,
    #[guard(between(1, 100))]
    pub qty: u32,
    #[guard(between(0.01, 1e6))]
    pub price: f64,
}

#[derive(Validate)]
pub struct Signup {
    #[guard(length(3..=20), matches("[a-z0-9_]+"))]
    pub name: String,
    #[guard(email)]
    pub email: String,
    #[guard(url)]
    pub site: String,
    #[guard(between(13, 130))]
    pub age: u8,
    #[guard(sensitive, length(8..))]
    pub password: String,
}

#[derive(Validate)]
pub struct Order {
    #[guard(nested)]
    pub lines: Vec<Line>,
}

contender!(Derive, GuardError, |model| model.validate(), GuardError::len);
