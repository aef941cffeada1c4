use serde::Deserialize;
use sguard::{Valid, Validate, input};

#[derive(Deserialize, Validate)]
struct Item(#[guard(not_blank)] String);

#[derive(Validate)]
struct Batch {
    #[guard(nested)]
    items: Vec<Valid<Item>>,
}

fn main() {
    let _ = input::from_json::<Vec<Valid<Item>>>("[]");
    let _mended: Result<Valid<Vec<Item>>, _> = input::from_json("[]");
}
