#[derive(sguard::Validate)]
struct Model {
    #[guard(dive)]
    inner: Vec<u8>,
    #[guard(range(1..=9))]
    a: u8,
    #[guard(range(min = 1, max = 9))]
    b: u8,
    #[guard(regex("[a-z]+"), length(2, 9))]
    c: String,
    #[guard(custom(function = "f"))]
    d: String,
    #[guard(skip, not_blank)]
    e: String,
}

fn main() {}
