//! The derive's warnings. A macro can only warn by calling something deprecated.

use core::marker::PhantomData;
use core::ops::Deref;

use super::Validate;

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

/// A field without `#[guard]`. Method look-up tries each layer in turn, through `Deref`.
pub struct Unguarded<T: ?Sized>(Model<T>);
pub struct Model<T: ?Sized>(PhantomData<T>);
pub struct Plain;

impl<T: ?Sized> Unguarded<T> {
    /// A value to call the method on.
    pub const FIELD: Self = Self(Model(PhantomData));
}

impl<T: Ruleless + ?Sized> Unguarded<T> {
    /// Does not warn.
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T: Validate + ?Sized> Model<T> {
    #[deprecated = "this field's type has rules that do not run: add `#[guard(nested)]`, or `#[guard(skip)]`"]
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl Plain {
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T: ?Sized> Deref for Unguarded<T> {
    type Target = Model<T>;

    #[inline(always)]
    fn deref(&self) -> &Model<T> {
        &self.0
    }
}

impl<T: ?Sized> Deref for Model<T> {
    type Target = Plain;

    #[inline(always)]
    fn deref(&self) -> &Plain {
        &Plain
    }
}
