//! Failures of reading hide what those of rules do.

use std::collections::{BTreeMap, HashMap};

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use sguard::input::{self, Settings};
use sguard::{NoContext, Scope, Validate};

use super::json;
use crate::support::*;

type Tokens = HashMap<String, u32>;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Strict {
    n: u8,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ByHand {
    tokens: Tokens,
    open: Tokens,
}

impl Validate for ByHand {
    type Context = NoContext;

    fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
        scope.that(&self.tokens, "tokens").sensitive().length(..9).done()
    }
}

#[derive(Deserialize, Validate)]
#[serde(tag = "kind")]
enum Tagged {
    A {
        #[guard(nested)]
        inner: Box<Vault>,
    },
}

#[derive(Default, Deserialize, Validate)]
#[serde(default)]
struct Rest {
    n: u8,
    #[serde(flatten)]
    #[guard(sensitive)]
    tokens: Tokens,
}

#[derive(Default, Deserialize, Validate)]
#[serde(default)]
struct Vault {
    #[serde(alias = "keys")]
    #[guard(sensitive)]
    tokens: Tokens,
    #[guard(sensitive)]
    pin: [u8; 6],
    #[guard(sensitive)]
    strict: Strict,
    #[guard(each(sensitive))]
    lists: Vec<BTreeMap<u8, u8>>,
    #[guard(nested)]
    hand: ByHand,
    #[guard(nested)]
    rest: Rest,
    #[guard(nested)]
    tagged: Option<Tagged>,
    #[guard(nested)]
    next: Option<Box<Self>>,
    #[guard(each(nested))]
    all: Vec<Self>,
    open: Tokens,
}

#[test]
fn a_secret_keeps_its_keys_and_its_length_to_itself() {
    for (text, expected) in [
        (r#"{"tokens":{"hunter2":"x"}}"#, r#"tokens["***"]: must be a whole number"#),
        (
            r#"{"rest":{"n":"x","hunter2":"x"}}"#,
            "rest.n: must be a whole number\nrest[\"***\"]: must be a whole number",
        ),
        (r#"{"open":{"tea":"x"}}"#, "open.tea: must be a whole number"),
    ] {
        assert_eq!(shown(input::from_json::<Vault>(text).map(drop)), expected);
    }
    assert_eq!(
        params(input::from_json::<Vault>(r#"{"pin":[1,2]}"#).map(drop)),
        "min_count min=6 max=6"
    );
    assert_eq!(
        json::<ByHand>(r#"{"tokens":{"hunter2":"x"},"open":{"tea":"x"}}"#),
        "/tokens wrong_type, /open/tea wrong_type, …"
    );
}

/// A document with the secret in a place where it is wrong. The pin has 17 digits.
fn leak() -> impl Strategy<Value = Value> {
    let bad =
        prop::sample::select(vec![json!("x"), json!(-1), json!(null), json!({ "hunter2": 1 })]);
    let innermost = (0..8, bad).prop_map(|(place, bad)| match place {
        0 => json!({ "tokens": { "hunter2": bad } }),
        1 => json!({ "keys": { "a": 1, "hunter2": bad } }),
        2 => json!({ "pin": vec![1; 17] }),
        3 => json!({ "strict": { "hunter2": bad } }),
        4 => json!({ "lists": [{}, { "hunter2": 1 }] }),
        5 => json!({ "hand": { "tokens": { "hunter2": bad } } }),
        6 => json!([{ "hunter2": bad }]),
        _ => json!({ "rest": { "hunter2": bad } }),
    });
    innermost.prop_recursive(4, 8, 2, |inner| {
        (0..4, inner.clone(), inner).prop_map(|(place, a, b)| match place {
            0 => json!({ "next": a }),
            1 => json!({ "all": [a, b] }),
            2 => json!({ "next": a, "open": { "tea": "x" }, "tagged": { "kind": "B" } }),
            _ => json!({ "tagged": { "kind": "A", "inner": a } }),
        })
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_failure_of_reading_has_a_secret(document in leak(), way in 0..4) {
        let (text, settings) = (document.to_string(), Settings::new());
        let error = match way {
            0 => settings.json::<Vault>(text).err(),
            1 => settings.json::<Box<Vault>>(text).err(),
            2 => settings.max_failures(1).json::<Vault>(text).err(),
            _ => settings.single_pass().json::<Vault>(text).err(),
        };
        let error = error.unwrap();
        prop_assert!(error.iter().all(|it| it.param("length").is_none()), "{:?}", error);
        assert_hides(Err(error), "hunter2");
    }
}

#[test]
fn rules_by_hand_that_cannot_run_hide_all_keys() {
    #[derive(Deserialize)]
    struct Unbuilt {
        _maps: BTreeMap<String, Tokens>,
        _never: Never,
    }
    #[derive(Deserialize)]
    enum Never {}
    impl Validate for Unbuilt {
        type Context = NoContext;

        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope
        }
    }
    for text in [
        r#"{"_maps":{"hunter2":{"hunter3":"x"}}}"#,
        r#"{"_maps":{"hunter2":7},"_never":"hunter3"}"#,
    ] {
        let error = input::from_json::<Unbuilt>(text).map(drop).unwrap_err();
        let said = format!("{error} {error:?}");
        assert!(said.contains("***") && !said.contains("hunter"), "{said}");
    }
}
