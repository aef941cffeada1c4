//! The type that generated code names when it asks about a field that is not `nested`.
//!
//! The compiler finds an impl without looking at lifetimes, and then demands those of the impl. So
//! asking about a `Page<'a>` does not compile if that has rules for `'static` alone.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Generics;

use crate::model::Field;

pub enum Asked {
    /// The field's own type, of which any impl holds for all its parameters.
    Itself,
    /// The same type with `'static` for each lifetime.
    Static(TokenStream),
    /// An impl may need a type parameter to be `'static`, and no type can stand for that one.
    Unknown,
}

/// The impls for these are ours, and need no lifetime.
const HOLDERS: &str =
    "Option Box Rc Arc Cow Vec VecDeque HashMap BTreeMap HashSet BTreeSet PhantomData Valid";

impl Asked {
    pub fn of(generics: &Generics, field: &Field<'_>) -> Self {
        let ty = field.ty.to_token_stream();
        let has = |name: &Ident| field.words.iter().any(|word| name == word);
        let has_type = generics.type_params().any(|it| has(&it.ident));
        let has_lifetime = generics.lifetimes().any(|it| has(&it.lifetime.ident));
        if !(has_type || has_lifetime) || !has_foreign_generics(ty.clone()) {
            Self::Itself
        } else if has_type || field.mentions(&["Self", "for"]) {
            // A field that does not say `skip` must get its warning, so it is asked as it is.
            if field.skips_nested { Self::Unknown } else { Self::Itself }
        } else {
            Self::Static(made_static(ty))
        }
    }
}

/// Whether a type other than the `HOLDERS` takes parameters, as a trait object takes a lifetime.
fn has_foreign_generics(tokens: TokenStream) -> bool {
    let tokens: Vec<_> = tokens.into_iter().collect();
    tokens.iter().enumerate().any(|(at, token)| match (token, tokens.get(at + 1)) {
        (TokenTree::Group(group), _) => has_foreign_generics(group.stream()),
        (TokenTree::Ident(name), Some(TokenTree::Punct(next))) if next.as_char() == '<' => {
            HOLDERS.split(' ').all(|it| name != it)
        }
        (TokenTree::Ident(name), _) => name == "dyn",
        _ => false,
    })
}

fn made_static(tokens: TokenStream) -> TokenStream {
    let mut is_lifetime = false;
    let change = |token| {
        let is_quote = matches!(&token, TokenTree::Punct(it) if it.as_char() == '\'');
        match (token, std::mem::replace(&mut is_lifetime, is_quote)) {
            (TokenTree::Ident(name), true) => Ident::new("static", name.span()).into(),
            (TokenTree::Group(group), _) => {
                Group::new(group.delimiter(), made_static(group.stream())).into()
            }
            (other, _) => other,
        }
    };
    tokens.into_iter().map(change).collect()
}
