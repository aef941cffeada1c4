//! What the predicate of a collection rule is given.

use core::fmt::Debug;

use super::measure::{Entries, Items};
use crate::error::Draft;
use crate::types::{Collection, Map};

/// What a predicate is given: the items of a collection, or the entries of a map.
#[diagnostic::on_unimplemented(
    message = "this rule is for a collection or a map, and `{Self}` is neither",
    label = "needs a collection or a map",
    note = "on an `Option`, call `.optional()` or `.required()` first; for one value, use `.satisfies(..)`"
)]
pub trait Elements<'a, K> {
    type Element: Copy;
    fn elements(&'a self) -> impl ExactSizeIterator<Item = Self::Element>;
}

#[diagnostic::do_not_recommend]
impl<'a, T: Collection<Item: 'a> + ?Sized> Elements<'a, Items> for T {
    type Element = &'a T::Item;

    #[inline(always)]
    fn elements(&'a self) -> impl ExactSizeIterator<Item = &'a T::Item> {
        self.items()
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: Map<Key: 'a, Value: 'a> + ?Sized> Elements<'a, Entries> for T {
    type Element = (&'a T::Key, &'a T::Value);

    #[inline(always)]
    fn elements(&'a self) -> impl ExactSizeIterator<Item = Self::Element> {
        self.entries()
    }
}

/// The element at fault, in a collection of `count`.
pub trait Offender {
    fn record(self, count: usize, failure: &mut Draft<'_>);
}

impl<I: Debug> Offender for &I {
    fn record(self, count: usize, failure: &mut Draft<'_>) {
        failure.item(self, count);
    }
}

impl<K, V> Offender for (&K, &V) {
    fn record(self, count: usize, failure: &mut Draft<'_>) {
        failure.count(count);
    }
}
