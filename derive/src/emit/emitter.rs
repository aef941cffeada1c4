//! What all of the emitting code knows of where it is.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Model, Variant, references};
use crate::tokens::mentions;

/// How nested models get their context.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    None,
    Given,
    /// Given, in a generic type, whose parameters may need it or not.
    Shared,
    /// In a model that waits, which has `ctx` if it has named a context.
    Waiting {
        is_given: bool,
    },
}

impl Context {
    pub fn of(model: &Model<'_>) -> Self {
        if model.futures().is_some() {
            return Self::Waiting { is_given: model.guards.context.is_some() };
        }
        let Some(ty) = &model.guards.context else { return Self::None };
        let generics = &model.input.generics;
        let mut names = (generics.type_params().map(|it| &it.ident))
            .chain(generics.lifetimes().map(|it| &it.lifetime.ident))
            .chain(generics.const_params().map(|it| &it.ident));
        // An impl outside the type's own cannot name its parameters.
        let is_apart =
            !names.any(|name| mentions(ty, &name.to_string())) && !mentions(ty, "NoContext");
        if is_apart && generics.type_params().next().is_some() { Self::Shared } else { Self::Given }
    }
}

/// What a list of rules is on.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Plain,
    /// A value that is a model, or holds some.
    Model,
    /// The type that the derive is on.
    Type,
}

#[derive(Clone, Copy)]
pub struct Emitter<'m> {
    pub sguard: &'m TokenStream,
    pub context: Context,
    pub generics: &'m syn::Generics,
    /// Whose fields `self.field` means.
    pub variant: Option<&'m Variant<'m>>,
    /// The index of the field whose rules these are.
    pub field: Option<usize>,
}

impl<'m> Emitter<'m> {
    pub fn within(self, variant: &'m Variant<'m>) -> Self {
        Self { variant: Some(variant), ..self }
    }

    /// An expression that is `body` of the variant that `self` is, with its fields bound.
    pub fn for_variants(
        self,
        model: &'m Model<'m>,
        body: impl Fn(Self, &'m Variant<'m>) -> TokenStream,
    ) -> TokenStream {
        if let [only @ Variant { ident: None, .. }] = &model.variants[..] {
            return body(self.within(only), only);
        }
        let arms = model.variants.iter().map(|variant| {
            let (ident, body) = (variant.ident, body(self.within(variant), variant));
            let members = variant.fields.iter().map(|field| &field.member);
            let bindings = (0..variant.fields.len()).map(references::binding);
            quote!(Self::#ident { #(#members: ref #bindings),* } => #body,)
        });
        quote!(match *self { #(#arms)* })
    }
}
