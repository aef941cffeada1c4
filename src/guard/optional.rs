//! From an `Option` to the value in it.

use super::{Guard, State};
use crate::error::Rule;
use crate::types::Optional;

/// # Options
///
/// A value rule does not compile on an `Option`: say first what `None` means.
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// Goes on with the value inside. On `None`, this value's later rules are skipped.
    ///
    /// ```
    /// let nickname: Option<String> = None;
    /// assert!(sguard::guard!(nickname).optional().length(2..).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn optional<U>(self) -> Guard<'a, U, S, C>
    where
        T: Optional<Inner = U>,
    {
        describe!(self => self.noted_option("optional", Note::Optional));
        let inner = self.value.and_then(T::inner);
        self.view(inner)
    }

    /// Like [`optional`](Self::optional), but `None` fails with the code `required`.
    ///
    /// ```
    /// let nickname: Option<String> = None;
    /// let error = sguard::guard!(nickname).required().length(2..).ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "nickname: is required");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn required<U>(self) -> Guard<'a, U, S, C>
    where
        T: Optional<Inner = U>,
    {
        self.required_if(true)
    }

    /// [`required`](Self::required) if `condition` holds, and otherwise
    /// [`optional`](Self::optional).
    ///
    /// ```
    /// let (country, state) = ("DE", None::<String>);
    /// assert!(sguard::guard!(state).required_if(country == "US").length(2).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn required_if<U>(self, condition: bool) -> Guard<'a, U, S, C>
    where
        T: Optional<Inner = U>,
    {
        describe!(self => self.noted_option("required", if condition { Note::Required } else { Note::Optional }));
        let missing = self.subject().is_some_and(|value| value.inner().is_none());
        self.missing(condition && missing).optional()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn missing(self, is_missing: bool) -> Self {
        const REQUIRED: Rule = Rule::new("required", &[]);
        if is_missing { self.fail_bare(&REQUIRED) } else { self.pass() }
    }

    /// Fails with no value and no parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fail_bare(self, rule: &'static Rule) -> Self {
        fn nothing(_: &mut crate::error::Draft<'_>) {}
        self.fail(rule, nothing)
    }

    /// Whether no rule runs here, not even one that judges a `None`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_skipped(&self) -> bool {
        describe!(self => false);
        self.subject().is_none() && !self.is_absent()
    }

    /// Whether the derive found `None` here, and the value's rules still run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_absent(&self) -> bool {
        self.track.absent && !self.state.sink().is_stopped()
    }
}
