//! Rules for floats and for integers.

use crate::error::Rule;
use crate::guard::{Guard, State};
use crate::types::{Float, Integer};

/// # Numbers
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The float is neither NaN nor infinite.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&f64::NAN, "ratio").finite().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finite(self) -> Self
    where
        T: Float,
    {
        self.value_rule(&const { Rule::new("finite", &[]) }, finite)
    }

    /// The integer is a multiple of `factor`. Nothing is a multiple of 0.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&45, "minutes").multiple_of(15).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn multiple_of(self, factor: T::Factor) -> Self
    where
        T: Integer,
    {
        const RULE: Rule = Rule::new("multiple_of", &["factor"]);
        match self.value {
            Some(value) if !multiple_of(value, factor) => self.fail(&RULE, move |failure| {
                failure.actual(value).param(&factor);
            }),
            _ => self.pass(),
        }
    }
}

/// The test of [`Guard::finite`].
#[inline]
pub fn finite(value: &(impl Float + ?Sized)) -> bool {
    value.is_a_number()
}

/// The test of [`Guard::multiple_of`].
#[inline]
pub fn multiple_of<T: Integer + ?Sized>(value: &T, factor: T::Factor) -> bool {
    value.has_factor(factor)
}
