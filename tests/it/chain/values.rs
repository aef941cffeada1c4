//! Values that a chain goes on to, and values that it gives back.

use sguard::{Guard, guard};

use crate::support::*;

#[test]
fn and_if_depends_on_its_condition_alone() {
    let check = |site: Option<&str>, by_post| {
        let chain = guard!(site).optional().length(5..).bail();
        failures(chain.and_if(by_post, "", "zip").not_blank().and(&0, "qty").not_empty())
    };
    assert_eq!(check(None, true), ["zip not_blank", "qty not_empty"]);
    assert_eq!(check(Some("x"), true), ["site min_length", "zip not_blank", "qty not_empty"]);
    assert_eq!(check(None, false), ["qty not_empty"]);
}

#[test]
fn a_false_condition_calls_nothing() {
    let (mut calls, start) = (0, || Guard::that(&(), ""));
    let chain = start().and_if(false, &[1], "list").each(|it| it.empty()).length(2..);
    assert!(chain.satisfies("own", |_| (calls += 1, false).1).check());
    assert!(start().and_if(false, &None::<u8>, "n").required().check());
    assert_eq!(calls, 0);
}

#[test]
fn a_computed_value_is_owned_or_borrows_and_may_change_its_type() {
    let (name, limit) = (String::from(" Root "), 2);
    let chain = guard!(name)
        .computed("", |it| it.to_lowercase(), |it| it.not_contains("root"))
        .computed("bare", |it| it.trim(), |it| it.length(..=limit))
        .computed(
            "words",
            |it| it.split(' ').collect::<Vec<_>>(),
            |it| it.each(|it| it.not_empty()),
        )
        .computed("number", |it| it.parse::<u8>().ok(), |it| it.required().less_than(5));
    let expected = [
        "name not_contains",
        "name.bare max_length",
        "name.words[0] not_empty",
        "name.words[2] not_empty",
        "name.number required",
    ];
    assert_eq!(failures(chain), expected);

    let mut calls = 0;
    assert!(guard!(None::<u8>).optional().computed("", |_| calls += 1, |it| it).check());
    assert_eq!(calls, 0);
}

#[test]
fn what_is_computed_from_a_secret_is_one() {
    let secret = || Guard::that("HUNTER2", "password");
    let lower = |it: &str| it.to_lowercase();
    for name in ["", "lower"] {
        assert_hides(secret().sensitive().computed(name, lower, |it| it.length(9..)), "hunter2");
        assert_hides(secret().computed(name, lower, |it| it.length(9..)).sensitive(), "hunter2");
        assert_hides(secret().empty().computed(name, lower, |it| it.sensitive()), "HUNTER2");
    }
}

#[test]
fn value_gives_what_the_chain_stands_at() {
    let name = Some(String::from("ada"));
    let inside = guard!(name).required().length(3..).value().unwrap();
    assert!(std::ptr::eq(inside, name.as_ref().unwrap()));
    assert_eq!(guard!(name).optional().via(String::as_str).value(), Ok("ada"));
    assert_eq!(guard!(name).and(&7, "n").value(), Ok(&7));
    assert_failures(&guard!(name).empty().and(&7, "n").value(), &[("name", "empty")]);
}

#[test]
fn a_value_that_is_not_there_is_required_once() {
    let none = None::<u8>;
    assert_failures(&guard!(none).required().value(), &[("none", "required")]);
    assert_failures(&guard!(none).optional().less_than(5).value(), &[("none", "required")]);
    let failed = || Guard::that("", "a").not_blank();
    assert_failures(&failed().bail().value(), &[("a", "not_blank")]);
    assert_failures(
        &failed().fail_fast().and(&none, "b").optional().value(),
        &[("a", "not_blank")],
    );
    assert_failures(
        &failed().and_if(false, &1, "b").value(),
        &[("a", "not_blank"), ("b", "required")],
    );
}
