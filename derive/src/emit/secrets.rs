//! The code that hides what the derive knows to be secret.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::asking::Asked;
use super::emitter::{Emitter, Subject};
use crate::analyze::secrets::{Hidden, hints_at_secret};
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Doubt, Field, Model, Variant, references};
use crate::tokens::{has_attribute, local};

fn may_be_unchecked_model(field: &Field<'_>) -> bool {
    !field.is_standard() && !reach_a_model(&field.rules)
}

/// A packed field cannot be borrowed, and reading one that is expected to be dead trips that lint.
fn must_stay_unread(model: &Model<'_>, field: &Field<'_>) -> bool {
    let says = |name, word| {
        has_attribute(&model.input.attrs, name, word) || has_attribute(field.attributes, name, word)
    };
    field.rules.is_empty()
        && (says("repr", "packed") || says("expect", "dead_code") || says("expect", "unused"))
}

impl<'m> Emitter<'m> {
    /// The calls that hide a value before its first rule, so that it does not depend on which run.
    pub fn hide(secrecy: Hidden, is_model: bool) -> TokenStream {
        match secrecy {
            Hidden::All => quote!(.sensitive()),
            Hidden::Items => quote!(.__sensitive_items()),
            Hidden::None if is_model => quote!(.__model()),
            Hidden::None => quote!(),
        }
    }

