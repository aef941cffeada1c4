//! The code that looks into a value's options.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::emitter::Emitter;
use crate::analyze::options::sees_pointers;
use crate::attr::Rule;
use crate::model::references;
use crate::tokens::local;

impl Emitter<'_> {
    /// What is inside up to four options in `value`, which is an `Option` of a reference.
    pub fn innermost(self, value: impl ToTokens) -> TokenStream {
        let sguard = self.sguard;
        quote!(#sguard::__private::unwrap(#value).__peel().__peel().__peel().inside())
    }

    /// The value in the local `outer` that `rules` are on, and the call that must follow its guard.
    pub fn unwrap(self, rules: &[Rule]) -> (TokenStream, Option<TokenStream>) {
        let (sguard, outer) = (self.sguard, local("outer"));
        let innermost = self.innermost(&outer);
        if !sees_pointers(rules) {
            return (innermost, None);
        }
        let unwrap = |value, _| quote!(#sguard::__private::ask(#value).owned());
        ((0..4).fold(quote!(#outer), unwrap), Some(quote!(.__absent(#innermost))))
    }

    /// The one argument of `exactly_one_of(self.a, self.b)` and its kin: each field's name, and whether it is there.
    pub fn listed_fields(self, rule: &Rule) -> Option<TokenStream> {
        let variant = self.variant.filter(|_| rule.is(&["exactly_one_of", "at_least_one_of"]))?;
        let entry = |argument| {
            let (_, name) = references::bare_field(argument, &variant.fields)?;
            let (sguard, field) = (self.sguard, references::resolve(argument, self.variant));
            let inside = self.innermost(quote!(::core::option::Option::Some(&#field)));
            // The first test does not compile on a field that is always there.
            Some(
                quote_spanned!(argument.span()=> (#name, !#sguard::is::absent(&#field) && #inside.is_some())),
            )
        };
        let entries: Vec<_> = rule.arguments.iter().map(entry).collect::<Option<_>>()?;
        Some(quote!([#(#entries),*]))
    }

    /// Looks into what `via` gave. Either that or the field may be the option that `required` is for.
    pub fn inside_view(self) -> TokenStream {
        let (guard, outer) = (local("guard"), local("outer"));
        let inside = self.innermost(quote!(#guard.__value()));
        quote! {
            let #outer = #inside;
            let mut #guard = #guard.__further_inside(#outer);
            let #outer = ::core::option::Option::Some(&#outer);
        }
    }
}
