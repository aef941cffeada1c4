use sguard::Validate;

#[derive(Validate)]
#[guard(context = u8)]
struct Line(#[guard(less_than(*ctx))] u8);

#[derive(Validate)]
struct Order(#[guard(nested)] Line);

fn main() {}
