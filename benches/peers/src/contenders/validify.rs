use validify::{Validate, ValidationErrors};

use super::NAME;

#[derive(Validate)]
pub struct Line {
    #[validate(length(min = 3, max = 20))]
    sku: String,
    #[validate(range(min = 1., max = 100.))]
    qty: u32,
    #[validate(range(min = 0.01, max = 1e6))]
    price: f64,
}

#[derive(Validate)]
pub struct Signup {
    #[validate(length(min = 3, max = 20), regex(NAME))]
    name: String,
    #[validate(email)]
    email: String,
    #[validate(url)]
    site: String,
    #[validate(range(min = 13., max = 130.))]
    age: u8,
    #[validate(length(min = 8))]
    password: String,
}

#[derive(Validate)]
pub struct Order {
    #[validate]
    lines: Vec<Line>,
}

contender!(Validify, ValidationErrors, |model| model.validate(), |all: &ValidationErrors| all
    .errors()
    .len());
