//! Orderings and ranges.

use super::Bound;
use super::bound::NotOption;
use super::collation::Orders;
use super::count::Count;
use super::length::{Limits, Measured};
use crate::error::{Draft, Rule};
use crate::guard::{Guard, Ordinal, State};

/// A bound that orders a `T` under the collation `C`. A bound that is `None` sets no limit.
#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be ordered against `{Self}`",
    label = "this bound does not fit the value",
    note = "a bound has the value's own `PartialOrd + Debug` type: plain, as a reference, or in `named!(..)`",
    note = "for the length of text or a collection, use `.length(..)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Limit<T: ?Sized, M, C> {
    fn is_above(&self, value: &T, order: &C) -> bool;
    fn is_at_or_above(&self, value: &T, order: &C) -> bool;
    fn is_below(&self, value: &T, order: &C) -> bool;
    fn is_at_or_below(&self, value: &T, order: &C) -> bool;
    fn record_actual(value: &T, failure: &mut Draft<'_>);
    fn record_limit(&self, failure: &mut Draft<'_>);
}

#[diagnostic::do_not_recommend]
impl<T, B, M, N, C> Limit<T, (M, N), C> for B
where
    T: NotOption<N> + ?Sized,
    B: Bound<T, M>,
    C: Orders<B::Operand>,
{
    #[inline(always)]
    fn is_above(&self, value: &T, order: &C) -> bool {
        self.get().is_none_or(|max| order.less(B::operand(value), max))
    }

    #[inline(always)]
    fn is_at_or_above(&self, value: &T, order: &C) -> bool {
        self.get().is_none_or(|max| order.less_or_equal(B::operand(value), max))
    }

    #[inline(always)]
    fn is_below(&self, value: &T, order: &C) -> bool {
        self.get().is_none_or(|min| order.less(min, B::operand(value)))
    }

    #[inline(always)]
    fn is_at_or_below(&self, value: &T, order: &C) -> bool {
        self.get().is_none_or(|min| order.less_or_equal(min, B::operand(value)))
    }

    #[inline(always)]
    fn record_actual(value: &T, failure: &mut Draft<'_>) {
        failure.actual(B::operand(value));
    }

    #[inline(always)]
    fn record_limit(&self, failure: &mut Draft<'_>) {
        self.record(failure);
    }
}

/// The bounds of `between`: two limits of the value, or two of its length.
#[diagnostic::on_unimplemented(
    message = "`between` on `{T}` cannot take the bounds `{Self}`",
    label = "these bounds do not fit the value",
    note = "both bounds have the value's own `PartialOrd + Debug` type: plain, as a reference, or in `named!(..)`",
    note = "on text or a collection, two integers limit the length; a float takes `1.0`, not `1`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Between<T: ?Sized, M, C> {
    fn hold(&self, value: &T, order: &C) -> bool;
    fn fail<'a, S: State>(self, guard: Guard<'a, T, S, C>, value: &'a T) -> Guard<'a, T, S, C>;
}

pub struct ByOrder<M, N>(M, N);

