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
