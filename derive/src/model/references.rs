//! Finds `self.field` in the user's expressions.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Expr, Member};

use super::types::{Field, Variant};
use crate::tokens::{local, mentions};

/// The local that holds a reference to a variant's field.
pub fn binding(index: usize) -> Ident {
    local(&format!("field{index}"))
}

pub fn text_of(member: &Member) -> String {
    match member {
        Member::Named(name) => name.unraw().to_string(),
        Member::Unnamed(index) => index.index.to_string(),
    }
}

fn position(fields: &[Field<'_>], name: &str) -> Option<usize> {
    fields.iter().position(|field| text_of(&field.member) == name.trim_start_matches("r#"))
}

/// If `expr` is only `self.field` or a part of it: that field, and the name to show for `expr`.
pub fn bare_field<'f, 'i>(expr: &Expr, fields: &'f [Field<'i>]) -> Option<(&'f Field<'i>, String)> {
    match expr {
        Expr::Group(inner) => bare_field(&inner.expr, fields),
        Expr::Reference(inner) => bare_field(&inner.expr, fields),
        Expr::Field(access) => match &*access.base {
            Expr::Path(base) if base.path.is_ident("self") => {
                let field = &fields[position(fields, &text_of(&access.member))?];
                // A bare index would read as a number.
                let is_index = matches!(field.member, Member::Unnamed(_));
                Some((
                    field,
                    if is_index { format!("[{}]", field.name) } else { field.name.clone() },
                ))
            }
            base => {
                let (field, name) = bare_field(base, fields)?;
                let part = text_of(&access.member);
                Some((field, if field.is_inline { part } else { format!("{name}.{part}") }))
            }
        },
        _ => None,
    }
}

/// The indices of the fields that `expr` reads.
pub fn used_in(expr: &Expr, fields: &[Field<'_>]) -> Vec<usize> {
    let mut used = Vec::new();
    replace(expr.to_token_stream(), fields, &mut |index, _| {
        used.push(index);
        None
    });
    used
}

/// The indices of the fields that `expr` can read, which is all of them if it has a bare `self`.
pub fn reached_by(expr: &Expr, fields: &[Field<'_>]) -> Vec<usize> {
    let rest = replace(expr.to_token_stream(), fields, &mut |_, _| Some(TokenStream::new()));
    if mentions(rest, "self") { (0..fields.len()).collect() } else { used_in(expr, fields) }
}

/// A reference to the field at `index`, in the generated method.
pub fn reference(variant: &Variant<'_>, index: usize) -> TokenStream {
    let member = &variant.fields[index].member;
    if variant.ident.is_some() { binding(index).into_token_stream() } else { quote!(&self.#member) }
}

/// `expr` as it must stand in the generated method. In an enum, a field is a local of the match arm.
pub fn resolve(expr: &Expr, variant: Option<&Variant<'_>>) -> TokenStream {
    let fields = variant.filter(|it| it.ident.is_some()).map_or(&[][..], |it| &it.fields);
    replace(expr.to_token_stream(), fields, &mut |index, span| {
        let binding = binding(index);
        Some(quote_spanned!(Span::call_site().located_at(span)=> (*#binding)))
    })
}

/// Replaces each `self.field` with what `with` gives for it, if anything.
fn replace(
    tokens: TokenStream,
    fields: &[Field<'_>],
    with: &mut impl FnMut(usize, Span) -> Option<TokenStream>,
) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let (mut rest, mut output) = (&tokens[..], TokenStream::new());
    while let [token, after @ ..] = rest {
        if let Some((index, span)) = field_at(rest, fields)
            && let Some(replacement) = with(index, span)
        {
            output.extend(replacement);
            rest = &rest[3..];
            continue;
        }
        output.extend([match token {
            TokenTree::Group(group) => {
                let mut inner =
                    Group::new(group.delimiter(), replace(group.stream(), fields, with));
                inner.set_span(group.span());
                inner.into()
            }
            // Where a `macro_rules` macro declares the type, these would not see our parameters.
            TokenTree::Ident(name) if name == "self" || name == "ctx" => {
                let span = name.span().resolved_at(Span::call_site());
                Ident::new(&name.to_string(), span).into()
            }
            other => other.clone(),
        }]);
        rest = after;
    }
    output
}

fn field_at(tokens: &[TokenTree], fields: &[Field<'_>]) -> Option<(usize, Span)> {
    let [TokenTree::Ident(base), TokenTree::Punct(dot), member, after @ ..] = tokens else {
        return None;
    };
    let is_call = matches!(after, [TokenTree::Group(group), ..]
        if group.delimiter() == proc_macro2::Delimiter::Parenthesis);
    (base == "self" && dot.as_char() == '.' && !is_call).then_some(())?;
    Some((position(fields, &member.to_string())?, member.span()))
}
