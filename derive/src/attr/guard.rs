//! From `#[guard(..)]` to lists of rules.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, LitStr, Meta, Path, Token, Type, parenthesized, token};

use super::literal::Literal;
use super::rule::Rule;
use super::vocabulary::{self, Kind, our_form};
use crate::errors::Errors;
use crate::tokens::words;

/// All `#[guard]` attributes of one item.
#[derive(Default)]
pub struct Guards {
    pub rules: Vec<Rule>,
    pub context: Option<Type>,
    pub krate: Option<Path>,
    /// What `async` says.
    pub futures: Option<Futures>,
    /// How many look-ups may run at once.
    pub concurrent: Option<Expr>,
    pub if_missing: Option<Modifiers>,
    pub if_unreadable: Option<Modifiers>,
}

/// An `if_missing(..)` or an `if_unreadable(..)`.
pub struct Modifiers {
    pub name: Ident,
    pub list: Vec<Rule>,
}

fn takes_modifiers(name: &Ident) -> bool {
    name == "if_missing" || name == "if_unreadable"
}

#[derive(Clone, Copy, PartialEq)]
pub enum Futures {
    Send,
    Local,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Type,
    Field,
}

pub fn guards(attributes: &[Attribute], target: Target, errors: &mut Errors) -> Guards {
    let mut guards = Guards::default();
    for attribute in attributes.iter().filter(|it| it.path().is_ident("guard")) {
        match &attribute.meta {
            Meta::List(list) if !list.tokens.is_empty() => {
                let parser = |input: ParseStream<'_>| {
                    each_item(input, errors, |input, errors| guards.item(input, target, errors));
                    Ok(())
                };
                let parsed = parser.parse2(list.tokens.clone());
                errors.keep(parsed);
            }
            _ => errors.add(
                attribute,
                "this `#[guard]` has no rule; add one, as in `#[guard(not_blank)]`, or remove it",
            ),
        }
    }
    guards
}

/// The path to `sguard`. Mistakes in the attributes are for `Validate` to report.
pub fn crate_path(attributes: &[Attribute]) -> TokenStream {
    guards(attributes, Target::Type, &mut Errors::default()).sguard()
}

impl Guards {
    pub fn sguard(&self) -> TokenStream {
        self.krate.as_ref().map_or_else(|| quote!(::sguard), Path::to_token_stream)
    }

    fn item(
        &mut self,
        input: ParseStream<'_>,
        target: Target,
        errors: &mut Errors,
    ) -> syn::Result<()> {
        if let Some(word) = input.parse::<Option<Token![async]>>()? {
            if target == Target::Field {
                errors.add(word, "`async` goes on the type, not on a field");
            }
            return self.waiting(input, errors);
        }
        if target == Target::Field
            && input.cursor().ident().is_some_and(|it| takes_modifiers(&it.0))
        {
            return self.modifiers(input, errors);
        }
        let is_setting = |name: Ident| name == "context" || name == "crate";
        if !(input.peek2(Token![=]) && input.fork().call(Ident::parse_any).is_ok_and(is_setting)) {
            self.rules.push(rule(input, errors)?);
            return Ok(());
        }
        let name = input.call(Ident::parse_any)?;
        input.parse::<Token![=]>()?;
        let repeated = if name == "context" {
            self.context.replace(input.parse()?).is_some()
        } else if input.peek(LitStr) {
            self.krate.replace(input.parse::<LitStr>()?.parse()?).is_some()
        } else {
            self.krate.replace(input.parse()?).is_some()
        };
        if target == Target::Field {
            errors.add(&name, format!("`{name} = ..` goes on the type, not on a field"));
        } else if repeated {
            errors.add(&name, format!("`{name}` is set twice; remove one"));
        }
        Ok(())
    }

