use std::cell::RefCell;

use sguard::{Guard, GuardOutcome};

fn calls(value: u8) -> (bool, Vec<String>) {
    let log = RefCell::new(Vec::new());
    let note = |text: String| log.borrow_mut().push(text);
    let passed = Guard::that(&value, "a")
        .not_empty()
        .and(&value, "b")
        .not_empty()
        .on_outcome(|outcome| note(format!("{outcome:?}")))
        .on_success(|| note("success".into()))
        .on_failure(|error| note(format!("{} failures", error.len())))
        .on_outcome(|_| note("last".into()))
        .check();
    (passed, log.into_inner())
}

#[test]
fn each_runs_once_in_order_and_sees_the_whole_chain() {
    assert_eq!(calls(1), (true, ["Success", "success", "last"].map(String::from).into()));
    assert_eq!(calls(0), (false, ["Failure", "2 failures", "last"].map(String::from).into()));
}

#[test]
fn every_finisher_follows_a_callback() {
    let chain = |value: &'static u8| Guard::that(value, "n").not_empty().on_success(|| ());
    assert_eq!(chain(&0).ensure().unwrap_err().len(), 1);
    assert_eq!(chain(&0).or_else_err(|error| error.len()), Err(1));
    assert_eq!(chain(&1).ensure(), Ok(()));
}

#[test]
#[cfg(feature = "std")]
fn a_panic_changes_neither_the_result_nor_later_callbacks() {
    let mut seen = Vec::new();
    for value in [0, 1] {
        let passed = Guard::that(&value, "n")
            .not_empty()
            .on_success(|| panic!("contained"))
            .on_failure(|_| panic!("contained"))
            .on_outcome(|_| panic!("contained"))
            .on_outcome(|outcome| seen.push(outcome))
            .check();
        assert_eq!(passed, value == 1);
    }
    assert_eq!(seen, [GuardOutcome::Failure, GuardOutcome::Success]);
}

#[test]
#[should_panic = "not caught"]
fn a_panic_in_a_predicate_is_not_caught() {
    let _ = Guard::that(&1, "n").satisfies("x", |_| panic!("not caught")).check();
}
