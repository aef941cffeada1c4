//! From the model to calls on `Guard`. This stage cannot fail.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Member, Path};

use super::check::Literal;
use super::model::{Field, Model, Variant, reach_a_model};
use super::parse::Rule;
use super::{bounds, fields};
use crate::tokens::{as_written, local};

/// The most fields in one function. A debug build keeps all of a function's guards on the stack,
/// and a recursive model with many fields would overflow it before the depth limit.
const FIELDS_PER_FRAME: usize = 8;

/// The rules in which a bare `self.field` becomes a named bound.
const COMPARISONS: &[&str] = &[
    "between",
    "between_exclusive",
    "not_between",
    "less_than",
    "less_than_or_equal",
    "greater_than",
    "greater_than_or_equal",
    "equal_to",
    "not_equal_to",
    "one_of",
    "none_of",
];

pub fn implementation(model: &Model<'_>) -> TokenStream {
    let (name, sguard) = (&model.input.ident, &model.guards.sguard());
    let context = model.guards.context.as_ref();
    let context_type = context.map_or_else(|| quote!(#sguard::NoContext), |ty| quote!(#ty));
    let context_name = if context.is_some() { quote!(ctx) } else { quote!(_) };
    let generics = bounds::generics(model, &context_type);
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();

    let emitter = Emitter { sguard, has_context: context.is_some(), variant: None };
    let (scope, body) = (local("scope"), emitter.model(model));
    let inline = is_small(model).then(|| quote!(#[inline(always)]));
    quote! {
        #[automatically_derived]
        impl #impl_generics #sguard::Validate for #name #type_generics #where_clause {
            type Context = #context_type;

            #inline
            fn rules<'__scope>(
                &self,
                #scope: #sguard::Scope<'__scope>,
                #context_name: &Self::Context,
            ) -> #sguard::Scope<'__scope> {
                #body
            }
        }
    }
}

/// Whether calling the rules would cost about as much as running them, as for a line of an order.
fn is_small(model: &Model<'_>) -> bool {
    let fields = model.variants.iter().flat_map(|variant| &variant.fields);
    let rules: Vec<_> = fields.flat_map(|field| &field.rules).chain(&model.guards.rules).collect();
    rules.len() <= 4 && rules.iter().all(|rule| rule.scope.is_none() && !rule.is(&["nested"]))
}

#[derive(Clone, Copy)]
struct Emitter<'m> {
    sguard: &'m Path,
    has_context: bool,
    /// Whose fields `self.field` means.
    variant: Option<&'m Variant<'m>>,
}

