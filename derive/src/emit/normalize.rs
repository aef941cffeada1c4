//! The method that applies `#[normalize(..)]`.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Pat};

use crate::attr::normalize::Change;
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Field, Model, references};
use crate::tokens::{as_written, local};

fn has_steps(model: &Model<'_>) -> bool {
    model.fields().any(|field| !field.normalizers.is_empty())
}

/// The statement that starts the rules of a model which must have been normalized.
pub fn expectation(model: &Model<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let scope = local("scope");
    has_steps(model)
        .then(|| quote!(let #scope = #sguard::__private::expect_normalized(#scope, self);))
}

/// `Validate::__normalize`, unless there is nothing for it to do.
pub fn method(model: &Model<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let is_changed = |it: &Field<'_>| !it.normalizers.is_empty() || reach_a_model(&it.rules);
    // These may lead to a model that the type of the field does not.
    let mut strays = |it: &Rule| {
        (it.kind == Kind::Free && !it.is(&["custom"]))
            || (!it.is(&["when"]) && it.scope.as_deref().is_some_and(reach_a_model))
    };
    let mut lists = model.fields().map(|it| &it.rules).chain([&model.guards.rules]);
    let misses =
        lists.any(|rules| Rule::any(rules, &mut strays)) || reach_a_model(&model.guards.rules);
    (misses || model.fields().any(is_changed)).then_some(())?;
    let (pass, is_first) = (local("pass"), local("is_first"));
    let arms = model.variants.iter().map(|variant| {
        let changed = || variant.fields.iter().enumerate().filter(|(_, field)| is_changed(field));
        let bindings = changed().map(|(index, Field { member, .. })| {
            let binding = references::binding(index);
            quote!(#member: ref mut #binding)
        });
        let statements = changed().map(|(index, field)| {
            let binding = references::binding(index);
            let steps = field.normalizers.iter().map(|step| call(step, &binding, sguard));
            let nested = reach_a_model(&field.rules)
                .then(|| quote!(#sguard::__private::ask(#binding).normalize(#pass);));
            quote!(#(if #is_first { #steps; })* #nested)
        });
        let ident = variant.ident.into_iter();
        quote!(Self #(::#ident)* { #(#bindings,)* .. } => { #(#statements)* })
    });
    let visit = has_steps(model).then(|| quote!(let #is_first = #pass.visit(self);));
    let miss = misses.then(|| quote!(#pass.miss();));
    Some(quote! {
        #[inline]
        fn __normalize(&mut self, #pass: &mut #sguard::__private::Pass) {
            #visit
            #miss
            match *self { #(#arms)* }
        }
    })
}

fn call(step: &Change, binding: &Ident, sguard: &TokenStream) -> TokenStream {
    let span = match step {
        Change::Text(name) | Change::BlankAsNone(name) | Change::DropBlanks(name) => name.span(),
        Change::With(function) => function.span(),
    };
    let private = as_written(quote!(#sguard::__private), span);
    let field = as_written(quote!(::core::convert::identity(&mut *#binding)), span);
    match step {
        Change::Text(name) => {
            quote_spanned!(span=> #private::Tidy::tidy(#field, #private::Change::#name))
        }
        Change::BlankAsNone(name) => quote_spanned!(span=> #private::Blank::#name(#field)),
        Change::DropBlanks(name) => quote_spanned!(span=> #private::List::#name(#field)),
        Change::With(function) => match &**function {
            Expr::Closure(it) if !matches!(it.inputs.first(), Some(Pat::Type(_))) => {
                quote_spanned!(span=> #private::ask(#field).with(#function))
            }
            _ => quote_spanned!(span=> #private::with(#field, #function)),
        },
    }
}
