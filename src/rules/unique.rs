//! Repeats among the items of a collection.

use core::fmt::Debug;

use arrayvec::ArrayVec;

use crate::guard::{Guard, State};
use crate::operands::Items;
use crate::types::Collection;

/// # Repeats
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// No two items are equal. A failure has the `index` of the first that repeats an earlier one.
    ///
    /// It takes n log n time, and allocates for more than 32 items.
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
        let rule = rule!(self, "unique", &["index"] =>
            Some(if Datatype::of::<T>() == Datatype::List { Note::Unique } else { Note::All([].into()) }));
        self.offender_rule::<Items>(rule, |items| first_repeat(items, |item| item))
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
        let Some((index, _)) = first_repeat(items, key) else { return self.pass() };
        self.fail(rule, move |failure| {
            failure.count(items.items().len()).param(&index);
        })
    }
}

fn first_repeat<'a, T: Collection + ?Sized, K: Ord>(
    items: &'a T,
    mut key: impl FnMut(&'a T::Item) -> K,
) -> Option<(usize, &'a T::Item)> {
    /// Up to here, comparing all pairs is quick enough to be worth not allocating.
    const FEW: usize = 32;
    if items.items().len() <= FEW {
        let mut seen = ArrayVec::<K, FEW>::new();
        return items.items().enumerate().find(|(_, item)| {
            let key = key(item);
            let repeats = seen.iter().any(|earlier| earlier.cmp(&key).is_eq());
            let _ = seen.try_push(key);
            repeats
        });
    }
    // A set, because `sort` may panic on an `Ord` that is not a total order.
    let mut seen = alloc::collections::BTreeSet::new();
    items.items().enumerate().find(|(_, item)| !seen.insert(key(item)))
}

/// The test of [`Guard::unique`].
pub fn unique(items: &(impl Collection<Item: Ord> + ?Sized)) -> bool {
    unique_by(items, |item| item)
}

/// The test of [`Guard::unique_by`].
pub fn unique_by<'a, T: Collection + ?Sized, K: Ord>(
    items: &'a T,
    key: impl FnMut(&'a T::Item) -> K,
) -> bool {
    first_repeat(items, key).is_none()
}
