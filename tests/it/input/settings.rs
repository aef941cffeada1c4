use std::cell::Cell;

use proptest::prelude::*;
use serde::Deserialize;
use serde::de::IgnoredAny;
use sguard::Validate;
use sguard::input::Settings;

use super::listed;
use crate::support::*;

std::thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

struct Counted;

impl<'de> Deserialize<'de> for Counted {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        CALLS.set(CALLS.get() + 1);
        let is_known = String::deserialize(from)? == "SKU-1";
        is_known.then_some(Self).ok_or(serde::de::Error::custom("no SKU"))
    }
}

#[derive(Deserialize, Validate)]
struct Line {
    sku: Counted,
    #[guard(empty)]
    qty: u8,
    #[guard(nested)]
    next: Option<Box<Self>>,
}

#[test]
fn a_single_pass_deserializes_once_and_has_the_first_failure() {
    let once = Settings::new().single_pass();
    for (text, expected, calls) in [
        (r#"{"sku":"SKU-1","qty":1}"#, "/qty empty", 1),
        (r#"{"sku":"x","qty":"y"}"#, "/sku wrong_type, …", 1),
        (r#"{"sku":"SKU-1","next":{"sku":"SKU-1"}}"#, "/next/qty required, …", 2),
        (r#"{"sku":"SKU-1","#, " bad_syntax", 0),
    ] {
        CALLS.set(0);
        assert_eq!((listed(once.json::<Line>(text).err()), CALLS.get()), (expected.into(), calls));
    }
    assert_eq!(listed(once.form::<Line>("qty=x").err()), "/qty wrong_type, …");
}

#[test]
fn a_sample_stands_in_for_a_type_of_the_application() {
    let settings = Settings::new().sample([1, 2]).sample("SKU-1");
    assert_eq!(listed(settings.json::<Line>(r#"{"qty":1}"#).err()), "/sku required, /qty empty");
    assert_eq!(listed(settings.form::<Line>("sku=x&qty=1").err()), "/sku wrong_type, /qty empty");
}

#[test]
fn the_limits_hold_for_reading_and_for_the_rules() {
    let text = r#"{"sku":"SKU-1","qty":1,"next":{"sku":"SKU-1","qty":1}}"#;
    let (one, flat) = (Settings::new().max_failures(1), Settings::new().max_depth(1));
    assert_eq!(listed(one.json::<Line>(text).err()), "/qty empty, …");
    assert_eq!(
        listed(one.json::<Line>(r#"{"sku":"SKU-1","qty":1,"next":7}"#).err()),
        "/next wrong_type, …"
    );
    assert_eq!(listed(flat.json::<Line>(text).err()), "/qty empty, /next too_deep");
    let many = format!("[{}7]", "7,".repeat(1499));
    assert_eq!(
        Settings::new()
            .max_failures(2000)
            .sample("SKU-1")
            .json::<Vec<Line>>(many)
            .err()
            .unwrap()
            .len(),
        1500
    );
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Whole<T>(T);

fn agrees<T: serde::de::DeserializeOwned + std::fmt::Debug>(text: &str) {
    let ours = Settings::new().single_pass().json::<Whole<T>>(text).ok().map(|it| it.into_inner());
    assert_eq!(
        format!("{ours:?}"),
        format!("{:?}", serde_json::from_str::<Whole<T>>(text).ok()),
        "{text}"
    );
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn a_single_pass_reads_what_serde_json_does(
        text in r#"(\[|\{"(a|-0|07|7|\\ud800)":)?(-?(0|7|01|18446744073709551616)(\.|\.1|e|E-3|e999)?|null|tru|true|\[\]|\{\}|"([a-z ]{0,9}|é|\t|\\n|\\x|\\u00e9|\\ud800|\\"){0,3}"|[ ,]){1,2}(\]|\})?"#,
    ) {
        agrees::<IgnoredAny>(&text);
        agrees::<serde_json::Value>(&text);
        agrees::<Vec<Option<f32>>>(&text);
        agrees::<Vec<i128>>(&text);
        agrees::<Vec<Box<serde_json::value::RawValue>>>(&text);
        agrees::<std::collections::BTreeMap<i8, String>>(&text);
    }
}
