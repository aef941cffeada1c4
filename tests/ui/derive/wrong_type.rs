use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(not_blank)]
    age: u8,
    #[guard(required)]
    name: String,
    #[guard(nested)]
    address: Address,
    #[guard(less_than(self.name))]
    height: u8,
}

struct Address;

fn main() {}
