//! The bounds of orderings and ranges.

use core::num::NonZero;

use super::Bound;
use super::bound::NotOption;
use super::collation::Orders;
use super::count::Count;
use super::measure::{Limits, Measured};
#[cfg(feature = "schema")]
use crate::describe::{Note, datatype};
use crate::error::{Draft, Rule};
use crate::guard::{Guard, Ordinal, State};

/// Where a limit stands to the values that it admits.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Below,
    Min,
    Max,
    Above,
}

impl End {
    #[inline(always)]
    fn admits<O: ?Sized>(self, value: &O, limit: &O, order: &impl Orders<O>) -> bool {
        match self {
            Self::Below => order.less(limit, value),
            Self::Min => order.less_or_equal(limit, value),
            Self::Max => order.less_or_equal(value, limit),
            Self::Above => order.less(value, limit),
        }
    }

    #[cfg(feature = "schema")]
    fn note<O: core::fmt::Debug + ?Sized>(self, limit: Option<&O>) -> Option<Note> {
        let Some(limit) = limit else { return Some(Note::All(alloc::vec![])) };
        let is_upper = matches!(self, Self::Max | Self::Above);
        let note = if is_upper { Note::Max } else { Note::Min };
        Some(note(datatype::limit(limit, is_upper)?, matches!(self, Self::Below | Self::Above)))
    }
}

