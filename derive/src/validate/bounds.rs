//! The bounds that `nested` needs on a generic type.

use proc_macro2::TokenStream;
use syn::{GenericArgument, Generics, PathArguments, Type, WherePredicate, parse_quote};

use super::model::{Model, reach_a_model};
use crate::tokens::mentions;

/// The type's generics, with a bound on each parameter that a nested field holds.
///
/// Bounding the field's whole type instead would never end for a recursive one. Where this guess
/// does not fit, a `Validate` bound of the user's own turns it off.
pub fn generics(model: &Model<'_>, context: &TokenStream) -> Generics {
    let (declared, sguard) = (&model.input.generics, model.guards.sguard());
    let mut generics = declared.clone();
    let fields = model.variants.iter().flat_map(|variant| &variant.fields);
    for field in fields.filter(|field| reach_a_model(&field.rules)) {
        held(field.ty, Role::Model, declared, &mut |ty, role| {
            let predicate = match role {
                Role::Model if has_own_bound(declared, ty) => return,
                Role::Model => parse_quote!(#ty: #sguard::Validate<Context = #context>),
                Role::Key => parse_quote!(#ty: ::core::fmt::Debug),
            };
            generics.make_where_clause().predicates.push(predicate);
        });
    }
    generics
}

#[derive(Clone, Copy)]
enum Role {
    Model,
    Key,
}

/// Calls `found` with each type parameter in `ty`, or associated type of one.
fn held(ty: &Type, role: Role, generics: &Generics, found: &mut impl FnMut(&Type, Role)) {
    match ty {
        Type::Array(inner) => held(&inner.elem, role, generics, found),
        Type::Group(inner) => held(&inner.elem, role, generics, found),
        Type::Paren(inner) => held(&inner.elem, role, generics, found),
        Type::Reference(inner) => held(&inner.elem, role, generics, found),
        Type::Slice(inner) => held(&inner.elem, role, generics, found),
        Type::Path(path) => {
            let segments = &path.path.segments;
            let (Some(first), Some(last)) = (segments.first(), segments.last()) else { return };
            if generics.type_params().any(|param| match &path.qself {
                Some(qualified) => mentions(&qualified.ty, &param.ident.to_string()),
                None => param.ident == first.ident,
            }) {
                return found(ty, role);
            }
            let PathArguments::AngleBracketed(arguments) = &last.arguments else { return };
            let types = arguments.args.iter().filter_map(|argument| match argument {
                GenericArgument::Type(ty) => Some(ty),
                _ => None,
            });
            let is_map = last.ident.to_string().ends_with("Map");
            for (position, ty) in types.enumerate() {
                match (is_map, position) {
                    (true, 0) => held(ty, Role::Key, generics, found),
                    (true, 2) => {} // The hasher.
                    _ => held(ty, role, generics, found),
                }
            }
        }
        _ => {}
    }
}

fn has_own_bound(generics: &Generics, ty: &Type) -> bool {
    let text = quote::quote!(#ty).to_string();
    let inline = generics.type_params().filter(|param| param.ident == text).map(|it| &it.bounds);
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let listed = predicates.filter_map(|predicate| match predicate {
        WherePredicate::Type(syn::PredicateType { bounded_ty, bounds, .. }) => {
            (quote::quote!(#bounded_ty).to_string() == text).then_some(bounds)
        }
        _ => None,
    });
    inline.chain(listed).any(|bounds| mentions(bounds, "Validate"))
}
