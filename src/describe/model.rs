//! A model as `#[derive(Describe)]` tells it. Only the trait is part of the API.

#![allow(missing_docs, reason = "generated code fills these in")]

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::note::{Note, Noted};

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

    /// Whether `test` holds for a model in it, at any depth. It gets each one once, with its name.
    pub(crate) fn any(&self, test: &mut dyn FnMut(&'static str, &Model) -> bool) -> bool {
        self.search(&mut BTreeSet::new(), test)
    }

    fn search(
        &self,
        seen: &mut BTreeSet<&'static str>,
        test: &mut dyn FnMut(&'static str, &Model) -> bool,
    ) -> bool {
        match self {
            Self::Items(inner) | Self::Values(inner) => inner.search(seen, test),
            Self::Model { name, model } => {
                seen.insert(name) && {
                    let model = model();
                    test(name, &model) || model.inner().any(|it| it.search(seen, test))
                }
            }
        }
    }

    /// Whether a schema gets anything from its rules.
    pub(crate) fn has_keywords(&self) -> bool {
        let is_said = |it: &Note| !matches!(it, Note::Optional | Note::Sensitive);
        self.any(&mut |_, model| {
            model.fields().flat_map(|it| &it.rules).flat_map(|it| &it.note).any(is_said)
        })
    }

    /// Whether a model in it holds itself.
    pub(crate) fn is_recursive(&self) -> bool {
        self.any(&mut |name, model| model.inner().any(|it| it.any(&mut |inner, _| inner == name)))
    }

    /// Whether it stands for one value, and has no fields of its own in a document.
    pub(crate) fn is_newtype(&self) -> bool {
        let Self::Model { model, .. } = self else { return false };
        let is_bare = |it: &Field| {
            it.name.is_empty() && !it.is_flat && it.models.as_ref().is_none_or(Self::is_newtype)
        };
        matches!(&model().variants[..], [only] if matches!(&only.fields[..], [field] if is_bare(field)))
    }
}

/// What a model is called, once a generator's attributes have renamed it.
#[derive(Clone, Copy)]
pub struct Names {
    pub utoipa: &'static str,
    pub schemars: &'static str,
}

/// What `#[normalize(..)]` can do to text, and to a list of it.
#[derive(Clone, Copy, Default)]
pub struct Steps {
    pub shortens: bool,
    pub lengthens: bool,
    pub blank_as_none: bool,
    pub drops_blanks: bool,
}

impl Model {
    pub(crate) fn fields(&self) -> impl Iterator<Item = &Field> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    fn inner(&self) -> impl Iterator<Item = &Shape> {
        self.fields().flat_map(|field| &field.models)
    }
}

impl Field {
    /// Whether its rules refuse a document without it.
    pub(crate) fn demands_its_name(&self) -> bool {
        let (is_optional, is_required) = Noted::presence(&self.rules);
        let refuses_empty = |note: &Note| {
            use Note::{Entries, Items, Length, Members};
            matches!(
                note,
                Length(Some(1..), _)
                    | Items(Some(1..), _)
                    | Members(Some(1..), _)
                    | Entries(Some(1..), _)
            )
        };
        (is_required
            || (self.has_default && !is_optional && Noted::any(&self.rules, refuses_empty)))
            && !self.may_be_absent
            && !self.name.is_empty()
            && self.name.parse::<usize>().is_err()
    }
}

pub struct Model {
    pub names: Names,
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
    /// Its name, also if it is flattened.
    pub declared: &'static str,
    /// serde does not skip it.
    pub is_sent: bool,
    pub steps: Steps,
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
