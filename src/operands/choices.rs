//! The lists of `one_of` and `none_of`.

use crate::guard::Named;
use crate::types::Collection;

/// A list of values, which may be in `named!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of values",
    note = "give an array, a slice, a `Vec` or a set: plain, as a reference, or in `named!(..)`",
    note = "collect an iterator first; for the keys of a map, write `.satisfies(code, |it| map.contains_key(it))`"
)]
pub trait Choices {
    type Choice;
    fn choices(&self) -> impl Iterator<Item = &Self::Choice>;

    /// Whether `value` is one of them, if that can be told without walking them.
    fn look_up<V: ?Sized>(&self, value: &V) -> Option<bool>;

    /// The list's name, and whether its values are withheld.
    fn label(&self) -> Option<(&str, bool)> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<L: Collection> Choices for L {
    type Choice = L::Item;

    #[inline(always)]
    fn choices(&self) -> impl Iterator<Item = &L::Item> {
        self.items()
    }

    #[inline(always)]
    fn look_up<V: ?Sized>(&self, value: &V) -> Option<bool> {
        self.__look_up(value)
    }
}

impl<L: Collection + ?Sized> Choices for Named<'_, L> {
    type Choice = L::Item;

    #[inline(always)]
    fn choices(&self) -> impl Iterator<Item = &L::Item> {
        self.value.items()
    }

    #[inline(always)]
    fn look_up<V: ?Sized>(&self, value: &V) -> Option<bool> {
        self.value.__look_up(value)
    }

    fn label(&self) -> Option<(&str, bool)> {
        Some((self.name(), self.withheld))
    }
}
