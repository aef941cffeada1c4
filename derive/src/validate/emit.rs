//! From the model to the impl. This stage cannot fail.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Member, Path};

use super::model::{Field, Model, Variant, reach_a_model};
use super::parse::Rule;
use super::secrecy::Secrecy;
use super::{bounds, fields};
use crate::tokens::{local, mentions};

/// The most fields in one function. A debug build keeps all of a function's guards on the stack,
/// and a recursive model with many fields would overflow it before the depth limit.
const FIELDS_PER_FRAME: usize = 8;

pub fn implementation(model: &Model<'_>) -> TokenStream {
    let (name, sguard) = (&model.input.ident, &model.guards.sguard());
    let context = Context::of(model);
    let (context_type, context_name) = match &model.guards.context {
        Some(ty) => (quote!(#ty), quote!(ctx)),
        None => (quote!(#sguard::NoContext), quote!(_)),
    };
    let needs = quote!(#sguard::__private::Needs<#context_type, __SguardOwner>);
    let bound = if context == Context::Shared { quote!(: #needs) } else { quote!(= #context_type) };
    let generics = bounds::generics(model, &quote!(#sguard::Validate<Context #bound>));
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();

    let emitter = Emitter { sguard, context, variant: None };
    let (scope, body) = (local("scope"), emitter.model(model));
    let inline = is_small(model).then(|| quote!(#[inline(always)]));
    let implementation = quote! {
        #[automatically_derived]
        impl #impl_generics #sguard::Validate for #name #type_generics #where_clause {
            type Context = #context_type;

            #inline
            fn rules<'__scope>(
                &self,
                #scope: #sguard::Scope<'__scope>,
                #context_name: &Self::Context,
            ) -> #sguard::Scope<'__scope> {
                #body
            }
        }
    };
    if context != Context::Shared {
        return implementation;
    }
    quote! {
        const _: () = {
            pub struct __SguardOwner;

            #[automatically_derived]
            impl #needs for #context_type {
                fn from_outer(context: &Self) -> &Self {
                    context
                }
            }

            #implementation
        };
    }
}

/// How nested models get their context.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    None,
    Given,
    /// Given, in a generic type, whose parameters may need it or not.
    Shared,
}

impl Context {
    fn of(model: &Model<'_>) -> Self {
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

/// Whether calling the rules would cost about as much as running them, as for a line of an order.
fn is_small(model: &Model<'_>) -> bool {
    let fields = model.variants.iter().flat_map(|variant| &variant.fields);
    let rules: Vec<_> = fields.flat_map(|field| &field.rules).chain(&model.guards.rules).collect();
    rules.len() <= 4 && rules.iter().all(|rule| rule.scope.is_none() && !rule.is(&["nested"]))
}

#[derive(Clone, Copy)]
pub struct Emitter<'m> {
    pub sguard: &'m Path,
    pub context: Context,
    /// Whose fields `self.field` means.
    pub variant: Option<&'m Variant<'m>>,
}

impl<'m> Emitter<'m> {
    /// An expression that takes the scope and gives it back, as those of `variant` and `field` do.
    fn model(self, model: &'m Model<'m>) -> TokenStream {
        let (scope, guard) = (local("scope"), local("guard"));
        let (emitter, fields) = match &model.variants[..] {
            [only] if only.ident.is_none() => (self.within(only), self.variant(only)),
            variants => {
                let arms = variants.iter().map(|variant| self.arm(variant));
                (self, quote!(match *self { #(#arms)* }))
            }
        };
        if model.guards.rules.is_empty() {
            return fields;
        }
        // These are of no use after the fields have run.
        let goes_first =
            |rule: &&Rule| rule.is(&["sensitive", "fail_fast", "max_failures", "max_depth"]);
        let (first, last): (Vec<_>, Vec<_>) = model.guards.rules.iter().partition(goes_first);
        let (first, last) = (emitter.steps(first, true), emitter.steps(last, true));
        let (outer, hide) = (local("outer"), Self::hide_fields(model));
        quote! {
            let #outer = ::core::option::Option::Some(self);
            let mut #guard = #scope.that(self, "");
            #first
            #guard = #guard.__fields(|#scope| #fields);
            #last
            #guard #hide.done()
        }
    }

    /// The call that hides what the rules on the type have recorded of its sensitive fields.
    fn hide_fields(model: &Model<'_>) -> TokenStream {
        let fields = model.variants.iter().flat_map(|variant| &variant.fields);
        let secrets: Vec<_> = fields.filter(|field| field.is_sensitive()).collect();
        if secrets.iter().any(|field| field.is_inline) {
            return quote!(.sensitive());
        }
        // Those rules name a field themselves, either as Rust or as serde does.
        let names = secrets.iter().flat_map(|it| [it.name.clone(), fields::text_of(&it.member)]);
        if secrets.is_empty() { quote!() } else { quote!(.__sensitive_fields(&[#(#names),*])) }
    }

    fn within(self, variant: &'m Variant<'m>) -> Self {
        Self { variant: Some(variant), ..self }
    }

    fn arm(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope, ident) = (self.sguard, local("scope"), variant.ident);
        let members = variant.fields.iter().map(|field| &field.member);
        let bindings = (0..variant.fields.len()).map(fields::binding);
        let body = self.variant(variant);
        let body = match &variant.segment {
            _ if variant.fields.iter().all(|field| field.rules.is_empty()) => body,
            Some(segment) => quote!(#sguard::__private::under(#scope, #segment, |#scope| #body)),
            None => quote!(#sguard::__private::frame(#scope, |#scope| #body)),
        };
        quote!(Self::#ident { #(#members: ref #bindings),* } => #body,)
    }

    fn variant(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope) = (self.sguard, local("scope"));
        let fields = variant.fields.iter().enumerate().filter(|(_, field)| !field.rules.is_empty());
        let mut parts: Vec<_> =
            fields.map(|(index, field)| self.within(variant).field(index, field)).collect();
        // The type keeps a mistake in one field from hiding those in the next.
        let sequence =
            |parts: &[TokenStream]| quote!({ #(let #scope: #sguard::Scope<'_> = #parts;)* #scope });
        if parts.len() > FIELDS_PER_FRAME {
            let frames = parts.chunks(FIELDS_PER_FRAME).map(sequence);
            parts = frames
                .map(|body| quote!(#sguard::__private::frame(#scope, |#scope| #body)))
                .collect();
        }
        sequence(&parts)
    }

    fn field(self, index: usize, field: &Field<'_>) -> TokenStream {
        let (sguard, scope, guard, outer) =
            (self.sguard, local("scope"), local("guard"), local("outer"));
        let (member, binding) = (&field.member, fields::binding(index));
        let in_enum = self.variant.is_some_and(|variant| variant.ident.is_some());
        let value = if in_enum { quote!(#binding) } else { quote!(&self.#member) };
        let (at, name) = match member {
            _ if field.is_inline => (quote!(at_name), ""),
            Member::Named(_) => (quote!(at_name), field.name.as_str()),
            Member::Unnamed(_) => (quote!(at_index), field.name.as_str()),
        };
        let is_model = reach_a_model(&field.rules);
        let secrecy = if field.mirrors_secret { Secrecy::All } else { Secrecy::of(&field.rules) };
        // `nested` hides a model by itself, also from the rules before it.
        let (hide, steps) = (Self::hide(secrecy, false), self.steps(&field.rules, is_model));
        quote!({
            let #outer = ::core::option::Option::Some(#value);
            let mut #guard =
                #sguard::__private::#at(#scope, #sguard::__private::Peel::new(#outer).get(), #name)#hide;
            #steps
            #guard.done()
        })
    }
}
