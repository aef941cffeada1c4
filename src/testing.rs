//! Assertions for your own tests.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Write;

use crate::error::GuardError;

/// Asserts that `result` has exactly these failures, as `(path, code)`, in any order. An empty list
/// asserts that it is `Ok`.
///
/// # Panics
///
/// If it does not. The message marks each missing failure with `-`, and each unexpected one with `+`.
///
/// ```
/// use sguard::{Guard, testing::assert_failures};
///
/// let result = Guard::that("", "name").not_blank().and(&7, "age").between(13, 130).ensure();
/// assert_failures(&result, &[("name", "not_blank"), ("age", "between")]);
/// ```
#[track_caller]
pub fn assert_failures<T>(result: &Result<T, GuardError>, expected: &[(&str, &str)]) {
    compare(result.as_ref().err(), expected);
}

/// [`assert_failures`] for an error that you have already taken out of its `Result`.
///
/// # Panics
///
/// If the failures differ.
///
/// ```
/// let error = sguard::Guard::that("", "name").not_blank().ensure().unwrap_err();
/// sguard::testing::assert_error(&error, &[("name", "not_blank")]);
/// ```
#[track_caller]
pub fn assert_error(error: &GuardError, expected: &[(&str, &str)]) {
    compare(Some(error), expected);
}

#[track_caller]
fn compare(error: Option<&GuardError>, expected: &[(&str, &str)]) {
    let mut missing: Vec<_> = expected.into();
    let (mut report, mut unexpected) = (String::new(), false);
    // Writing to a `String` cannot fail.
    for failure in error.into_iter().flatten() {
        let (path, code) = (failure.path().to_string(), failure.code());
        if let Some(found) = missing.iter().position(|it| *it == (&*path, code)) {
            missing.remove(found);
            let _ = writeln!(report, "  ({path:?}, {code:?})");
        } else {
            unexpected = true;
            let _ = writeln!(report, "+ ({path:?}, {code:?})  {failure}");
        }
    }
    for (path, code) in &missing {
        let _ = writeln!(report, "- ({path:?}, {code:?})");
    }
    assert!(
        missing.is_empty() && !unexpected,
        "the failures differ (- missing, + unexpected):\n{report}"
    );
}
