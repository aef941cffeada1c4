//! How a number stands to zero.

use core::cmp::Ordering;

use crate::guard::{Guard, State};
use crate::types::Signed;

/// Declares each rule and its `is` function, by what they ask of the order and of a schema.
macro_rules! signs {
    ($($(#[$doc:meta])* $rule:ident: $test:ident, |$zero:ident| $note:expr;)+) => {
        /// # Signs
        ///
        /// These take integers, floats, `Duration` and `Decimal`. NaN fails each, and `-0.0` is zero.
        impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {$(
            $(#[$doc])*
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn $rule(self) -> Self
            where
                T: Signed,
            {
                let rule = rule!(self, stringify!($rule) => {
                    let $zero = Constant::Integer(0);
                    Some($note)
                });
                self.value_rule(rule, $rule)
            }
        )+}

        $(
            #[doc = concat!("The test of [`Guard::", stringify!($rule), "`].")]
            #[inline]
            pub fn $rule(value: &(impl Signed + ?Sized)) -> bool {
                value.sign().is_some_and(Ordering::$test)
            }
        )+
    };
}

signs! {
    /// The number is greater than zero.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&0.0, "price").positive().check());
    /// ```
    positive: is_gt, |zero| Note::Min(zero, true);

    /// The number is less than zero.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&-5, "refund").negative().check());
    /// ```
    negative: is_lt, |zero| Note::Max(zero, true);

    /// The number is zero or greater.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&0, "balance").not_negative().check());
    /// ```
    not_negative: is_ge, |zero| Note::Min(zero, false);

    /// The number is less or greater than zero.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&std::time::Duration::ZERO, "timeout").not_zero().check());
    /// ```
    not_zero: is_ne, |zero| Note::NoneOf([zero].into());
}
