//! What `#[normalize(..)]` calls.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::DerefMut;

use super::ladder::{Ground, One};
use crate::error::Rule;
use crate::guard::{Mode, Scope};
use crate::types::Text;
use crate::validate::address;

/// A change to text.
#[derive(Clone, Copy)]
pub enum Change {
    Trim,
    Lowercase,
    Uppercase,
    Newlines,
}

impl Change {
    fn changes(self, text: &str) -> bool {
        match self {
            Self::Trim => text.trim().len() < text.len(),
            Self::Lowercase => text.chars().any(|it| !it.to_lowercase().eq([it])),
            Self::Uppercase => text.chars().any(|it| !it.to_uppercase().eq([it])),
            Self::Newlines => text.contains('\r'),
        }
    }
}

/// Text that can be changed, or what holds some.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text that can be changed in place",
    label = "needs a `String`, or an `Option` or a collection of them",
    note = "for any other type, write `with(function)`, where the function takes `&mut {Self}`"
)]
pub trait Tidy {
    fn tidy(&mut self, change: Change);
}

#[diagnostic::do_not_recommend]
impl Tidy for String {
    fn tidy(&mut self, change: Change) {
        match change {
            Change::Trim => {
                self.truncate(self.trim_end().len());
                self.drain(..self.len() - self.trim_start().len());
            }
            Change::Lowercase if self.is_ascii() => self.make_ascii_lowercase(),
            Change::Uppercase if self.is_ascii() => self.make_ascii_uppercase(),
            Change::Lowercase => *self = self.to_lowercase(),
            Change::Uppercase => *self = self.to_uppercase(),
            Change::Newlines if change.changes(self) => {
                *self = self.replace("\r\n", "\n").replace('\r', "\n")
            }
            Change::Newlines => {}
        }
    }
}

macro_rules! tidy {
    ($($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty => $how:ident $($each:ident)?;)+) => {$(
        $(#[$cfg])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Tidy for $kind {
            fn tidy(&mut self, change: Change) {
                tidy!(@$how self change $($each)?);
            }
        }
    )+};
    (@copied $text:ident $change:ident) => {
        if $change.changes($text.as_text()) {
            let mut text = String::from($text.as_text());
            text.tidy($change);
            *$text = text.into();
        }
    };
    (@by $items:ident $change:ident $each:ident) => {
        $items.$each().for_each(|item| item.tidy($change))
    };
    (@rebuilt $set:ident $change:ident) => {
        *$set = core::mem::take($set).into_iter().map(|mut item| {
            item.tidy($change);
            item
        }).collect()
    };
}

tidy! {
    [] Cow<'_, str> => copied;
    [] Box<str> => copied;
    [] Rc<str> => copied;
    [] Arc<str> => copied;
    #[cfg(feature = "secrecy")] [] secrecy::SecretString => copied;
    [T: Tidy] Option<T> => by iter_mut;
    [T: Tidy] Vec<T> => by iter_mut;
    [T: Tidy] VecDeque<T> => by iter_mut;
    [T: Tidy, const N: usize] [T; N] => by iter_mut;
    [A: smallvec::Array<Item: Tidy>] smallvec::SmallVec<A> => by iter_mut;
    [K, V: Tidy] BTreeMap<K, V> => by values_mut;
    [T: Tidy + Ord] BTreeSet<T> => rebuilt;
    #[cfg(feature = "std")] [K, V: Tidy, H] std::collections::HashMap<K, V, H> => by values_mut;
    #[cfg(feature = "std")] [T: Tidy + core::hash::Hash + Eq, H: core::hash::BuildHasher + Default]
        std::collections::HashSet<T, H> => rebuilt;
    #[cfg(feature = "indexmap")] [K, V: Tidy, H] indexmap::IndexMap<K, V, H> => by values_mut;
    #[cfg(feature = "indexmap")] [T: Tidy + core::hash::Hash + Eq, H: core::hash::BuildHasher + Default]
        indexmap::IndexSet<T, H> => rebuilt;
}

#[diagnostic::do_not_recommend]
impl<T: Tidy> Tidy for Box<T> {
    fn tidy(&mut self, change: Change) {
        T::tidy(self, change);
    }
}

/// An `Option` of text, or what holds some.
#[diagnostic::on_unimplemented(
    message = "`blank_as_none` is for an `Option` of text, and `{Self}` is not one",
    label = "cannot be `None`",
    note = "to refuse blank text, write `#[guard(not_blank)]`"
)]
pub trait Blank {
    /// Makes the innermost `Option` `None` if its text is blank.
    fn blank_as_none(&mut self);
}

#[diagnostic::do_not_recommend]
impl<T: Text> Blank for Option<T> {
    fn blank_as_none(&mut self) {
        self.take_if(|text| !crate::is::not_blank(text.as_text()));
    }
}

