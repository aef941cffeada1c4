//! A model gives the same failures whether its custom rules wait or not.

use std::collections::BTreeMap;
use std::future::ready;

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use sguard::input::{from_json, from_json_async};
use sguard::{Failure, Guard, GuardError, NoContext, Validate, Violation};

use super::verdict;
use crate::support::{assert_hides, seeded};

fn own(text: &str) -> Result<(), Violation> {
    if text.contains('x') { Err(Violation::new("own").param("expected", text)) } else { Ok(()) }
}

fn own_parts(items: &[String]) -> Result<(), GuardError> {
    Guard::that(items, "").each(|it| it.not_contains("y")).code("own").ensure()
}

/// `$wrap` makes a rule's result what `$satisfies` and `$custom` take.
macro_rules! models {
    ($module:ident: $satisfies:ident, $custom:ident, $wrap:path) => {
        mod $module {
            use super::*;

            #[derive(Deserialize, Validate)]
            pub struct Order {
                #[guard($satisfies("own", |it| $wrap(!it.contains('x'))), key("k"), length(2..))]
                name: Option<String>,
                #[guard(length(..=2), each(not_blank, $custom(|it| $wrap(own(it))), message("m")))]
                tags: Vec<String>,
                #[guard($custom(|it| $wrap(own_parts(it))), param("p", 1), each(length(..=2)))]
                skus: Vec<String>,
                #[guard(when(self.tags.is_empty(), $custom(|it| $wrap(own(it)))), sensitive)]
                password: String,
                #[guard($custom(|it| $wrap(own_parts(it))), sensitive)]
                codes: Vec<String>,
                #[guard(each_value($satisfies("own", |it| $wrap(!it.contains('x')))), sensitive)]
                keys: BTreeMap<String, String>,
                #[guard(nested)]
                lines: Vec<Line>,
            }

            #[derive(Deserialize, Validate)]
            #[guard($custom(|it| $wrap(own(&it.pin).map_err(|it| it.at("pin")))))]
            pub struct Line {
                #[guard(not_blank)]
                sku: String,
                #[guard(sensitive)]
                pin: String,
            }
        }
    };
}
models!(now: satisfies, custom, std::convert::identity);
models!(later: satisfies_async, custom_async, ready);

fn order() -> impl Strategy<Value = Value> {
    let value = |pattern: &'static str| prop_oneof![15 => pattern.prop_map(Value::from), 1 => Just(json!(7))];
    let (text, secret) = (|| value("[aaaxy ]{1,3}"), || value("SECRET[axy]"));
    let list = |item| prop::collection::vec(item, 0..4);
    let line = (text(), secret()).prop_map(|(sku, pin)| json!({ "sku": sku, "pin": pin }));
    let lists =
        (list(text().boxed()), list(text().boxed()), list(secret().boxed()), list(line.boxed()));
    (text(), secret(), secret(), lists).prop_map(
        |(name, password, key, (tags, skus, codes, lines))| {
            json!({ "name": name, "tags": tags, "skus": skus, "password": password, "codes": codes,
            "keys": { "SECRET": key }, "lines": lines })
        },
    )
}

/// Whether `other` is a reason not to run the rule that gave `own`.
fn rules_out(other: Failure<'_>, own: Failure<'_>) -> bool {
    let (path, other_path) = (own.path().to_string(), other.path().to_string());
    let value = match path.split_once('[') {
        Some((list @ ("skus" | "codes"), _)) => list,
        _ => path.trim_end_matches(".pin"),
    };
    let is_around = value.starts_with(&format!("{other_path}["));
    other.code() != "own" && (other_path.starts_with(value) || is_around)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn waiting_changes_no_failure_and_shows_no_secret(order in order()) {
        let body = order.to_string();
        let now = from_json::<now::Order>(&body).err();
        let later = verdict(from_json_async::<later::Order>(&body, &NoContext)).err();
        let all = || now.iter().flatten();
        let mut expected: Vec<_> =
            all().filter(|it| it.code() != "own" || !all().any(|other| rules_out(other, *it))).collect();
        expected.sort_by_key(|it| it.code() == "own");
        prop_assert_eq!(later.iter().flatten().collect::<Vec<_>>(), expected);
        if let Some(error) = later {
            assert_hides(Err(error), "SECRET");
        }
    }
}
