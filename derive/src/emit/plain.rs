//! A list in which no rule depends on another, as calls of plain functions. They compile faster than a guard.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Member};

use super::emitter::{Context, Emitter};
use crate::analyze::secrets::hints_at_secret;
use crate::attr::{Rule, vocabulary};
use crate::model::{Field, Source, Variant, references};
use crate::tokens::local;

impl Emitter<'_> {
    /// The statements for the field at `index`, unless it needs a guard.
    pub fn plain(self, variant: &Variant<'_>, index: usize) -> Option<TokenStream> {
        let (field, scope) = (&variant.fields[index], local("scope"));
        self.is_plain(field).then(|| {
            let name = if field.is_inline { "" } else { &field.name };
            self.calls(
                &field.rules,
                &quote!(&mut #scope),
                &references::reference(variant, index),
                name,
            )
        })
    }

    pub fn is_plain(self, field: &Field<'_>) -> bool {
        field.source == Source::Read
            && (field.is_inline || matches!(field.member, Member::Named(_)))
            && field.aliases.is_empty()
            && field.mirrors.is_none()
            && !field.is_reshaped()
            && self.are_plain(&field.rules, field.is_standard())
    }

    /// Only a guard can tell a list's other rules that its items are secret, and a standard type has none.
    fn are_plain(self, rules: &[Rule], is_standard: bool) -> bool {
        let is_counted = || rules.iter().all(|it| it.is(&["length", "each"]));
        rules.iter().all(|rule| match &rule.scope {
            Some(inner) => {
                rule.is(&["each"])
                    && (rules.len() == 1 || (is_standard && is_counted()))
                    && self.are_plain(inner, is_standard)
            }
            None if rule.is(&["nested"]) => {
                rules.len() == 1 && rule.arguments.is_empty() && self.context == Context::None
            }
            // The plain `length` takes only a range, which is quicker to infer.
            None if rule.is(&["length"]) && !matches!(rule.arguments[..], [Expr::Range(_)]) => {
                false
            }
            None => {
                vocabulary::is_plain(&rule.text) && !rule.mentions("self") && !hints_at_secret(rule)
            }
        })
    }

    fn calls(
        self,
        rules: &[Rule],
        scope: &TokenStream,
        value: &TokenStream,
        name: &str,
    ) -> TokenStream {
        let (sguard, inside, mut calls) = (self.sguard, local("inside"), TokenStream::new());
        let innermost = self.innermost(quote!(::core::option::Option::Some(#value)));
        calls.extend(quote!(let #inside = #innermost;));
        for rule in rules {
            let (function, span) = (&rule.name, rule.name.span());
            let arguments = rule.arguments.iter().map(|it| self.argument(rule, it));
            let each = rule.scope.as_deref().map(|inner| {
                let (scope, item) =
                    (local("scope").into_token_stream(), local("item").into_token_stream());
                let calls = self.calls(inner, &scope, &item, "");
                quote!(|#scope, #item| { #calls })
            });
            // An error about the value's type points at the rule.
            let inside = Ident::new("__inside", inside.span().located_at(span));
            calls.extend(quote_spanned!(span=> #sguard::__private::plain::#function(#scope, #inside, #name, #(#arguments,)* #each);));
        }
        calls
    }
}
