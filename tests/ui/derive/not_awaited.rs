use sguard::{Valid, Validate};

struct Db;

#[derive(Validate)]
#[guard(context = Db)]
struct Signup {
    #[guard(satisfies_async("taken", |_| async { true }))]
    name: String,
}

fn main() {
    let signup = Signup { name: String::new() };
    let _ = signup.validate();
    let _ = signup.validate_with(&Db);
    let _ = Valid::new_with(signup, &Db);
}
