//! A model as `#[derive(Describe)]` tells it. Only the trait is part of the API.

#![allow(missing_docs, reason = "generated code fills these in")]

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::note::Noted;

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
