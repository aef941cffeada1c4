//! `#[derive(Describe)]`: the same calls as `Validate` makes, on a guard that has no value.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Data, Expr, ExprLit, Lit};

use super::emitter::{Context, Emitter};
use crate::analyze::secrets::Hidden;
use crate::attr::normalize::Change;
use crate::attr::serde::{Serde, rename_variant};
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Field, Model, Source, Variant};
use crate::tokens::{local, mentions};

pub fn implementation(model: &Model<'_>) -> TokenStream {
    let (name, sguard) = (&model.input.ident, &model.guards.sguard());
    let (generics, arguments, bounds) = model.input.generics.split_for_impl();
    let describer = Describer {
        emitter: Emitter {
            sguard,
            context: Context::None,
            generics: &model.input.generics,
            variant: None,
            field: None,
        },
        model,
    };
    let variants = layouts(model).into_iter().zip(&model.variants).filter_map(|(layout, variant)| {
        let (layout, fields) = (layout?, variant.fields.iter().map(|field| describer.field(field, variant)));
        Some(quote!(#sguard::__private::Variant { layout: #sguard::__private::Layout::#layout, fields: [#(#fields),*].into() }))
    });
    let left_out =
        model.guards.rules.iter().filter(|rule| rule.judges()).map(|rule| rule.name.to_string());
    let own = name.unraw().to_string();
    let by_serde = Serde::new(&model.input.attrs).rename;
    let by_schemars = setting(model, "schemars", "rename").or(by_serde).unwrap_or(own.clone());
    let by_utoipa = setting(model, "schema", "as").map_or(own, |it| it.replace("::", "."));
    quote! {
        #[automatically_derived]
        impl #generics #sguard::Describe for #name #arguments #bounds {
            fn __shape() -> #sguard::__private::Shape {
                #sguard::__private::Shape::model::<Self>(|| #sguard::__private::Model {
                    names: #sguard::__private::Names { utoipa: #by_utoipa, schemars: #by_schemars },
                    variants: [#(#variants),*].into(),
                    left_out: &[#(#left_out),*],
                })
            }
        }
    }
}

/// The text or the path after `key =` in another derive's attribute on the type.
fn setting(model: &Model<'_>, attribute: &str, key: &str) -> Option<String> {
    let lists = model.input.attrs.iter().filter(|it| it.path().is_ident(attribute));
    lists.filter_map(|it| it.meta.require_list().ok()).find_map(|list| {
        let tokens: Vec<_> = list.tokens.clone().into_iter().map(|it| it.to_string()).collect();
        tokens.split(|it| it == ",").find_map(|entry| match entry {
            [name, is, value @ ..] if name == key && is == "=" => {
                Some(value.concat().replace('"', ""))
            }
            _ => None,
        })
    })
}

