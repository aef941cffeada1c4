//! A model as `#[derive(Describe)]` tells it. Only the trait is part of the API.

#![allow(missing_docs, reason = "generated code fills these in")]

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Deref;

use crate::error::{Note, Noted};
use crate::guard::{Describing, Guard, Scope, Sink};
use crate::types::shape;

/// A type that can tell its rules to a [schema](crate::schema). Derive it beside `Validate`.
///
/// It passes through pointers, `Option`, collections and the values of maps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not describe its rules",
    note = "add `#[derive(sguard::Describe)]` to the type"
)]
pub trait Describe {
    #[doc(hidden)]
    fn __shape() -> Shape;
}

/// Where the models in a type are.
pub enum Shape {
    /// A function, since a model may hold itself.
    Model {
        name: &'static str,
        model: fn() -> Model,
    },
    Items(Box<Shape>),
    Values(Box<Shape>),
}

impl Shape {
    pub fn model<T: ?Sized>(model: fn() -> Model) -> Self {
        Self::Model { name: core::any::type_name::<T>(), model }
    }
}

pub struct Model {
    /// A struct has one.
    pub variants: Vec<Variant>,
    /// The rules on the type.
    pub left_out: &'static [&'static str],
}

pub struct Variant {
    pub layout: Layout,
    pub fields: Vec<Field>,
}

/// How a document has a variant.
#[derive(Clone, Copy)]
pub enum Layout {
    Struct,
    External(&'static str),
    Tagged {
        tag: &'static str,
        name: &'static str,
        content: Option<&'static str>,
    },
    /// With its position, and the number of variants.
    Untagged(usize, usize),
}

pub struct Field {
    /// Its name or its index, or `""` if it stands for its parent.
    pub name: &'static str,
    /// It shares an object with other fields.
    pub is_flat: bool,
    /// The rules may accept a document that lacks this name.
    pub may_be_absent: bool,
    /// Its `Default` stands in for it if it is absent.
    pub has_default: bool,
    pub rules: Vec<Noted>,
    /// The models in its type, if it can tell them.
    pub models: Option<Shape>,
    /// Whether their rules are sure to run on what the document has. `None` if they never do.
    pub is_nested: Option<bool>,
}

/// Collects what the rules of a field ask for.
pub struct Rules(Sink);

impl Rules {
    #[expect(clippy::new_without_default, reason = "only generated code makes one")]
    pub fn new() -> Self {
        Self(Sink::new())
    }

    pub fn on<'a, T: ?Sized>(&mut self) -> Guard<'a, T, Scope<'_>> {
        Scope { sink: &mut self.0, depth: 0 }.describing(Describing::Yes)
    }

    pub fn finish(mut self) -> Vec<Noted> {
        core::mem::take(self.0.notes())
    }
}

#[doc(hidden)]
impl<'a, 's, T: ?Sized, C> Guard<'a, T, Scope<'s>, C> {
    /// Goes on at the type that `Peel` has found.
    pub fn __describe_inside<U: ?Sized>(self, _: Option<&'a U>) -> Guard<'a, U, Scope<'s>, C> {
        if try_specialize::type_eq_ignore_lifetimes::<T, U>() {
            return self.view(None);
        }
        let is_plain = shape::Shape::of::<T>() == shape::Shape::Option;
        let mut guard = if is_plain { self.noted("", Some(Note::Optional)) } else { self };
        if !is_plain {
            guard.track.describing = Describing::Blindly;
        }
        guard.view(None)
    }

    pub fn __required(self) -> Self {
        let is_sure = self.track.describing == Describing::Yes;
        // Whatever the value is, `null` is none.
        self.view::<bool>(None).noted("required", is_sure.then_some(Note::Required)).view(None)
    }

    pub fn __left_out(self, rule: &'static str) -> Self {
        self.noted(rule, None)
    }
}

/// Method look-up finds this type's `shape` if `T` describes itself, and otherwise goes on through
/// `Deref` to that of `Unknown`.
pub struct Nested<T: ?Sized>(PhantomData<T>);
pub struct Unknown;

impl<T: ?Sized> Nested<T> {
    pub const FIELD: Self = Self(PhantomData);
}

impl<T: Describe + ?Sized> Nested<T> {
    pub fn shape(&self) -> Option<Shape> {
        Some(T::__shape())
    }
}

impl Unknown {
    pub fn shape(&self) -> Option<Shape> {
        None
    }
}

impl<T: ?Sized> Deref for Nested<T> {
    type Target = Unknown;

    fn deref(&self) -> &Unknown {
        &Unknown
    }
}

macro_rules! holders {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)?) => {
        holders!($(#[$cfg])* [$($generics)*] $kind => Items $item);
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $map:ty) => {
        holders!($(#[$cfg])* [$($generics)*] $map => Values V);
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty => $shape:ident $model:ty) => {
        $(#[$cfg])*
        impl<$($generics)*> Describe for $kind where $model: Describe {
            fn __shape() -> Shape {
                Shape::$shape(<$model>::__shape().into())
            }
        }
    };
}
for_collections!(holders);
for_maps!(holders);

impl<T: Describe> Describe for Option<T> {
    fn __shape() -> Shape {
        T::__shape()
    }
}

through_pointers!(Describe {
    fn __shape() -> Shape {
        P::__shape()
    }
});
