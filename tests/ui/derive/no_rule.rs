use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard]
    name: String,
    #[guard()]
    age: u8,
    #[guard(each(), when(true))]
    tags: Vec<String>,
    #[guard(message("not an address"), email)]
    email: String,
}

fn main() {}
