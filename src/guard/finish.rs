//! Callbacks and finishers.

use super::{Guard, Root, Scope};
use crate::error::{GuardError, Violation};

/// How a chain ended, for [`on_outcome`](Guard::on_outcome).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GuardOutcome {
    /// Every rule passed.
    Success,
    /// At least one rule failed.
    Failure,
}

/// # Finishing
///
/// Callbacks stand after the last rule and before the finisher. Each runs at most once, in order,
/// and sees the whole chain's result. With feature `std`, a callback that panics changes neither
/// the result nor the later callbacks, though the panic hook still reports it.
impl<'a, T: ?Sized, C> Guard<'a, T, Root, C> {
    /// Finishes with a `Result`.
    ///
    /// # Errors
    ///
    /// All failures of the chain.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&7, "age").between(13, 130).ensure().is_err());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn ensure(self) -> Result<(), GuardError> {
        self.state.into_sink().finish()
    }

    /// Finishes with the value that the chain stands at. After [`required`](Self::required), that is
    /// the value inside the `Option`.
    ///
    /// # Errors
    ///
    /// All failures of the chain. If there is no value to give, because [`optional`](Self::optional)
    /// found `None` or [`and_if`](Self::and_if) skipped it, one of them is `required`.
    ///
    /// ```
    /// let token = Some(String::from("abc"));
    /// let token: &String = sguard::guard!(token).required().not_blank().value()?;
    /// assert_eq!(token, "abc");
    /// # Ok::<(), sguard::GuardError>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn value(self) -> Result<&'a T, GuardError> {
        let value = self.value;
        self.finish_with(value)
    }

    /// Finishes with `made`, which is `None` if this value has failed or was skipped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn finish_with<U>(self, made: Option<U>) -> Result<U, GuardError> {
        let is_missing = made.is_none() && !self.track.failed;
        self.missing(is_missing).ensure()?;
        made.ok_or_else(|| Violation::new("required").into())
    }

    /// Finishes with whether every rule passed.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&21, "age").between(13, 130).check());
    /// ```
    #[must_use = "`check()` only tells; use `.ensure()?` to return the failures"]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check(self) -> bool {
        self.state.into_sink().has_passed()
    }

    /// Finishes with an error of your own.
    ///
    /// # Errors
    ///
    /// What `error` makes of the failures. It runs only if there are some.
    ///
    /// ```
    /// enum ApiError { Invalid(sguard::GuardError) }
    ///
    /// let result = sguard::Guard::that("", "name").not_blank().or_else_err(ApiError::Invalid);
    /// assert!(matches!(result, Err(ApiError::Invalid(_))));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn or_else_err<E>(self, error: impl FnOnce(GuardError) -> E) -> Result<(), E> {
        self.ensure().map_err(error)
    }

    /// Calls `callback` if every rule passed.
    ///
    /// ```
    /// let mut accepted = 0;
    /// assert!(sguard::Guard::that(&3, "n").less_than(5).on_success(|| accepted += 1).check());
    /// assert_eq!(accepted, 1);
    /// ```
    #[inline]
    #[track_caller]
    pub fn on_success(self, callback: impl FnOnce()) -> Verdict {
        Verdict(self.ensure()).on_success(callback)
    }

    /// Calls `callback` with the failures, if there are any.
    ///
    /// ```
    /// let ok = sguard::Guard::that(&7, "n").less_than(5).on_failure(|e| eprintln!("{e}")).check();
    /// assert!(!ok);
    /// ```
    #[inline]
    #[track_caller]
    pub fn on_failure(self, callback: impl FnOnce(&GuardError)) -> Verdict {
        Verdict(self.ensure()).on_failure(callback)
    }

    /// Calls `callback` with how the chain ended.
    ///
    /// ```
    /// let mut seen = None;
    /// let _ = sguard::Guard::that(&7, "n").less_than(5).on_outcome(|it| seen = Some(it)).check();
    /// assert_eq!(seen, Some(sguard::GuardOutcome::Failure));
    /// ```
    #[inline]
    #[track_caller]
    pub fn on_outcome(self, callback: impl FnOnce(GuardOutcome)) -> Verdict {
        Verdict(self.ensure()).on_outcome(callback)
    }
}

impl<'s, T: ?Sized, C> Guard<'_, T, Scope<'s>, C> {
    /// Ends the rules of a hand-written [`Validate`](crate::Validate), and gives the scope back.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn done(self) -> Scope<'s> {
        self.state
    }
}

impl<T: ?Sized, C> From<Guard<'_, T, Root, C>> for Result<(), GuardError> {
    #[inline(always)]
    #[track_caller]
    fn from(chain: Guard<'_, T, Root, C>) -> Self {
        chain.ensure()
    }
}

/// A chain after its first callback. It takes more callbacks and a finisher, but no more rules.
#[derive(Debug)]
#[must_use = "a chain does nothing with its failures until `.ensure()`, `.check()` or `.or_else_err(..)`"]
pub struct Verdict(pub(super) Result<(), GuardError>);

impl Verdict {
    /// See [`Guard::on_success`].
    #[inline]
    pub fn on_success(self, callback: impl FnOnce()) -> Self {
        if self.0.is_ok() {
            contain(callback);
        }
        self
    }

    /// See [`Guard::on_failure`].
    #[inline]
    pub fn on_failure(self, callback: impl FnOnce(&GuardError)) -> Self {
        if let Err(error) = &self.0 {
            contain(|| callback(error));
        }
        self
    }

    /// See [`Guard::on_outcome`].
    #[inline]
    pub fn on_outcome(self, callback: impl FnOnce(GuardOutcome)) -> Self {
        let outcome = if self.0.is_ok() { GuardOutcome::Success } else { GuardOutcome::Failure };
        contain(|| callback(outcome));
        self
    }

    /// See [`Guard::check`].
    #[must_use = "`check()` only tells; use `.ensure()?` to return the failures"]
    #[inline]
    pub fn check(self) -> bool {
        self.0.is_ok()
    }

    /// See [`Guard::ensure`].
    ///
    /// # Errors
    ///
    /// All failures of the chain.
    #[inline]
    pub fn ensure(self) -> Result<(), GuardError> {
        self.0
    }

    /// See [`Guard::or_else_err`].
    ///
    /// # Errors
    ///
    /// What `error` makes of the failures.
    #[inline]
    pub fn or_else_err<E>(self, error: impl FnOnce(GuardError) -> E) -> Result<(), E> {
        self.0.map_err(error)
    }
}

#[inline]
fn contain(callback: impl FnOnce()) {
    // The callback can only read the result, so a panic cannot leave that half changed.
    #[cfg(feature = "std")]
    drop(std::panic::catch_unwind(core::panic::AssertUnwindSafe(callback)));
    #[cfg(not(feature = "std"))]
    callback();
}
