//! Whether a guard owns its failures or borrows them.
//!
//! A closure only ever borrows the chain's failures, so nothing that it does can lose one.

use core::fmt;

use super::{Prefix, Sink};
use crate::error::{Draft, Rule, Secrecy};

/// Where a guard stands: at the [`Root`] of a chain, or in a [`Scope`].
///
/// Be generic over it, and your own rule works in both, and in `#[guard(..)]` too. Give the method
/// a prefix: a built-in method of the same name would win silently. Put a rule of several steps in
/// a scope, so that a `message` after it covers them all.
///
/// ```
/// use sguard::{Guard, State, Text};
///
/// trait ShopRules {
///     fn shop_sku(self) -> Self;
/// }
///
/// impl<T: Text + std::fmt::Debug + ?Sized, S: State> ShopRules for Guard<'_, T, S> {
///     fn shop_sku(self) -> Self {
///         self.when(true, |sku| {
///             sku.length(..=20).satisfies("sku", |it| it.as_text().starts_with("SKU-"))
///         })
///     }
/// }
///
/// assert!(Guard::that(&["SKU-1"], "skus").each(|sku| sku.shop_sku()).check());
/// ```
pub trait State: Access {}

pub trait Access {
    fn sink(&self) -> &Sink;
    fn depth(&self) -> u32;
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R;

    /// `Sink::record` through `lend`, but without a closure, whose captures every rule would store.
    fn record(&mut self, site: Site<'_>, describe: impl FnOnce(&mut Draft<'_>)) -> u32;
}

/// Which rule failed, and on what.
pub struct Site<'a> {
    pub(super) name: &'a str,
    pub(super) secrecy: Secrecy,
    pub(super) rule: &'static Rule,
}

/// The [`State`] of a whole chain, which owns its failures and can be finished.
pub struct Root(Sink);

impl Root {
    #[inline(always)]
    pub(crate) fn new(sink: Sink) -> Self {
        Self(sink)
    }

    #[inline(always)]
    pub(crate) fn into_sink(self) -> Sink {
        self.0
    }
}

impl State for Root {}

// Lending the field itself would pin the whole guard in memory, to be copied at each step.
impl Access for Root {
    #[inline(always)]
    fn sink(&self) -> &Sink {
        &self.0
    }

    #[inline(always)]
    fn depth(&self) -> u32 {
        0
    }

    #[inline(always)]
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R {
        let mut sink = core::mem::replace(&mut self.0, Sink::new());
        let result = borrower(&mut sink);
        self.0 = sink;
        result
    }

    #[inline(always)]
    fn record(&mut self, site: Site<'_>, describe: impl FnOnce(&mut Draft<'_>)) -> u32 {
        let mut sink = core::mem::replace(&mut self.0, Sink::new());
        let added = sink.record(site.name, site.secrecy, site.rule, describe);
        self.0 = sink;
        added
    }
}

/// The [`State`] inside `field`, `each`, `when` and their kin, and what
/// [`Validate::rules`](crate::Validate::rules) writes its rules on.
///
/// Its failures go straight to the enclosing chain, under the scope's path.
pub struct Scope<'s> {
    pub(crate) sink: &'s mut Sink,
    /// How many models the scope is inside.
    pub(crate) depth: u32,
}

impl Scope<'_> {
    #[inline(always)]
    pub(crate) fn again(&mut self) -> Scope<'_> {
        Scope { sink: self.sink, depth: self.depth }
    }

    /// Runs `rules`, and then puts a step in front of the paths of whatever failed in them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn under<R>(&mut self, step: impl Prefix, rules: impl FnOnce(Scope<'_>) -> R) -> R {
        let before = self.sink.progress();
        let result = rules(self.again());
        if self.sink.progress() != before {
            self.sink.prefix_since(before, step);
        }
        result
    }
}

impl State for Scope<'_> {}

impl Access for Scope<'_> {
    #[inline(always)]
    fn sink(&self) -> &Sink {
        self.sink
    }

    #[inline(always)]
    fn depth(&self) -> u32 {
        self.depth
    }

    #[inline(always)]
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R {
        borrower(self.sink)
    }

    #[inline(always)]
    fn record(&mut self, site: Site<'_>, describe: impl FnOnce(&mut Draft<'_>)) -> u32 {
        self.sink.record(site.name, site.secrecy, site.rule, describe)
    }
}

impl fmt::Debug for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Root").finish_non_exhaustive()
    }
}

impl fmt::Debug for Scope<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scope").finish_non_exhaustive()
    }
}
