use sguard::Guard;
use sguard::testing::{assert_error, assert_failures};

fn panic_text(test: impl FnOnce() + std::panic::UnwindSafe) -> String {
    *std::panic::catch_unwind(test).unwrap_err().downcast().unwrap()
}

#[test]
fn a_difference_shows_what_is_missing_and_what_is_unexpected() {
    let result = Guard::that("", "name").not_blank().and(&7, "age").between(13, 130).ensure();
    assert_failures(&result, &[("age", "between"), ("name", "not_blank")]);
    assert_eq!(
        panic_text(|| assert_failures(&result, &[("name", "not_blank"), ("age", "required")])),
        "the failures differ (- missing, + unexpected):\n  (\"name\", \"not_blank\")\n\
         + (\"age\", \"between\")  age: must be between 13 and 130, got 7\n- (\"age\", \"required\")\n"
    );
}

#[test]
fn one_side_alone_is_a_difference() {
    let error = Guard::that("", "a").not_blank().not_blank().ensure().unwrap_err();
    assert!(panic_text(|| assert_error(&error, &[("a", "not_blank")])).contains("\n+ "));
    assert!(panic_text(|| assert_failures(&Ok(()), &[("a", "not_blank")])).contains("\n- "));
}
