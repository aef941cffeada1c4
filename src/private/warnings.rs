//! The derive's warnings. A macro can only warn by calling something deprecated.

use core::marker::PhantomData;

use super::ladder::{Ground, One, Two};
use crate::validate::Validate;

/// For a field with `#[validate]` or `#[garde]` and no `#[guard]`.
#[deprecated = "sguard does not read this attribute, so it does not check the field: add `#[guard(..)]`, or `#[guard(skip)]`"]
#[inline(always)]
pub fn rules_of_another_crate() {}

/// A type that derives `Validate` and has no rules, or what holds such.
pub trait Ruleless {}

macro_rules! holders {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)?) => {
        $(#[$cfg])*
        impl<$($generics)*> Ruleless for $kind where $item: Ruleless {}
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $map:ty) => {
        holders!($(#[$cfg])* [$($generics)*] $map, V);
    };
}
holders!([T] Option<T>, T);
for_collections!(holders);
for_maps!(holders);
through_pointers!(Ruleless {});

// For a field without `#[guard]`.
impl<T: Ruleless + ?Sized> Two<PhantomData<T>> {
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T: Validate + ?Sized> One<PhantomData<T>> {
    #[deprecated = "this field's type has rules that do not run: add `#[guard(nested)]`, or `#[guard(skip)]`"]
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T> Ground<T> {
    #[inline(always)]
    pub fn without_nested(&self) {}
}
