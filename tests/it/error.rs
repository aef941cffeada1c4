use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::rc::Rc;

use proptest::prelude::*;
use sguard::{Guard, GuardError, guard, named};

use crate::support::*;

fn recorded<T: Debug + ?Sized>(value: &T) -> GuardError {
    error(Guard::that(value, "v").satisfies("x", |_| false))
}

/// The kind of the actual value, and what it displays as.
fn typed<T: Debug + ?Sized>(value: &T) -> String {
    let error = recorded(value);
    let actual = error.first().actual().unwrap();
    let kinds = [
        ("signed", actual.as_i128().is_some_and(|n| n.to_string() == actual.to_string())),
        ("unsigned", actual.as_u128().is_some_and(|n| n.to_string() == actual.to_string())),
        ("float", actual.as_f64().is_some()),
        ("bool", actual.as_bool().is_some()),
        ("text", actual.as_str().is_some()),
    ];
    let kinds: String = kinds.iter().filter(|it| it.1).map(|it| format!("{} ", it.0)).collect();
    format!("{kinds}{actual}")
}

struct Prints(&'static str);

impl Debug for Prints {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.0)
    }
}

#[test]
fn it_is_one_word_and_has_the_usual_traits() {
    fn size<E: std::error::Error + Clone + Eq + Send + Sync + 'static>() -> usize {
        size_of::<Result<(), E>>()
    }
    assert_eq!(size::<GuardError>(), size_of::<usize>());
}

#[test]
fn values_keep_their_type_also_behind_pointers() {
    assert_eq!(typed(&7_u8), "signed unsigned 7");
    assert_eq!(typed(&&Box::new(-7_i16)), "signed -7");
    assert_eq!(typed(&u128::MAX), format!("unsigned {}", u128::MAX));
    assert_eq!(typed(&i128::MIN), format!("signed {}", i128::MIN));
    assert_eq!(typed(&0.1_f32), "float 0.1");
    assert_eq!(typed(&Rc::new(2.0)), "float 2");
    assert_eq!(typed(&&f64::NAN), "float NaN");
    assert_eq!(
        [typed(&0.0), typed(&1e300), typed(&-1e-9)],
        ["float 0", "float 1e300", "float -1e-9"]
    );
    assert_eq!(typed(&true), "bool true");
    assert_eq!(typed(&Cow::Borrowed("7")), "text 7");
    assert_eq!(typed(&Some(7)), "Some(7)");
}

#[test]
fn debug_text_that_only_looks_typed_stays_debug_text() {
    for text in ["1.50", "+7", "007", r#""a" => "b""#, r#""open"#, r#""\q""#, r#""\u{zz}""#] {
        assert_eq!(typed(&Prints(text)), text);
    }
}

#[test]
fn long_values_and_keys_are_cut_and_marked() {
    let (full, long) = ("я".repeat(256), "я".repeat(3000));
    for error in [recorded(&long), recorded(&&*long), recorded(&format!("{full}x"))] {
        let actual = error.first().actual().unwrap();
        assert_eq!((actual.as_str(), actual.is_cut()), (Some(&*full), true));
        assert_eq!(format!("{actual} {actual:?}"), format!("{full}… \"{full}\"…"));
    }
    assert!(!recorded(&full).first().actual().unwrap().is_cut());
    let list = recorded(&[0; 1000]);
    assert_eq!(list.first().actual().map(|it| it.to_string().chars().count()), Some(257));

    let map = BTreeMap::from([(&long, 0), (&full, 0)]);
    let error = error(Guard::that(&map, "").each_value(|n| n.not_empty()));
    let places: Vec<_> =
        error.iter().map(|it| format!("{} {}", it.path(), it.path().pointer())).collect();
    assert_eq!(places, [format!("{full} /{full}"), format!("[\"{full}…\"] ")]);
}

