use serde::Deserialize;
use sguard::Validate;

#[derive(Deserialize, Validate)]
#[guard(if_missing(code("a")))]
struct Order {
    #[guard(if_missing("give a name"))]
    text: String,
    #[guard(if_unreadable(not_blank), if_missing)]
    rule: String,
    #[guard(if_missing(message(&self.text)))]
    reads_self: String,
    #[guard(if_missing(code("a")), if_missing(message("b")))]
    twice: String,
    #[guard(each(if_unreadable(code("a"))))]
    items: Vec<u8>,
    #[guard(if_missing(code("a")))]
    optional: Option<u8>,
    #[serde(skip)]
    #[guard(if_unreadable(code("a")))]
    skipped: u8,
    #[serde(flatten)]
    #[guard(if_missing(code("a")))]
    rest: std::collections::BTreeMap<String, u8>,
    #[guard(if_unreadable(code(7)))]
    number: u8,
}

#[derive(Deserialize, Validate)]
#[serde(untagged)]
enum Key {
    Id(#[guard(if_unreadable(code("a")))] u8),
}

fn main() {}
