use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(lenght(3..))]
    name: String,
}

fn main() {}
