//! Repeats among the items of a collection.

use core::fmt::Debug;

use arrayvec::ArrayVec;

use crate::error::{Draft, Rule};
use crate::guard::{Guard, State, Summary, index_step};
use crate::operands::Items;
use crate::types::Collection;

/// # Repeats
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// No two items are equal. A failure has the `index` of the first that repeats an earlier one.
    ///
    /// To report every repeat, use [`each_unique`](Self::each_unique). It takes n log n time, and allocates for more than 32 items.
    ///
    /// ```
    /// let error = sguard::Guard::that(&[4, 7, 4], "ids").unique().ensure().unwrap_err();
    /// assert_eq!(error.first().param("index").unwrap().as_u128(), Some(2));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unique(self) -> Self
    where
        T: Collection<Item: Ord + Debug>,
    {
        let rule = rule!(self, "unique", &["index"] => Some(note::<T>()));
        self.offender_rule::<Items>(rule, |items| find_repeat(items, |item| item, |_, _| true))
    }

    /// No two items have the same key. The code is `unique`, and a failure records no key.
    ///
    /// Two keys that are `None` are the same. The failure is the collection's, and has the item's `index`.
    ///
    /// ```
    /// let lines = [("tea", 1), ("tea", 2)];
    /// assert!(!sguard::guard!(lines).unique_by(|line| line.0).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unique_by<K: Ord>(self, key: impl FnMut(&'a T::Item) -> K) -> Self
    where
        T: Collection,
    {
        describe!(self, "unique_by", None);
        let rule = rule!(self, "unique", &["index"]);
        let Some(items) = self.subject() else { return self.pass() };
        let Some((index, _)) = find_repeat(items, key, |_, _| true) else { return self.pass() };
        self.fail(rule, move |failure| {
            failure.count(items.items().len()).param(&index);
        })
    }

    /// [`unique`](Self::unique), with a failure for every item that repeats an earlier one, at its index.
    ///
    /// ```
    /// let error = sguard::Guard::that(&[4, 7, 4, 7], "ids").each_unique().ensure().unwrap_err();
    /// assert_eq!(error.to_string(), "\
    /// ids[2]: must not repeat an earlier item, got 4
    /// ids[3]: must not repeat an earlier item, got 7");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each_unique(self) -> Self
    where
        T: Collection<Item: Ord + Debug>,
    {
        describe!(self, "each_unique", Some(note::<T>()));
        self.each_repeat(|item| item, |item, failure| _ = failure.item(item))
    }

    /// [`each_unique`](Self::each_unique) by a key, with the same code. A failure records no value.
    ///
    /// ```
    /// let lines = [("tea", 1), ("jam", 1), ("tea", 2)];
    /// let error = sguard::guard!(lines).each_unique_by(|line| line.0).ensure().unwrap_err();
    /// assert_eq!(error.first().path(), "lines[2]");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each_unique_by<K: Ord>(self, key: impl FnMut(&'a T::Item) -> K) -> Self
    where
        T: Collection,
    {
        describe!(self, "each_unique_by", None);
        self.each_repeat(key, |_, _| ())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn each_repeat<K: Ord>(
        self,
        key: impl FnMut(&'a T::Item) -> K,
        record: impl Fn(&T::Item, &mut Draft<'_>),
    ) -> Self
    where
        T: Collection,
    {
        const REPEAT: Rule = Rule::new("each_unique", &[]);
        let Some(items) = self.subject() else { return self.pass() };
        self.scope(|mut scope| {
            find_repeat(items, key, |index, item| {
                scope.under(index_step(index, T::__IS_SET), |scope| {
                    _ = scope.that(item, "").fail(&REPEAT, |failure| record(item, failure));
                });
                scope.sink.is_stopped()
            });
            Summary::default()
        })
    }
}

/// A set has no repeats, though its document may.
#[cfg(feature = "schema")]
fn note<T: ?Sized>() -> crate::describe::Note {
    use crate::describe::{Datatype, Note};
    if Datatype::of::<T>() == Datatype::List { Note::Unique } else { Note::All([].into()) }
}

/// The first item that repeats an earlier one's key, and for which `is_last` holds.
fn find_repeat<'a, T: Collection + ?Sized, K: Ord>(
    items: &'a T,
    mut key: impl FnMut(&'a T::Item) -> K,
    mut is_last: impl FnMut(usize, &'a T::Item) -> bool,
) -> Option<(usize, &'a T::Item)> {
    /// Up to here, comparing all pairs is quick enough to be worth not allocating.
    const FEW: usize = 32;
    if items.items().len() <= FEW {
        let mut seen = ArrayVec::<K, FEW>::new();
        return items.items().enumerate().find(|(index, item)| {
            let key = key(item);
            let repeats = seen.iter().any(|earlier| earlier.cmp(&key).is_eq());
            let _ = seen.try_push(key);
            repeats && is_last(*index, item)
        });
    }
    // A set, because `sort` may panic on an `Ord` that is not a total order.
    let mut seen = alloc::collections::BTreeSet::new();
    items.items().enumerate().find(|(index, item)| !seen.insert(key(item)) && is_last(*index, item))
}

/// The test of [`Guard::unique`] and of [`Guard::each_unique`].
pub fn unique(items: &(impl Collection<Item: Ord> + ?Sized)) -> bool {
    unique_by(items, |item| item)
}

/// The test of [`Guard::unique_by`] and of [`Guard::each_unique_by`].
pub fn unique_by<'a, T: Collection + ?Sized, K: Ord>(
    items: &'a T,
    key: impl FnMut(&'a T::Item) -> K,
) -> bool {
    find_repeat(items, key, |_, _| true).is_none()
}
