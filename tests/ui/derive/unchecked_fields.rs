#![deny(deprecated)]

use sguard::Validate;

#[derive(Validate)]
struct Address(#[guard(not_blank)] String);

#[derive(Validate)]
enum Role {
    Admin,
}

#[derive(schemars::JsonSchema, Validate)]
struct User {
    #[schemars(skip)]
    addresses: Vec<Address>,
    #[validate(length(min = 3))]
    name: String,
    #[garde(email)]
    email: String,
    #[schemars(skip)]
    #[guard(skip)]
    billing: Address,
    #[validate(email)]
    #[guard(skip)]
    old_email: String,
    #[schemars(skip)]
    role: Option<Role>,
    created: std::time::Duration,
}

fn main() {}
