fn takes_a_number(_: &mut u8) {}

#[derive(sguard::Validate)]
#[normalize(trim)]
struct Model {
    #[normalize(trim)]
    number: u8,
    #[normalize(blank_as_none, capitalize, with(takes_a_number))]
    text: String,
    #[normalize(drop_blanks)]
    numbers: Vec<u8>,
}

fn main() {}
