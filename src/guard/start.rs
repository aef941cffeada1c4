//! From nothing to a first value, and from one value to the next.

use super::{Guard, Mode, Name, Root, Scope, Sink, State, Summary};
use crate::error::{GuardError, Ledger, RuleError, Secrecy};

/// # Starting
impl<'a, T: ?Sized> Guard<'a, T> {
    /// Starts a chain at `value`. `name` is one segment of its path, or none if it is empty.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&21, "age").between(13, 130).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn that(value: &'a T, name: &'a str) -> Self {
        Self::start(Root::new(Sink::new()), Some(value), Name::plain(name))
    }
}

impl Scope<'_> {
    /// Starts the rules of this scope at `value`, as [`Guard::that`] starts a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn that<'a, T: ?Sized>(self, value: &'a T, name: &'a str) -> Guard<'a, T, Self> {
        Guard::start(self, Some(value), Name::plain(name))
    }
}

impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Moves to the next value, of any type, and keeps the failures so far.
    ///
    /// In a scope, the value's path starts with that of the scope.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank()
    ///     .and(&7, "age").between(13, 130)
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().len(), 2);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn and<'b, U: ?Sized>(self, value: &'b U, name: &'b str) -> Guard<'b, U, S> {
        describe!(self => {
            let Self { track, state, .. } = self.blind("and");
            Guard { track, ..Guard::start(state, None, Name::plain(name)) }
        });
        Guard {
            track: self.track.next().at::<U>(),
            ..Guard::start(self.state, Some(value), Name::plain(name))
        }
    }

    /// [`and`](Self::and), but the next value's rules are skipped unless `condition` holds.
    ///
    /// ```
    /// let (site, by_post, zip) = (None::<&str>, true, "");
    /// let error = sguard::guard!(site).optional().length(..=200)
    ///     .and_if(by_post, zip, "zip").not_blank()
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "zip");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn and_if<'b, U: ?Sized>(
        self,
        condition: bool,
        value: &'b U,
        name: &'b str,
    ) -> Guard<'b, U, S> {
        let next = self.and(value, name);
        Guard { value: next.value.filter(|_| condition), ..next }
    }

    /// Takes in the failures of another chain, or of a `Result<(), GuardError>`.
    ///
    /// In a scope, their paths start with that of the scope. To join many chains, or some under a
    /// condition, use a [`Collector`](crate::Collector).
    ///
    /// ```
    /// use sguard::{Guard, GuardError};
    ///
    /// fn check_age(age: u8) -> Result<(), GuardError> {
    ///     Guard::that(&age, "age").between(13, 130).ensure()
    /// }
    ///
    /// let error = Guard::that("", "name").not_blank().merge(check_age(7)).ensure();
    /// assert_eq!(error.unwrap_err().len(), 2);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn merge(mut self, other: impl Into<Result<(), GuardError>>) -> Self {
        describe!(self, "merge", None);
        let Err(error) = other.into() else { return self.pass() };
        let added = self.state.lend(|sink| {
            sink.mode.0 |= Mode::MERGED.0;
            sink.merge(&error)
        });
        self.track.merged(added);
        self.conceal_newest(added);
        self
    }

    /// Ends a rule that failed with `error`, whose failures become this value's own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn refuse<E: RuleError>(self, value: &T, error: E) -> Self {
        let is_open = self.track.secrecy == Secrecy::OPEN;
        self.scope(move |scope| {
            let mut error = error.into_error();
            if E::LACKS_VALUE && is_open && scope.sink.inherited == Secrecy::OPEN {
                error.ledger.add_actual(value);
            }
            let added = scope.sink.merge(&error);
            scope.sink.amend(added, Ledger::own);
            Summary::default()
        })
    }
}
