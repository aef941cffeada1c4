use serde::Deserialize;
use sguard::{Valid, Validate, input};

#[derive(Deserialize, Validate)]
struct Signup(#[guard(satisfies_async("taken", |_| async { true }))] String);

fn deserialized<T: serde::de::DeserializeOwned>() {}

fn main() {
    deserialized::<Valid<Signup>>();
    let _ = input::from_json::<Signup>("");
}
