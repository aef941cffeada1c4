//! `#[derive(Validate)]`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;

use super::emitter::{Context, Emitter, Subject};
use super::{normalize, outline, warnings};
use crate::analyze::bounds;
use crate::analyze::secrets::Hidden;
use crate::attr::guard::Futures;
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Field, Model, Source, Variant, references};
use crate::tokens::local;

/// The most steps that stay on the stack while a model descends. A debug build keeps all of a
/// function's guards there, and a recursive model would overflow it before the depth limit.
const STEPS_PER_FRAME: usize = 8;

/// How many calls of plain functions take the stack of one step.
const CALLS_PER_STEP: usize = 3;

pub fn implementation(model: &Model<'_>) -> TokenStream {
    let (name, sguard) = (&model.input.ident, &model.guards.sguard());
    let context = Context::of(model);
    let (context_type, context_name) = match &model.guards.context {
        Some(ty) => (quote!(#ty), quote!(ctx)),
        None => (quote!(#sguard::NoContext), quote!(_)),
    };
    let needs = quote!(#sguard::__private::Needs<#context_type, __SguardOwner>);
    let futures = model.futures().map(|futures| match futures {
        Futures::Send => quote!(#sguard::SendFutures),
        Futures::Local => quote!(#sguard::LocalFutures),
    });
    let bound = match (&futures, context) {
        (Some(it), _) => quote!(#sguard::__private::NestsWaiting<#context_type, #it>),
        (_, Context::Shared) => quote!(#sguard::__private::NestsWith<#context_type, __SguardOwner>),
        (_, Context::None) => quote!(#sguard::__private::NestsAlone),
        _ => quote!(#sguard::Validate<Context = #context_type>),
    };
    let generics = bounds::generics(model, &bound);
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();

    let emitter =
        Emitter { sguard, context, generics: &model.input.generics, variant: None, field: None };
    let (scope, body) =
        (local("scope"), emitter.converted(model.is_converted, emitter.model(model)));
    let depth = local("depth");
    let has_secrets = emitter.has_secrets(model, &quote!(#depth)).map(|body| {
        quote!(#[inline] fn __has_secrets(&self, #depth: ::core::primitive::u32) -> ::core::primitive::bool { #body })
    });
    let (expectation, normalize) =
        (normalize::expectation(model, sguard), normalize::method(model, sguard));
    let outline = outline::method(model, sguard);
    let warnings = warnings::warnings(model, sguard);
    let inline = is_small(model).then(|| quote!(#[inline(always)]));
    let ruleless = warnings::ruleless(model, sguard);
    let body = quote!(#warnings #expectation #body);
    let (later, own_scope) = (local("later"), quote!(#sguard::Scope<'__scope>));
    let concurrent = model.guards.concurrent.as_ref().map(|it| quote!(#later.concurrent(#it);));
    let waiting = futures.as_ref().map(|futures| {
        quote! {
            #[automatically_derived]
            impl #impl_generics #sguard::ValidateAsync for #name #type_generics #where_clause {
                type AsyncContext = #context_type;
                type Futures = #futures;

                fn rules_async<'__value, '__scope>(
                    &'__value self,
                    #scope: #own_scope,
                    #context_name: &'__value Self::AsyncContext,
                    #later: &#sguard::Later<'__value, #futures>,
                ) -> #own_scope {
                    #concurrent
                    #body
                }
            }
        }
    });
    let (own_context, context_name, body) = match futures {
        Some(_) => (quote!(dyn #sguard::__private::Waits), quote!(#later), quote!(#later.never())),
        None => (context_type.clone(), context_name, body),
    };
    let implementation = quote! {
        #ruleless
        #waiting

        #[automatically_derived]
        impl #impl_generics #sguard::Validate for #name #type_generics #where_clause {
            type Context = #own_context;

            #inline
            fn rules<'__scope>(&self, #scope: #own_scope, #context_name: &Self::Context) -> #own_scope {
                #body
            }

            #normalize

            #has_secrets

            #outline

            #[inline(always)]
            fn __is_derived(&self) -> ::core::primitive::bool {
                true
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

/// Whether calling the rules would cost about as much as running them, as for a line of an order.
fn is_small(model: &Model<'_>) -> bool {
    let fields = model.fields();
    let rules: Vec<_> = fields.flat_map(|field| &field.rules).chain(&model.guards.rules).collect();
    rules.len() <= 4 && rules.iter().all(|rule| rule.scope.is_none() && !rule.is(&["nested"]))
}

fn may_descend(rules: &[Rule]) -> bool {
    Rule::any(rules, &mut |rule| matches!(rule.kind, Kind::Nested | Kind::Free))
}

impl<'m> Emitter<'m> {
    /// An expression that takes the scope and gives it back, as those of `variant` and `field` do.
    fn model(self, model: &'m Model<'m>) -> TokenStream {
        let (scope, guard) = (local("scope"), local("guard"));
        let fields = self.reading_variants(model, self.for_variants(model, Self::arm));
        let emitter = match &model.variants[..] {
            [only] if only.ident.is_none() => self.within(only),
            _ => self,
        };
        if model.guards.rules.is_empty() {
            return fields;
        }
        // These are of no use after the fields have run.
        let goes_first =
            |rule: &&Rule| rule.is(&["sensitive", "fail_fast", "max_failures", "max_depth"]);
        let (first, last): (Vec<_>, Vec<_>) = model.guards.rules.iter().partition(goes_first);
        let (first, last) =
            (emitter.steps(first, Subject::Type), emitter.steps(last, Subject::Type));
        let (outer, before, hide) = (local("outer"), local("before"), self.hide_outside(model));
        quote! {
            let #outer = ::core::option::Option::Some(self);
            let mut #guard = #scope.that(self, "");
            #first
            #guard = #guard.__fields(|#scope| #fields);
            let #before = #guard.__failures();
            #last
            #guard #hide.__read_model(#before).done()
        }
    }

    /// `rules`, whose pointers end where they start if serde `converts` the value.
    fn converted(self, converts: bool, rules: TokenStream) -> TokenStream {
        let (sguard, scope) = (self.sguard, local("scope"));
        if converts {
            quote!(#sguard::__private::converted(#scope, |#scope| #rules))
        } else {
            rules
        }
    }

    fn arm(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope, body) = (self.sguard, local("scope"), self.variant(variant));
        let body = self.converted(variant.is_converted, self.reading_fields(variant, body));
        match &variant.segment {
            _ if variant.ident.is_none() || variant.fields.iter().all(|it| it.rules.is_empty()) => {
                body
            }
            Some(segment) => quote!(#sguard::__private::under(#scope, #segment, |#scope| #body)),
            None => quote!(#sguard::__private::frame(#scope, |#scope| #body)),
        }
    }

    fn variant(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope) = (self.sguard, local("scope"));
        let checked = (0..variant.fields.len()).filter(|it| !variant.fields[*it].rules.is_empty());
        let checked: Vec<_> = checked.collect();
        // The type keeps a mistake in one field from hiding those in the next.
        let step = |rules: TokenStream| quote!(let mut #scope: #sguard::Scope<'_> = #rules;);
        let sequence =
            |steps: Vec<TokenStream>| quote!({ let mut #scope = #scope; #(#steps)* #scope });
        let fields = |indices: &[usize]| {
            let field = |index: &usize| {
                let emitter = Self { field: Some(*index), ..self };
                let chain =
                    || self.reading_field(&variant.fields, *index, emitter.field(variant, *index));
                emitter.plain(variant, *index).unwrap_or_else(|| step(chain()))
            };
            sequence(indices.iter().map(field).collect())
        };
        let calls = |field: &Field<'_>| {
            Rule::count(&field.rules) * if self.is_plain(field) { 1 } else { CALLS_PER_STEP }
        };
        let steps = variant.fields.iter().map(calls).sum::<usize>().div_ceil(CALLS_PER_STEP);
        let descends = |index: &usize| may_descend(&variant.fields[*index].rules);
        if steps <= STEPS_PER_FRAME || !checked.iter().any(descends) {
            return fields(&checked);
        }
        let frames = checked.chunk_by(|a, b| !descends(a) && !descends(b)).map(fields);
        sequence(
            frames
                .map(|body| step(quote!(#sguard::__private::frame(#scope, |#scope| #body))))
                .collect(),
        )
    }

    fn field(self, variant: &Variant<'_>, index: usize) -> TokenStream {
        let (sguard, scope, guard, outer) =
            (self.sguard, local("scope"), local("guard"), local("outer"));
        let (field, value) = (&variant.fields[index], references::reference(variant, index));
        let (at, name) = match field.member {
            _ if field.is_inline => (quote!(at_name), ""),
            Member::Named(_) => (quote!(at_name), field.name.as_str()),
            Member::Unnamed(_) => (quote!(at_index), field.name.as_str()),
        };
        // The pointer ends between the name and the rules, so the name goes around them.
        let has_parts = Rule::any(&field.rules, &mut |it| {
            matches!(it.kind, Kind::Scope | Kind::Nested | Kind::Free) || it.reports_items()
        });
        let is_converted = field.is_rebuilt() && has_parts;
        let own_name = if is_converted { "" } else { name };
        let subject = if reach_a_model(&field.rules) { Subject::Model } else { Subject::Plain };
        let secrecy = if field.mirrors.is_certain { Hidden::All } else { Hidden::of(&field.rules) };
        // `nested` hides a model by itself, also from the rules before it.
        let (hide, steps) = (Self::hide(secrecy, false), self.steps(&field.rules, subject));
        let mirror =
            self.hide_if(quote!(__sensitive_if), &field.mirrors).filter(|_| secrecy != Hidden::All);
        let unchecked = self.hide_unchecked(variant, index);
        let (inside, absent) = self.unwrap(&field.rules);
        let rules = quote!({
            let #outer = ::core::option::Option::Some(#value);
            let mut #guard =
                #sguard::__private::#at(#scope, #inside, #own_name)#absent #hide;
            #steps
            #guard #mirror #unchecked.done()
        });
        if !is_converted {
            return self.converted(field.source == Source::Skipped, rules);
        }
        let rules = self.converted(true, rules);
        quote!(#sguard::__private::#at(#scope, ::core::option::Option::Some(&()), #name).__fields(|#scope| #rules).done())
    }
}
