//! The derive's warnings. A macro can only warn by calling something deprecated.

use core::marker::PhantomData;

use super::ladder::{Ground, One, Two};
use crate::validate::Validate;

/// For a `#[validate]` or a `#[garde]` that is still there.
#[deprecated = "sguard does not read this attribute, so its rules do not run: move them into `#[guard(..)]` and remove it, or add `#[allow(deprecated)]` to keep both"]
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

// For a field without `nested`.
impl<T: Ruleless + ?Sized> Two<PhantomData<T>> {
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T: Validate + ?Sized> One<PhantomData<T>> {
    #[deprecated = "this field's type has rules that do not run: add `#[guard(nested)]`, or `#[guard(skip_nested)]` if you mean it"]
    #[inline(always)]
    pub fn without_nested(&self) {}
}

impl<T> Ground<T> {
    #[inline(always)]
    pub fn without_nested(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "`custom` gives a function only the value, and this one takes two arguments",
    label = "takes a second argument",
    note = "give it the context in a closure: `custom(|value| function(value, ctx))`"
)]
pub trait TakesOneArgument {}

/// For a function in `custom` that is garde's: `f(value, context)`.
pub trait Arity<A, B> {
    fn arity(&self)
    where
        PhantomData<(A, B)>: TakesOneArgument,
    {
    }
}

impl<F: Fn(A, B) -> R, A, B, R> Arity<A, B> for One<&F> {}

impl<T> Ground<T> {
    #[inline(always)]
    pub fn arity(&self) {}
}
