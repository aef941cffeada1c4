use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(matches("[a-z"))]
    name: String,
    #[guard(matches(sguard::pattern!("(")))]
    code: String,
    #[guard(matches(r"\w{1,500}"))]
    too_large: String,
}

fn main() {}
