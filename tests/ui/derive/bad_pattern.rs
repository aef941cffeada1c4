use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(matches("[a-z"))]
    name: String,
    #[guard(matches(sguard::pattern!("(")))]
    code: String,
}

fn main() {}
