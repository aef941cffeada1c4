//! Rules on every item of a collection, or every entry of a map.

use core::fmt::Debug;

use super::sink::unlikely;
use super::{Guard, Prefix, Relation, Scope, State, Summary};
use crate::error::{Ledger, Secrecy, Step};
use crate::types::{Collection, Map};

#[cfg(debug_assertions)]
type Erased<'f, 'a, T> = dyn FnMut(Guard<'a, T, Scope<'_>>) -> Summary + 'f;

/// # Items and entries
///
/// These are [scopes](#scopes) that run once for each item, in the collection's own order.
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// Runs `rules` on every item. The path gains the item's index.
    ///
    /// ```
    /// let tags = ["rust", ""];
    /// let error = sguard::guard!(tags).each(|tag| tag.not_blank()).ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "tags[1]");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each<'b, V: ?Sized + 'b, D>(
        self,
        mut rules: impl for<'s> FnMut(Guard<'a, T::Item, Scope<'s>>) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self
    where
        T: Collection,
    {
        describe!(self, "each", Some(Note::Each(self.track.describing.run(|it| drop(rules(it))))));
        #[allow(unused_mut)]
        let mut rules = |item: Guard<'a, T::Item, Scope<'_>>| rules(item).track.summary();
        // One copy serves all closures, which halves a debug build of many models.
        #[cfg(debug_assertions)]
        let rules: &mut Erased<'_, 'a, T::Item> = &mut rules;
        self.each_item(rules)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn each_item(self, mut rules: impl FnMut(Guard<'a, T::Item, Scope<'_>>) -> Summary) -> Self
    where
        T: Collection,
    {
        self.for_each(
            Relation::Item,
            |items| items.items().enumerate(),
            |(index, _)| index_step(index, T::__IS_SET),
            |scope, (_, item)| rules(scope.that(item, "")),
        )
    }

    /// Runs `rules` on every key of a map. The path gains the key, and a failure the parameter
    /// `target` with the text `key`.
    ///
    /// ```
    /// let prices = std::collections::BTreeMap::from([("x", 3)]);
    /// let error = sguard::guard!(prices).each_key(|name| name.length(2..)).ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "prices.x");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each_key<'b, V: ?Sized + 'b, D>(
        self,
        mut rules: impl for<'s> FnMut(Guard<'a, T::Key, Scope<'s>>) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self
    where
        T: Map<Key: Debug>,
    {
        // A document has only text for keys.
        describe!(
            self,
            "each_key",
            (Datatype::of::<T::Key>() == Datatype::Text)
                .then(|| Note::Keys(self.track.describing.run(|it| drop(rules(it)))))
        );
        self.for_each(Relation::Key, T::entries, key_step, |scope, (key, _)| {
            let (sink, depth) = (scope.sink, scope.depth);
            let before = sink.count();
            let summary = rules(Scope { sink, depth }.that(key, "")).track.summary();
            if sink.count() > before {
                sink.amend(sink.count() - before, Ledger::mark_as_key);
            }
            summary
        })
    }

    /// Runs `rules` on every value of a map. The path gains the key.
    ///
    /// ```
    /// let prices = std::collections::BTreeMap::from([("tea", 0)]);
    /// let error = sguard::guard!(prices).each_value(|price| price.greater_than(0)).ensure();
    /// assert_eq!(error.unwrap_err().first().path().pointer(), "/prices/tea");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn each_value<'b, V: ?Sized + 'b, D>(
        self,
        mut rules: impl for<'s> FnMut(Guard<'a, T::Value, Scope<'s>>) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self
    where
        T: Map<Key: Debug>,
    {
        describe!(
            self,
            "each_value",
            Some(Note::Values(self.track.describing.run(|it| drop(rules(it)))))
        );
        self.for_each(Relation::Item, T::entries, key_step, |scope, (_, value)| {
            rules(scope.that(value, "")).track.summary()
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn for_each<E: Copy, I: Iterator<Item = E>, F: Prefix>(
        self,
        relation: Relation,
        elements: impl FnOnce(&'a T) -> I,
        step: impl Fn(E) -> F,
        mut rules: impl FnMut(Scope<'_>, E) -> Summary,
    ) -> Self {
        let Some(collection) = self.subject() else { return self.skip(relation) };
        self.scope(|mut scope| {
            let mut secrecy = Secrecy::OPEN;
            for element in elements(collection) {
                let before = scope.sink.progress();
                let inner = scope.under(step(element), |scope| rules(scope, element));
                if inner.secrecy != Secrecy::OPEN {
                    unlikely();
                    secrecy = secrecy | relation.outward(inner.secrecy);
                }
                // `under` has just made the first comparison, so a passing item pays for no other.
                if scope.sink.progress() != before {
                    unlikely();
                    if scope.sink.is_stopped() {
                        break;
                    }
                }
            }
            Summary::of_parts(secrecy)
        })
    }
}

#[inline(always)]
pub(crate) fn index_step(index: usize, is_set: bool) -> impl Prefix {
    move |ledger: &mut Ledger, first, _| {
        ledger.prefix(first, Step::Index(index));
        if is_set {
            ledger.prefix(first, Step::End);
        }
    }
}

#[inline(always)]
fn key_step<'k, K: Debug, V>((key, _): (&'k K, &'k V)) -> impl Prefix {
    move |ledger: &mut Ledger, first, inherited: Secrecy| {
        if inherited.has(Secrecy::KEYS) {
            ledger.prefix(first, Step::HiddenKey);
        } else {
            ledger.prefix_key(first, key);
        }
    }
}