impl<'m> Emitter<'m> {
    /// An expression that takes the scope and gives it back, as those of `variant` and `field` do.
    fn model(self, model: &'m Model<'m>) -> TokenStream {
        let (scope, guard) = (local("scope"), local("guard"));
        let (emitter, fields) = match &model.variants[..] {
            [only] if only.ident.is_none() => (self.within(only), self.variant(only)),
            variants => {
                let arms = variants.iter().map(|variant| self.arm(variant));
                (self, quote!(match *self { #(#arms)* }))
            }
        };
        if model.guards.rules.is_empty() {
            return fields;
        }
        // These are of no use after the fields have run.
        let goes_first =
            |rule: &&Rule| rule.is(&["sensitive", "fail_fast", "max_failures", "max_depth"]);
        let (first, last): (Vec<_>, Vec<_>) = model.guards.rules.iter().partition(goes_first);
        let (first, last) = (emitter.steps(first, true), emitter.steps(last, true));
        let outer = local("outer");
        quote! {
            let #outer = ::core::option::Option::Some(self);
            let mut #guard = #scope.that(self, "");
            #first
            #guard = #guard.__fields(|#scope| #fields);
            #last
            #guard.done()
        }
    }

    fn within(self, variant: &'m Variant<'m>) -> Self {
        Self { variant: Some(variant), ..self }
    }

    fn arm(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope, ident) = (self.sguard, local("scope"), variant.ident);
        let members = variant.fields.iter().map(|field| &field.member);
        let bindings = (0..variant.fields.len()).map(fields::binding);
        let mut body = self.variant(variant);
        if let Some(segment) = &variant.segment
            && variant.fields.iter().any(|field| !field.rules.is_empty())
        {
            body = quote!(#sguard::__private::under(#scope, #segment, |#scope| #body));
        }
        quote!(Self::#ident { #(#members: ref #bindings),* } => #body,)
    }

    fn variant(self, variant: &'m Variant<'m>) -> TokenStream {
        let (sguard, scope) = (self.sguard, local("scope"));
        let fields = variant.fields.iter().enumerate().filter(|(_, field)| !field.rules.is_empty());
        let mut parts: Vec<_> =
            fields.map(|(index, field)| self.within(variant).field(index, field)).collect();
        // The type keeps a mistake in one field from hiding those in the next.
        let sequence =
            |parts: &[TokenStream]| quote!({ #(let #scope: #sguard::Scope<'_> = #parts;)* #scope });
        if parts.len() > FIELDS_PER_FRAME {
            let frames = parts.chunks(FIELDS_PER_FRAME).map(sequence);
            parts = frames
                .map(|body| quote!(#sguard::__private::frame(#scope, |#scope| #body)))
                .collect();
        }
        sequence(&parts)
    }

    fn field(self, index: usize, field: &Field<'_>) -> TokenStream {
        let (sguard, scope, guard, outer) =
            (self.sguard, local("scope"), local("guard"), local("outer"));
        let (member, binding) = (&field.member, fields::binding(index));
        let in_enum = self.variant.is_some_and(|variant| variant.ident.is_some());
        let value = if in_enum { quote!(#binding) } else { quote!(&self.#member) };
        let (at, name) = match member {
            _ if field.is_inline => (quote!(at_name), ""),
            Member::Named(_) => (quote!(at_name), field.name.as_str()),
            Member::Unnamed(_) => (quote!(at_index), field.name.as_str()),
        };
        let hide = field.mirrors_secret.then(|| quote!(.sensitive()));
        let steps = self.steps(&field.rules, reach_a_model(&field.rules));
        quote!({
            let #outer = ::core::option::Option::Some(#value);
            let mut #guard =
                #sguard::__private::#at(#scope, #sguard::__private::Peel::new(#outer).get(), #name)#hide;
            #steps
            #guard.done()
        })
    }

    /// A statement for each rule. Assigning keeps the guard's type known after an unknown rule, so
    /// that the compiler goes on to the next.
    fn steps<'r>(self, rules: impl IntoIterator<Item = &'r Rule>, on_model: bool) -> TokenStream {
        let guard = local("guard");
        let step = |rule: &Rule| {
            let call = self.call(rule, on_model);
            let changes_type = rule.is(&["collate", "and"]).then(|| quote!(let mut));
            let receiver = as_written(quote!(sguard_chain), rule.name.span());
            quote!(let #receiver = #guard; #changes_type #guard = #receiver.#call;)
        };
        rules.into_iter().map(step).collect()
    }

    fn call(self, rule: &Rule, on_model: bool) -> TokenStream {
        let span = rule.name.span();
        let mut arguments: Vec<_> =
            rule.arguments.iter().map(|it| self.argument(rule, it)).collect();
        arguments.extend(rule.scope.as_ref().map(|inner| self.scope(rule, inner, on_model)));

        let outer = local("outer");
        let outer = as_written(quote!(::core::convert::identity(#outer)), span);
        let (name, first) = match rule.name.to_string().as_str() {
            "required" => ("__required_if", quote!(#outer, true,)),
            "required_if" => ("__required_if", quote!(#outer,)),
            "optional" => ("__optional", quote!(#outer,)),
            "satisfies" if on_model => ("__satisfies", quote!()),
            "nested" if self.has_context => {
                let context = Ident::new("ctx", span.resolved_at(Span::call_site()));
                ("nested_with", quote!(#context,))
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
    fn scope(self, rule: &Rule, inner: &[Rule], on_model: bool) -> TokenStream {
        let (sguard, guard, outer) = (self.sguard, local("guard"), local("outer"));
        if rule.is(&["when"]) {
            let steps = self.steps(inner, on_model);
            return quote!(|mut #guard| { #steps #guard });
        }
        let steps = self.steps(inner, reach_a_model(inner));
        quote!(|#guard| {
            let #outer = #guard.__value();
            let mut #guard = #guard.__inside(#sguard::__private::Peel::new(#outer).get());
            #steps
            #guard
        })
    }

    fn argument(self, rule: &Rule, argument: &Expr) -> TokenStream {
        let (sguard, written) = (self.sguard, fields::resolve(argument, self.variant));
        let fields = self.variant.map_or(&[][..], |variant| &variant.fields);
        if rule.is(COMPARISONS)
            && let Some((field, name)) = fields::bare_field(argument, fields)
        {
            let named =
                if field.is_sensitive() { quote!(__private::withheld) } else { quote!(Named::new) };
            let borrow = (!matches!(argument, Expr::Reference(_))).then(|| quote!(&));
            as_written(quote!(#sguard::#named(#borrow #written, #name)), argument.span())
        } else if cfg!(feature = "regex")
            && rule.is(&["matches"])
            && matches!(Literal::of(argument), Some(Literal::Text(_)))
        {
            quote!(#sguard::pattern!(#written))
        } else if rule.is(&["with"]) && matches!(argument, Expr::Path(_)) {
            // A function that is generic over `State` fits only through a closure.
            let (guard, value) = (local("guard"), local("value"));
            quote!(|#guard, #value| #written(#guard, #value))
        } else {
            written
        }
    }
}
