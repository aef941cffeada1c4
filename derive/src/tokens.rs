//! Questions about tokens that both derives ask.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;

/// Whether `name` stands anywhere in `tokens`.
pub fn mentions(tokens: impl ToTokens, name: &str) -> bool {
    fn search(tokens: TokenStream, name: &str) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(ident) => ident == name,
            TokenTree::Group(group) => search(group.stream(), name),
            _ => false,
        })
    }
    search(tokens.into_token_stream(), name)
}

/// A local of the generated code, which the user's expressions cannot see or shadow.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), proc_macro2::Span::mixed_site())
}
