use sguard::Validate;

#[derive(Validate)]
struct User {
    #[guard(between(130, 13), not_between(-1, -2), between(1, -1), between(-1, 1), between(0, -0))]
    age: i16,
    #[guard(between_exclusive(1.5, -0.5))]
    height: f32,
    #[guard(length(20..=3), byte_length(..0), between("z", "a"), length(3..=3))]
    name: String,
    #[guard(collate(sguard::Collation::ignore_case()), when(true, between("a", "B")))]
    initial: String,
}

fn main() {}
