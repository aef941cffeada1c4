use wary::{Report, Validate};

#[derive(wary::Wary)]
pub struct Line {
    #[validate(length(chars, 3..=20))]
    sku: String,
    #[validate(range(1..=100))]
    qty: u32,
    #[validate(range(0.01..=1e6))]
    price: f64,
}

#[derive(wary::Wary)]
pub struct Signup {
    #[validate(length(chars, 3..=20), regex(pat = "^[a-z0-9_]+$"))]
    name: String,
    #[validate(email)]
    email: String,
    #[validate(url)]
    site: String,
    #[validate(range(13..=130))]
    age: u8,
    #[validate(length(chars, 8..))]
    password: String,
}

#[derive(wary::Wary)]
pub struct Order {
    #[validate(inner(dive))]
    lines: Vec<Line>,
}

contender!(Wary, Report, |model| model.validate(&()), Report::len);
