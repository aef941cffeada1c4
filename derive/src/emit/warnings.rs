//! Help for slips, most of which come from other validators.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Member};

use crate::attr::Rule;
use crate::attr::vocabulary::our_form;
use crate::model::{Field, Model};
use crate::tokens::{as_written, mentions};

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
    let fields = model.fields();
    let warnings: TokenStream = fields.filter_map(|field| warning(field, sguard)).collect();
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

fn warning(field: &Field<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let is = |attribute: &Attribute, name| attribute.path().is_ident(name);
    if field.attributes.iter().any(|it| is(it, "guard")) {
        return None;
    }
    let foreign = field.attributes.iter().find(|it| is(it, "validate") || is(it, "garde"));
    let ty = field.ty;
    match foreign {
        Some(it) if mentions(&it.meta, "skip") => None,
        Some(it) => {
            let call = quote!(#sguard::__private::rules_of_another_crate());
            Some(as_written(quote!(#call;), it.path().span()))
        }
        None if field.is_standard() => None,
        None => {
            let span =
                if let Member::Named(name) = &field.member { name.span() } else { ty.span() };
            let path = as_written(quote!(#sguard::__private::ask_type), span);
            Some(quote_spanned!(span=> #path::<#ty>().without_nested();))
        }
    }
}
