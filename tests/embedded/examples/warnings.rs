#![deny(warnings)]

#[derive(checks::Validate)]
#[guard(crate = checks)]
pub struct Inner(#[guard(not_empty)] pub u8);

#[derive(checks::Validate)]
#[guard(crate = checks)]
pub struct Outer(pub Inner);

fn main() {}
