//! Rules on a bool.

use core::fmt::Debug;

use crate::guard::{Guard, State};
use crate::types::Flag;

/// # Bools
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The bool is `true`. Its message suits a checkbox, so give any other condition a
    /// [`message`](Self::message).
    ///
    /// ```
    /// let error = sguard::Guard::that(&false, "terms").is_true().ensure().unwrap_err();
    /// assert_eq!(error.without_values().to_string(), "terms: must be accepted");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_true(self) -> Self
    where
        T: Flag + Debug,
    {
        let rule = rule!(self, "is_true" => Some(Note::OneOf([Constant::Bool(true)].into())));
        self.value_rule(rule, is_true)
    }

    /// The bool is `false`.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&false, "debug").is_false().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_false(self) -> Self
    where
        T: Flag + Debug,
    {
        let rule = rule!(self, "is_false" => Some(Note::OneOf([Constant::Bool(false)].into())));
        self.value_rule(rule, is_false)
    }
}

/// The test of [`Guard::is_true`].
#[inline]
pub fn is_true(value: &(impl Flag + ?Sized)) -> bool {
    value.is_set()
}

/// The test of [`Guard::is_false`].
#[inline]
pub fn is_false(value: &(impl Flag + ?Sized)) -> bool {
    !value.is_set()
}
