//! One of two lists of rules.

use std::collections::BTreeMap;

use sguard::{Guard, is, named};

use crate::allocations::allocations;
use crate::support::*;

fn host(text: &str) -> Guard<'_, str> {
    Guard::that(text, "host").either(|it| it.ip(), |it| it.length(3..).hostname())
}

#[test]
fn one_side_is_enough_and_allocates_nothing() {
    for text in ["::1", "example.org"] {
        assert_eq!(allocations(|| assert!(host(text).check())), 0);
        assert!(is::either(text, is::ip, is::hostname));
    }
    let mut calls = 0;
    let chain = Guard::that(&1, "")
        .either(|it| it.positive(), |it| it.satisfies("", |_| (calls += 1, true).1));
    assert!(chain.and(&None::<u8>, "").optional().either(|it| it.empty(), |it| it.empty()).check());
    assert_eq!(calls, 0);
}

#[test]
fn it_is_one_failure_that_says_what_each_side_wanted() {
    assert_eq!(
        shown(host("")),
        r#"host: must be a valid IP address (it is empty), or must have at least 3 characters, got """#
    );
    assert_eq!(
        params(host("")),
        "either side1=ip side1.reason=empty side2=min_length side2.min=3 side2.length=0"
    );
    assert_eq!(
        shown(host("").message("is no host").bail().not_empty()),
        r#"host: is no host, got """#
    );

    let stock = 5;
    let three = Guard::that(&[7], "ids").either(
        |it| it.each(|it| it.less_than(named!(stock))),
        |it| it.either(|it| it.length(2), |it| it.empty().message("must be left out")),
    );
    assert_eq!(
        shown(three),
        "ids: [0]: must be less than stock, must have exactly 2 items, or must be left out, got 1 item (stock = 5)"
    );
}

#[test]
fn a_side_changes_nothing_outside_it() {
    let failed = || Guard::that("", "a").not_empty();
    let chain = failed()
        .either(|it| it.bail().fail_fast().not_blank(), |it| it.max_failures(1).uuid().ip());
    let error = error(chain.length(1..));
    assert_eq!(failures(Err(error.clone())), ["a not_empty", "a either", "a min_length"]);
    assert!(!error.is_truncated());
}

#[test]
fn a_secret_stays_hidden_wherever_it_is_marked() {
    const SECRET: &str = "hunter2";
    let start = || Guard::that(SECRET, "pin");
    let quote = |it: sguard::Failure<'_>| format!("{it:?}");
    for chain in [
        start().sensitive().either(|it| it.none_of([SECRET]), |it| it.length(9)).ensure(),
        start().either(|it| it.not_equal_to(SECRET), |it| it.length(9)).sensitive().ensure(),
        start().either(|it| it.empty().message_with(quote), |it| it.length(9).sensitive()).ensure(),
        start().either(|it| it.credit_card(), |it| it.not_blank()).length(9).ensure(),
        start().empty().bail().either(|it| it.credit_card(), |it| it.not_blank()).ensure(),
    ] {
        assert_hides(chain.clone(), SECRET);
        assert_hides(chain, "7");
    }
    let map = BTreeMap::from([(SECRET, 0)]);
    let chain = || Guard::that(&map, "");
    assert_hides(
        chain().either(|it| it.each_value(|it| it.positive()), |it| it.empty()).sensitive(),
        SECRET,
    );
    assert_hides(
        chain().sensitive().either(|it| it.each_key(|it| it.empty()), |it| it.empty()),
        SECRET,
    );
}

#[test]
fn too_many_sides_are_not_listed() {
    fn sides<'a, S: sguard::State>(guard: Guard<'a, u8, S>, more: u8) -> Guard<'a, u8, S> {
        guard.either(
            |it| it.equal_to(more + 100),
            |it| if more == 0 { it.empty() } else { sides(it, more - 1) },
        )
    }
    let said = |more| error(sides(Guard::that(&7, ""), more)).first().message();
    assert_eq!(said(14).matches("must be").count(), 16);
    assert_eq!(said(15), "meets none of the alternatives");
}

#[test]
#[cfg(all(feature = "serde", feature = "i18n"))]
fn the_sides_are_stored_and_translated() {
    let catalog = sguard::i18n::Catalog::builtin().with_messages("de", "own-key = eigen").unwrap();
    let sent =
        error(Guard::that(&0, "").either(|it| it.positive(), |it| it.one_of([-1]).key("own.key")));
    let stored: sguard::GuardError =
        serde_json::from_value(serde_json::json!(sent.report().with_values())).unwrap();
    assert_eq!(stored, sent);
    assert_eq!(catalog.message(stored.first(), "de"), "muss größer als null sein oder eigen");
    assert_eq!(catalog.message(stored.first(), "en"), sent.first().message());
}
