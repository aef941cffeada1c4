//! `#[normalize(..)]`, and the method that applies it.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Pat, Path, Token};

use super::fields;
use super::model::{Field, Model, reach_a_model};
use crate::errors::Errors;
use crate::tokens::{as_written, local};

pub enum Step {
    /// With the name of its variant in `sguard`.
    Text(Ident),
    BlankAsNone(Ident),
    With(Box<Expr>),
}

pub fn parse(attributes: &[Attribute], errors: &mut Errors) -> Vec<Step> {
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

fn step(expr: &Expr) -> syn::Result<Step> {
    let is = |expr: &Expr, name| matches!(expr, Expr::Path(it) if it.path.is_ident(name));
    let text = |variant| Ok(Step::Text(Ident::new(variant, expr.span())));
    match expr {
        _ if is(expr, "trim") => text("Trim"),
        _ if is(expr, "lowercase") => text("Lowercase"),
        _ if is(expr, "uppercase") => text("Uppercase"),
        _ if is(expr, "blank_as_none") => {
            Ok(Step::BlankAsNone(Ident::new("blank_as_none", expr.span())))
        }
        Expr::Call(call) if is(&call.func, "with") && call.args.len() == 1 => {
            Ok(Step::With(call.args[0].clone().into()))
        }
        _ => Err(syn::Error::new_spanned(
            expr,
            "expected `trim`, `lowercase`, `uppercase`, `blank_as_none` or `with(function)`",
        )),
    }
}

impl Field<'_> {
    /// The functions of `with`, which may move, drop or copy any part of the value.
    pub fn reshapers(&self) -> impl Iterator<Item = &Expr> {
        self.normalizers
            .iter()
            .filter_map(|it| if let Step::With(function) = it { Some(&**function) } else { None })
    }

    pub fn is_reshaped(&self) -> bool {
        self.reshapers().next().is_some()
    }
}

fn all_fields<'m>(model: &'m Model<'m>) -> impl Iterator<Item = &'m Field<'m>> {
    model.variants.iter().flat_map(|variant| &variant.fields)
}

fn has_steps(model: &Model<'_>) -> bool {
    all_fields(model).any(|field| !field.normalizers.is_empty())
}

/// The statement that starts the rules of a model which must have been normalized.
pub fn expectation(model: &Model<'_>, sguard: &Path) -> Option<TokenStream> {
    let scope = local("scope");
    has_steps(model)
        .then(|| quote!(let #scope = #sguard::__private::expect_normalized(#scope, self);))
}

/// `Validate::__normalize`, unless there is nothing for it to do.
pub fn method(model: &Model<'_>, sguard: &Path) -> Option<TokenStream> {
    let is_changed = |it: &Field<'_>| !it.normalizers.is_empty() || reach_a_model(&it.rules);
    all_fields(model).any(is_changed).then_some(())?;
    let pass = local("pass");
    let arms = model.variants.iter().map(|variant| {
        let changed = || variant.fields.iter().enumerate().filter(|(_, field)| is_changed(field));
        let bindings = changed().map(|(index, Field { member, .. })| {
            let binding = fields::binding(index);
            quote!(#member: ref mut #binding)
        });
        let statements = changed().map(|(index, field)| {
            let binding = fields::binding(index);
            let steps = field.normalizers.iter().map(|step| call(step, &binding, sguard));
            let nested = reach_a_model(&field.rules)
                .then(|| quote!(#sguard::__private::ProbeMut(#binding).normalize(#pass);));
            quote!(#(#steps;)* #nested)
        });
        let ident = variant.ident.into_iter();
        quote!(Self #(::#ident)* { #(#bindings,)* .. } => { #(#statements)* })
    });
    let note = has_steps(model).then(|| quote!(#pass.note(self);));
    Some(quote! {
        #[inline]
        fn __normalize(&mut self, #pass: &mut #sguard::__private::Pass) {
            match *self { #(#arms)* }
            #note
        }
    })
}

fn call(step: &Step, binding: &Ident, sguard: &Path) -> TokenStream {
    let span = match step {
        Step::Text(name) | Step::BlankAsNone(name) => name.span(),
        Step::With(function) => function.span(),
    };
    let private = as_written(quote!(#sguard::__private), span);
    let field = as_written(quote!(::core::convert::identity(&mut *#binding)), span);
    match step {
        Step::Text(name) => {
            quote_spanned!(span=> #private::Tidy::tidy(#field, #private::Step::#name))
        }
        Step::BlankAsNone(name) => quote_spanned!(span=> #private::Blank::#name(#field)),
        Step::With(function) => match &**function {
            Expr::Closure(it) if !matches!(it.inputs.first(), Some(Pat::Type(_))) => {
                quote_spanned!(span=> #private::Inside(#private::Whole(#field)).with(#function))
            }
            _ => quote_spanned!(span=> #private::with(#field, #function)),
        },
    }
}