/// `None` for a variant that no document has.
fn layouts(model: &Model<'_>) -> Vec<Option<TokenStream>> {
    let Data::Enum(data) = &model.input.data else { return vec![Some(quote!(Struct))] };
    let of = Serde::new(&model.input.attrs);
    let all: Vec<_> = data
        .variants
        .iter()
        .map(|it| (it.ident.unraw().to_string(), Serde::new(&it.attrs)))
        .collect();
    let sent = |count| all.iter().take(count).filter(|(_, serde)| !serde.skip).count();
    let layout = |(position, (ident, serde)): (usize, &(String, Serde))| {
        let name =
            serde.rename.clone().unwrap_or_else(|| rename_variant(ident, of.rename_all.as_deref()));
        let (position, count) = (sent(position), sent(all.len()));
        (!serde.skip).then(|| match (&of.tag, &of.content) {
            _ if of.untagged || serde.untagged => quote!(Untagged(#position, #count)),
            (None, _) => quote!(External(#name)),
            (Some(tag), None) => quote!(Tagged { tag: #tag, name: #name, content: ::core::option::Option::None }),
            (Some(tag), Some(it)) => quote!(Tagged { tag: #tag, name: #name, content: ::core::option::Option::Some(#it) }),
        })
    };
    all.iter().enumerate().map(layout).collect()
}

fn always_holds(rule: &Rule) -> bool {
    rule.second_side.is_none()
        && matches!(rule.arguments.first(), Some(Expr::Lit(ExprLit { lit: Lit::Bool(it), .. })) if it.value)
}

/// The call that describes the one end of a range which is the same for every value, if it has one.
fn constant_end(rule: &Rule) -> Option<TokenStream> {
    let (name, guard) = (&rule.name, local("guard"));
    let is_constant = |it: &&Expr| !mentions(it, "self") && !mentions(it, "ctx");
    match &rule.arguments[..] {
        [min, max] if rule.is(&["between", "between_exclusive"]) => {
            let (end, is_min) = ([min, max].into_iter().find(is_constant)?, is_constant(&min));
            Some(quote!(__one_end(#is_min, |#guard| #guard.#name(#end, #end))))
        }
        [Expr::Range(range)] if rule.is(&["length", "within"]) => {
            let [start, end] =
                [&range.start, &range.end].map(|it| it.as_deref().filter(is_constant));
            let limits = &range.limits;
            start
                .map(|it| quote!(#name(#it..)))
                .or_else(|| end.map(|it| quote!(#name(#limits #it))))
        }
        _ => None,
    }
}

/// Whether `rules` are sure to run those of the models in their value.
fn surely_nest(rules: &[Rule]) -> bool {
    rules.iter().take_while(|rule| !rule.is(&["via", "and"])).any(|rule| match &rule.scope {
        Some(inner) => {
            (rule.is(&["each", "each_value"]) || always_holds(rule)) && surely_nest(inner)
        }
        None => rule.kind == Kind::Nested,
    })
}

#[derive(Clone, Copy)]
struct Describer<'m> {
    emitter: Emitter<'m>,
    model: &'m Model<'m>,
}

impl Describer<'_> {
    fn field(self, field: &Field<'_>, variant: &Variant<'_>) -> TokenStream {
        let (sguard, guard, ty) = (self.emitter.sguard, local("guard"), field.ty);
        let (serde, of) = (Serde::new(field.attributes), Serde::new(&self.model.input.attrs));
        let is_as_sent = field.source != Source::Skipped
            && !field.is_rebuilt()
            && field.reshapers().next().is_none()
            && !self.model.is_converted
            && !variant.is_converted;
        let is_secret =
            field.is_sensitive() || Hidden::of(&self.model.guards.rules) != Hidden::None;
        let hide = is_secret.then(|| quote!(.sensitive()));
        let steps =
            if is_as_sent { self.inside(&field.rules) } else { Self::left_out(&field.rules) };

        let name = if field.is_inline { "" } else { &field.name };
        let is_flat =
            serde.flatten || (field.is_inline && of.tag.is_some() && of.content.is_none());
        let has_default = serde.default == Some(None);
        let may_be_absent = !field.aliases.is_empty()
            || (!has_default && (serde.default.is_some() || of.default.is_some()));
        let has = |names: &[&str]| {
            field.normalizers.iter().any(|it| match it {
                Change::Text(step) | Change::BlankAsNone(step) | Change::DropBlanks(step) => {
                    names.iter().any(|it| step == it)
                }
                Change::With(_) => false,
            })
        };
        let [shortens, lengthens, blank_as_none, drops_blanks] = [
            &["Trim", "Newlines"][..],
            &["Lowercase", "Uppercase"],
            &["blank_as_none"],
            &["drop_blanks"],
        ]
        .map(has);
        // A model that is text may be blank, and then it is gone before its rules run.
        let spares_blanks =
            drops_blanks || (blank_as_none && !field.rules.iter().any(|it| it.is(&["required"])));
        // serde makes a flattened `Option` `None` if it does not fit.
        let is_sure = is_as_sent
            && surely_nest(&field.rules)
            && !spares_blanks
            && !(serde.flatten && field.mentions(&["Option"]));
        let is_nested = reach_a_model(&field.rules).then_some(is_sure);
        let is_nested = is_nested.map_or(quote!(None), |is_sure| quote!(Some(#is_sure)));
        let (declared, is_sent) = (&field.name, !serde.skip);
        quote!(#sguard::__private::Field {
            name: #name,
            declared: #declared,
            is_sent: #is_sent,
            steps: #sguard::__private::Steps { shortens: #shortens, lengthens: #lengthens, blank_as_none: #blank_as_none, drops_blanks: #drops_blanks },
            is_flat: #is_flat,
            may_be_absent: #may_be_absent,
            has_default: #has_default,
            rules: #sguard::__private::describe::<#ty>(|#guard| {
                let #guard = #guard #hide;
                #steps
                let _ = #guard;
            }),
            models: #sguard::__private::ask_type::<#ty>().shape(),
            is_nested: ::core::option::Option::#is_nested,
        })
    }

    /// The statements for `rules`, on what a value's options hold.
    fn inside(self, rules: &[Rule]) -> TokenStream {
        let (guard, outer, (inside, _)) =
            (local("guard"), local("outer"), self.emitter.unwrap(rules));
        let steps = self.steps(rules);
        quote!(let #outer = #guard.__value(); let #guard = #guard.__describe_inside(#inside); #steps)
    }

    fn steps(self, rules: &[Rule]) -> TokenStream {
        // The derive cannot tell what these go on with, or how the later rules compare.
        let end = rules
            .iter()
            .position(|it| it.is(&["via", "and"]) || (it.is(&["collate"]) && !it.is_constant()));
        let (said, rest) = rules.split_at(end.unwrap_or(rules.len()));
        said.iter().map(|rule| self.step(rule)).chain([Self::left_out(rest)]).collect()
    }

    fn step(self, rule: &Rule) -> TokenStream {
        let (guard, name) = (local("guard"), &rule.name);
        let call = match (rule.kind, &rule.scope) {
            _ if rule.second_side.is_some() => {
                let sides = rule.sides().into_iter().flatten().map(|side| self.steps(side));
                quote!(either(#(|#guard| { #sides #guard }),*))
            }
            (Kind::Scope, Some(inner)) if !rule.is(&["when"]) => {
                let steps = self.inside(inner);
                quote!(#name(|#guard| { #steps #guard }))
            }
            (Kind::Scope, Some(inner)) if always_holds(rule) => {
                let steps = self.steps(inner);
                quote!(when(true, |#guard| { #steps #guard }))
            }
            (Kind::Modifier | Kind::Nested, _) => return quote!(),
            (Kind::Control, _) if !rule.is(&["collate", "sensitive"]) => return quote!(),
            _ if rule.is(&["required"]) || (rule.is(&["required_if"]) && always_holds(rule)) => {
                quote!(__required())
            }
            _ if rule.is(&["absent"]) => quote!(__null()),
            (Kind::Predicate | Kind::Scope, _) => {
                return Self::left_out(std::slice::from_ref(rule));
            }
            _ if !rule.is_constant() => {
                let (end, rest) = (constant_end(rule), Self::left_out(std::slice::from_ref(rule)));
                let end = end.into_iter();
                return quote!(#(let #guard = #guard.#end;)* #rest);
            }
            _ if rule.is(&[
                "required_if",
                "when",
                "either",
                "custom",
                "with",
                "field",
                "computed",
                "merge",
            ]) =>
            {
                return Self::left_out(std::slice::from_ref(rule));
            }
            _ => {
                let arguments = rule.arguments.iter().map(|it| self.emitter.argument(rule, it));
                quote_spanned!(name.span()=> #name(#(#arguments),*))
            }
        };
        quote!(let #guard = #guard.#call;)
    }

    fn left_out(rules: &[Rule]) -> TokenStream {
        let guard = local("guard");
        let listed = rules
            .iter()
            .filter(|rule| rule.judges() && rule.kind != Kind::Nested && !rule.is(&["via"]));
        let names = listed.map(|rule| rule.name.to_string());
        quote!(let #guard = #guard #(.__left_out(#names))*;)
    }
}
