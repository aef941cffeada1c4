use sguard::Validate;

struct Db;

#[derive(Validate)]
struct Member {
    #[guard(satisfies_async("taken", |_| async { true }))]
    name: String,
}

#[derive(Validate)]
struct Team {
    #[guard(nested)]
    members: Vec<Member>,
}

#[derive(Validate)]
#[guard(context = Db)]
struct Club {
    #[guard(nested)]
    founder: Member,
}

fn main() {}
