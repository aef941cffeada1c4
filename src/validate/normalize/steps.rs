//! What `#[normalize(..)]` calls. None of it is part of the API.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::DerefMut;

use crate::types::Text;

/// A change to text.
#[derive(Clone, Copy)]
pub enum Step {
    /// Removes white space from both ends.
    Trim,
    /// To lower case, by Unicode's rules.
    Lowercase,
    /// To upper case, by Unicode's rules.
    Uppercase,
}

impl Step {
    fn changes(self, text: &str) -> bool {
        match self {
            Self::Trim => text.trim().len() < text.len(),
            Self::Lowercase => text.chars().any(|it| !it.to_lowercase().eq([it])),
            Self::Uppercase => text.chars().any(|it| !it.to_uppercase().eq([it])),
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
    /// Changes each text.
    fn tidy(&mut self, step: Step);
}

#[diagnostic::do_not_recommend]
impl Tidy for String {
    fn tidy(&mut self, step: Step) {
        match step {
            Step::Trim => {
                self.truncate(self.trim_end().len());
                self.drain(..self.len() - self.trim_start().len());
            }
            Step::Lowercase if self.is_ascii() => self.make_ascii_lowercase(),
            Step::Uppercase if self.is_ascii() => self.make_ascii_uppercase(),
            Step::Lowercase => *self = self.to_lowercase(),
            Step::Uppercase => *self = self.to_uppercase(),
        }
    }
}

macro_rules! tidy {
    ($($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty => $how:ident $($each:ident)?;)+) => {$(
        $(#[$cfg])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Tidy for $kind {
            fn tidy(&mut self, step: Step) {
                tidy!(@$how self step $($each)?);
            }
        }
    )+};
    (@copied $text:ident $step:ident) => {
        if $step.changes($text.as_text()) {
            let mut text = String::from($text.as_text());
            text.tidy($step);
            *$text = text.into();
        }
    };
    (@by $items:ident $step:ident $each:ident) => {
        $items.$each().for_each(|item| item.tidy($step))
    };
    (@rebuilt $set:ident $step:ident) => {
        *$set = core::mem::take($set).into_iter().map(|mut item| {
            item.tidy($step);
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
    fn tidy(&mut self, step: Step) {
        T::tidy(self, step);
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

/// A field that is a `U`, or holds some. The function in `with` says which `U`, and so `M` is
/// inferred.
#[diagnostic::on_unimplemented(
    message = "this function takes `&mut {U}`, and `{Self}` holds none",
    label = "does not fit the field"
)]
pub trait Holds<U: ?Sized, M> {
    /// Calls `change` with each.
    fn change(&mut self, change: &mut impl FnMut(&mut U));
}

pub enum Itself {}
pub struct InOption<M>(M);
pub struct InSlice<M>(M);
pub struct InArray<M>(M);
pub struct Behind<M>(M);

#[diagnostic::do_not_recommend]
impl<U: ?Sized> Holds<U, Itself> for U {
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

/// Gives a closure whose parameter has no type what a rule would see: the value inside an `Option`.
pub struct Inside<'a, T>(pub Whole<'a, T>);
/// The same for any other field.
pub struct Whole<'a, T>(pub &'a mut T);

impl<T> Inside<'_, Option<T>> {
    /// Calls `closure` unless the field is `None`.
    pub fn with(&mut self, closure: impl FnMut(&mut T)) {
        self.0.0.iter_mut().for_each(closure);
    }
}

impl<T> Whole<'_, T> {
    /// Calls `closure`.
    pub fn with(&mut self, closure: impl FnOnce(&mut T)) {
        closure(self.0);
    }
}

impl<'a, T> core::ops::Deref for Inside<'a, T> {
    type Target = Whole<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Inside<'_, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