/// A bound that orders a `T` under the collation `C`. A bound that is `None` sets no limit.
#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be ordered against `{Self}`",
    label = "this bound does not fit the value",
    note = "a bound has the value's own `PartialOrd + Debug` type: plain, as a reference, or in `named!(..)`",
    note = "for a float write `1.0`, and for a `Decimal` write `Decimal::ONE` or `Decimal::new(15, 1)`",
    note = "for the length of text or a collection, use `.length(..)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Limit<T: ?Sized, M, C> {
    fn admits(&self, value: &T, end: End, order: &C) -> bool;
    fn record_actual(value: &T, failure: &mut Draft<'_>);
    fn record_limit(&self, failure: &mut Draft<'_>);

    #[cfg(feature = "schema")]
    fn note(&self, end: End) -> Option<Note>;
}

#[diagnostic::do_not_recommend]
impl<T, B, M, N, C> Limit<T, (M, N), C> for B
where
    T: NotOption<N> + ?Sized,
    B: Bound<T, M>,
    C: Orders<B::Operand>,
{
    #[inline(always)]
    fn admits(&self, value: &T, end: End, order: &C) -> bool {
        self.get().is_none_or(|limit| end.admits(B::operand(value), limit, order))
    }

    #[inline(always)]
    fn record_actual(value: &T, failure: &mut Draft<'_>) {
        failure.actual(B::operand(value));
    }

    #[inline(always)]
    fn record_limit(&self, failure: &mut Draft<'_>) {
        self.record(failure);
    }

    #[cfg(feature = "schema")]
    fn note(&self, end: End) -> Option<Note> {
        end.note(self.get())
    }
}

pub struct ByInteger<M>(M);

/// A `NonZero` takes the bounds of its plain integer too.
macro_rules! non_zero {
    ($($integer:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<M, B: Bound<$integer, M, Operand = $integer>> Limit<NonZero<$integer>, ByInteger<M>, Ordinal> for B {
            #[inline(always)]
            fn admits(&self, value: &NonZero<$integer>, end: End, order: &Ordinal) -> bool {
                self.get().is_none_or(|limit| end.admits(&NonZero::get(*value), limit, order))
            }

            #[inline(always)]
            fn record_actual(value: &NonZero<$integer>, failure: &mut Draft<'_>) {
                failure.actual(&NonZero::get(*value));
            }

            #[inline(always)]
            fn record_limit(&self, failure: &mut Draft<'_>) {
                self.record(failure);
            }

            #[cfg(feature = "schema")]
            fn note(&self, end: End) -> Option<Note> {
                end.note(self.get())
            }
        }
    )+};
}
non_zero!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

pub enum ByLiteral {}

/// A float or a decimal takes a bound such as `0`, which is an `i32` and converts exactly.
macro_rules! fractional {
    ($($(#[$cfg:meta])? $value:ty, |$it:ident| $wide:ty = $widened:expr;)+) => {$(
        $(#[$cfg])?
        #[diagnostic::do_not_recommend]
        impl Limit<$value, ByLiteral, Ordinal> for i32 {
            #[inline(always)]
            fn admits(&self, $it: &$value, end: End, order: &Ordinal) -> bool {
                end.admits::<$wide>(&$widened, &(*self).into(), order)
            }

            #[inline(always)]
            fn record_actual(value: &$value, failure: &mut Draft<'_>) {
                failure.actual(value);
            }

            #[inline(always)]
            fn record_limit(&self, failure: &mut Draft<'_>) {
                failure.param(self);
            }

            #[cfg(feature = "schema")]
            fn note(&self, end: End) -> Option<Note> {
                end.note(Some(self))
            }
        }
    )+};
}

fractional! {
    f32, |it| f64 = (*it).into();
    &f32, |it| f64 = (**it).into();
    f64, |it| f64 = *it;
    &f64, |it| f64 = **it;
    #[cfg(feature = "rust_decimal")] rust_decimal::Decimal, |it| rust_decimal::Decimal = *it;
    #[cfg(feature = "rust_decimal")] &rust_decimal::Decimal, |it| rust_decimal::Decimal = **it;
}

/// The bounds of `between`: two limits of the value, or two of its length.
#[diagnostic::on_unimplemented(
    message = "`between` on `{T}` cannot take the bounds `{Self}`",
    label = "these bounds do not fit the value",
    note = "both bounds have the value's own `PartialOrd + Debug` type: plain, as a reference, or in `named!(..)`",
    note = "on text or a collection, two integers limit the length",
    note = "for a float write `1.0`, and for a `Decimal` write `Decimal::ONE` or `Decimal::new(15, 1)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Between<T: ?Sized, M, C> {
    fn hold(&self, value: &T, order: &C) -> bool;
    #[cfg(feature = "schema")]
    fn note(&self) -> Option<Note>;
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
        self.0.admits(value, End::Min, order) && self.1.admits(value, End::Max, order)
    }

    #[cfg(feature = "schema")]
    fn note(&self) -> Option<Note> {
        Some(Note::All([self.0.note(End::Min)?, self.1.note(End::Max)?].into()))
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

    #[cfg(feature = "schema")]
    fn note(&self) -> Option<Note> {
        Limits::between(&self.0, &self.1).note::<T>()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fail<'a, S: State>(self, guard: Guard<'a, T, S, C>, value: &'a T) -> Guard<'a, T, S, C> {
        guard.fail_length(value, self.0, self.1, false)
    }
}

pub(crate) const MIN_MAX: &[&str] = &["min", "max"];

/// Describes the failure of a range rule. Being a function, it is compiled once for all of them.
#[inline(always)]
pub(crate) fn range<T: ?Sized, C, M, N, A: Limit<T, M, C>, B: Limit<T, N, C>>(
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
pub(crate) fn one_sided<T: ?Sized, C, M, B: Limit<T, M, C>>(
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
    note = "for a float write `1.0`, and for a `Decimal` write `Decimal::ONE` or `Decimal::new(15, 1)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Outside<T: ?Sized, M, C> {
    fn exclude(&self, value: &T, order: &C) -> bool;
    #[cfg(feature = "schema")]
    fn note(&self) -> Option<Note>;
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
        self.1.admits(min, End::Max, order)
            && (order.less(A::operand(value), min) || order.less(max, B::operand(value)))
    }

    #[cfg(feature = "schema")]
    fn note(&self) -> Option<Note> {
        Some(Note::Outside(
            datatype::limit(self.0.get()?, true)?,
            datatype::limit(self.1.get()?, false)?,
        ))
    }

    fn describe(self, value: &T, failure: &mut Draft<'_>) {
        failure.actual(A::operand(value));
        self.0.record(failure);
        self.1.record(failure);
    }
}
