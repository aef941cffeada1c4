//! Helpers for tokens, which both derives use.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Attribute;

/// Adds the identifiers in `tokens` to `all`.
pub fn words(tokens: TokenStream, all: &mut Vec<String>) {
    for token in tokens {
        match token {
            TokenTree::Ident(word) => all.push(word.to_string()),
            TokenTree::Group(group) => words(group.stream(), all),
            _ => {}
        }
    }
}

/// Whether `name` stands anywhere in `tokens`.
pub fn mentions(tokens: impl ToTokens, name: &str) -> bool {
    let mut all = Vec::new();
    words(tokens.into_token_stream(), &mut all);
    all.iter().any(|it| it == name)
}

/// Whether one of `attributes` is `#[name(..)]` with `word` in it.
pub fn has_attribute(attributes: &[Attribute], name: &str, word: &str) -> bool {
    attributes.iter().any(|it| it.path().is_ident(name) && mentions(&it.meta, word))
}

/// A local of the generated code, which the user's expressions cannot see or shadow.
pub fn local(name: &str) -> Ident {
    Ident::new(&["__", name].concat(), Span::mixed_site())
}

/// `tokens` as if the user had written them at `span`, so that an error in them points there and not
/// at the derive. What is in brackets keeps its meaning.
pub fn as_written(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}
