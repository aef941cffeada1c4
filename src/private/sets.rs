//! Looks a value up in a set of any item type.

use alloc::collections::BTreeSet;
use core::borrow::Borrow;
use core::marker::PhantomData;

use super::ladder::{Ground, One, Two, ask};
use crate::guard::{Guard, Named, Ordinal, Scope};
use crate::operands::Choices;
use crate::types::Text;

/// A list of choices that can be searched for a `T`. `M` is [`ByValue`] or [`ByText`].
pub trait Set<T: ?Sized, M> {
    fn has(&self, value: &T) -> bool;
}

pub enum ByValue {}
pub enum ByText {}

macro_rules! set {
    ($(#[$cfg:meta])* [$($hasher:tt)*] $kind:ty, $($bounds:tt)+) => {
        $(#[$cfg])*
        impl<I: Borrow<T> + $($bounds)+, T: $($bounds)+ + ?Sized, $($hasher)*> Set<T, ByValue> for $kind {
            fn has(&self, value: &T) -> bool {
                self.contains(value)
            }
        }

        $(#[$cfg])*
        impl<I: Borrow<str> + $($bounds)+, T: Text + ?Sized, $($hasher)*> Set<T, ByText> for $kind {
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

/// The value, the list, and how the guard compares text.
type Question<'a, T, L, C> = (Option<&'a T>, &'a L, PhantomData<C>);

impl<T: ?Sized, L: Set<T, ByValue>> Two<Question<'_, T, L, Ordinal>> {
    pub fn find(&self) -> Option<bool> {
        self.asked.0.map(|value| self.asked.1.has(value))
    }
}

impl<T: ?Sized, L: Set<T, ByText>> One<Question<'_, T, L, Ordinal>> {
    pub fn find(&self) -> Option<bool> {
        self.asked.0.map(|value| self.asked.1.has(value))
    }
}

impl<T> Ground<T> {
    #[inline(always)]
    pub fn find(&self) -> Option<bool> {
        None
    }
}

#[doc(hidden)]
impl<T: ?Sized, C> Guard<'_, T, Scope<'_>, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __search<'a, L>(&'a self, list: &'a L) -> Two<Question<'a, T, L, C>> {
        ask((self.subject(), list, PhantomData))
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
