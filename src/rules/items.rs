//! Rules on the items of a collection, or the characters of text, taken together.

use crate::error::Rule;
use crate::guard::{Guard, Ordinal, State};
use crate::operands::{Bound, Elements, Offender, equals};
use crate::types::Map;

/// # Collections
///
/// A predicate gets `&item`, `(&key, &value)` on a map, and each `char` on a string. A failure records the item at fault only
/// if it is a number, a bool or text, since an item's `Debug` text may show a secret. Otherwise it
/// records the number of items. The message cannot say what a predicate wants, so give it a
/// [`message`](Self::message).
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// At least one item meets `predicate`, so no items fail.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&[1, 2, 3], "n").any(|n| *n > 2).check());
    /// assert!(sguard::Guard::that("r2d2", "name").any(|c| c.is_ascii_digit()).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any<K>(self, predicate: impl FnMut(T::Element) -> bool) -> Self
    where
        T: Elements<'a, K>,
    {
        describe!(self, "any", None);
        match self.subject() {
            Some(items) if !any(items, predicate) => {
                self.fail(&T::RULES[0], move |failure| items.record(failure))
            }
            _ => self.pass(),
        }
    }

    /// Every item meets `predicate`. A failure has the `index` of the first that does not.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&[1, 2, 3], "n").all(|n| *n > 0).check());
    /// assert!(sguard::Guard::that("ada_1", "name").all(|c| c.is_alphanumeric() || c == '_').check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn all<K>(self, mut predicate: impl FnMut(T::Element) -> bool) -> Self
    where
        T: Elements<'a, K, Element: Offender>,
    {
        describe!(self, "all", None);
        self.offender_rule(&T::RULES[1], |items| first(items, |item| !predicate(item)))
    }

    /// No item meets `predicate`. A failure has the `index` of the first that does.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&["a", "b"], "tags").none(|tag| tag.is_empty()).check());
    /// assert!(!sguard::Guard::that("a b", "name").none(char::is_whitespace).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn none<K>(self, predicate: impl FnMut(T::Element) -> bool) -> Self
    where
        T: Elements<'a, K, Element: Offender>,
    {
        describe!(self, "none", None);
        self.offender_rule(&T::RULES[2], |items| first(items, predicate))
    }

    /// The map has the key `expected`.
    ///
    /// ```
    /// let titles = std::collections::BTreeMap::from([("de", "Tee")]);
    /// assert!(!sguard::guard!(titles).contains_key("en").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_key<M>(self, expected: impl Bound<T::Key, M, Operand: PartialEq>) -> Self
    where
        T: Map,
    {
        let rule = rule!(self, "contains_key", &["expected"] =>
            datatype::exact(expected.get()?).filter(Constant::is_text).map(Note::HasKey));
        match self.subject() {
            Some(map) if !has_key(map, &expected) => self.fail(rule, move |failure| {
                failure.count(map.entries().len());
                expected.record(failure);
            }),
            _ => self.pass(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn offender_rule<K>(
        self,
        rule: &'static Rule,
        find: impl FnOnce(&'a T) -> Option<(usize, T::Element)>,
    ) -> Self
    where
        T: Elements<'a, K, Element: Offender>,
    {
        let Some(items) = self.subject() else { return self.pass() };
        match find(items) {
            Some((index, offender)) => self.fail(rule, move |failure| {
                if !offender.record(failure) {
                    items.record(failure);
                }
                failure.param(&index);
            }),
            None => self.pass(),
        }
    }
}

#[inline(always)]
fn first<'a, K, T: Elements<'a, K> + ?Sized>(
    items: &'a T,
    mut predicate: impl FnMut(T::Element) -> bool,
) -> Option<(usize, T::Element)> {
    items.elements().enumerate().find(|(_, item)| predicate(*item))
}

fn has_key<T: Map + ?Sized, M>(map: &T, key: &impl Bound<T::Key, M, Operand: PartialEq>) -> bool {
    map.entries().any(|(known, _)| equals(known, key, &Ordinal))
}

/// The test of [`Guard::any`].
#[inline]
pub fn any<'a, K, T: Elements<'a, K> + ?Sized>(
    items: &'a T,
    predicate: impl FnMut(T::Element) -> bool,
) -> bool {
    first(items, predicate).is_some()
}

/// The test of [`Guard::all`].
#[inline]
pub fn all<'a, K, T: Elements<'a, K> + ?Sized>(
    items: &'a T,
    mut predicate: impl FnMut(T::Element) -> bool,
) -> bool {
    none(items, |item| !predicate(item))
}

/// The test of [`Guard::none`].
#[inline]
pub fn none<'a, K, T: Elements<'a, K> + ?Sized>(
    items: &'a T,
    predicate: impl FnMut(T::Element) -> bool,
) -> bool {
    !any(items, predicate)
}

/// The test of [`Guard::contains_key`].
pub fn contains_key<T: Map + ?Sized, M>(
    map: &T,
    expected: impl Bound<T::Key, M, Operand: PartialEq>,
) -> bool {
    has_key(map, &expected)
}
