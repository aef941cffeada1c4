use std::collections::BTreeMap;
use std::num::NonZeroU8;

use serde::Deserialize;
use sguard::{Validate, input};

use super::json;
use crate::support::*;

#[derive(Deserialize, Validate)]
pub struct Line {
    sku: String,
    #[guard(between(1, 100))]
    qty: u32,
}

#[derive(Deserialize, Validate)]
struct Order {
    id: uuid::Uuid,
    #[guard(length(3..))]
    name: String,
    age: u8,
    #[guard(nested)]
    lines: Vec<Line>,
}

#[test]
fn what_does_not_deserialize_comes_first_and_then_the_rules() {
    assert_eq!(
        json::<Order>(r#"{"id":"x","name":"al","age":"7","lines":[{"sku":"tea","qty":0},{}]}"#),
        "/id wrong_type, /age wrong_type, /lines/1/sku required, /lines/1/qty required, \
         /name min_length, /lines/0/qty between"
    );
    assert_eq!(json::<Order>("{}"), "/id required, /name required, /age required, /lines required");
    assert_eq!([json::<Order>("7"), json::<Order>("{")], [" wrong_type", " bad_syntax"]);
}

#[derive(Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Id(u8);

#[derive(Default, Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
struct Kinds {
    big: u64,
    huge: u128,
    some: Option<NonZeroU8>,
    three: [u8; 3],
    site: Option<url::Url>,
    #[guard(nested)]
    v: BTreeMap<Id, Line>,
    #[guard(each_value(empty))]
    m: BTreeMap<String, u8>,
    raw: Option<Box<serde_json::value::RawValue>>,
    any: serde_json::Value,
    text: String,
}

proptest::proptest! {
    #![proptest_config(crate::support::seeded(1500))]

    /// A `String`, a number and a bool are repaired at once, and a type that only wraps one is not.
    #[test]
    fn a_plain_field_gets_what_a_wrapped_one_does(
        entries in proptest::collection::vec(
            (
                proptest::sample::select(vec!["text", "count", "share", "flag", "note", "limit", "ids", "pair"]),
                proptest::sample::select(vec!["null", "true", "1", "-1", "0.5", "300", "1e999", r#""a""#, r#""\ud800""#, "[]", r#"[1,"a",null]"#, "{}"]),
            ),
            0..9,
        ),
        max in 1..12_usize,
    ) {
        macro_rules! model {
            ($name:ident $wrap:ident) => {
                #[derive(Debug, serde::Deserialize, sguard::Validate)]
                struct $name {
                    #[guard(skip)] text: $wrap<String>,
                    #[guard(skip)] count: $wrap<u8>,
                    #[guard(skip)] share: $wrap<f64>,
                    #[guard(skip)] flag: $wrap<bool>,
                    #[guard(skip)] note: Option<$wrap<String>>,
                    #[guard(skip)] limit: Option<$wrap<i64>>,
                    #[guard(length(..=2))] ids: Vec<$wrap<u16>>,
                    #[guard(skip)] pair: ($wrap<bool>, $wrap<String>),
                }
            };
        }
        type Bare<T> = T;
        model!(Plain Bare);
        model!(Wrapped Box);
        let entries: Vec<_> = entries.iter().map(|(key, value)| format!("{key:?}:{value}")).collect();
        let (text, settings) = (format!("{{{}}}", entries.join(",")), input::Settings::new().max_failures(max));
        proptest::prop_assert_eq!(settings.json::<Plain>(&text).err(), settings.json::<Wrapped>(&text).err(), "{}", text);
    }
}

#[test]
fn each_mismatch_has_its_code_and_its_place() {
    for (text, expected) in [
        (
            r#"{"big":18446744073709551616,"some":0,"huge":-1}"#,
            "/big out_of_range, /some out_of_range, /huge out_of_range",
        ),
        (r#"{"big":1.5,"huge":340282366920938463463374607431768211455}"#, "/big wrong_type"),
        (r#"{"three":[1,2]}"#, "/three min_count"),
        (r#"{"three":[1,"2",3,4]}"#, "/three/1 wrong_type, /three max_count"),
        (
            r#"{"v":{"7":{"qty":"a"},"x":{},"8":{"sku":"","qty":0}}}"#,
            "/v/7/qty wrong_type, /v/7/sku required, /v/x wrong_type, /v/8/qty between",
        ),
        (
            r#"{"a":1,"big":1,"b":2,"big":2}"#,
            "/a unknown_field, /b unknown_field, /big duplicate_field",
        ),
        (
            r#"{"raw":[{"a":1}],"any":{"a":[1e999]},"text":"\ud800"}"#,
            if super::keeps_digits() {
                "/text wrong_type"
            } else {
                "/any/a/0 out_of_range, /text wrong_type"
            },
        ),
        (r#" { "te\u0078t" : [ "\"]" ] , "big" : true } "#, "/text wrong_type, /big wrong_type"),
    ] {
        assert_eq!(json::<Kinds>(text), expected, "{text}");
    }
    let said = |text| shown(input::from_json::<Kinds>(text).map(drop));
    assert_eq!(said(r#"{"site":"x, expected a map"}"#), "site: must be a valid URL");
    assert_eq!(said(r#"{"three":[1,2]}"#), "three: must have at least 3 items");
    assert_eq!(
        said(r#"{"m":{"a.b":"","c.d":1},"x: y":1}"#),
        "m[\"a.b\"]: must be a whole number\n[\"x: y\"]: is not a known field\nm[\"c.d\"]: must be empty, got 1"
    );
}

#[test]
fn a_context_reaches_the_rules_either_way() {
    #[derive(Deserialize, Validate)]
    #[guard(context = u8)]
    struct Page(
        #[guard(less_than(*ctx))] u8,
        #[normalize(trim)]
        #[guard(empty)]
        String,
        bool,
    );
    let read = |text| failures(input::from_json_with::<Page>(text, &5).map(drop));
    assert_eq!(read(r#"[7, " ", true]"#), ["[0] less_than"]);
    assert_eq!(read(r#"[7, " ", 0]"#), ["[2] wrong_type", "[0] less_than"]);
}
