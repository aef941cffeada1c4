use sguard::Guard;

use crate::support::*;

#[test]
fn they_change_only_the_rule_just_before_them() {
    let chain = Guard::that("", "a").not_empty().not_blank().code("second").ascii().code("passed");
    assert_eq!(failures(chain), ["a not_empty", "a second"]);
    let skipped = Guard::that("", "a").not_empty().bail().not_blank().code("skipped");
    assert_eq!(failures(skipped), ["a not_empty"]);
    let moved_on = Guard::that("", "a").not_empty().and("", "b").code("x");
    assert_eq!(failures(moved_on), ["a not_empty"]);
    let unmet = Guard::that("", "a").not_empty().when(false, |a| a).code("x");
    assert_eq!(failures(unmet), ["a not_empty"]);
    let passing = Guard::that("", "a").not_empty().when(true, |a| a).code("x");
    assert_eq!(failures(passing), ["a not_empty"]);
    assert_eq!(failures(Guard::that("", "a").not_empty().merge(Ok(())).code("x")), ["a not_empty"]);
}

#[test]
fn after_a_scope_they_change_all_its_failures() {
    let chain = Guard::that(&[0, 1, 0], "n").empty().each(|n| n.not_empty().message("inner"));
    let error = error(chain.message(String::from("outer")).key("k").param("p", true));
    let messages: Vec<_> = error.iter().map(|it| it.message()).collect();
    assert_eq!(messages, ["must be empty", "outer", "outer"]);
    let last = error.iter().next_back().unwrap();
    assert_eq!((last.keys().next(), last.param("p").unwrap().as_bool()), (Some("k"), Some(true)));
}

#[test]
fn a_parameter_is_added_or_replaced() {
    let chain = || {
        Guard::that(&0, "n").between(1, 9).param("unit", "kg").param("min", 2).param("unit", "g")
    };
    assert_eq!(params(chain()), "between min=2 max=9 unit=g");
    assert_eq!(shown(chain()), "n: must be between 2 and 9, got 0");
}

#[test]
fn a_message_falls_back_in_order() {
    let failing = || Guard::that(&0, "n").not_empty();
    let message = |chain: Guard<'_, i32>| error(chain).first().message();
    assert_eq!(message(failing().key("k").message("{min} {0}")), "{min} {0}");
    assert_eq!(message(failing().key("k")), "must not be empty");
    assert_eq!(message(failing().code("mine").key("k").key("l")), "[k]");
    assert_eq!(message(failing().code("mine")), "is not valid");
    assert_eq!(message(failing().code("less_than")), "is not valid");
    assert_eq!(message(failing().code("between")), "is out of range");
}

#[test]
fn message_with_is_called_once_for_each_failure() {
    let mut calls = 0;
    let mut count = |failure: sguard::Failure<'_>| {
        calls += 1;
        format!("{} is over {}", failure.actual().unwrap(), failure.param("max").unwrap())
    };
    let chain = Guard::that(&[1, 7, 9], "n").not_empty().message_with(&mut count);
    let chain = chain.each(|n| n.less_than(5)).message_with(&mut count);
    assert_eq!(shown(chain), "n[1]: 7 is over 5, got 7\nn[2]: 9 is over 5, got 9");
    assert_eq!(calls, 2);

    let failed = || Guard::that("", "").not_blank();
    assert_eq!(
        error(failed().message("a").message_with(|it| it.message() + "b")).first().message(),
        "ab"
    );
    assert_eq!(error(failed().message_with(|_| "b").message("a")).first().message(), "a");
}

#[test]
fn a_message_that_may_quote_a_secret_is_dropped() {
    let all = |failure: sguard::Failure<'_>| format!("{failure:?}");
    let secret = || Guard::that("hunter2", "pin");
    assert_hides(secret().length(8..).message_with(all).sensitive(), "hunter2");
    assert_hides(secret().sensitive().merge(secret().length(8..).message_with(all)), "hunter2");
    let keys = std::collections::BTreeMap::from([("hunter2", None::<u8>)]);
    let twice = Guard::that(&keys, "").each_value(|it| it.not_empty().required()).message_with(all);
    assert_hides(twice.sensitive(), "hunter2");

    let kept = secret().sensitive().length(8..).message_with(|_| "is short").sensitive();
    assert_eq!(shown(kept), "pin: is short");
}
