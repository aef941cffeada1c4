use serde::Deserialize;
use sguard::{Validate, input};

struct Db;

#[derive(Deserialize, Validate)]
#[guard(context = Db)]
struct Signup(#[guard(satisfies_async("taken", |_| async { true }))] String);

#[derive(Deserialize, Validate)]
struct Body<T> {
    #[guard(nested)]
    user: T,
}

#[derive(Deserialize, Validate)]
#[guard(context = Db)]
struct WithContext<T>(#[guard(nested)] T);

#[derive(Deserialize, Validate)]
#[guard(async)]
struct Waiting<T>(#[guard(nested)] T);

#[derive(Deserialize, Validate)]
#[guard(async, context = Db)]
struct Mended<T>(#[guard(nested)] T);

fn awaited<T: sguard::ValidateAsync>() {}

fn method(body: Body<Signup>) {
    let _ = body.validate();
}

fn main() {
    let _ = input::from_json::<Body<Signup>>("");
    let _ = input::from_json_with::<WithContext<Signup>>("", &Db);
    awaited::<Body<Signup>>();
    awaited::<Waiting<Signup>>();
    awaited::<Mended<Signup>>();
}
