use sguard::{Validate, Violation};

struct Limits;

fn is_allowed(_name: &str, _limits: &Limits) -> Result<(), Violation> {
    Ok(())
}

#[derive(Validate)]
#[guard(context = Limits)]
struct User {
    #[guard(custom(is_allowed))]
    name: String,
}

fn main() {}
