//! `#[derive(Empty)]`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, parse_quote};

use crate::attr::guard::crate_path;
use crate::errors::Errors;
use crate::tokens::{local, mentions};

pub fn expand(input: &DeriveInput) -> TokenStream {
    let shapes: Vec<(TokenStream, &Fields)> = match &input.data {
        Data::Struct(data) => vec![(quote!(Self), &data.fields)],
        Data::Enum(data) => (data.variants.iter())
            .map(|syn::Variant { ident, fields, .. }| (quote!(Self::#ident), fields))
            .collect(),
        Data::Union(data) => {
            let mut errors = Errors::default();
            errors.add(data.union_token, "`Empty` can be derived for a struct or an enum");
            return quote!(#errors);
        }
    };
    let (name, sguard) = (&input.ident, crate_path(&input.attrs));

    let mut generics = input.generics.clone();
    for syn::Field { ty, .. } in shapes.iter().flat_map(|(_, fields)| *fields) {
        let is_generic = input.generics.type_params().any(|it| mentions(ty, &it.ident.to_string()));
        // A bound on a recursive field would depend on itself.
        if is_generic && !mentions(ty, &name.to_string()) && !mentions(ty, "Self") {
            generics.make_where_clause().predicates.push(parse_quote!(#ty: #sguard::Empty));
        }
    }
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();

    let arms = shapes.iter().map(|(path, fields)| {
        let members = fields.members();
        let values: Vec<_> =
            (0..fields.len()).map(|index| local(&format!("field{index}"))).collect();
        let tests = fields.iter().zip(&values).map(|(syn::Field { ty, .. }, value)| {
            quote_spanned!(ty.span()=> <#ty as #sguard::Empty>::is_empty_value(#value))
        });
        let test = if fields.is_empty() { quote!(false) } else { quote!(#(#tests)&&*) };
        quote!(#path { #(#members: ref #values),* } => #test)
    });
    quote! {
        #[automatically_derived]
        impl #impl_generics #sguard::Empty for #name #type_generics #where_clause {
            fn is_empty_value(&self) -> ::core::primitive::bool {
                match *self { #(#arms,)* }
            }
        }
    }
}
