//! From a list of rules to calls on `Guard`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprClosure, Pat, Type};

use super::emitter::{Context, Emitter, Subject};
use super::warnings;
use crate::analyze::secrets::Hidden;
use crate::attr::{Literal, Rule, reach_a_model};
use crate::model::{Field, references};
use crate::tokens::{as_written, local, mentions};

impl Emitter<'_> {
    /// A statement for each rule. Assigning keeps the guard's type known after an unknown rule, so
    /// that the compiler goes on to the next.
    pub fn steps<'r>(
        self,
        rules: impl IntoIterator<Item = &'r Rule>,
        subject: Subject,
    ) -> TokenStream {
        let guard = local("guard");
        let mut after_via = false;
        let step = |rule: &Rule| {
            let reads = self.reads(rule, after_via || rule.reports_items());
            after_via |= rule.is(&["via"]);
            let (call, bounds) = (self.call(rule, subject), self.hide_after(rule, subject));
            let changes_type = rule.is(&["collate", "and", "via"]).then(|| quote!(let mut));
            let receiver = as_written(quote!(sguard_chain), rule.name.span());
            let step = quote!(let #receiver = #guard; #changes_type #guard = #receiver.#call #bounds #reads;);
            let unwrap = rule.is(&["via"]).then(|| self.inside_view());
            let step = match warnings::other_name(rule) {
                Some(hint) => quote!({ #hint #step }),
                None => step,
            };
            let search = self.search(rule);
            self.unless_skipped(rule, subject, quote!(#search #step #unwrap))
        };
        rules.into_iter().map(step).collect()
    }

    /// Looks the value up, if the list of `one_of` or `none_of` turns out to be a set.
    fn search(self, rule: &Rule) -> Option<TokenStream> {
        let list = self.argument(rule, searched_list(rule)?);
        let (sguard, guard, name) = (self.sguard, local("guard"), local("list"));
        Some(quote! {
            let #name = #list;
            let #name = #sguard::__private::Searched(#guard.__search(&#name).find(), #name);
        })
    }

    fn call(self, rule: &Rule, subject: Subject) -> TokenStream {
        let span = rule.name.span();
        let mut arguments: Vec<_> =
            rule.arguments.iter().map(|it| self.argument(rule, it)).collect();
        if let (true, Some(condition)) = (rule.is(&["when"]), arguments.first_mut()) {
            *condition = local("condition").into_token_stream();
        }
        if let Some(list) = searched_list(rule) {
            let name = Ident::new("__list", Span::mixed_site().located_at(list.span()));
            arguments = vec![name.into_token_stream()];
        }
        if let Some(fields) = self.listed_fields(rule) {
            arguments = vec![fields];
        }
        arguments.extend(rule.scope.as_ref().map(|inner| self.scope(rule, inner, subject)));

        // With the user's span, `::core` would not resolve in the edition of 2015.
        let (sguard, outer) = (self.sguard, local("outer"));
        let outer = as_written(quote!(#sguard::__private::identity(#outer)), span);
        let context = Ident::new("ctx", span.resolved_at(Span::call_site()));
        // An error about the context then points at the rule.
        let context = as_written(quote!(#sguard::__private::identity(#context)), span);
        let later = Ident::new("__later", Span::mixed_site().located_at(span));
        let is_waiting = matches!(self.context, Context::Waiting { .. });
        let (name, first) = match rule.text.as_str() {
            "when" => ("when", quote!()),
            "custom" if rule.waits => ("custom_later", quote!(#later,)),
            "satisfies" if rule.waits && subject == Subject::Plain => {
                ("satisfies_later", quote!(#later,))
            }
            "satisfies" if rule.waits => ("__satisfies_later", quote!(#later,)),
            "nested" if self.context == (Context::Waiting { is_given: true }) => {
                ("nested_later", quote!(#later, #context,))
            }
            "nested_with" if is_waiting => ("nested_later", quote!(#later,)),
            "nested" if is_waiting => ("nested_later", quote_spanned!(span=> #later, &(),)),
            "required" => ("__required_if", quote!(#outer, true,)),
            "required_if" => ("__required_if", quote!(#outer,)),
            "absent" => ("__none", quote!(#outer,)),
            "optional" => ("__optional", quote!(#outer,)),
            "satisfies" if subject != Subject::Plain => ("__satisfies", quote!()),
            "nested" if self.context == Context::Given => ("nested_with", quote!(#context,)),
            "nested" if self.context == Context::Shared => {
                ("__nested_in", quote!(#context, __SguardOwner,))
            }
            _ => {
                let name = &rule.name;
                return quote_spanned!(span=> #name(#(#arguments),*));
            }
        };
        let name = Ident::new(name, span);
        quote_spanned!(span=> #name(#first #(#arguments),*))
    }

    /// The closure that a list of rules stands for.
    fn scope(self, rule: &Rule, inner: &[Rule], subject: Subject) -> TokenStream {
        let (guard, outer) = (local("guard"), local("outer"));
        if let Some(sides) = rule.sides() {
            let [first, second] = sides.map(|side| self.steps(side, subject));
            // The one failure rests on all that either side has read.
            let mut reads = self.reads(rule, true);
            Rule::any(inner, &mut |it| {
                reads.extend(self.reads(it, false));
                false
            });
            return quote!(|#guard| #guard.either(|mut #guard| { #first #guard }, |mut #guard| { #second #guard }) #reads);
        }
        if rule.is(&["when"]) {
            let steps = self.steps(inner, subject);
            return quote!(|mut #guard| { #steps #guard });
        }
        let on_model =
            reach_a_model(inner) || (subject != Subject::Plain && !rule.is(&["each_key"]));
        let subject = if on_model { Subject::Model } else { Subject::Plain };
        let (hide, steps) = (Self::hide(Hidden::of(inner), on_model), self.steps(inner, subject));
        let (inside, absent) = self.unwrap(inner);
        quote!(|#guard| {
            let #outer = #guard.__value();
            let mut #guard = #guard.__inside(#inside)#absent #hide;
            #steps
            #guard
        })
    }

    /// A `SecretString` has no `PartialEq`, so its text stands in for it as a bound.
    fn exposed(self, field: &Field<'_>, bound: &Expr, reference: TokenStream) -> TokenStream {
        let (sguard, written) =
            (self.sguard, field.ty.to_token_stream().to_string().replace(' ', ""));
        let is_whole = matches!(bound, Expr::Field(it) if matches!(*it.base, Expr::Path(_)));
        match written.replace("secrecy::", "").as_str() {
            _ if !(cfg!(feature = "secrecy") && is_whole) => reference,
            "SecretString" => quote!(#sguard::Text::as_text(#reference)),
            "Option<SecretString>" => quote!(&(#reference).as_ref().map(#sguard::Text::as_text)),
            _ => reference,
        }
    }

    pub fn argument(self, rule: &Rule, argument: &Expr) -> TokenStream {
        let written = if rule.is_constant() {
            argument.to_token_stream()
        } else {
            references::resolve(argument, self.variant)
        };
        // It is called after the method that has `self` and `ctx` has returned.
        if let Expr::Closure(closure @ ExprClosure { capture: None, .. }) = argument
            && rule.waits
        {
            let owning = ExprClosure { capture: Some(Default::default()), ..closure.clone() };
            let is_function = is_function(rule, argument);
            return self.calling(
                rule,
                references::resolve(&Expr::Closure(owning), self.variant),
                is_function,
            );
        }
        let sguard = self.sguard;
        let fields = self.variant.map_or(&[][..], |variant| &variant.fields);
        if rule.is_comparison()
            && let Some((field, name)) = references::bare_field(argument, fields)
        {
            // A model's secrets are not known here.
            let is_secret = field.holds_secret() || reach_a_model(&field.rules);
            let named = if is_secret { quote!(__private::withheld) } else { quote!(Named::new) };
            let borrow = (!matches!(argument, Expr::Reference(_))).then(|| quote!(&));
            let value = self.exposed(field, argument, quote!(#borrow #written));
            as_written(quote!(#sguard::#named(#value, #name)), argument.span())
        } else if cfg!(feature = "regex")
            && rule.takes_pattern()
            && matches!(Literal::of(argument), Some(Literal::Text(_)))
        {
            quote!(#sguard::pattern!(#written))
        } else if rule.takes_pattern() && matches!(argument, Expr::Path(_) | Expr::Unary(_)) {
            // A static cannot be moved.
            quote_spanned!(argument.span()=> &#written)
        } else if rule.is(&["with"]) && matches!(argument, Expr::Path(_)) {
            // A function that is generic over `State` fits only through a closure.
            let (guard, value) = (local("guard"), local("value"));
            quote!(|#guard, #value| #written(#guard, #value))
        } else {
            self.calling(rule, written, is_function(rule, argument))
        }
    }

    /// In a call, a `&String` coerces to the `&str` that a function may take.
    fn calling(self, rule: &Rule, written: TokenStream, is_function: bool) -> TokenStream {
        let Some(last) = rule.arguments.last().filter(|_| is_function) else { return written };
        let value = Ident::new("__value", Span::mixed_site().located_at(last.span()));
        let owns = rule.waits.then(|| quote!(move));
        if !matches!(last, Expr::Path(_)) || self.context == Context::None || !rule.is(&["custom"])
        {
            return quote_spanned!(value.span()=> #owns |#value| (#written)(#value));
        }
        let (sguard, function) = (self.sguard, local("function"));
        let arity = as_written(quote!(arity), last.span());
        quote!(#owns |#value| {
            use #sguard::__private::Arity as _;
            let #function = &#written;
            #sguard::__private::ask(#function).#arity();
            #function(#value)
        })
    }
}

/// Whether `argument` is the function of `rule`, and has a parameter type of its own.
fn is_function(rule: &Rule, argument: &Expr) -> bool {
    let is_last = rule.arguments.last().is_some_and(|last| std::ptr::eq(last, argument));
    let is_typed = match argument {
        Expr::Closure(closure) => closure.inputs.first().is_some_and(|input| {
            // Only a reference coerces, and a closure with `_` in its type needs to be told it.
            matches!(input, Pat::Type(it) if matches!(*it.ty, Type::Reference(_)) && !mentions(&it.ty, "_"))
        }),
        Expr::Group(inner) => matches!(*inner.expr, Expr::Path(_)),
        other => matches!(other, Expr::Path(_)) || rule.is(&["custom"]),
    };
    is_last && is_typed && rule.is(&["custom", "satisfies", "any", "all", "none"])
}

/// A list that may be a set. It must be a place, since a `let` would drop an expression's temporaries.
fn searched_list(rule: &Rule) -> Option<&Expr> {
    fn is_place(expr: &Expr) -> bool {
        match expr {
            Expr::Field(inner) => is_place(&inner.base),
            Expr::Group(inner) => is_place(&inner.expr),
            Expr::Reference(inner) => is_place(&inner.expr),
            Expr::Unary(inner) => is_place(&inner.expr),
            Expr::MethodCall(call) => {
                call.args.is_empty() && matches!(*call.receiver, Expr::Path(_))
            }
            other => matches!(other, Expr::Path(_)),
        }
    }
    let [list] = &rule.arguments[..] else { return None };
    (rule.is(&["one_of", "none_of"]) && is_place(list)).then_some(list)
}
