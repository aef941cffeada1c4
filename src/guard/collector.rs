//! Failures that are found outside a chain.

use core::fmt;

use smallvec::SmallVec;

use super::{GuardOutcome, Sink, Verdict};
use crate::error::{GuardError, RuleError, Segment};

/// Collects failures that your own code finds: in a loop, between `await`s, or in a database's error.
///
/// ```
/// use sguard::{Collector, Guard, Violation};
///
/// let mut failures = Collector::new();
/// for (index, sku) in ["A-1", "", "Z-9"].into_iter().enumerate() {
///     failures.at("lines").index(index).take(Guard::that(sku, "sku").not_blank().ensure());
///     if sku.starts_with('Z') {
///         failures.at("lines").index(index).at("sku").add(Violation::new("sold_out"));
///     }
/// }
/// let error = failures.ensure().unwrap_err();
/// let found: Vec<_> = error.iter().map(|it| format!("{} {}", it.path(), it.code())).collect();
/// assert_eq!(found, ["lines[1].sku not_blank", "lines[2].sku sold_out"]);
/// ```
///
/// It has a chain's limits and finishers.
#[must_use = "a collector does nothing with its failures until `.ensure()`, `.check()` or `.or_else_err(..)`"]
pub struct Collector(Sink);

impl Collector {
    /// A collector without failures.
    pub const fn new() -> Self {
        Self(Sink::new())
    }

    /// See [`Guard::max_failures`](super::Guard::max_failures).
    pub fn max_failures(mut self, max: usize) -> Self {
        self.0.set_max_failures(max, 0);
        self
    }

    /// See [`Guard::fail_fast`](super::Guard::fail_fast).
    pub fn fail_fast(mut self) -> Self {
        self.0.fail_fast();
        self
    }

    /// Starts a path at a field. With an empty name, it starts at the value as a whole.
    pub fn at<'c>(&'c mut self, name: &'c str) -> CollectorPath<'c> {
        CollectorPath { sink: &mut self.0, path: SmallVec::new() }.at(name)
    }

    /// Whether a failure past a limit has been left out, so that a loop can stop looking.
    pub fn is_stopped(&self) -> bool {
        self.0.is_stopped()
    }

    /// Finishes with a `Result`.
    ///
    /// # Errors
    ///
    /// The failures, in the order in which they were added.
    pub fn ensure(self) -> Result<(), GuardError> {
        self.0.into_result()
    }

    /// Finishes with whether there is no failure.
    #[must_use = "`check()` only tells; use `.ensure()?` to return the failures"]
    pub fn check(self) -> bool {
        self.0.has_passed()
    }

    /// Finishes with an error of your own.
    ///
    /// # Errors
    ///
    /// What `error` makes of the failures.
    pub fn or_else_err<E>(self, error: impl FnOnce(GuardError) -> E) -> Result<(), E> {
        self.ensure().map_err(error)
    }

    /// See [`Guard::on_success`](super::Guard::on_success).
    pub fn on_success(self, callback: impl FnOnce()) -> Verdict {
        Verdict(self.ensure()).on_success(callback)
    }

    /// See [`Guard::on_failure`](super::Guard::on_failure).
    pub fn on_failure(self, callback: impl FnOnce(&GuardError)) -> Verdict {
        Verdict(self.ensure()).on_failure(callback)
    }

    /// See [`Guard::on_outcome`](super::Guard::on_outcome).
    pub fn on_outcome(self, callback: impl FnOnce(GuardOutcome)) -> Verdict {
        Verdict(self.ensure()).on_outcome(callback)
    }
}

impl Default for Collector {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Collector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Collector").field("failures", &self.0.count()).finish_non_exhaustive()
    }
}

/// A path in a [`Collector`], where failures can be put.
#[must_use = "a path does nothing until `.add(..)` or `.take(..)`"]
pub struct CollectorPath<'c> {
    sink: &'c mut Sink,
    path: SmallVec<[Segment<'c>; 4]>,
}

impl<'c> CollectorPath<'c> {
    /// Goes on to a field. An empty name adds nothing to the path.
    pub fn at(mut self, name: &'c str) -> Self {
        self.path.extend((!name.is_empty()).then_some(Segment::Field(name)));
        self
    }

    /// Goes on to an item of a list.
    pub fn index(mut self, index: usize) -> Self {
        self.path.push(Segment::Index(index));
        self
    }

    /// Goes on to an entry of a map. The key is shown in the path, so it must not be a secret.
    pub fn key(mut self, key: &'c str) -> Self {
        self.path.push(Segment::Key(key));
        self
    }

    /// Puts a [`Violation`](crate::Violation) here, an error of yours that converts into one, or the
    /// failures of a [`GuardError`]. Their own paths go on from this one.
    pub fn add(self, error: impl RuleError) {
        let added = self.sink.merge(&error.into_error());
        self.sink.amend(added, |ledger, first| {
            self.path.iter().rev().for_each(|segment| ledger.prefix_segment(first, *segment));
        });
    }

    /// Gives the value of `result`, or [adds](Self::add) its error and gives `None`.
    pub fn take<T>(self, result: Result<T, impl RuleError>) -> Option<T> {
        result.map_err(|error| self.add(error)).ok()
    }
}

impl fmt::Debug for CollectorPath<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CollectorPath").field(&self.path).finish()
    }
}
