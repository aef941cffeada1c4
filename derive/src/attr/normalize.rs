//! From `#[normalize(..)]` to a list of changes.

use proc_macro2::Ident;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Token};

use crate::errors::Errors;

pub enum Change {
    /// With the name of its variant in `sguard`.
    Text(Ident),
    BlankAsNone(Ident),
    DropBlanks(Ident),
    With(Box<Expr>),
}

pub fn parse(attributes: &[Attribute], errors: &mut Errors) -> Vec<Change> {
    let mut steps = Vec::new();
    for attribute in attributes.iter().filter(|it| it.path().is_ident("normalize")) {
        let list = attribute.parse_args_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        let list = errors.keep(list).unwrap_or_default();
        steps.extend(list.iter().filter_map(|it| errors.keep(step(it))));
    }
    steps
}

/// Reports the attribute where it would do nothing.
pub fn refuse(attributes: &[Attribute], errors: &mut Errors) {
    for attribute in attributes.iter().filter(|it| it.path().is_ident("normalize")) {
        errors.add(attribute, "`#[normalize]` goes on a field");
    }
}

fn step(expr: &Expr) -> syn::Result<Change> {
    let is = |expr: &Expr, name| matches!(expr, Expr::Path(it) if it.path.is_ident(name));
    let text = |variant| Ok(Change::Text(Ident::new(variant, expr.span())));
    match expr {
        _ if is(expr, "trim") => text("Trim"),
        _ if is(expr, "lowercase") => text("Lowercase"),
        _ if is(expr, "uppercase") => text("Uppercase"),
        _ if is(expr, "newlines") => text("Newlines"),
        _ if is(expr, "blank_as_none") => {
            Ok(Change::BlankAsNone(Ident::new("blank_as_none", expr.span())))
        }
        _ if is(expr, "drop_blanks") => {
            Ok(Change::DropBlanks(Ident::new("drop_blanks", expr.span())))
        }
        Expr::Call(call) if is(&call.func, "with") && call.args.len() == 1 => {
            Ok(Change::With(call.args[0].clone().into()))
        }
        _ => Err(syn::Error::new_spanned(
            expr,
            "expected `trim`, `lowercase`, `uppercase`, `newlines`, `blank_as_none`, `drop_blanks` or `with(function)`",
        )),
    }
}
