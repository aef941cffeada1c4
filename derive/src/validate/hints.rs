//! Help for slips, most of which come from other validators.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Path, Type};

use super::model::{Field, Model};
use super::parse::Rule;
use crate::tokens::{as_written, mentions};

/// How sguard says what `validator` or `garde` calls `name`.
pub fn our_form(name: &Ident) -> Option<&'static str> {
    Some(match name.to_string().as_str() {
        "dive" => "`nested`",
        "range" => "`between(1, 10)`, `greater_than_or_equal(1)` or `less_than_or_equal(10)`",
        "regex" | "pattern" => "`matches(\"[a-z]+\")` or `matches(REGEX)`",
        "inner" => "`each(..)`",
        "must_match" => "`equal_to(self.other)`",
        "prefix" => "`starts_with(..)`",
        "suffix" => "`ends_with(..)`",
        "does_not_contain" => "`not_contains(..)`",
        "non_control_character" => "`no_control_chars`",
        "phone_number" => "`phone`",
        "schema" => "`custom(function)` on the type",
        _ => return None,
    })
}

/// A method of the rule's name that cannot be called, and says why. It takes `&self`, so that a
/// user's extension method of that name is found first.
pub fn other_name(rule: &Rule) -> Option<TokenStream> {
    let (name, arguments) =
        (&rule.name, rule.arguments.iter().map(|_| quote!(_: impl ::core::marker::Sized)));
    let message = format!("sguard has no rule `{name}`; write {}", our_form(name)?);
    Some(quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "not a rule")]
        trait __IsRule {}
        #[allow(dead_code)]
        trait __Hint: ::core::marker::Sized {
            fn #name(&self, #(#arguments),*) -> Self where Self: __IsRule { ::core::unreachable!() }
        }
        impl<__T> __Hint for __T {}
    })
}

/// The statements that warn of fields which look checked and are not.
pub fn warnings(model: &Model<'_>, sguard: &Path) -> TokenStream {
    let fields = model.variants.iter().flat_map(|variant| &variant.fields);
    let warnings: TokenStream = fields.filter_map(|field| warning(field, sguard)).collect();
    // The attribute keeps `deny(warnings)` from making errors of them.
    if warnings.is_empty() { warnings } else { quote!(#[warn(warnings)] { #warnings }) }
}

/// The impl that says that leaving this type unchecked is no slip, if so.
pub fn ruleless(model: &Model<'_>, sguard: &Path) -> Option<TokenStream> {
    let mut fields = model.variants.iter().flat_map(|variant| &variant.fields);
    let (name, (generics, arguments, bounds)) =
        (&model.input.ident, model.input.generics.split_for_impl());
    (model.guards.rules.is_empty()
        && fields.all(|it| it.rules.is_empty() && it.normalizers.is_empty()))
    .then(|| quote!(impl #generics #sguard::__private::Ruleless for #name #arguments #bounds {}))
}

fn warning(field: &Field<'_>, sguard: &Path) -> Option<TokenStream> {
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
        None if is_plain(ty.to_token_stream()) => None,
        None => {
            let span = name_span(field, ty);
            let path = as_written(quote!(#sguard::__private::Unguarded), span);
            Some(quote_spanned!(span=> #path::<#ty>::FIELD.without_nested();))
        }
    }
}

fn name_span(field: &Field<'_>, ty: &Type) -> proc_macro2::Span {
    match &field.member {
        syn::Member::Named(name) => name.span(),
        syn::Member::Unnamed(_) => ty.span(),
    }
}

/// Whether a type is spelled with only names that are no model, which saves the compiler a search.
fn is_plain(ty: TokenStream) -> bool {
    const PLAIN: &[&str] = &[
        "String", "str", "bool", "char", "f32", "f64", "u8", "u16", "u32", "u64", "usize", "i8",
        "i16", "i32", "i64", "Option", "Vec", "Box", "HashMap", "BTreeMap",
    ];
    ty.into_iter().all(|token| match token {
        proc_macro2::TokenTree::Ident(name) => PLAIN.iter().any(|plain| name == plain),
        proc_macro2::TokenTree::Group(group) => is_plain(group.stream()),
        _ => true,
    })
}
