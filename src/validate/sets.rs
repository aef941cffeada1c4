//! How generated code looks a value up in a set of any item type. None of it is part of the API.

use alloc::collections::BTreeSet;
use core::borrow::Borrow;
use core::ops::Deref;

use crate::guard::{Guard, Named, Ordinal, Scope};
use crate::operands::Choices;
use crate::types::Text;

/// A list of choices that can be searched for a `T`. `M` is [`AsIs`] or [`AsText`].
pub trait Set<T: ?Sized, M> {
    fn has(&self, value: &T) -> bool;
}

pub enum AsIs {}
pub enum AsText {}

macro_rules! set {
    ($(#[$cfg:meta])* [$($hasher:tt)*] $kind:ty, $($bounds:tt)+) => {
        $(#[$cfg])*
        impl<I: Borrow<T> + $($bounds)+, T: $($bounds)+ + ?Sized, $($hasher)*> Set<T, AsIs> for $kind {
            fn has(&self, value: &T) -> bool {
                self.contains(value)
            }
        }

        $(#[$cfg])*
        impl<I: Borrow<str> + $($bounds)+, T: Text + ?Sized, $($hasher)*> Set<T, AsText> for $kind {
            fn has(&self, value: &T) -> bool {
                self.contains(value.as_text())
            }
        }
    };
}
set!([] BTreeSet<I>, Ord);
set!(#[cfg(feature = "std")] [H: core::hash::BuildHasher] std::collections::HashSet<I, H>, core::hash::Hash + Eq);

set!(#[cfg(feature = "indexmap")] [H: core::hash::BuildHasher] indexmap::IndexSet<I, H>, core::hash::Hash + Eq);

macro_rules! through {
    ($($holder:ty, |$it:ident| $set:expr;)+) => {$(
        impl<T: ?Sized, M, S: Set<T, M> + ?Sized> Set<T, M> for $holder {
            fn has(&self, value: &T) -> bool {
                let $it = self;
                S::has($set, value)
            }
        }
    )+};
}
through! {
    &S, |it| it;
    alloc::boxed::Box<S>, |it| it;
    alloc::rc::Rc<S>, |it| it;
    alloc::sync::Arc<S>, |it| it;
    Named<'_, S>, |it| it.value;
}

/// Method look-up tries each layer's `find` in turn, through `Deref`, and takes the first that fits.
pub struct Search<'a, T: ?Sized, L, C>(ForText<'a, T, L, C>);
pub struct ForText<'a, T: ?Sized, L, C>(Option<&'a T>, &'a L, core::marker::PhantomData<C>);
pub struct Walk;

impl<T: ?Sized, L: Set<T, AsIs>> Search<'_, T, L, Ordinal> {
    pub fn find(&self) -> Option<bool> {
        self.0.0.map(|value| self.0.1.has(value))
    }
}

impl<T: ?Sized, L: Set<T, AsText>> ForText<'_, T, L, Ordinal> {
    pub fn find(&self) -> Option<bool> {
        self.0.map(|value| self.1.has(value))
    }
}

impl Walk {
    #[inline(always)]
    pub fn find(&self) -> Option<bool> {
        None
    }
}

impl<'a, T: ?Sized, L, C> Deref for Search<'a, T, L, C> {
    type Target = ForText<'a, T, L, C>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: ?Sized, L, C> Deref for ForText<'_, T, L, C> {
    type Target = Walk;

    #[inline(always)]
    fn deref(&self) -> &Walk {
        &Walk
    }
}

#[doc(hidden)]
impl<T: ?Sized, C> Guard<'_, T, Scope<'_>, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __search<'a, L>(&'a self, list: &'a L) -> Search<'a, T, L, C> {
        Search(ForText(self.subject(), list, core::marker::PhantomData))
    }
}

/// A list, with what a search of it has found.
pub struct Searched<L>(pub Option<bool>, pub L);

impl<L: Choices> Choices for Searched<L> {
    type Choice = L::Choice;

    #[inline(always)]
    fn choices(&self) -> impl Iterator<Item = &L::Choice> {
        self.1.choices()
    }

    #[inline(always)]
    fn look_up<V: ?Sized>(&self, value: &V) -> Option<bool> {
        self.0.or_else(|| self.1.look_up(value))
    }

    fn label(&self) -> Option<(&str, bool)> {
        self.1.label()
    }
}
