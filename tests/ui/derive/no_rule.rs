use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard]
    name: String,
    #[guard()]
    age: u8,
    #[guard(each(), when(true))]
    tags: Vec<String>,
}

fn main() {}