#[diagnostic::do_not_recommend]
impl<T: ?Sized, C, M, N, A, B> Between<T, ByOrder<M, N>, C> for (A, B)
where
    A: Limit<T, M, C>,
    B: Limit<T, N, C>,
{
    #[inline(always)]
    fn hold(&self, value: &T, order: &C) -> bool {
        self.0.is_at_or_below(value, order) && self.1.is_at_or_above(value, order)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fail<'a, S: State>(self, guard: Guard<'a, T, S, C>, value: &'a T) -> Guard<'a, T, S, C> {
        const BETWEEN: Rule = Rule::new("between", MIN_MAX);
        guard.fail(&BETWEEN, range(value, self.0, self.1))
    }
}

pub struct ByLength<K>(K);

#[diagnostic::do_not_recommend]
impl<T: Measured<K> + ?Sized, C, K, A: Count, B: Count> Between<T, ByLength<K>, C> for (A, B) {
    #[inline(always)]
    fn hold(&self, value: &T, _: &C) -> bool {
        value.fits(Limits::between(&self.0, &self.1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fail<'a, S: State>(self, guard: Guard<'a, T, S, C>, value: &'a T) -> Guard<'a, T, S, C> {
        guard.fail_length(value, self.0, self.1)
    }
}

const MIN_MAX: &[&str] = &["min", "max"];

/// Describes the failure of a range rule. Being a function, it is compiled once for all of them.
#[inline(always)]
fn range<T: ?Sized, C, M, N, A: Limit<T, M, C>, B: Limit<T, N, C>>(
    value: &T,
    min: A,
    max: B,
) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        A::record_actual(value, failure);
        min.record_limit(failure);
        max.record_limit(failure);
    }
}

/// The same for a rule with one limit.
#[inline(always)]
fn one_sided<T: ?Sized, C, M, B: Limit<T, M, C>>(
    value: &T,
    limit: B,
) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        B::record_actual(value, failure);
        limit.record_limit(failure);
    }
}

/// The bounds of `not_between`, which must also be in order with each other.
#[diagnostic::on_unimplemented(
    message = "`not_between` on `{T}` cannot take the bounds `{Self}`",
    label = "these bounds do not fit the value",
    note = "both bounds have the value's own `PartialOrd + Debug` type: plain, as a reference, or in `named!(..)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Outside<T: ?Sized, M, C> {
    fn exclude(&self, value: &T, order: &C) -> bool;
    fn describe(self, value: &T, failure: &mut Draft<'_>);
}

#[diagnostic::do_not_recommend]
impl<T, C, M, N, O, P, A, B> Outside<T, (M, N, O, P), C> for (A, B)
where
    T: NotOption<O> + ?Sized,
    A: Bound<T, M>,
    B: Bound<T, N> + Limit<A::Operand, P, C>,
    C: Orders<A::Operand> + Orders<<B as Bound<T, N>>::Operand>,
{
    #[inline(always)]
    fn exclude(&self, value: &T, order: &C) -> bool {
        let (Some(min), Some(max)) = (self.0.get(), self.1.get()) else { return true };
        self.1.is_at_or_above(min, order)
            && (order.less(A::operand(value), min) || order.less(max, B::operand(value)))
    }

    fn describe(self, value: &T, failure: &mut Draft<'_>) {
        failure.actual(A::operand(value));
        self.0.record(failure);
        self.1.record(failure);
    }
}