    /// A call of `method` with a closure that tells whether `doubt` holds, if it can hold.
    pub fn hide_if(self, method: TokenStream, doubt: &Doubt) -> Option<TokenStream> {
        let holds = (!doubt.is_none()).then(|| self.holds(doubt, &quote!(0)))?;
        Some(quote!(.#method(|| #holds)))
    }

    /// The calls that hide what `rule` may have recorded of other secrets than its own value.
    pub fn hide_after(self, rule: &Rule, subject: Subject) -> TokenStream {
        let fields = self.variant.map_or(&[][..], |variant| &variant.fields);
        let (of_bounds, context) =
            (Doubt::of_bounds(rule, fields), || Doubt::of_context(rule, self.field, fields));
        let (bounds, parts) = match rule.kind {
            Kind::Nested => (of_bounds.or(context()), context()),
            Kind::Free if subject == Subject::Model => (of_bounds, Doubt::of(self.field, fields)),
            _ => (of_bounds, Doubt::default()),
        };
        let bounds = self.hide_if(quote!(__secret_bounds_if), &bounds);
        let parts = self.hide_if(quote!(__secret_parts_if), &parts);
        quote!(#bounds #parts)
    }

    /// A scope that is skipped drops values, in case it says `sensitive`. The derive can see into a
    /// list of rules, and a function on the type must not cost every field its value.
    pub fn unless_skipped(self, rule: &Rule, subject: Subject, step: TokenStream) -> TokenStream {
        let (guard, condition) = (local("guard"), local("condition"));
        let alone = std::slice::from_ref(rule);
        let is_unseen =
            |it: &Rule| it.kind == Kind::Free && !it.is(&["custom"]) && subject != Subject::Type;
        let has_secret = subject == Subject::Type && Hidden::of(alone) != Hidden::None;
        let is_open = !Rule::any(alone, &mut |it| hints_at_secret(it) || is_unseen(it));
        if rule.is(&["when"]) {
            let written = rule.arguments.first().map(|it| self.argument(rule, it));
            let hide = has_secret.then(|| quote!(if #condition { #guard = #guard.sensitive(); }));
            let unless_skipped =
                is_open.then(|| quote!(let #condition = #condition && #guard.__runs();));
            let written = quote_spanned!(rule.name.span()=> let #condition: ::core::primitive::bool = #written;);
            quote!(#written #hide #unless_skipped #step)
        } else if rule.is(&["with"]) && is_open {
            quote!(if #guard.__runs() { #step } else { #guard = #guard.__pass(); })
        } else {
            step
        }
    }

    fn holds(self, doubt: &Doubt, depth: &TokenStream) -> TokenStream {
        let sguard = self.sguard;
        match self.variant {
            _ if doubt.is_certain => quote!(true),
            Some(variant) if !doubt.is_none() => {
                let models =
                    doubt.models.iter().map(|index| references::reference(variant, *index));
                quote!(#(#sguard::__private::ask(#models).has_secrets(#depth))||*)
            }
            _ => quote!(false),
        }
    }

    /// The body of `Validate::__has_secrets`, unless it is the default one.
    pub fn has_secrets(self, model: &'m Model<'m>, depth: &TokenStream) -> Option<TokenStream> {
        let rules = &model.guards.rules;
        let doubt = |it: &Variant<'_>| Doubt::of(0..it.fields.len(), &it.fields);
        if Hidden::of(rules) != Hidden::None
            || Rule::any(rules, &mut hints_at_secret)
            || model.variants.iter().any(|it| doubt(it).is_certain)
        {
            return None;
        }
        if model.variants.iter().all(|it| doubt(it).is_none())
            && !model.fields().any(may_be_unchecked_model)
        {
            return Some(quote!(false));
        }
        Some(self.for_variants(model, |emitter, it| {
            let unchecked = it.fields.iter().enumerate().filter_map(|(index, field)| {
                emitter.unchecked_secrets(it, index, must_stay_unread(model, field), depth)
            });
            let nested = emitter.holds(&doubt(it), depth);
            quote!(#(#unchecked ||)* #nested)
        }))
    }

    /// Where the value cannot be asked, any model counts as one with secrets.
    fn unchecked_secrets(
        self,
        variant: &Variant<'_>,
        index: usize,
        is_unread: bool,
        depth: &TokenStream,
    ) -> Option<TokenStream> {
        let (sguard, field) = (self.sguard, &variant.fields[index]);
        let (ty, value) = (field.ty, references::reference(variant, index));
        may_be_unchecked_model(field).then(|| match Asked::of(self.generics, field) {
            Asked::Itself if is_unread => {
                quote!(#sguard::__private::ask_type::<#ty>().is_model())
            }
            Asked::Itself => quote!(#sguard::__private::ask(#value).is_model_with_secrets(#depth)),
            Asked::Static(ty) => quote!(#sguard::__private::ask_type::<#ty>().is_model()),
            Asked::Unknown => quote!(true),
        })
    }

    /// The call that ends the rules of a field which is not `nested`, if they can record a part of a model.
    pub fn hide_unchecked(self, variant: &Variant<'_>, index: usize) -> Option<TokenStream> {
        let records = |it: &Rule| {
            matches!(it.kind, Kind::Free | Kind::Equality | Kind::Ordering)
                || it.is(&["satisfies", "not_default"])
        };
        let holds = self.unchecked_secrets(variant, index, false, &quote!(0))?;
        Rule::any(&variant.fields[index].rules, &mut { records })
            .then(|| quote!(.__sensitive_if(|| #holds)))
    }

    /// The call that ends the rules on a whole type, which may have read its secrets.
    pub fn hide_outside(self, model: &'m Model<'m>) -> TokenStream {
        if !model.fields().any(|field| field.holds_secret() || reach_a_model(&field.rules)) {
            return quote!();
        }
        let (sguard, before, name) = (self.sguard, local("before"), local("name"));
        let is_open = self.for_variants(model, |emitter, variant| {
            let named = variant.fields.iter().enumerate().filter(|(_, field)| !field.is_inline);
            let tests = named.map(|(index, field)| {
                // Those rules name a field themselves, either as Rust or as serde does.
                let (sent, written) = (&field.name, references::text_of(&field.member));
                let is_secret = emitter.holds(&Doubt::of([index], &variant.fields), &quote!(0));
                quote!([#sent, #written].contains(&#name) && !(#is_secret))
            });
            quote!(#(#tests ||)* false)
        });
        quote!(.__outside(#before, || #sguard::Validate::__has_secrets(self, 0), |#name| #is_open))
    }
}
