//! Valid documents, damaged in known places.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use sguard::{Validate, input};

use crate::support::*;

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Line {
    #[guard(length(2..))]
    sku: String,
    #[guard(between(2, 100))]
    qty: u8,
    due: chrono::NaiveDate,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "by")]
enum Payment {
    Cash,
    Later {
        #[guard(nested)]
        first: Line,
        #[guard(between(2, 100))]
        qty: u8,
    },
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
enum Gift {
    Note(String),
    Item(#[guard(nested)] Line),
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Order {
    #[guard(nested)]
    all_lines: Vec<Line>,
    #[guard(nested)]
    by_key: BTreeMap<String, Line>,
    #[guard(nested)]
    payments: Vec<Payment>,
    #[guard(nested)]
    gift: Gift,
    #[serde(flatten)]
    #[guard(nested)]
    flat: Line,
}

const LINES: [&str; 7] = [
    "/allLines/0",
    "/allLines/1",
    "/byKey/a",
    "/payments/1/first",
    "/payments/2/first",
    "/gift/Item",
    "",
];

fn valid() -> Value {
    let line = json!({ "sku": "tea", "qty": 3, "due": "2030-01-01" });
    let later = json!({ "by": "Later", "first": line, "qty": 3 });
    json!({
        "allLines": [line, line], "byKey": { "a": line }, "payments": [{ "by": "Cash" }, later, later],
        "gift": { "Item": line }, "sku": "tea", "qty": 3, "due": "2030-01-01",
    })
}

/// A field, what it becomes or `None` to remove it, and the code of its failure.
fn damage() -> impl Strategy<Value = (&'static str, Option<Value>, &'static str)> {
    let mut all = vec![
        ("sku", Some(json!("x")), "min_length"),
        ("sku", Some(json!(3)), "wrong_type"),
        ("qty", Some(json!(1)), "between"),
        ("qty", Some(json!(300)), "out_of_range"),
        ("qty", Some(json!("tea")), "wrong_type"),
        ("due", Some(json!("2030-02-30")), "wrong_type"),
    ];
    for field in ["sku", "qty", "due"] {
        all.push((field, None, "required"));
        all.extend(
            [json!(null), json!(true), json!([]), json!({})]
                .map(|it| (field, Some(it), "wrong_type")),
        );
    }
    prop::sample::select(all)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn it_reports_exactly_what_was_damaged(damages in prop::collection::vec((0..LINES.len(), damage()), 0..9)) {
        let (mut document, mut expected) = (valid(), BTreeMap::new());
        for (line, (field, value, code)) in damages {
            let object = document.pointer_mut(LINES[line]).unwrap().as_object_mut().unwrap();
            match value {
                Some(value) => object.insert(field.into(), value),
                None => object.remove(field),
            };
            expected.insert(format!("{}/{field}", LINES[line]), code);
        }
        let found = super::json::<Order>(&document.to_string());
        let expected: BTreeSet<_> = expected.iter().map(|(at, code)| format!("{at} {code}")).collect();
        let mut found: Vec<_> = found.split_terminator(", ").map(String::from).collect();
        found.sort();
        prop_assert_eq!(found, Vec::from_iter(expected), "{}", document);
    }

    #[test]
    fn its_verdict_and_value_are_those_of_serde_json(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..3_usize, r#"[0-9a"\[\]{}:, \\e.-]{0,2}|null"#), 0..3),
    ) {
        let mut text = valid().to_string();
        for (at, len, with) in edits {
            let at = at.index(text.len() - 3);
            text.replace_range(at..at + len, &with);
        }
        let plain = serde_json::from_str::<Order>(&text).ok().filter(Validate::is_valid);
        prop_assert_eq!(input::from_json::<Order>(&text).ok().map(|it| it.into_inner()), plain);
    }
}
