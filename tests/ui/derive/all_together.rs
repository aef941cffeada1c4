use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(no_such_rule, nor_this, length(9..=1))]
    name: String,
    #[guard]
    #[guard(ascii)]
    age: u8,
}

fn main() {}
