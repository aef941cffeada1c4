//! Whether a guard owns its failures or borrows them.
//!
//! A closure only ever borrows the chain's failures, so nothing that it does can lose one.

use core::fmt;

use super::{Guard, Name, Sink};

/// Where a guard stands: at the [`Root`] of a chain, or in a [`Scope`].
///
/// Be generic over it, and your own rule works in both, and in `#[guard(..)]` too. Give the method
/// a prefix: a built-in method of the same name would win silently.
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
///         self.satisfies("sku", |sku| sku.as_text().starts_with("SKU-")).param("prefix", "SKU-")
///     }
/// }
///
/// assert!(Guard::that(&["SKU-1"], "skus").each(|sku| sku.shop_sku()).check());
/// ```
pub trait State: Access {}

pub trait Access {
    fn sink(&self) -> &Sink;
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R;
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

impl Access for Root {
    #[inline(always)]
    fn sink(&self) -> &Sink {
        &self.0
    }

    #[inline(always)]
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R {
        // Lending the field itself would pin the whole guard in memory, to be copied at each step.
        let mut sink = core::mem::replace(&mut self.0, Sink::new());
        let result = borrower(&mut sink);
        self.0 = sink;
        result
    }
}

/// The [`State`] inside `field`, `each`, `when` and their kin, and what
/// [`Validate::rules`](crate::Validate::rules) writes its rules on.
///
/// Its failures go straight to the enclosing chain, under the scope's path.
pub struct Scope<'s>(pub(crate) &'s mut Sink);

impl<'s> Scope<'s> {
    /// Starts the rules of this scope at `value`, as [`Guard::that`] starts a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn that<'a, T: ?Sized>(self, value: &'a T, name: &'a str) -> Guard<'a, T, Self> {
        Guard::start(self, Some(value), Name::plain(name))
    }
}

impl State for Scope<'_> {}

impl Access for Scope<'_> {
    #[inline(always)]
    fn sink(&self) -> &Sink {
        self.0
    }

    #[inline(always)]
    fn lend<R>(&mut self, borrower: impl FnOnce(&mut Sink) -> R) -> R {
        borrower(self.0)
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
