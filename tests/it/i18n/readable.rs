//! A reader sees no placeholder and none of Rust's syntax.

use std::fmt::Debug;

use chrono::{NaiveDate, TimeDelta};
use sguard::i18n::Catalog;
use sguard::{Guard, GuardError, named};

#[derive(Debug, PartialEq, PartialOrd)]
struct Cents(u32);

const PARAMS: [&str; 10] =
    ["min", "max", "other", "values", "expected", "factor", "line", "column", "encoding", "limit"];

#[test]
fn every_code_in_every_language_with_every_kind_of_parameter() {
    let english = include_str!("../../../locales/en.ftl").lines();
    let codes = english
        .filter_map(|line| line.split_once(" ="))
        .map(|it| it.0)
        .filter(|it| !it.contains([' ', '-']));
    let values: [&dyn Debug; 9] = [
        &3,
        &0.0005,
        &u128::MAX,
        &-1e300,
        &"text",
        &Cents(5),
        &TimeDelta::hours(1),
        &[2],
        &None::<u8>,
    ];
    let (catalog, stock, mut count) = (Catalog::builtin(), 7, 0);
    for code in codes {
        let hidden = || Guard::that(&9, "x").satisfies(code, |_| false);
        let given =
            |value| PARAMS.iter().fold(hidden(), |chain, name| chain.param(name, value)).ensure();
        let named = Guard::that(&9, "x").between(named!(stock), named!(stock)).code(code).ensure();
        for error in
            values.map(given).into_iter().chain([named, hidden().ensure()]).map(Result::unwrap_err)
        {
            assert_eq!(catalog.message(error.first(), "en"), error.first().message());
            for language in catalog.languages() {
                let text = catalog.message(error.first(), language);
                let leaks =
                    ["{", "}", "$", "[", "()", "NUMBER", "ARABIC", "Cents", "TimeDelta", "None"];
                assert!(
                    !text.is_empty() && !leaks.iter().any(|it| text.contains(it)),
                    "{language} {code}: {text}"
                );
                count += 1;
            }
        }
    }
    assert!(count > 60 * 11 * 16);
}

#[test]
fn a_bound_in_rusts_syntax_is_for_the_log_alone() {
    let both = |result: Result<(), GuardError>| {
        result.map_err(|it| [it.first().message(), it.to_string()]).unwrap_err()
    };
    let price = || Guard::that(&Cents(900), "price");
    assert_eq!(
        both(price().less_than(Cents(500)).ensure()),
        ["is out of range", "price: must be less than Cents(500), got Cents(900)"]
    );
    assert_eq!(both(price().one_of([Cents(1), Cents(2)]).ensure())[0], "is not an allowed value");
    assert_eq!(
        both(price().not_between(Cents(1), Cents(999)).ensure())[0],
        "is not an allowed value"
    );
    assert_eq!(
        both(Guard::that(&(1, 2), "x").none_of([(1, 2)]).ensure())[0],
        "must not be any of: (1, 2)"
    );

    let day = NaiveDate::from_ymd_opt(2030, 12, 31).unwrap();
    assert_eq!(
        both(Guard::that(&day, "x").less_than(day).ensure())[0],
        "must be less than 2030-12-31"
    );
    let sizes = Guard::that("", "x").one_of(["Small (S)", "f(x)", "[a]"]).ensure();
    assert_eq!(both(sizes)[0], "must be one of: Small (S), f(x), [a]");
}

#[test]
fn functions_take_a_name_and_terms_see_the_failure() {
    let file = "less_than = { -subject } unter { NUMBER($max, minimumFractionDigits: 2) } EUR\n-subject = { $field }\n\
                greater_than = { -lost }\n-lost = { $nothing }\nequal_to = { SHOUT($other) }";
    let (catalog, budget) = (Catalog::builtin().with_messages("de", file).unwrap(), 5);
    let error = Guard::that(&7, "price")
        .less_than(named!(budget))
        .greater_than(9)
        .equal_to(1)
        .ensure()
        .unwrap_err();
    assert_eq!(
        error.iter().map(|it| catalog.message(it, "de")).collect::<Vec<_>>(),
        ["price unter budget EUR", "muss größer als 9 sein", "muss mit 1 übereinstimmen"]
    );
}

#[test]
fn arabic_isolates_what_it_would_reorder() {
    let day = NaiveDate::from_ymd_opt(2030, 1, 2).unwrap();
    let chain =
        Guard::that("x", "x").date().starts_with("https://").and(&day, "day").less_than(day);
    let error = chain.and(&-9, "n").greater_than(-5).ensure().unwrap_err();
    let isolated = ["\u{2066}2030-12-31", "\u{2068}https://", "\u{2068}2030-01-02", "\u{2068}-5"];
    for (index, expected) in isolated.iter().enumerate() {
        let text = Catalog::builtin().message(error.iter().nth(index).unwrap(), "ar");
        assert!(text.contains(&format!("{expected}\u{2069}")), "{text:?}");
    }
}
