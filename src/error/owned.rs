//! Failures that outlive the error that they came from.

use alloc::sync::Arc;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::{Failure, GuardError, Path, Value};

/// A [`Failure`] that borrows nothing, from iterating over a [`GuardError`] by value.
///
/// ```
/// let error = sguard::Guard::that("", "name").not_blank().ensure().unwrap_err();
/// let failures: Vec<_> = error.into_iter().collect();
/// assert_eq!(failures[0].code(), "not_blank");
/// ```
#[derive(Clone)]
pub struct OwnedFailure {
    error: Arc<GuardError>,
    index: usize,
}

impl OwnedFailure {
    /// The borrowed view.
    pub fn as_failure(&self) -> Failure<'_> {
        self.error.get(self.index)
    }

    /// See [`Failure::path`].
    pub fn path(&self) -> Path<'_> {
        self.as_failure().path()
    }

    /// See [`Failure::code`].
    pub fn code(&self) -> &str {
        self.as_failure().code()
    }

    /// See [`Failure::actual`].
    pub fn actual(&self) -> Option<Value<'_>> {
        self.as_failure().actual()
    }

    /// See [`Failure::param`].
    pub fn param(&self, name: &str) -> Option<Value<'_>> {
        self.as_failure().param(name)
    }

    /// See [`Failure::params`].
    pub fn params(&self) -> impl Iterator<Item = (&str, Value<'_>)> {
        self.as_failure().params()
    }
}

impl<'e> From<&'e OwnedFailure> for Failure<'e> {
    fn from(failure: &'e OwnedFailure) -> Self {
        failure.as_failure()
    }
}

impl PartialEq for OwnedFailure {
    fn eq(&self, other: &Self) -> bool {
        self.as_failure() == other.as_failure()
    }
}

impl Eq for OwnedFailure {}

impl fmt::Debug for OwnedFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.as_failure(), f)
    }
}

/// The failures of an owned [`GuardError`].
#[derive(Clone, Debug)]
pub struct IntoIter {
    error: Arc<GuardError>,
    indices: Range<usize>,
}

impl IntoIterator for GuardError {
    type Item = OwnedFailure;
    type IntoIter = IntoIter;

    fn into_iter(self) -> IntoIter {
        IntoIter { indices: 0..self.len(), error: Arc::new(self) }
    }
}

impl Iterator for IntoIter {
    type Item = OwnedFailure;

    fn next(&mut self) -> Option<OwnedFailure> {
        self.indices.next().map(|index| OwnedFailure { error: self.error.clone(), index })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl ExactSizeIterator for IntoIter {}
impl FusedIterator for IntoIter {}
