use sguard::Validate;

#[derive(Validate)]
#[guard(context = u8, context = u8)]
enum Payment {
    #[guard(not_blank)]
    Card(#[guard(context = u8)] String, u8),
}

#[derive(Validate, sguard::Empty)]
union Bits {
    all: u8,
}

fn main() {}
