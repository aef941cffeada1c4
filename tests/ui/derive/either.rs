use sguard::Validate;

#[derive(Validate)]
struct Login {
    #[guard(either(email, phone, uuid))]
    user: String,
    #[guard(either(empty, satisfies_async("known", |_| async { true })))]
    team: String,
    #[guard(satisfies_async("known", |_| async { true }), message_with(|_| "is unknown"))]
    room: String,
    #[guard(within(5..5))]
    floor: u8,
}

fn main() {}