#[test]
fn a_failure_stays_one_line() {
    let map = BTreeMap::from([("a\nb", "c\r\n\u{1b}\u{2028}\u{202e}é")]);
    let chain = Guard::that(&map, "x\ty").each_value(|it| it.empty().message("one\ntwo"));
    assert_eq!(shown(chain), r#"x\ty["a\nb"]: one\ntwo, got "c\r\n\u{1b}\u{2028}\u{202e}é""#);
}

#[test]
fn a_value_cannot_imitate_or_reorder_the_line() {
    assert_eq!(
        shown(Guard::that(r#"a" (b = "\n"#, "").empty()),
        r#"must be empty, got "a\" (b = \"\\n""#
    );
    for mark in ['\u{61c}', '\u{200e}', '\u{200f}', '\u{2066}', '\u{2068}', '\u{2069}'] {
        let (text, map) = (mark.to_string(), BTreeMap::from([(mark.to_string(), 1)]));
        let chain = Guard::that(&text, &text).equal_to(&text.repeat(2)).empty().message(&text);
        let line = shown(chain.and(&map, "").each_value(|n| n.empty()));
        assert!(
            !line.contains(mark) && line.contains(&mark.escape_unicode().to_string()),
            "{line}"
        );
    }
}

#[test]
fn nothing_else_is_escaped() {
    assert_eq!(typed("l'e\u{301}té \"a\\b\""), "text l'e\u{301}té \"a\\b\"");
}

#[test]
fn failures_can_be_found_walked_and_owned() {
    let error = error(Guard::that(&[0, 0], "n").each(|n| n.between(1, 2).not_empty()));
    assert_eq!(error.at("n[1]").map(|it| it.code()).collect::<Vec<_>>(), ["between", "not_empty"]);
    assert_eq!(error.at("n").count() + error.at("n[1].x").count(), 0);
    assert_eq!(error.iter().len(), 4);
    assert_ne!(error.first().path(), *"n[1]");
    assert_eq!(
        format!("{:>6}|{:<3}|", error.first().path(), error.first().actual().unwrap()),
        "  n[0]|0  |"
    );

    assert_eq!(error.clone().into_iter().len(), 4);
    let owned: Vec<_> = error.clone().into_iter().collect();
    assert!(owned.iter().map(sguard::Failure::from).eq(&error));
    let (own, view) = (&owned[0], error.first());
    assert_eq!((own.path(), own.code(), own.actual()), (view.path(), view.code(), view.actual()));
    assert_eq!((own.message(), own.localized("de")), (view.message(), view.message()));
    assert_eq!(format!("{own} {own:?}"), format!("{view} {view:?}"));
    assert!(own.params().eq(view.params()) && own.param("min") == view.param("min"));
    assert!(owned[0] == owned[0].clone() && owned[0] != owned[1]);
}

#[test]
fn errors_are_equal_when_all_that_they_show_is() {
    let base = || Guard::that(&f64::NAN, "a").less_than(1.0);
    let value = |value: &dyn Debug| base().param("p", value).ensure();
    let different = [
        base().ensure(),
        Guard::that(&f64::NAN, "b").less_than(1.0).ensure(),
        Guard::that(&2.0, "a").less_than(1.0).ensure(),
        Guard::that(&f64::NAN, "a").less_than(2.0).ensure(),
        base().code("x").ensure(),
        base().key("x").ensure(),
        base().message("x").ensure(),
        base().finite().ensure(),
        base().finite().max_failures(1).ensure(),
        value(&true),
        value(&false),
        value(&1),
        value(&2),
        value(&-1),
        value(&-2),
        value(&"a"),
        value(&"b"),
        value(&Prints("a")),
    ];
    for (i, a) in different.iter().enumerate() {
        for (j, b) in different.iter().enumerate() {
            assert_eq!(a.clone() == *b, i == j, "{a:?} and {b:?}");
        }
    }
}

#[test]
fn debug_shows_the_data() {
    let limit = "b";
    let error = error(Guard::that("a", "v").greater_than(named!(limit)).key("k").message("m"));
    assert_eq!(
        format!("{error:?}"),
        r#"GuardError { failures: [Failure { path: "v", code: "greater_than", actual: "a", min: limit = "b", key: "k", message: "m" }], truncated: false }"#
    );
    assert_eq!(
        shown(guard!(limit).less_than(named!(limit))),
        r#"limit: must be less than limit, got "b" (limit = "b")"#
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn text_behind_a_pointer_is_recorded_as_the_text_itself(
        text in prop_oneof![any::<String>(), "[\\x00-\\x7f\u{301}\u{ad}]{0,20}", "[a\u{10ffff}\"]{250,270}", "a{0,9}\u{10ffff}{300}"],
    ) {
        prop_assert_eq!(recorded(&&*text), recorded(&text));
    }

    #[test]
    fn a_number_behind_a_pointer_is_recorded_as_the_number_itself(i: i64, u: u64, f: f64, s: f32) {
        prop_assert_eq!(recorded(&&i), recorded(&i));
        prop_assert_eq!(recorded(&&u), recorded(&u));
        prop_assert_eq!(recorded(&&f), recorded(&f));
        prop_assert_eq!(recorded(&&s), recorded(&s));
    }
}
