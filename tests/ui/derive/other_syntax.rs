use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(length(min = 3), message = "too short", not_blank ascii, "email", ensure)]
    name: String,
}

fn main() {}
