//! Every failure's pointer must lead to its value in the document that serde makes.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde::{Deserialize, Serialize};
use sguard::Validate;

use crate::support::*;

macro_rules! styled {
    ($($name:ident $style:literal),+) => {
        $(#[derive(Debug, Serialize, Validate)]
        #[serde(rename_all = $style)]
        enum $name {
            #[serde(rename_all = $style)]
            HTTPCall2 { #[guard(empty)] user_id_2: u32, #[guard(empty)] r#type: u32 },
        })+

        #[derive(Debug, Serialize, Validate)]
        struct Styles($(#[guard(nested)] $name),+);

        fn styles(next: &mut impl FnMut() -> u32) -> Styles {
            Styles($($name::HTTPCall2 { user_id_2: next(), r#type: next() }),+)
        }
    };
}
styled!(A "lowercase", B "UPPERCASE", C "PascalCase", D "camelCase", E "snake_case",
    F "SCREAMING_SNAKE_CASE", G "kebab-case", H "SCREAMING-KEBAB-CASE");

#[derive(Debug, Serialize, Validate)]
struct Leaf {
    #[serde(default, rename = "a/b~c.d", skip_serializing_if = "Option::is_none")]
    #[guard(empty)]
    odd: Option<u32>,
}

#[derive(Debug, Serialize, Validate)]
#[serde(transparent)]
struct Transparent {
    #[guard(nested)]
    inner: Leaf,
}

macro_rules! tagged {
    ($name:ident, $make:ident, $($serde:tt)*) => {
        #[derive(Debug, Serialize, Validate)]
        #[serde(rename_all_fields = "camelCase", $($serde)*)]
        enum $name {
            Named { #[guard(empty)] first_name: u32 },
            #[serde(rename = "new")]
            Newtype(#[guard(nested)] Leaf),
            Unit,
            #[serde(untagged)]
            Bare { #[guard(empty)] last_name: u32 },
        }

        fn $make(next: &mut impl FnMut() -> u32) -> $name {
            match next() % 4 {
                0 => $name::Named { first_name: next() },
                1 => $name::Newtype(Leaf { odd: Some(next()) }),
                2 => $name::Unit,
                _ => $name::Bare { last_name: next() },
            }
        }
    };
}
tagged!(External, external, rename = "Other");
tagged!(Internal, internal, tag = "t");
tagged!(Adjacent, adjacent, tag = "t", content = "c");
tagged!(Untagged, untagged, untagged);

#[derive(Debug, Serialize, Validate)]
enum Tuple {
    Three(#[serde(skip)] (), #[guard(empty)] u32, #[guard(each(empty))] Vec<u32>),
}

#[derive(Debug, Serialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Model {
    #[guard(nested)]
    all_styles: Styles,
    #[serde(flatten)]
    #[guard(nested)]
    flat: Leaf,
    #[serde(flatten)]
    #[guard(nested)]
    flat_enum: Adjacent,
    #[guard(nested)]
    by_key: BTreeMap<String, Transparent>,
    #[guard(nested)]
    external: Vec<External>,
    #[guard(nested)]
    internal: Internal,
    #[guard(nested)]
    untagged: Untagged,
    #[guard(nested)]
    tuple: Tuple,
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_pointer_leads_to_its_value(
        numbers in prop::collection::vec(1..u32::MAX, 60),
        keys in prop::collection::vec("[a0~/. \né]{0,4}", 0..4),
    ) {
        let mut numbers = numbers.into_iter();
        let next = &mut || numbers.next().unwrap();
        let model = Model {
            all_styles: styles(next),
            flat: Leaf { odd: Some(next()) },
            flat_enum: adjacent(next),
            by_key: keys.into_iter().map(|key| (key, Transparent { inner: Leaf { odd: Some(next()) } })).collect(),
            external: vec![external(next), external(next)],
            internal: internal(next),
            untagged: untagged(next),
            tuple: Tuple::Three((), next(), vec![next(), next()]),
        };
        let (document, error) = (serde_json::to_value(&model).unwrap(), error(model.validate()));
        prop_assert!(error.len() >= 20);
        for failure in &error {
            let found = document.pointer(&failure.path().pointer().to_string()).and_then(|it| it.as_u64());
            prop_assert_eq!(found.map(u128::from), failure.actual().unwrap().as_u128(), "{}", failure);
        }
    }
}

#[test]
fn the_deserializing_name_wins() {
    #[derive(Deserialize, Validate)]
    #[serde(
        rename_all(serialize = "UPPERCASE", deserialize = "kebab-case"),
        bound(deserialize = "")
    )]
    struct Model {
        #[serde(rename(deserialize = "in", serialize = "out"))]
        #[guard(not_empty)]
        a: u8,
        #[serde(rename(serialize = "out"), alias = "other")]
        #[guard(not_empty)]
        b_c: u8,
    }
    let model: Model = serde_json::from_str(r#"{"in": 0, "b-c": 0}"#).unwrap();
    assert_eq!(failures(model.validate()), ["in not_empty", "b-c not_empty"]);
}

#[test]
fn a_pointer_stops_where_the_document_may_differ() {
    #[derive(Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "snake_case")]
    enum Size {
        ExtraLarge,
    }
    #[derive(Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
    struct Host(std::net::Ipv4Addr);
    #[derive(Deserialize, Validate)]
    #[serde(from = "u8")]
    struct Wrapped {
        #[guard(empty)]
        inner: u8,
    }
    impl From<u8> for Wrapped {
        fn from(inner: u8) -> Self {
            Self { inner }
        }
    }
    fn split<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
        Ok(String::deserialize(from)?.split(',').map(Into::into).collect())
    }
    #[derive(Deserialize, Validate)]
    struct Model {
        #[guard(each(not_blank))]
        tags: std::collections::BTreeSet<String>,
        #[guard(each_value(empty))]
        sizes: BTreeMap<Size, u8>,
        #[guard(each_value(empty))]
        hosts: BTreeMap<Host, u8>,
        #[guard(sensitive, each_value(empty))]
        secret: BTreeMap<String, u8>,
        #[guard(nested)]
        wrapped: Vec<Wrapped>,
        #[serde(deserialize_with = "split")]
        #[guard(each(not_blank))]
        csv: Vec<String>,
        #[serde(skip)]
        #[guard(not_empty)]
        own: u8,
    }
    let model: Model = serde_json::from_str(
        r#"{"tags": ["zebra", "ok", " "], "sizes": {"extra_large": 1}, "hosts": {"10.0.0.1": 1},
            "secret": {"a": 1}, "wrapped": [0, 1], "csv": "a,"}"#,
    )
    .unwrap();
    let sent = error(model.validate());
    let read = serde_json::from_value(serde_json::to_value(&sent).unwrap()).unwrap();
    for error in [error(sguard::guard!(()).merge(Err(sent.clone()))), sent, read] {
        let places = error.iter().map(|it| format!("{} {}", it.path(), it.path().pointer()));
        assert_eq!(
            places.collect::<Vec<_>>(),
            [
                "tags[0] /tags",
                "sizes.ExtraLarge /sizes",
                r#"hosts["10.0.0.1"] /hosts/10.0.0.1"#,
                r#"secret["***"] /secret"#,
                "wrapped[1].inner /wrapped/1",
                "csv[1] /csv",
                "own ",
            ]
        );
    }
}
