//! One answer from many chains, and from failures that are found outside any.

use core::fmt;

use smallvec::SmallVec;

use super::collected::{Chain, Taken};
use super::{GuardOutcome, Sink, Verdict};
use crate::error::{GuardError, RuleError, Segment, Violation};

/// Gathers many chains into one answer. Each is a statement of its own, so an `if`, a `match` or a
/// loop can add one. This is the way to write a long function.
///
/// ```
/// use sguard::{Collector, Guard, GuardError, Violation};
///
/// fn check(width: u32, height: u32, skus: &[&str]) -> Result<(), GuardError> {
///     let mut all = Collector::new();
///     all.merge(Guard::that(&width, "width").between(1, 50));
///     all.merge(Guard::that(&(width * height), "area").less_than(400));
///     for (index, sku) in skus.iter().enumerate() {
///         all.at("lines").index(index).merge(Guard::that(sku, "sku").not_blank());
///         if sku.starts_with('Z') {
///             all.at("lines").index(index).add(Violation::new("sold_out").message("is sold out"));
///         }
///     }
///     all.ensure()
/// }
///
/// assert_eq!(check(20, 30, &["", "Z-9"]).unwrap_err().to_string(),
/// r#"area: must be less than 400, got 600
/// lines[0].sku: must not be blank, got ""
/// lines[1]: is sold out"#);
/// ```
///
/// It has a chain's limits and finishers. While nothing fails, it allocates only for a path of more
/// than eight steps.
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

    /// Takes in the failures of an unfinished chain, or of a `Result<(), GuardError>`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn merge(&mut self, chain: impl Chain) {
        self.take(chain.finish());
    }

    /// [`CollectorPath::add`] for an error that has its own path, or needs none.
    pub fn add(&mut self, error: impl RuleError) {
        self.0.merge(&error.into_error());
    }

    /// Gives the value of `result`, or [adds](Self::add) its error and gives `None`.
    /// [`values`](Self::values) takes such options apart again.
    #[inline]
    pub fn take<T>(&mut self, result: Result<T, impl RuleError>) -> Option<T> {
        result.map_err(|error| self.add(error)).ok()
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
    #[track_caller]
    pub fn ensure(self) -> Result<(), GuardError> {
        self.0.finish()
    }

    /// Finishes with the values that [`take`](Self::take) gave, out of their options. It takes one
    /// option, or a tuple of up to twelve.
    ///
    /// # Errors
    ///
    /// The failures. If there is none to explain a `None`, that is `required`.
    ///
    /// ```
    /// use sguard::{Collector, Guard, GuardError};
    ///
    /// fn read(port: &str, retries: &str) -> Result<(u16, u8), GuardError> {
    ///     let mut all = Collector::new();
    ///     let port = all.take(Guard::that(port, "port").parse());
    ///     let retries = all.take(Guard::that(retries, "retries").parse());
    ///     all.values((port, retries))
    /// }
    ///
    /// assert_eq!(read("80", "3"), Ok((80, 3)));
    /// assert_eq!(read("eighty", "3x").unwrap_err().len(), 2);
    /// ```
    #[track_caller]
    pub fn values<T: Taken>(mut self, taken: T) -> Result<T::Values, GuardError> {
        let (values, missing) = (taken.values(), || Violation::new("required"));
        if values.is_none() && self.0.has_passed() {
            self.add(missing());
        }
        self.ensure()?;
        values.ok_or_else(|| missing().into())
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
    #[track_caller]
    pub fn or_else_err<E>(self, error: impl FnOnce(GuardError) -> E) -> Result<(), E> {
        self.ensure().map_err(error)
    }

    /// See [`Guard::on_success`](super::Guard::on_success).
    #[track_caller]
    pub fn on_success(self, callback: impl FnOnce()) -> Verdict {
        Verdict(self.ensure()).on_success(callback)
    }

    /// See [`Guard::on_failure`](super::Guard::on_failure).
    #[track_caller]
    pub fn on_failure(self, callback: impl FnOnce(&GuardError)) -> Verdict {
        Verdict(self.ensure()).on_failure(callback)
    }

    /// See [`Guard::on_outcome`](super::Guard::on_outcome).
    #[track_caller]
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
#[must_use = "a path does nothing until `.merge(..)`, `.add(..)` or `.take(..)`"]
pub struct CollectorPath<'c> {
    sink: &'c mut Sink,
    path: SmallVec<[Segment<'c>; 8]>,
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

    /// Puts the failures of an unfinished chain here, or those of a `Result<(), GuardError>`. Their
    /// own paths go on from this one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn merge(self, chain: impl Chain) {
        self.take(chain.finish());
    }

    /// Puts a failure here: text as its message, a [`Violation`], an error of yours that converts into
    /// one, or those of a [`GuardError`]. Their own paths go on from this one.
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
