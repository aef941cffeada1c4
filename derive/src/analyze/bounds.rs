//! The bounds that `nested` needs on a generic type.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{GenericArgument, Generics, PathArguments, Type, WherePredicate, parse_quote};

use crate::attr::reach_a_model;
use crate::model::Model;
use crate::tokens::mentions;

/// The type's generics, with a bound on each parameter that a nested field holds.
///
/// Bounding the field's whole type instead would never end for a recursive one. Where this guess
/// does not fit, a bound of the user's own that names `Context` turns it off for that field.
pub fn generics(model: &Model<'_>, validate: &TokenStream) -> Generics {
    let declared = &model.input.generics;
    let mut generics = declared.clone();
    let fields = model.fields();
    for field in fields.filter(|it| reach_a_model(&it.rules) && !has_own_bound(declared, it.ty)) {
        held(field.ty, Role::Model, declared, &mut |ty, role| {
            generics.make_where_clause().predicates.push(match role {
                Role::Model => parse_quote!(#ty: #validate),
                Role::Key => parse_quote!(#ty: ::core::fmt::Debug),
            });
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
        Type::Tuple(tuple) => tuple.elems.iter().for_each(|ty| held(ty, role, generics, found)),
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
            let is_map = last.ident.to_string().ends_with("Map") && arguments.args.len() > 1;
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

/// Whether the user has said what context a type in `ty` needs.
fn has_own_bound(generics: &Generics, ty: &Type) -> bool {
    let words = |tokens: &dyn ToTokens| format!(" {} ", tokens.to_token_stream());
    let inline = generics.type_params().filter(|it| mentions(ty, &it.ident.to_string()));
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let listed = predicates.filter_map(|predicate| match predicate {
        WherePredicate::Type(it) if words(ty).contains(&words(&it.bounded_ty)) => Some(&it.bounds),
        _ => None,
    });
    inline.map(|it| &it.bounds).chain(listed).any(|bounds| mentions(bounds, "Context"))
}
