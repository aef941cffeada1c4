mod callbacks;
mod collector;
mod custom;
mod either;
mod limits;
mod logs;
mod models;
mod modifiers;
mod names;
mod random_secrets;
mod scopes;
mod secrets;
mod values;
mod verdicts;

use sguard::{Guard, GuardError, guard, named};

use crate::support::*;

#[test]
fn the_first_example_needs_no_annotation() {
    let chain = |value: Vec<i32>| {
        Guard::that(&value, "value").not_empty().between(1, 10).any(|n| *n > 2).ensure()
    };
    assert_eq!(chain(vec![1, 2, 3]), Ok(()));
    assert_eq!(failures(chain(vec![])), ["value not_empty", "value min_count", "value any"]);
}

#[test]
fn a_request_gives_every_failure_in_one_pass() {
    struct Line {
        sku: String,
        qty: u32,
    }
    #[derive(Debug)]
    enum ApiError {
        Invalid(GuardError),
    }
    let line = |sku: &str, qty| Line { sku: sku.into(), qty };
    let lines = vec![line("a", 1), line("b", 1), line("c", 0)];
    let Err(ApiError::Invalid(error)) = Guard::that(&"ada".to_owned(), "username")
        .not_blank()
        .length(3..=20)
        .and(&7_u8, "age")
        .between(13, 130)
        .and(&"short".to_owned(), "password")
        .sensitive()
        .length(8..)
        .and(&None::<String>, "nickname")
        .optional()
        .length(..=30)
        .and(&lines, "lines")
        .not_empty()
        .each(|line| {
            line.field("sku", |l| &l.sku, |sku| sku.not_blank()).field(
                "qty",
                |l| &l.qty,
                |qty| qty.between(1, 100),
            )
        })
        .or_else_err(ApiError::Invalid)
    else {
        panic!("the request passed");
    };
    assert_eq!(
        error.to_string(),
        "age: must be between 13 and 130, got 7\n\
         password: must have at least 8 characters\n\
         lines[2].qty: must be between 1 and 100, got 0"
    );
}

#[test]
fn or_else_err_runs_only_on_failure() {
    let mut calls = 0;
    assert_eq!(Guard::that(&1, "n").not_empty().or_else_err(|_| calls += 1), Ok(()));
    assert_eq!(calls, 0);
}

#[test]
fn options_say_what_none_means() {
    let (none, some) = (None::<u8>, Some(9_u8));
    assert_eq!(shown(guard!(none).optional().less_than(5).not_empty().equal_to(some)), "ok");
    assert_eq!(shown(guard!(none).required().less_than(5)), "none: is required");
    assert_eq!(shown(guard!(none).required_if(false).less_than(5)), "ok");
    assert_eq!(failures(guard!(none).required_if(true)), ["none required"]);
    assert_eq!(failures(guard!(some).required().less_than(5)), ["some less_than"]);
    assert_eq!(failures(Guard::that(&Box::new(none), "n").required()), ["n required"]);
    assert_eq!(failures(guard!(none).optional().and(&0, "next").not_empty()), ["next not_empty"]);
    assert_eq!(shown(Guard::that(&None::<Option<u8>>, "n").optional().required()), "ok");
}

#[test]
fn a_guard_is_send_and_its_debug_text_has_no_value() {
    fn debug_text(guard: impl Send + std::fmt::Debug) -> String {
        format!("{guard:?}")
    }
    let pin = 1234;
    let mut scope = String::new();
    assert!(
        guard!(pin)
            .when(true, |it| {
                let done = it.done();
                scope = format!("{done:?}");
                done.that(&(), "")
            })
            .check()
    );
    assert_eq!(scope, "Scope { .. }");
    assert_eq!(debug_text(guard!(pin).empty()), r#"Guard { name: "pin", failures: 1, .. }"#);
    assert_eq!(debug_text(named!(pin)), r#"Named { name: "pin", .. }"#);
}
