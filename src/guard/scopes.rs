//! Rules in a closure, after which the chain is back at its value.

use super::sink::unlikely;
use super::{Guard, Name, Prefix, Relation, Scope, State, Summary, Track};
use crate::error::{Ledger, Secrecy, Segment};

/// # Scopes
///
/// The closure of a scope gets a guard, and returns it after its rules. It only borrows the chain's
/// failures, so it cannot lose one. Modifiers after a scope change all of its failures.
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// Runs `rules` on the part of the value that `select` gives, under `name`.
    ///
    /// ```
    /// struct Line { sku: String }
    ///
    /// let line = Line { sku: String::new() };
    /// let error = sguard::guard!(line).field("sku", |l| &l.sku, |sku| sku.not_blank()).ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "line.sku");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn field<'b, U: ?Sized + 'a, V: ?Sized + 'b, D>(
        self,
        name: &str,
        select: impl FnOnce(&'a T) -> &'a U,
        rules: impl for<'s> FnOnce(Guard<'a, U, Scope<'s>>) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self {
        describe!(self, "field", None);
        self.part(name, |scope, value| rules(scope.that(select(value), "")).track.summary())
    }

    /// [`field`](Self::field) for a value that is not stored, such as a product or a lower-case
    /// copy. An empty `name` adds no segment to the path.
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// let error = Guard::that(&(30, 20), "size")
    ///     .computed("area", |(width, height)| width * height, |area| area.less_than(400))
    ///     .and("Root", "user")
    ///     .computed("", |it| it.to_lowercase(), |user| user.none_of(["root"]))
    ///     .ensure();
    /// sguard::testing::assert_failures(&error, &[("size.area", "less_than"), ("user", "none_of")]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn computed<U, V: ?Sized, D>(
        self,
        name: &str,
        compute: impl FnOnce(&'a T) -> U,
        rules: impl for<'v, 's> FnOnce(Guard<'v, U, Scope<'s>>) -> Guard<'v, V, Scope<'s>, D>,
    ) -> Self {
        describe!(self, "computed", None);
        self.part(name, |scope, value| rules(scope.that(&compute(value), "")).track.summary())
    }

    /// Runs the `rules` of a part of the value, under `name`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn part(self, name: &str, rules: impl FnOnce(Scope<'_>, &'a T) -> Summary) -> Self {
        let Some(value) = self.subject() else { return self.skip(Relation::Field) };
        self.scope(|mut scope| {
            let part = scope.under(field_step(name), |scope| rules(scope, value));
            Summary::of_parts(Relation::Field.outward(part.secrecy))
        })
    }

    /// Runs rules that need the value itself, such as one field against another.
    ///
    /// ```
    /// use sguard::{guard, named};
    ///
    /// let range = 5..3;
    /// let error = guard!(range)
    ///     .with(|guard, range| guard.and(&range.end, "end").greater_than(named!(range.start)))
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "range.end");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with<'b, V: ?Sized + 'b, D>(
        self,
        rules: impl for<'s> FnOnce(Guard<'a, T, Scope<'s>, C>, &'a T) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self
    where
        C: Clone,
    {
        describe!(self, "with", None);
        let Some(value) = self.subject() else { return self.skip(Relation::Same) };
        self.when(true, |guard| rules(guard, value))
    }

    /// Runs `rules` only if `condition` holds.
    ///
    /// They are this value's rules, so they are all skipped after `optional` has found `None`, or
    /// after `bail`. For another value under a condition, use [`and_if`](Self::and_if).
    ///
    /// ```
    /// let (country, zip) = ("US", "123");
    /// assert!(!sguard::guard!(zip).when(country == "US", |zip| zip.length(5)).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn when<'b, V: ?Sized + 'b, D>(
        self,
        condition: bool,
        rules: impl for<'s> FnOnce(Guard<'a, T, Scope<'s>, C>) -> Guard<'b, V, Scope<'s>, D>,
    ) -> Self
    where
        C: Clone,
    {
        if !condition {
            return self.pass();
        }
        if self.is_skipped() {
            return self.skip(Relation::Same);
        }
        self.same_value(|guard| rules(guard).track.summary())
    }

    /// Runs `rules` in a scope on this same value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn same_value(
        self,
        rules: impl FnOnce(Guard<'a, T, Scope<'_>, C>) -> Summary,
    ) -> Self
    where
        C: Clone,
    {
        let (value, track, collation) = (self.value, self.track.inner(), self.collation.clone());
        self.scope(|state| rules(Guard { value, name: Name::plain(""), track, state, collation }))
    }

    /// Lends the failures to `rules`, then puts the new ones under this value's name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scope(self, rules: impl FnOnce(Scope<'_>) -> Summary) -> Self {
        // One copy serves all closures, as in `each`.
        #[cfg(debug_assertions)]
        let mut once = Some(rules);
        #[cfg(debug_assertions)]
        let rules: &mut dyn FnMut(Scope<'_>) -> Summary = &mut |scope| match once.take() {
            Some(rules) => rules(scope),
            None => Summary::default(),
        };
        self.run_scope(rules)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run_scope(mut self, rules: impl FnOnce(Scope<'_>) -> Summary) -> Self {
        let Self { name, track: Track { secrecy, .. }, .. } = self;
        let depth = self.state.depth();
        let (summary, before, after, has_failed) = self.state.lend(move |sink| {
            let (before, outer) = (sink.progress(), sink.inherited);
            if secrecy.has(Secrecy::PARTS) {
                sink.inherited = outer | secrecy;
            }
            let summary = rules(Scope { sink, depth });
            if secrecy.has(Secrecy::PARTS) {
                sink.inherited = outer;
            }
            let after = sink.progress();
            let has_failed = after != before && {
                sink.prefix(after.since(before), name);
                sink.has_failed_in(after.since(before), summary.spares_merged)
            };
            (summary, before, after, has_failed)
        });
        self.track.recent = 0;
        let mut added = 0;
        if after != before {
            unlikely();
            added = after.since(before);
            if added > 0 {
                self.track.failed |= has_failed;
                self.track.merged(added);
            }
            self.track.trimmed(before.since(after));
        }
        if summary.bailed {
            self = self.skip_the_rest();
        }
        self.learn(summary.secrecy, added)
    }
}

/// Makes the step for a field's name. Being a function, it is compiled once for all fields.
#[inline(always)]
pub(crate) fn field_step(name: &str) -> impl Prefix {
    move |ledger: &mut Ledger, first, _| {
        if !name.is_empty() {
            ledger.prefix_segment(first, Segment::Field(name));
        }
    }
}
