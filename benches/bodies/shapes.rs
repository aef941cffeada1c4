//! The worst bad bodies that we could build, each at about a given size.

use std::collections::HashMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use sguard::{GuardError, NoContext, Validate, input};

pub struct Shape {
    pub name: &'static str,
    pub body: fn(usize) -> String,
    pub read: fn(&str) -> Option<GuardError>,
}

#[derive(Deserialize, Validate)]
struct Line {
    #[guard(length(2..))]
    sku: String,
    #[guard(between(2, 100))]
    qty: u8,
    due: chrono::NaiveDate,
}

#[derive(Deserialize, Validate)]
#[serde(tag = "kind")]
enum Tagged {
    Order {
        #[guard(nested)]
        lines: Vec<Line>,
    },
    Numbers {
        all: Vec<u8>,
    },
    Tree {
        #[guard(nested)]
        all: Vec<Tagged>,
    },
}

#[derive(Deserialize, Validate)]
struct Outer {
    n: u8,
    #[serde(flatten)]
    inner: Inner,
}

#[derive(Deserialize)]
struct Inner {
    next: Option<Box<Outer>>,
    #[serde(default)]
    all: Vec<u8>,
}

#[derive(Deserialize, Validate)]
struct Chain {
    a: u8,
    b: u8,
    next: Option<Box<Self>>,
    #[serde(default)]
    all: Vec<u8>,
}

#[derive(Deserialize, Validate)]
struct Counts {
    #[serde(flatten)]
    all: HashMap<String, u8>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Either {
    Flag(bool),
    Text(String),
    Number(u8),
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Picky;

impl TryFrom<String> for Picky {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Err(text)
    }
}

#[derive(Deserialize, Validate)]
struct Any<T>(T);

fn read<T: DeserializeOwned + Validate<Context = NoContext>>(body: &str) -> Option<GuardError> {
    input::from_json::<T>(body).err()
}

/// Items with commas between them. `item` gets its index, and whether it is the last.
fn fill(bytes: usize, item: impl Fn(usize, bool) -> String) -> String {
    let count = bytes / (item(1, false).len() + 1);
    (0..count).map(|n| item(n, n + 1 == count)).collect::<Vec<_>>().join(",")
}

fn lines(bytes: usize, is_bad: fn(bool) -> bool) -> String {
    let all = fill(bytes, |n, is_last| {
        let (qty, day) = (10 + n % 90, if is_bad(is_last) { 30 } else { 10 + n % 19 });
        format!(r#"{{"sku":"S{n:06}","qty":{qty},"due":"2030-02-{day}"}}"#)
    });
    format!("[{all}]")
}

fn digits(bytes: usize, last: &str) -> String {
    format!("[{},{last}]", fill(bytes, |n, _| (n % 10).to_string()))
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

pub const ALL: &[Shape] = &[
    Shape { name: "lines, the last bad", body: |n| lines(n, |it| it), read: read::<Vec<Line>> },
    Shape { name: "lines, all bad", body: |n| lines(n, |_| true), read: read::<Vec<Line>> },
    Shape {
        name: "lines, all empty",
        body: |n| format!("[{}]", fill(n, |_, _| "{}".into())),
        read: read::<Vec<Line>>,
    },
    Shape {
        name: "lines in a tagged enum, the last bad",
        body: |n| format!(r#"{{"kind":"Order","lines":{}}}"#, lines(n, |it| it)),
        read: read::<Tagged>,
    },
    Shape {
        name: "lines in a tagged enum, all bad",
        body: |n| format!(r#"{{"kind":"Order","lines":{}}}"#, lines(n, |_| true)),
        read: read::<Tagged>,
    },
    Shape {
        name: "digits in a tagged enum, the last bad",
        body: |n| format!(r#"{{"kind":"Numbers","all":{}}}"#, digits(n, "null")),
        read: read::<Tagged>,
    },
    Shape {
        name: "digits in 40 tagged enums, behind a failure",
        body: |n| {
            let inner = format!(r#"{{"kind":"Numbers","all":{}}}"#, digits(n, "null"));
            format!("[7,{}]", nest(r#"{"kind":"Tree","all":["#, &inner, "]}", 40))
        },
        read: read::<Vec<Tagged>>,
    },
    Shape {
        name: "digits under 100 `flatten`s, behind a failure",
        body: |n| {
            let inner = format!(r#"{{"n":1,"all":{}}}"#, digits(n, "0"));
            format!(r#"{{"n":"x","next":{}}}"#, nest(r#"{"n":1,"next":"#, &inner, "}", 100))
        },
        read: read::<Outer>,
    },
    Shape {
        name: "digits in 100 structs that lack two fields",
        body: |n| nest(r#"{"next":"#, &format!(r#"{{"all":{}}}"#, digits(n, "0")), "}", 100),
        read: read::<Chain>,
    },
    Shape {
        name: "a flattened map, one entry in 100 bad",
        body: |n| {
            format!(
                "{{{}}}",
                fill(n, |n, _| format!(
                    r#""k{n:06}":{}"#,
                    if n % 100 == 99 { "null" } else { "7" }
                ))
            )
        },
        read: read::<Counts>,
    },
    Shape {
        name: "digits as an untagged enum, the last bad",
        body: |n| digits(n, "null"),
        read: read::<Any<Vec<Either>>>,
    },
    Shape {
        name: "a key of half the body over bad items",
        body: |n| format!(r#"{{"{}":[{}]}}"#, "k".repeat(n / 2), fill(n / 2, |_, _| "null".into())),
        read: read::<Any<HashMap<String, Vec<u8>>>>,
    },
    Shape {
        name: "a key of nearly all the body over bad items",
        body: |n| {
            format!(r#"{{"{}":[{}]}}"#, "k".repeat(n - 5000), fill(5000, |_, _| "null".into()))
        },
        read: read::<Any<HashMap<String, Vec<u8>>>>,
    },
    Shape {
        name: "texts for which there is no stand-in",
        body: |n| format!("[{}]", fill(n, |n, _| format!(r#""t{n:06}""#))),
        read: read::<Any<Vec<Picky>>>,
    },
];
