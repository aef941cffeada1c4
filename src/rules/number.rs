//! Rules for numbers.

use crate::guard::{Guard, State};
use crate::operands::{Limits, Places};
use crate::types::{Divisible, Float, Fractional};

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
        let rule = rule!(self, "finite" =>
            (Datatype::of::<T>() == Datatype::Number).then(|| Note::All([].into())));
        self.value_rule(rule, finite)
    }

    /// The number is a multiple of `factor`. Nothing is a multiple of 0. A float counts by its
    /// decimal digits.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&45, "minutes").multiple_of(15).check());
    /// assert!(sguard::Guard::that(&19.99, "price").multiple_of(0.01).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn multiple_of(self, factor: T::Factor) -> Self
    where
        T: Divisible,
    {
        let rule = rule!(self, "multiple_of", &["factor"] =>
            datatype::exact(&factor).filter(Constant::is_positive).map(Note::MultipleOf));
        match self.value {
            Some(value) if !multiple_of(value, factor) => self.fail(rule, move |failure| {
                failure.actual(value).param(&factor);
            }),
            _ => self.pass(),
        }
    }

    /// The float or the decimal has this many digits after its point. Trailing zeros count for a
    /// minimum and not against a maximum, so the decimal `1.500` passes `..=2` and `3..`. A failure
    /// has `min`, `max`, and as `limit` the name of the one it missed.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&19.999, "price").decimal_places(..=2).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decimal_places(self, range: impl Places) -> Self
    where
        T: Fractional,
    {
        let rule = rule!(self, "decimal_places", &["min", "max", "limit"]);
        let (Some(value), limits) = (self.subject(), range.limits()) else {
            return self.pass();
        };
        let Some(missed) = missed_limit(value, limits) else { return self.pass() };
        self.fail(rule, move |failure| {
            let (min, max) = (limits.min.as_ref(), limits.max.as_ref());
            failure.actual(value).bound(min, None).bound(max, None).word(missed);
        })
    }
}

fn missed_limit(
    value: &(impl Fractional + ?Sized),
    limits: Limits,
) -> Option<&'static &'static str> {
    let Some(places) = value.digits().map(|digits| digits.places()) else { return Some(&"max") };
    let fewest = limits.min.unwrap_or(0).max(*places.start());
    if limits.max.is_some_and(|max| fewest > max) {
        Some(&"max")
    } else {
        (fewest > *places.end()).then_some(&"min")
    }
}

/// The test of [`Guard::decimal_places`].
pub fn decimal_places(value: &(impl Fractional + ?Sized), range: impl Places) -> bool {
    missed_limit(value, range.limits()).is_none()
}

/// The test of [`Guard::finite`].
#[inline]
pub fn finite(value: &(impl Float + ?Sized)) -> bool {
    value.is_a_number()
}

/// The test of [`Guard::multiple_of`].
#[inline]
pub fn multiple_of<T: Divisible + ?Sized>(value: &T, factor: T::Factor) -> bool {
    value.has_factor(factor)
}
