//! What the predicate of `any`, `all` and `none` is given.

use core::fmt::Debug;

use super::bound::Held;
use super::measure::{Chars, Entries, Items};
use crate::error::{Draft, Rule};
use crate::types::{Collection, Map};

/// What a predicate is given: the items of a collection, the entries of a map, or the `char`s of text.
#[diagnostic::on_unimplemented(
    message = "this rule is for a collection, a map or a string, and `{Self}` is none of them",
    label = "needs items or characters",
    note = "on an `Option`, call `.optional()` or `.required()` first; for one value, use `.satisfies(..)`",
    note = "for the characters of a `Text` of your own, call `.via(sguard::Text::as_text)` first"
)]
pub trait Elements<'a, K> {
    type Element: Copy;

    /// Those of `any`, `all` and `none`.
    const RULES: &'static [Rule; 3] =
        &[Rule::new("any", &[]), Rule::new("all", &["index"]), Rule::new("none", &["index"])];

    fn elements(&'a self) -> impl Iterator<Item = Self::Element>;

    /// Records the whole, for a failure that has no element to show.
    fn record(&'a self, failure: &mut Draft<'_>);
}

#[diagnostic::do_not_recommend]
impl<'a, T: Collection<Item: 'a> + ?Sized> Elements<'a, Items> for T {
    type Element = &'a T::Item;

    #[inline(always)]
    fn elements(&'a self) -> impl Iterator<Item = &'a T::Item> {
        self.items()
    }

    fn record(&'a self, failure: &mut Draft<'_>) {
        failure.count(self.items().len());
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: Map<Key: 'a, Value: 'a> + ?Sized> Elements<'a, Entries> for T {
    type Element = (&'a T::Key, &'a T::Value);

    #[inline(always)]
    fn elements(&'a self) -> impl Iterator<Item = Self::Element> {
        self.entries()
    }

    fn record(&'a self, failure: &mut Draft<'_>) {
        failure.count(self.entries().len());
    }
}

// Not for every `Text`: a user's type may be a `Collection` too, and its `any` would be ambiguous.
#[diagnostic::do_not_recommend]
impl<'a, T: Held + ?Sized> Elements<'a, Chars> for T {
    type Element = char;

    const RULES: &'static [Rule; 3] = &[
        Rule::new("any", &[]).worded("sguard-any_character"),
        Rule::new("all", &["index"]).worded("sguard-all_characters").in_unit(Some("characters")),
        Rule::new("none", &["index"]).worded("sguard-no_character").in_unit(Some("characters")),
    ];

    #[inline(always)]
    fn elements(&'a self) -> impl Iterator<Item = char> {
        self.as_text().chars()
    }

    fn record(&'a self, failure: &mut Draft<'_>) {
        failure.actual(self.as_text());
    }
}

/// The element at fault.
pub trait Offender {
    /// Records it if it is a number, a bool or text, and tells whether it has.
    fn record(self, failure: &mut Draft<'_>) -> bool;
}

impl<I: Debug> Offender for &I {
    fn record(self, failure: &mut Draft<'_>) -> bool {
        failure.item(self)
    }
}

impl Offender for char {
    fn record(self, failure: &mut Draft<'_>) -> bool {
        failure.item(&*self.encode_utf8(&mut [0; 4]))
    }
}

impl<K, V> Offender for (&K, &V) {
    fn record(self, _: &mut Draft<'_>) -> bool {
        false
    }
}
