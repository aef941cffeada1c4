//! The worked trace on the reader's first page, and what a `Valid<T>` promises while it is read.

use std::cell::RefCell;

use serde::{Deserialize, Deserializer};
use serde_json::Value;
use sguard::input::{self, Settings};
use sguard::{Valid, Validate};

thread_local! {
    static SEEN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

#[derive(Debug, Deserialize, Validate)]
struct Order {
    #[guard(positive)]
    id: u8,
    /// A flattened map gets a copy of the buffer, and leaves that as it is.
    #[serde(flatten, deserialize_with = "note_the_buffer")]
    spy: (),
    #[serde(flatten)]
    #[guard(nested)]
    line: Line,
}

#[derive(Debug, Deserialize, Validate)]
struct Line {
    #[guard(length(3..))]
    sku: String,
    qty: u8,
}

fn note_the_buffer<'de, D: Deserializer<'de>>(buffer: D) -> Result<(), D::Error> {
    Value::deserialize(buffer).map(|it| SEEN.with_borrow_mut(|all| all.push(it.to_string())))
}

#[test]
fn the_readers_first_page_has_the_steps_that_it_takes() {
    const DOCUMENT: &str = r#"{"id":0,"qty":"7"}"#;
    let page = include_str!("../../../src/input/reader/mod.rs").replace("//! ", "");
    let error = input::from_json::<Order>(DOCUMENT).unwrap_err();
    let rows = page.lines().filter_map(|it| it.strip_prefix("| `{")?.split('`').next());
    // The first reading is serde_json's.
    assert_eq!(rows.map(|it| format!("{{{it}")).collect::<Vec<_>>(), SEEN.take()[1..]);
    assert!(page.contains(DOCUMENT) && page.contains(&format!("```text\n{error}\n```")), "{error}");
}

#[test]
fn only_the_types_around_a_failed_valid_see_it_and_not_in_a_single_pass() {
    #[derive(Debug, Deserialize, Validate)]
    struct Outer {
        #[serde(deserialize_with = "note_the_line")]
        #[guard(skip)]
        line: Valid<Line>,
        #[serde(default)]
        #[guard(positive)]
        id: u8,
    }
    const BAD: &str = r#"{"line":{"sku":"a","qty":1}}"#;
    fn note_the_line<'de, D: Deserializer<'de>>(line: D) -> Result<Valid<Line>, D::Error> {
        #[derive(Deserialize, Validate)]
        struct Other {
            #[guard(skip)]
            line: Valid<Line>,
        }
        let line = Valid::<Line>::deserialize(line)?;
        let other = input::from_json::<Other>(BAD).is_ok();
        SEEN.with_borrow_mut(|all| all.push(format!("{} {other}", line.sku)));
        Ok(line)
    }
    // No stand-in passes the rules of `Line`, and those of `Outer` run all the same.
    assert_eq!(
        super::listed(input::from_json::<Outer>(BAD).err()),
        "/line/sku min_length, /id positive"
    );
    assert_eq!(SEEN.take(), ["a false"]);
    assert!(Settings::new().single_pass().json::<Outer>(BAD).is_err());
    assert_eq!(SEEN.take(), [""; 0]);
}
