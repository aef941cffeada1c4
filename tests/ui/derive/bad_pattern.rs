use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(matches("[a-z"))]
    name: String,
}

fn main() {}
