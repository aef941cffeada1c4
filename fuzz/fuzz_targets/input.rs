//! The reader does not panic, agrees with serde_json and serde_html_form, and explains each refusal.

#![no_main]
#![allow(dead_code, reason = "the fields only have to deserialize")]

use std::collections::BTreeMap;

use serde::Deserialize;
use sguard::{Validate, input};

#[derive(Debug, Default, PartialEq, Deserialize, Validate)]
struct Leaf {
    #[guard(less_than(5))]
    a: u8,
    b: Option<std::net::Ipv4Addr>,
    #[serde(default)]
    c: Vec<bool>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "t")]
enum Tagged {
    A(#[guard(nested)] Leaf),
    B {
        d: (u8, String),
        #[guard(nested)]
        e: Option<Box<Model>>,
    },
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "t", content = "c", deny_unknown_fields)]
enum Adjacent {
    A(#[guard(nested)] Leaf),
    B,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
enum Plain {
    A,
    B {
        #[guard(nested)]
        d: Tagged,
    },
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Model {
    #[serde(default)]
    #[guard(nested)]
    d: Vec<Tagged>,
    #[serde(default)]
    #[guard(nested)]
    e: BTreeMap<u8, Adjacent>,
    #[guard(nested)]
    f: Option<Box<Plain>>,
    #[serde(flatten)]
    #[guard(nested)]
    flat: Leaf,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Either {
    Number(u8),
    Pair { a: u8, b: bool },
    List(Vec<bool>),
}

#[derive(Deserialize, Validate)]
struct Rest {
    #[serde(flatten)]
    #[guard(nested)]
    leaf: Leaf,
    #[serde(flatten)]
    #[guard(sensitive)]
    rest: BTreeMap<String, Either>,
}

#[derive(Deserialize, Validate)]
struct Proofs(Vec<sguard::Valid<Rest>>);

libfuzzer_sys::fuzz_target!(|text: &str| {
    // The reader contains a panic, and the fuzzer's hook still aborts on it.
    let known = serde_json::from_str::<Model>(text.trim_start_matches('\u{feff}')).ok();
    let once =
        input::Settings::new().single_pass().json::<Model>(text).ok().map(|it| it.into_inner());
    assert!(
        text.starts_with('\u{feff}') || once.as_ref() == known.as_ref().filter(|it| it.is_valid())
    );
    // A long list makes the reader sweep.
    let many = [text; 40].join(",");
    drop(input::from_json::<Tagged>(format!(
        r#"{{"t":"B","d":[1,""],"e":{{"a":1,"d":[{many}]}}}}"#
    )));
    drop(input::from_form::<Rest>(
        (0..40).map(|n| format!("{n}{text}&")).collect::<String>() + text,
    ));
    match input::from_json::<Model>(text) {
        Ok(valid) => assert_eq!(Some(valid.into_inner()), known),
        Err(error) => {
            assert!(!known.is_some_and(|it| it.is_valid()) || text.starts_with('\u{feff}'));
            let is_sent = |word| text.contains(word) || !error.to_string().contains(word);
            assert!(is_sent("192.0.2"), "a stand-in shows in {error}");
        }
    }
    let known = serde_html_form::from_str::<Leaf>(text).ok().filter(Validate::is_valid);
    let is_plain = text.bytes().all(|it| it.is_ascii_graphic() && !b"%[".contains(&it));
    let read = input::from_form::<Leaf>(text).ok().map(|it| it.into_inner());
    assert!(!is_plain || known.is_none() || read == known);
    drop((input::from_json::<Rest>(text), input::from_json::<Proofs>(text)));
    drop((input::from_form::<Model>(text), input::from_form::<Tagged>(text)));
});
