#![deny(deprecated)]

use sguard::Validate;

#[derive(Debug, schemars::JsonSchema, Validate)]
struct Item(#[guard(not_blank)] String);

#[derive(schemars::JsonSchema, Validate)]
#[validate(schema(function = "in_order"))]
struct Order {
    #[guard(length(1..))]
    items: Vec<Item>,
    #[guard(required)]
    gift: Option<Item>,
    #[validate(length(min = 3))]
    #[guard(not_blank)]
    name: String,
    #[guard(length(1..), skip_nested)]
    drafts: Vec<Item>,
    #[guard(each(nested))]
    extras: Vec<Item>,
    #[allow(deprecated)]
    #[validate(length(min = 3))]
    #[guard(length(3..))]
    both: String,
}

fn main() {}