macro_rules! blank {
    ($($holder:ident),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T> Blank for $holder<Option<T>> where Option<T>: Blank {
            fn blank_as_none(&mut self) {
                self.iter_mut().for_each(Blank::blank_as_none);
            }
        }
    )+};
}
blank!(Option, Vec);

/// A list or a set of text, or an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "`drop_blanks` is for a list or a set of text, and `{Self}` is not one",
    label = "needs a `Vec`, a `VecDeque`, a `SmallVec` or a set, of text or of `Option`s of text",
    note = "for an `Option` of text, write `blank_as_none`; for any other type, write `with(function)`"
)]
pub trait List {
    /// Removes the items that are blank or `None`.
    fn drop_blanks(&mut self);
}

pub trait Item {
    fn has_text(&self) -> bool;
}

impl<T: Text> Item for T {
    fn has_text(&self) -> bool {
        crate::is::not_blank(self.as_text())
    }
}

impl<T: Text> Item for Option<T> {
    fn has_text(&self) -> bool {
        self.as_ref().is_some_and(T::has_text)
    }
}

macro_rules! lists {
    ($($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty;)+) => {$(
        $(#[$cfg])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> List for $kind {
            fn drop_blanks(&mut self) {
                self.retain(|item| (*item).has_text());
            }
        }
    )+};
}

lists! {
    [T: Item] Vec<T>;
    [T: Item] VecDeque<T>;
    [A: smallvec::Array<Item: Item>] smallvec::SmallVec<A>;
    [T: Item + Ord] BTreeSet<T>;
    #[cfg(feature = "std")] [T: Item, H] std::collections::HashSet<T, H>;
    #[cfg(feature = "indexmap")] [T: Item + Eq + core::hash::Hash, H: core::hash::BuildHasher] indexmap::IndexSet<T, H>;
}

#[diagnostic::do_not_recommend]
impl<T: List> List for Option<T> {
    fn drop_blanks(&mut self) {
        self.iter_mut().for_each(T::drop_blanks);
    }
}

/// A field that is a `U`, or holds some. The function in `with` says which `U`, and so `M` is
/// inferred.
#[diagnostic::on_unimplemented(
    message = "this function takes `&mut {U}`, and `{Self}` holds none",
    label = "does not fit the field"
)]
pub trait Holds<U: ?Sized, M> {
    fn change(&mut self, change: &mut impl FnMut(&mut U));
}

pub enum Directly {}
pub struct InOption<M>(M);
pub struct InSlice<M>(M);
pub struct InArray<M>(M);
pub struct Behind<M>(M);

#[diagnostic::do_not_recommend]
impl<U: ?Sized> Holds<U, Directly> for U {
    fn change(&mut self, change: &mut impl FnMut(&mut U)) {
        change(self);
    }
}

macro_rules! holds {
    ($($marker:ident [$($generics:tt)*] $holder:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: ?Sized, M, T: Holds<U, M>, $($generics)*> Holds<U, $marker<M>> for $holder {
            fn change(&mut self, change: &mut impl FnMut(&mut U)) {
                self.iter_mut().for_each(|item| item.change(change));
            }
        }
    )+};
}
holds!(InOption [] Option<T>; InSlice [] [T]; InArray [const N: usize] [T; N];);

#[diagnostic::do_not_recommend]
impl<U: ?Sized, M, P: DerefMut<Target: Holds<U, M>>> Holds<U, Behind<M>> for P {
    fn change(&mut self, change: &mut impl FnMut(&mut U)) {
        (**self).change(change);
    }
}

/// `with(function)`.
pub fn with<U: ?Sized, M>(
    field: &mut (impl Holds<U, M> + ?Sized),
    mut function: impl FnMut(&mut U),
) {
    field.change(&mut function);
}

// A closure whose parameter has no type gets what a rule would see: the value inside an `Option`.
impl<T> One<&mut Option<T>> {
    pub fn with(&mut self, closure: impl FnMut(&mut T)) {
        self.asked.iter_mut().for_each(closure);
    }
}

impl<T> Ground<&mut T> {
    pub fn with(&mut self, closure: impl FnOnce(&mut T)) {
        closure(self.asked);
    }
}

/// Starts the rules of a model that has fields to normalize.
#[inline]
pub fn expect_normalized<'s, T: ?Sized>(scope: Scope<'s>, model: &T) -> Scope<'s> {
    let all = &*scope.sink.normalized;
    if scope.sink.is(Mode::MISSED)
        && all.as_ref().is_none_or(|all| all.binary_search(&address(model)).is_err())
    {
        const RULE: Rule = Rule::new("not_normalized", &[]);
        return scope.that(&(), "").fail_bare(&RULE).done();
    }
    scope
}
