//! The error of a chain.

use alloc::boxed::Box;
use core::fmt;
use core::iter::FusedIterator;
use core::panic::Location;

use super::Failure;
use super::storage::{Ledger, Record};

/// All failures of a chain, in the order in which the rules were written.
///
/// It is one word wide and never empty. It displays as one line for each failure. `{:#}` adds each
/// parameter that a message leaves out, such as an `index` or a `pattern`, and the [location](Self::location).
///
/// ```
/// let (name, age) = ("", 7);
/// let error = sguard::guard!(name).not_blank()
///     .and(&age, "age").between(13, 130)
///     .ensure()
///     .unwrap_err();
///
/// assert_eq!(error.len(), 2);
/// assert_eq!(error.at("age").next().unwrap().code(), "between");
/// for failure in &error {
///     println!("{} {}", failure.path(), failure.message());
/// }
/// ```
#[derive(Clone, thiserror::Error)]
pub struct GuardError {
    /// Has at least one failure.
    pub(crate) ledger: Box<Ledger>,
}

impl GuardError {
    /// The number of failures, which is at least 1.
    #[expect(clippy::len_without_is_empty, reason = "an error is never empty")]
    pub fn len(&self) -> usize {
        self.ledger.len()
    }

    /// The first failure.
    pub fn first(&self) -> Failure<'_> {
        self.get(0)
    }

    /// The failures.
    pub fn iter(&self) -> Iter<'_> {
        Iter { ledger: &self.ledger, records: self.ledger.records.iter() }
    }

    /// The failures whose path displays as exactly `path`, such as `lines[2].qty`.
    pub fn at<P: AsRef<str>>(&self, path: P) -> impl Iterator<Item = Failure<'_>> {
        self.iter().filter(move |failure| failure.path() == path.as_ref())
    }

    /// The failures at `path` or below it. It goes by whole segments, so `lines` has `lines[2].qty`
    /// and not `lines_total`. The empty path has every failure.
    ///
    /// ```
    /// let error = sguard::Guard::that(&[0, 0], "ids").each(|id| id.not_empty())
    ///     .and("", "ids_note").not_blank()
    ///     .ensure()
    ///     .unwrap_err();
    /// assert_eq!(error.under("ids").count(), 2);
    /// ```
    pub fn under<P: AsRef<str>>(&self, path: P) -> impl Iterator<Item = Failure<'_>> {
        self.iter().filter(move |failure| failure.path().is_under(path.as_ref()))
    }

    /// Whether failures are missing because there were more than
    /// [`max_failures`](crate::Guard::max_failures), or their text was too long. In a request, also
    /// whether a rule could not be judged because a value that it reads did not deserialize.
    pub fn is_truncated(&self) -> bool {
        self.ledger.truncated
    }

    /// The place in your source where the chain ended, such as its `ensure` or a model's `validate`.
    ///
    /// It is `None` where no such call has made the error: for a [`Violation`](crate::Violation), a
    /// request, rules that wait on a model, and an error that was deserialized. It is not serialized,
    /// and two errors that differ only in it are equal.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().ensure().unwrap_err();
    /// assert_eq!(error.location().unwrap().line(), line!() - 1);
    /// ```
    pub fn location(&self) -> Option<&'static Location<'static>> {
        self.ledger.location
    }

    pub(crate) fn get(&self, index: usize) -> Failure<'_> {
        self.ledger.failure(index)
    }
}

impl PartialEq for GuardError {
    fn eq(&self, other: &Self) -> bool {
        self.is_truncated() == other.is_truncated() && self.iter().eq(other)
    }
}

impl Eq for GuardError {}

impl fmt::Debug for GuardError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GuardError")
            .field("failures", &self.iter())
            .field("truncated", &self.is_truncated())
            .finish()
    }
}

impl<'e> IntoIterator for &'e GuardError {
    type Item = Failure<'e>;
    type IntoIter = Iter<'e>;

    fn into_iter(self) -> Iter<'e> {
        self.iter()
    }
}

/// The failures of a borrowed [`GuardError`].
#[derive(Clone)]
pub struct Iter<'e> {
    ledger: &'e Ledger,
    records: core::slice::Iter<'e, Record>,
}

impl<'e> Iterator for Iter<'e> {
    type Item = Failure<'e>;

    fn next(&mut self) -> Option<Failure<'e>> {
        self.records.next().map(|record| Failure { ledger: self.ledger, record })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.records.size_hint()
    }
}

impl DoubleEndedIterator for Iter<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.records.next_back().map(|record| Failure { ledger: self.ledger, record })
    }
}

impl ExactSizeIterator for Iter<'_> {}
impl FusedIterator for Iter<'_> {}

impl fmt::Debug for Iter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
