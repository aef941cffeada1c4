//! The types of other crates.

use indexmap::{IndexMap, IndexSet};
use rust_decimal::Decimal;
use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use sguard::{Guard, Validate, guard, is};

use crate::allocations::allocations;
use crate::support::*;

struct Slug(&'static str, Option<u8>);

#[test]
fn via_keeps_the_name_and_the_state_of_the_value() {
    let slug = Slug("abc", None);
    let chain = || guard!(slug).via(|it| it.0).length(..=2);
    assert_eq!(shown(chain()), r#"slug: must have at most 2 characters, got "abc""#);
    assert_hides(guard!(slug).sensitive().via(|it| it.0).empty(), "abc");
    assert_eq!(error(chain().bail().via(|_| -> &str { unreachable!() }).empty()).len(), 1);
    assert_eq!(allocations(|| assert!(guard!(slug).via(|it| it.0).not_blank().check())), 0);
}

#[test]
fn via_works_in_the_derive_on_either_side_of_an_option() {
    #[derive(Validate)]
    struct Model {
        #[guard(via(|it| it.0), required, length(..=2))]
        outer: Option<Slug>,
        #[guard(each(via(|it| &it.1), required, less_than(5)))]
        inner: [Slug; 2],
    }
    let check =
        |outer| failures(Model { outer, inner: [Slug("", None), Slug("", Some(7))] }.validate());
    assert_eq!(check(None), ["outer required", "inner[0] required", "inner[1] less_than"]);
    assert_eq!(check(Some(Slug("abc", None)))[0], "outer max_length");
}

#[test]
fn index_maps_bytes_and_urls() {
    #[derive(Validate)]
    struct Leaf(#[guard(not_empty)] u8);
    #[derive(Validate)]
    struct Model {
        #[guard(length(3..), contains_key("c"), nested)]
        map: IndexMap<&'static str, Leaf>,
        #[guard(each(empty))]
        set: IndexSet<u8>,
        #[guard(one_of(self.set))]
        choice: u8,
        #[guard(not_empty, length(..=2))]
        body: bytes::Bytes,
        #[guard(starts_with("https:"), not_equal_to("http://me:pw123@a/"))]
        site: Option<url::Url>,
    }
    let model = Model {
        map: [("b", Leaf(0)), ("a", Leaf(0))].into(),
        set: [7].into(),
        choice: 7,
        body: "abc".into(),
        site: "http://me:pw123@a".parse().ok(),
    };
    let codes = "map min_count,map contains_key,map.b not_empty,map.a not_empty,set[0] empty,\
                 body max_count,site starts_with,site not_equal_to";
    assert_eq!(failures(model.validate()).join(","), codes);
    assert_hides(model.validate(), "pw123");
}

#[test]
fn a_secret_string_is_text_and_always_sensitive() {
    let secret = || SecretString::from("hunter2");
    let (owned, list) = (secret(), [Some(secret())]);
    assert_eq!(params(guard!(owned).length(8..)), "min_length min=8");
    assert_hides(Guard::that(&&owned, "").uuid().not_equal_to("hunter2").contains('!'), "hunter");
    assert_hides(
        Guard::that(&1, "").and(&owned, "").via(|it| it.expose_secret()).empty(),
        "hunter",
    );
    assert_hides(
        guard!(list)
            .each(|it| it.required().custom(|it| guard!(it.expose_secret()).empty().ensure())),
        "hunter",
    );

    #[derive(Validate)]
    struct Model {
        password: SecretString,
        old: Option<SecretString>,
        #[guard(equal_to(self.password), not_equal_to(self.old))]
        again: SecretString,
        #[guard(equal_to(self.password.expose_secret()))]
        plain: &'static str,
    }
    let old = Some("hunter3".into());
    let model = Model { password: secret(), old, again: "hunter3".into(), plain: "hunter4" };
    assert_eq!(
        failures(model.validate()),
        ["again equal_to", "again not_equal_to", "plain equal_to"]
    );
    assert_hides(model.validate(), "hunter");
}

#[test]
fn a_decimal_is_recorded_as_a_number_with_its_digits() {
    let decimal = |text: &str| text.parse::<Decimal>().unwrap();
    let long = "0.1234567890123456789012345678";
    for (text, stored) in [
        ("1.50", json!(1.5)),
        ("-100.00", json!(-100.0)),
        ("7", json!(7)),
        (long, json!({ "float": long })),
    ] {
        let error = error(Guard::that(&decimal("999"), "").less_than(decimal(text)));
        let max = error.first().param("max").unwrap();
        assert!(max.as_f64().is_some() || max.as_i128().is_some());
        assert_eq!((max.to_string(), serde_json::to_value(max).unwrap()), (text.into(), stored));
        let written = serde_json::to_string(&error.report().with_values()).unwrap();
        assert_eq!(serde_json::from_str::<sguard::GuardError>(&written).unwrap(), error);
    }
    assert!(is::empty(&decimal("0.00")) && is::multiple_of(&decimal("19.990"), decimal("0.01")));
    assert!(!is::multiple_of(&Decimal::MAX, decimal(long)));
    let fits = |text| is::decimal_places(&decimal(text), 2..=2);
    assert_eq!(["1.50", "1.500", "1.5", "1.505"].map(fits), [true, true, false, false]);
}

#[test]
fn a_regex_of_your_own_matches_the_whole_text() {
    use std::sync::LazyLock;

    static PART: LazyLock<regex::Regex> = LazyLock::new(|| regex::Regex::new("a|ab").unwrap());
    static OURS: LazyLock<sguard::Pattern> = LazyLock::new(|| "a|ab".parse().unwrap());
    #[derive(Validate)]
    struct Model(
        #[guard(matches(PART), matches(*PART), matches(&PART), matches(OURS))] &'static str,
    );

    let counts = ["a", "ab", "abc", "ca", "a\n"].map(|text| failures(Model(text).validate()).len());
    assert_eq!(counts, [0, 0, 4, 4, 4]);
    assert!(is::matches(
        "AB",
        regex::RegexBuilder::new("[ab]+").case_insensitive(true).build().unwrap()
    ));
}

#[test]
fn tuples_of_models_and_integers_that_are_not_zero() {
    use std::num::NonZero;

    #[derive(Validate)]
    struct Port(#[guard(between(1, 65536), not_equal_to(NonZero::new(80).unwrap()))] NonZero<u32>);
    #[derive(Validate)]
    struct Model<T>(#[guard(nested)] Vec<(T, Option<Port>)>);

    let port = |number| Port(NonZero::new(number).unwrap());
    assert_eq!(
        shown(Model(vec![(port(65536), Some(port(65537)))]).validate()),
        "[0][1]: must be between 1 and 65536"
    );
    let (one, limit) = (NonZero::<i8>::MIN, 0);
    assert!(guard!(one).less_than(sguard::named!(limit)).greater_than_or_equal(one).check());
    assert!(!is::greater_than(&one, -128));
}
