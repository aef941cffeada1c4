//! The code that looks into a value's options.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Expr;

use super::check::Literal;
use super::emit::Emitter;
use super::parse::Rule;
use super::vocabulary::Kind;
use crate::tokens::local;

impl Emitter<'_> {
    /// The value in the local `outer` that `rules` are on, and the call that must follow its guard.
    pub fn peel(self, rules: &[Rule]) -> (TokenStream, Option<TokenStream>) {
        let (sguard, outer) = (self.sguard, local("outer"));
        let innermost = quote!(#sguard::__private::Peel::new(#outer).get());
        if !sees_pointers(rules) {
            return (innermost, None);
        }
        let peel = |value, _| quote!(#sguard::__private::PeelOwned::new(#value).get());
        ((0..4).fold(quote!(#outer), peel), Some(quote!(.__absent(#innermost))))
    }

    /// Looks into what `via` gave. Either that or the field may be the option that `required` is for.
    pub fn peel_view(self) -> TokenStream {
        let (sguard, guard, outer) = (self.sguard, local("guard"), local("outer"));
        quote! {
            let #outer = #sguard::__private::Peel::new(#guard.__value()).get();
            let mut #guard = #guard.__further_inside(#outer);
            let #outer = ::core::option::Option::Some(&#outer);
        }
    }
}

/// Whether `rules` may have been written for a `Box<Option<T>>` or the like as a whole. A closure
/// does not tell which type it wants, so that holds until another rule needs the `T`.
fn sees_pointers(rules: &[Rule]) -> bool {
    fn is_literal(expr: &Expr) -> bool {
        match expr {
            Expr::Array(list) => list.elems.iter().all(is_literal),
            Expr::Reference(inner) => is_literal(&inner.expr),
            other => Literal::of(other).is_some(),
        }
    }
    /// `None` for a rule that means the same for both.
    fn fits_pointer(rule: &Rule) -> Option<bool> {
        match rule.kind() {
            _ if rule.is(&["satisfies", "not_default"]) => Some(true),
            _ if rule.is(&["optional", "collate", "custom", "via"]) => Some(false),
            Kind::Scope if rule.is(&["when"]) => all_fit(rule.scope.as_deref()?),
            Kind::Free => Some(!rule.is(&["each", "each_key", "each_value"])),
            Kind::Equality => Some(!rule.arguments.iter().all(is_literal)),
            Kind::Modifier | Kind::Control | Kind::Presence | Kind::Nested => None,
            _ => Some(false),
        }
    }
    fn all_fit(rules: &[Rule]) -> Option<bool> {
        rules.iter().filter_map(fits_pointer).min()
    }
    all_fit(rules) == Some(true)
}
