//! What a model that comes from another validator needs.

use std::sync::OnceLock;

use regex::Regex;
use sguard::{Guard, Validate};

use crate::support::*;

#[test]
fn a_model_that_is_not_nested_still_keeps_its_secrets() {
    #[derive(Debug, Validate)]
    struct Login {
        #[guard(sensitive)]
        password: String,
    }
    #[derive(Debug, Validate)]
    struct Holder {
        #[guard(skip)]
        login: Login,
    }
    #[derive(Validate)]
    struct Request {
        #[guard(skip_nested, satisfies("whole", |_| false))]
        one: Option<Login>,
        #[guard(skip_nested, via(|it| &it.password), length(20..))]
        two: Login,
        #[guard(skip_nested, each(satisfies("item", |_| false)))]
        three: Vec<Holder>,
        #[guard(satisfies("open", |_| false))]
        open: std::net::Ipv4Addr,
    }
    let login = || Login { password: "SECRET".into() };
    let request = Request {
        one: Some(login()),
        two: login(),
        three: vec![Holder { login: login() }],
        open: 7.into(),
    };
    assert_eq!(
        failures(request.validate()),
        ["one whole", "two min_length", "three[0] item", "open open"]
    );
    assert_hides(request.validate(), "SECRET");
    assert!(shown(request.validate()).ends_with("got 0.0.0.7"));
}

#[test]
fn the_outermost_type_raises_the_depth_for_validate() {
    #[derive(Validate)]
    struct Group(#[guard(nested)] Option<Box<Group>>);
    #[derive(Validate)]
    #[guard(max_depth(300))]
    struct Filter(#[guard(nested)] Group);
    let nest = |levels| (0..levels).fold(Group(None), |inner, _| Group(Some(inner.into())));
    assert_eq!(failures(nest(200).validate()), [" too_deep"]);
    assert!(Filter(nest(298)).validate().is_ok() && !Filter(nest(299)).is_valid());
}

#[test]
fn a_regex_is_taken_from_any_static() {
    lazy_static::lazy_static! {
        static ref LAZY: Regex = Regex::new("a+").unwrap();
    }
    static ONCE: OnceLock<Regex> = OnceLock::new();
    static NEVER: OnceLock<Regex> = OnceLock::new();
    fn once() -> &'static Regex {
        ONCE.get_or_init(|| Regex::new("a.").unwrap())
    }
    #[derive(Validate)]
    struct Code(
        #[guard(matches(LAZY), matches(*LAZY), matches(once()), matches(ONCE))] &'static str,
    );
    assert_eq!(["aa", "ab", "b"].map(|it| failures(Code(it).validate()).len()), [0, 2, 4]);
    assert_eq!(
        failures(Guard::that("aa", "").matches(&LAZY).matches(&NEVER)),
        [" invalid_pattern"]
    );
}

#[test]
#[cfg(feature = "full")]
fn a_renamed_code_keeps_its_message_in_each_language_and_in_storage() {
    #[derive(Validate)]
    struct Name(
        #[guard(length(3..), rename_code("length"), not_blank, rename_code("required"))]
        &'static str,
    );
    let (catalog, plain) =
        (sguard::i18n::Catalog::builtin(), error(Guard::that("", "").length(3..).not_blank()));
    let renamed = error(Name("").validate());
    let stored: [sguard::GuardError; 2] = [
        serde_json::from_value(serde_json::json!(renamed)).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(&renamed).unwrap()).unwrap(),
    ];
    for error in stored.iter().chain([&renamed]) {
        assert!(error.iter().map(|it| it.code()).eq(["length", "required"]));
        for (language, (ours, plain)) in
            catalog.languages().flat_map(|it| error.iter().zip(&plain).map(move |pair| (it, pair)))
        {
            assert_eq!(
                (ours.message(), catalog.message(ours, language)),
                (plain.message(), catalog.message(plain, language))
            );
        }
    }
    assert_eq!(
        shown(Guard::that("", "").not_blank().rename_code("a").code("b")),
        "is not valid, got \"\""
    );
}

#[test]
fn without_values_has_paths_and_messages_alone() {
    let stock = 5;
    let chain =
        Guard::that("SECRET", "a\nb").length(9..).and(&7, "").less_than(sguard::named!(stock));
    let error = error(chain.max_failures(2).empty());
    assert_eq!(
        error.without_values().to_string(),
        "a\\nb: must have at least 9 characters\nmust be less than stock\n(truncated: more failures were found)"
    );
}