    fn modifiers(&mut self, input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<()> {
        let name: Ident = input.parse()?;
        let form = format!(
            "`{name}` takes modifiers, as in `{name}(code(\"bad_id\"), message(\"give an id\"))`"
        );
        if !input.peek(token::Paren) {
            return Err(syn::Error::new(name.span(), form));
        }
        let content;
        parenthesized!(content in input);
        if content.is_empty() {
            return Err(syn::Error::new(name.span(), form));
        }
        let mut list = Vec::new();
        each_item(&content, errors, |input, errors| {
            if !input
                .cursor()
                .ident()
                .is_some_and(|it| vocabulary::kind(&it.0.to_string()) == Kind::Modifier)
            {
                return Err(input.error(&form));
            }
            let modifier = rule(input, errors)?;
            if !modifier.is_constant() {
                let fix = "there is no `self` or `ctx` while a field is read; use a literal or a constant";
                return Err(syn::Error::new(modifier.name.span(), fix));
            }
            list.push(modifier);
            Ok(())
        });
        let slot =
            if name == "if_missing" { &mut self.if_missing } else { &mut self.if_unreadable };
        if slot.replace(Modifiers { name: name.clone(), list }).is_some() {
            errors.add(&name, format!("`{name}` is there twice; join the two"));
        }
        Ok(())
    }

    /// What follows `async`.
    fn waiting(&mut self, input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<()> {
        const FORMS: &str = "write `async`, `async(?Send)`, `async(concurrent = 8)` or `async(?Send, concurrent = 8)`";
        self.futures.get_or_insert(Futures::Send);
        if !input.peek(token::Paren) {
            return Ok(());
        }
        let content;
        let brackets = parenthesized!(content in input);
        if content.is_empty() {
            return Err(syn::Error::new(brackets.span.join(), FORMS));
        }
        each_item(&content, errors, |input, errors| {
            let mistake = input.error(FORMS);
            let is_maybe = input.parse::<Option<Token![?]>>()?.is_some();
            match input.parse::<Ident>() {
                Ok(word) if is_maybe && word == "Send" => self.futures = Some(Futures::Local),
                Ok(word) if !is_maybe && word == "concurrent" && input.peek(Token![=]) => {
                    input.parse::<Token![=]>()?;
                    let limit = input.parse()?;
                    if matches!(Literal::of(&limit), Some(Literal::Natural(0))) {
                        errors.add(&limit, "no look-up could run; write how many may run at once, such as `concurrent = 8`");
                    }
                    if self.concurrent.replace(limit).is_some() {
                        errors.add(word, "`concurrent` is set twice; remove one");
                    }
                }
                _ => return Err(mistake),
            }
            Ok(())
        });
        Ok(())
    }
}

/// Reads a list with commas. After a mistake it goes on at the next comma.
fn each_item(
    input: ParseStream<'_>,
    errors: &mut Errors,
    mut item: impl FnMut(ParseStream<'_>, &mut Errors) -> syn::Result<()>,
) {
    while !input.is_empty() {
        let ahead = input.fork();
        let parsed = item(&ahead, errors).and_then(|()| {
            if ahead.is_empty() || ahead.peek(Token![,]) {
                Ok(())
            } else {
                Err(ahead
                    .error("expected a comma; rules are a list, as in `not_blank, length(3..)`"))
            }
        });
        if errors.keep(parsed).is_some() {
            input.advance_to(&ahead);
        }
        while !input.peek(Token![,]) && input.parse::<TokenTree>().is_ok() {}
        let _ = input.parse::<Token![,]>();
    }
}

fn rule(input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<Rule> {
    let name: Ident = (input.parse())
        .map_err(|error| syn::Error::new(error.span(), "expected a rule, such as `not_blank`"))?;
    let text = name.to_string();
    if matches!(&*text, "if_missing" | "if_unreadable") {
        let fix = format!("`{name}` goes directly on a field, outside any other rule");
        return Err(syn::Error::new(name.span(), fix));
    }
    if text == "concurrent" && input.peek(Token![=]) {
        let fix = "write `async(concurrent = ..)` on the type";
        return Err(syn::Error::new(name.span(), fix));
    }
    if input.peek(Token![=]) {
        let form = our_form(&text).map_or_else(|| format!("`{name}(..)`"), Into::into);
        let fix = format!("a rule takes its arguments in brackets: write {form}");
        return Err(syn::Error::new(name.span(), fix));
    }
    let waits = matches!(&*text, "satisfies_async" | "custom_async");
    let text = match &*text {
        "and_if" => "and".into(),
        _ if waits => text.replace("_async", ""),
        _ => text,
    };
    let kind = vocabulary::kind(&text);
    let mut rule = Rule {
        name,
        text,
        kind,
        waits,
        arguments: Vec::new(),
        words: Vec::new(),
        scope: None,
        second_side: None,
    };
    let is_scope = kind == Kind::Scope;
    if input.peek(token::Paren) {
        let content;
        parenthesized!(content in input);
        let start = content.cursor();
        if rule.is(&["when"]) && !content.is_empty() {
            rule.arguments.push(content.parse()?);
            content.parse::<Option<Token![,]>>()?;
        }
        let has_lists = is_scope && !content.peek(Token![|]) && !content.peek(Token![move]);
        if has_lists && rule.is(&["either"]) {
            sides(&mut rule, &content, errors)?;
        } else if has_lists {
            rule.arguments.iter().for_each(|it| words(it.to_token_stream(), &mut rule.words));
            let (mut rules, is_empty) = (Vec::new(), content.is_empty());
            each_item(&content, errors, |input, errors| {
                rules.push(self::rule(input, errors)?);
                Ok(())
            });
            rule.scope = (!is_empty).then_some(rules);
        } else {
            words(start.token_stream(), &mut rule.words);
            rule.kind = if is_scope { Kind::Free } else { kind };
            rule.arguments.extend(arguments(&content, &rule.text)?);
        }
    }
    let (is_comparison, is_match) = (rule.is_comparison(), rule.takes_pattern());
    for argument in &mut rule.arguments {
        // The derive writes these two itself, and can check what is in them only without them.
        match inside_macro(argument) {
            Some((name, inner @ Expr::Lit(_))) if is_match && name == "pattern" => {
                *argument = inner
            }
            Some((name, inner)) if is_comparison && name == "named" && is_own_field(&inner) => {
                *argument = inner;
            }
            _ => {}
        }
    }
    let has_closure = rule.arguments.len() > usize::from(rule.is(&["when"]));
    if is_scope && rule.scope.is_none() && !has_closure {
        let (name, first) = match &*rule.text {
            "when" => (&rule.name, "condition, "),
            "either" => (&rule.name, "email, "),
            _ => (&rule.name, ""),
        };
        let fix = format!("`{name}` has no rule; add one, as in `{name}({first}not_blank)`");
        return Err(syn::Error::new(name.span(), fix));
    }
    Ok(rule)
}

/// Reads the sides of an `either`. Each is one rule, or a list in brackets.
fn sides(rule: &mut Rule, input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<()> {
    let mut sides = Vec::new();
    each_item(input, errors, |input, errors| {
        let mut side = Vec::new();
        if input.peek(token::Paren) {
            let list;
            parenthesized!(list in input);
            each_item(&list, errors, |input, errors| {
                self::rule(input, errors).map(|it| side.push(it))
            });
        } else {
            side.push(self::rule(input, errors)?);
        }
        sides.push(side);
        Ok(())
    });
    let sides = <[_; 2]>::try_from(sides).ok().filter(|it| it.iter().all(|side| !side.is_empty()));
    let Some([mut first, second]) = sides else {
        let fix = "`either` takes two sides, each a rule or a list in brackets: `either(email, (ascii, length(5)))`";
        return Err(syn::Error::new(rule.name.span(), fix));
    };
    rule.second_side = Some(first.len());
    first.extend(second);
    (rule.text, rule.arguments, rule.scope) =
        ("when".into(), vec![syn::parse_quote!(true)], Some(first));
    Ok(())
}

fn arguments(input: ParseStream<'_>, rule: &str) -> syn::Result<Vec<Expr>> {
    let all = input.parse_terminated(<Expr as syn::parse::Parse>::parse, Token![,])?;
    let Some(Expr::Assign(named)) = all.iter().find(|it| matches!(it, Expr::Assign(_))) else {
        return Ok(all.into_iter().collect());
    };
    let fix = match our_form(rule) {
        Some(form) => format!("sguard has no rule `{rule}`; write {form}"),
        None if rule == "custom" => "arguments have no names here; write `custom(function)`".into(),
        None => "arguments have no names here; write them as in a call, such as `length(3..=20)` or `between(1, 10)`".into(),
    };
    Err(syn::Error::new_spanned(&named.left, fix))
}

/// The name and the one argument of a macro call.
fn inside_macro(expr: &Expr) -> Option<(Ident, Expr)> {
    let Expr::Macro(call) = expr else { return None };
    Some((call.mac.path.segments.last()?.ident.clone(), call.mac.parse_body().ok()?))
}

fn is_own_field(expr: &Expr) -> bool {
    let Expr::Field(access) = expr else { return false };
    matches!(&*access.base, Expr::Path(base) if base.path.is_ident("self"))
        || is_own_field(&access.base)
}

/// A generator such as prost can put attributes only on the variant.
pub fn move_into_newtypes(input: &mut syn::DeriveInput) {
    let syn::Data::Enum(data) = &mut input.data else { return };
    for variant in &mut data.variants {
        if let syn::Fields::Unnamed(fields) = &mut variant.fields
            && fields.unnamed.len() == 1
        {
            let guards = variant.attrs.extract_if(.., |it| it.path().is_ident("guard"));
            fields.unnamed[0].attrs.splice(..0, guards);
        }
    }
}
