//! Random mixes of serde's ways to read a value: `flatten`, each kind of enum, defaults, tuples and checks.

mod model;

use std::rc::Rc;

use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::Value;
use sguard::input::{from_form, from_json};

use super::as_form;
use model::{A, MAX_READINGS, Type, damage};

/// Types, each with a document and the pointers of the `faults` that are planted in that.
fn cases(faults: usize) -> impl Iterator<Item = (Rc<Type>, Value, Vec<String>)> {
    let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    (0..3000).map(move |case| {
        let model = Type::model(&mut rng, 1 + case % 3);
        let mut document = model.value(&mut rng);
        let planted = (0..faults).map(|_| damage(&mut document, &mut rng)).collect();
        (model, document, planted)
    })
}

#[test]
fn json_has_the_verdict_of_serde_json_and_no_false_failure() {
    let is_within =
        |inner: &str, outer: &str| format!("{inner}/").starts_with(&format!("{outer}/"));
    for (model, document, planted) in cases(1).chain(cases(3)) {
        let text = document.to_string();
        let (known, _) = model.with(|| serde_json::from_str::<A>(&text).map(|it| it.0));
        let (read, _) = model.with(|| from_json::<A>(&text).map(|it| it.into_inner().0));
        assert_eq!(read.as_ref().ok(), known.as_ref().ok(), "{model:?} {text}");
        if model.has_check() || super::keeps_digits() {
            continue;
        }
        for failure in read.err().iter().flatten() {
            let at = failure.path().pointer().to_string();
            let explains = |it: &String| is_within(&at, it) || is_within(it, &at);
            assert!(planted.iter().any(explains), "{failure} for {model:?} {text}");
        }
    }
}

#[test]
fn a_sound_form_is_accepted() {
    for (model, document, _) in cases(0).filter(|it| !it.0.has_check()) {
        let text = as_form(&document);
        let (read, _) = model.with(|| from_form::<A>(&text));
        assert!(read.is_ok(), "{read:?} for {model:?} {text}");
    }
}

#[test]
fn a_damaged_form_gets_an_answer() {
    for (model, document, _) in cases(2) {
        let indexed = as_form(&document);
        let repeated =
            ["[0]=", "[1]=", "[2]="].iter().fold(indexed.clone(), |all, it| all.replace(it, "="));
        for text in [indexed, repeated] {
            let (_, readings) = model.with(|| from_form::<A>(&text));
            assert!(readings < MAX_READINGS, "{model:?} {text}");
        }
    }
}
