//! The ranges of `within`.
//!
//! `RangeBounds` would not do: a range of references has it twice, and `..` has it for every type.

use core::ops::{
    Bound as Edge, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

use super::{End, Limit};
use crate::error::Draft;

/// A range whose ends order a `T` under the collation `C`.
#[diagnostic::on_unimplemented(
    message = "`within` on `{T}` cannot take `{Self}`",
    label = "this range does not fit the value",
    note = "give a range of the value's own `PartialOrd + Debug` type, such as `1..=10`, `0.0..1.0` or `'a'..`",
    note = "for the length of text or a collection, use `.length(..)`; for a list of values, use `.one_of(..)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Within<T: ?Sized, M, C> {
    type Limit: Limit<T, M, C>;

    /// The lower end and the upper one, where it has them.
    fn ends(&self) -> [Option<(&Self::Limit, End)>; 2];
}

macro_rules! ranges {
    ($($range:ty, |$it:ident| $min:expr, $max:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, M, C, L: Limit<T, M, C>> Within<T, M, C> for $range {
            type Limit = L;

            #[inline(always)]
            fn ends(&self) -> [Option<(&L, End)>; 2] {
                let $it = self;
                [$min, $max]
            }
        }
    )+};
}

ranges! {
    Range<L>, |it| Some((&it.start, End::Min)), Some((&it.end, End::Above));
    RangeInclusive<L>, |it| Some((it.start(), End::Min)), Some((it.end(), End::Max));
    RangeFrom<L>, |it| Some((&it.start, End::Min)), None;
    RangeTo<L>, |it| None, Some((&it.end, End::Above));
    RangeToInclusive<L>, |it| None, Some((&it.end, End::Max));
    (Edge<L>, Edge<L>), |it| end(&it.0, End::Min, End::Below), end(&it.1, End::Max, End::Above);
}

#[inline(always)]
fn end<L>(edge: &Edge<L>, included: End, excluded: End) -> Option<(&L, End)> {
    match edge {
        Edge::Included(limit) => Some((limit, included)),
        Edge::Excluded(limit) => Some((limit, excluded)),
        Edge::Unbounded => None,
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, M, C, R: Within<T, M, C>> Within<T, M, C> for &R {
    type Limit = R::Limit;

    #[inline(always)]
    fn ends(&self) -> [Option<(&R::Limit, End)>; 2] {
        R::ends(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, C> Within<T, (), C> for RangeFull {
    type Limit = NoLimit;

    #[inline(always)]
    fn ends(&self) -> [Option<(&NoLimit, End)>; 2] {
        [None, None]
    }
}

/// The type of the ends that `..` does not have.
pub enum NoLimit {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, C> Limit<T, (), C> for NoLimit {
    fn admits(&self, _: &T, _: End, _: &C) -> bool {
        match *self {}
    }

    fn record_actual(_: &T, _: &mut Draft<'_>) {}

    fn record_limit(&self, _: &mut Draft<'_>) {
        match *self {}
    }

    #[cfg(feature = "schema")]
    fn note(&self, _: End) -> Option<crate::describe::Note> {
        match *self {}
    }
}
