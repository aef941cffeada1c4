use garde::{Report, Validate};

#[derive(Validate)]
pub struct Line {
    #[garde(length(chars, min = 3, max = 20))]
    sku: String,
    #[garde(range(min = 1, max = 100))]
    qty: u32,
    #[garde(range(min = 0.01, max = 1e6))]
    price: f64,
}

#[derive(Validate)]
pub struct Signup {
    #[garde(length(chars, min = 3, max = 20), pattern("^[a-z0-9_]+$"))]
    name: String,
    #[garde(email)]
    email: String,
    #[garde(url)]
    site: String,
    #[garde(range(min = 13, max = 130))]
    age: u8,
    #[garde(length(chars, min = 8))]
    password: String,
}

#[derive(Validate)]
pub struct Order {
    #[garde(dive)]
    lines: Vec<Line>,
}

contender!(Garde, Report, |model| model.validate(), |report: &Report| report.iter().count());
