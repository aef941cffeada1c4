//! Help for slips, most of which come from other validators.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Member};

use super::asking::Asked;
use crate::attr::vocabulary::our_form;
use crate::attr::{Kind, Rule};
use crate::model::{Field, Model};
use crate::tokens::{as_written, has_attribute};

/// A method of the rule's name that cannot be called, and says why. It takes `&self`, so that a
/// user's extension method of that name is found first.
pub fn other_name(rule: &Rule) -> Option<TokenStream> {
    let (name, form) = (&rule.name, our_form(&rule.text)?);
    let arguments = rule.arguments.iter().map(|_| quote!(_: impl ::core::marker::Sized));
    let message = format!("sguard has no rule `{name}`; write {form}");
    Some(quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "not a rule")]
        trait __IsRule {}
        trait _Hint: ::core::marker::Sized {
            fn #name(&self, #(#arguments),*) -> Self where Self: __IsRule { ::core::unreachable!() }
        }
        impl<__T> _Hint for __T {}
    })
}

/// The statements that warn of fields which look checked and are not.
pub fn warnings(model: &Model<'_>, sguard: &TokenStream) -> TokenStream {
    if is_allowed(&model.input.attrs) {
        return quote!();
    }
    let mut warnings = leftovers(&model.input.attrs, sguard);
    warnings.extend(model.fields().map(|field| warning(model, field, sguard)));
    // The attribute keeps `deny(warnings)` from making errors of them.
    if warnings.is_empty() { warnings } else { quote!(#[warn(warnings)] { #warnings }) }
}

/// The impl that says that leaving this type unchecked is no slip, if so.
pub fn ruleless(model: &Model<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let mut fields = model.fields();
    let (name, (generics, arguments, bounds)) =
        (&model.input.ident, model.input.generics.split_for_impl());
    (model.guards.rules.is_empty()
        && fields.all(|it| it.rules.is_empty() && it.normalizers.is_empty()))
    .then(|| quote!(impl #generics #sguard::__private::Ruleless for #name #arguments #bounds {}))
}

fn is_allowed(attributes: &[Attribute]) -> bool {
    has_attribute(attributes, "allow", "deprecated")
}

/// The attributes of other validators, which a derive such as schemars' lets compile.
fn foreign(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|it| {
        ["validate", "garde", "modify", "validify"].iter().any(|name| it.path().is_ident(name))
    })
}

fn leftovers(attributes: &[Attribute], sguard: &TokenStream) -> TokenStream {
    let says_nothing = |it: &Attribute| {
        it.meta
            .require_list()
            .is_ok_and(|it| matches!(&*it.tokens.to_string(), "skip" | "allow_unvalidated"))
    };
    let call = |it: &Attribute| {
        as_written(quote!(#sguard::__private::rules_of_another_crate();), it.path().span())
    };
    foreign(attributes)
        .filter(|it| !says_nothing(it) && !is_allowed(attributes))
        .map(call)
        .collect()
}

fn warning(model: &Model<'_>, field: &Field<'_>, sguard: &TokenStream) -> TokenStream {
    let has_foreign = foreign(field.attributes).next().is_some();
    if field.skips_nested && field.rules.is_empty() {
        return quote!();
    }
    // A closure or a rule of the user's own may run the model's rules.
    let may_nest = |it: &Rule| match it.kind {
        Kind::Free if it.is(&["custom", "via"]) => {
            it.words.iter().any(|it| it == "nested" || it.starts_with("validate"))
        }
        kind => matches!(kind, Kind::Nested | Kind::Free),
    };
    let is_meant = field.skips_nested
        || is_allowed(field.attributes)
        || (has_foreign && field.rules.is_empty());
    let unchecked = (!is_meant
        && !field.is_standard()
        && !Rule::any(&field.rules, &mut { may_nest }))
    .then(|| {
        let ty = field.ty;
        let span = if let Member::Named(name) = &field.member { name.span() } else { ty.span() };
        let ty = if let Asked::Static(ty) = Asked::of(&model.input.generics, field) {
            ty
        } else {
            quote!(#ty)
        };
        let path = as_written(quote!(#sguard::__private::ask_type), span);
        quote_spanned!(span=> #path::<#ty>().without_nested();)
    });
    leftovers(field.attributes, sguard).into_iter().chain(unchecked.unwrap_or_default()).collect()
}