macro_rules! one_sided_rules {
    ($($(#[$doc:meta])* $rule:ident($limit:ident) if $test:ident;)+) => {$(
        $(#[$doc])*
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $rule<M>(self, $limit: impl Limit<T, M, C>) -> Self {
            const RULE: Rule = Rule::new(stringify!($rule), &[stringify!($limit)]);
            match self.value {
                Some(value) if !$limit.$test(value, &self.collation) => {
                    self.fail(&RULE, one_sided(value, $limit))
                }
                _ => self.pass(),
            }
        }
    )+};
}

/// # Order
///
/// These take any `PartialOrd + Debug` type and compare in that type. A bound is a value, a
/// reference or [`named!`](crate::named), in any mix, and a `String` compares with a `&str`. A bound
/// that is `None` sets no limit. NaN, or any pair without an order, fails. So do reversed bounds.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The value is at least `min` and at most `max`.
    ///
    /// With integer bounds on text or a collection, this is [`length(min..=max)`](Self::length).
    /// To limit a collection's items, use [`each`](Self::each).
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// assert!(Guard::that(&0.5, "ratio").between(0.0, 1.0).check());
    /// assert!(Guard::that("ada", "name").between(1, 10).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn between<A, B, M>(self, min: A, max: B) -> Self
    where
        (A, B): Between<T, M, C>,
    {
        let bounds = (min, max);
        match self.value {
            Some(value) if !bounds.hold(value, &self.collation) => bounds.fail(self, value),
            _ => self.pass(),
        }
    }

    /// The value is greater than `min` and less than `max`.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&1.0, "ratio").between_exclusive(0.0, 1.0).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn between_exclusive<M, N>(
        self,
        min: impl Limit<T, M, C>,
        max: impl Limit<T, N, C>,
    ) -> Self {
        const RULE: Rule = Rule::new("between_exclusive", MIN_MAX);
        match self.value {
            Some(value) if !strictly_inside(value, &min, &max, &self.collation) => {
                self.fail(&RULE, range(value, min, max))
            }
            _ => self.pass(),
        }
    }

    /// The value is less than `min` or greater than `max`. It is skipped if either is `None`.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&8080, "port").not_between(0, 1023).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_between<A, B, M>(self, min: A, max: B) -> Self
    where
        (A, B): Outside<T, M, C>,
    {
        const RULE: Rule = Rule::new("not_between", MIN_MAX);
        let bounds = (min, max);
        match self.value {
            Some(value) if !bounds.exclude(value, &self.collation) => {
                self.fail(&RULE, move |failure| bounds.describe(value, failure))
            }
            _ => self.pass(),
        }
    }

    one_sided_rules! {
        /// The value is less than `max`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&4, "n").less_than(5).check());
        /// ```
        less_than(max) if is_above;
        /// The value is at most `max`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&5, "n").less_than_or_equal(5).check());
        /// ```
        less_than_or_equal(max) if is_at_or_above;
        /// The value is greater than `min`.
        ///
        /// ```
        /// assert!(sguard::Guard::that("b", "letter").greater_than("a").check());
        /// ```
        greater_than(min) if is_below;
        /// The value is at least `min`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&18, "age").greater_than_or_equal(18).check());
        /// ```
        greater_than_or_equal(min) if is_at_or_below;
    }
}

#[inline(always)]
fn strictly_inside<T: ?Sized, M, N, C>(
    value: &T,
    min: &impl Limit<T, M, C>,
    max: &impl Limit<T, N, C>,
    order: &C,
) -> bool {
    min.is_below(value, order) && max.is_above(value, order)
}

/// The test of [`Guard::between`].
pub fn between<T: ?Sized, A, B, M>(value: &T, min: A, max: B) -> bool
where
    (A, B): Between<T, M, Ordinal>,
{
    (min, max).hold(value, &Ordinal)
}

/// The test of [`Guard::between_exclusive`].
pub fn between_exclusive<T: ?Sized, M, N>(
    value: &T,
    min: impl Limit<T, M, Ordinal>,
    max: impl Limit<T, N, Ordinal>,
) -> bool {
    strictly_inside(value, &min, &max, &Ordinal)
}

/// The test of [`Guard::not_between`].
pub fn not_between<T: ?Sized, A, B, M>(value: &T, min: A, max: B) -> bool
where
    (A, B): Outside<T, M, Ordinal>,
{
    (min, max).exclude(value, &Ordinal)
}

/// The test of [`Guard::less_than`].
pub fn less_than<T: ?Sized, M>(value: &T, max: impl Limit<T, M, Ordinal>) -> bool {
    max.is_above(value, &Ordinal)
}

/// The test of [`Guard::less_than_or_equal`].
pub fn less_than_or_equal<T: ?Sized, M>(value: &T, max: impl Limit<T, M, Ordinal>) -> bool {
    max.is_at_or_above(value, &Ordinal)
}

/// The test of [`Guard::greater_than`].
pub fn greater_than<T: ?Sized, M>(value: &T, min: impl Limit<T, M, Ordinal>) -> bool {
    min.is_below(value, &Ordinal)
}

/// The test of [`Guard::greater_than_or_equal`].
pub fn greater_than_or_equal<T: ?Sized, M>(value: &T, min: impl Limit<T, M, Ordinal>) -> bool {
    min.is_at_or_below(value, &Ordinal)
}
