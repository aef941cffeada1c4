use validator::{Validate, ValidationErrors, ValidationErrorsKind as Kind};

#[derive(Validate)]
pub struct Line {
    #[validate(length(min = 3, max = 20))]
    sku: String,
    #[validate(range(min = 1, max = 100))]
    qty: u32,
    #[validate(range(min = 0.01, max = 1e6))]
    price: f64,
}

#[derive(Validate)]
pub struct Signup {
    #[validate(length(min = 3, max = 20), regex(path = *super::NAME))]
    name: String,
    #[validate(email)]
    email: String,
    #[validate(url)]
    site: String,
    #[validate(range(min = 13, max = 130))]
    age: u8,
    #[validate(length(min = 8))]
    password: String,
}

#[derive(Validate)]
pub struct Order {
    #[validate(nested)]
    lines: Vec<Line>,
}

fn count(errors: &ValidationErrors) -> usize {
    let of_kind = |kind: &Kind| match kind {
        Kind::Field(errors) => errors.len(),
        Kind::Struct(errors) => count(errors),
        Kind::List(items) => items.values().map(|errors| count(errors)).sum(),
    };
    errors.errors().values().map(of_kind).sum()
}

contender!(Validator, ValidationErrors, |model| model.validate(), count);
