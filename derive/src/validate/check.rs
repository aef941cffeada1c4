//! Finds the mistakes that the compiler would not.

use std::cmp::Ordering;

use syn::{Expr, ExprLit, Lit, RangeLimits, UnOp};

use super::model::Model;
use super::parse::Rule;
use super::secrecy;
use super::vocabulary::Kind;
use crate::errors::Errors;

pub fn model(model: &mut Model<'_>, errors: &mut Errors) {
    rules(&mut model.guards.rules, false, errors);
    for variant in &mut model.variants {
        for field in &mut variant.fields {
            skip(&mut field.rules, errors);
            leading_modifier(&field.rules, errors);
            rules(&mut field.rules, false, errors);
        }
        secrecy::spread(&mut variant.fields);
    }
}

/// `skip` only says that the field has no rules on purpose.
fn skip(list: &mut Vec<Rule>, errors: &mut Errors) {
    let is_skip = |rule: &Rule| rule.is(&["skip"]) && rule.arguments.is_empty();
    if let Some(skip) = list.iter().find(|rule| is_skip(rule)).filter(|_| list.len() > 1) {
        errors.add(&skip.name, "`skip` says that the field has no rules; remove it, or the others");
    }
    list.retain(|rule| !is_skip(rule));
}

/// A modifier changes the rule before it, so one that comes first would silently do nothing.
fn leading_modifier(list: &[Rule], errors: &mut Errors) {
    let first = list.iter().find(|rule| !rule.is(&["sensitive", "optional", "collate", "via"]));
    if let Some(Rule { name, .. }) = first.filter(|it| it.kind() == Kind::Modifier) {
        errors.add(
            name,
            format!(
                "`{name}` changes the rule before it, and there is none; put it after its rule"
            ),
        );
    }
}

/// Reports each rule's mistake, and drops the rule so that the compiler does not add to it.
fn rules(list: &mut Vec<Rule>, mut is_collated: bool, errors: &mut Errors) {
    list.retain_mut(|rule| {
        is_collated |= rule.is(&["collate"]);
        if let Some(inner) = &mut rule.scope {
            leading_modifier(inner, errors);
            rules(inner, is_collated && rule.name == "when", errors);
        }
        errors.keep(self::rule(rule, is_collated)).is_some()
    });
}

fn rule(rule: &Rule, is_collated: bool) -> syn::Result<()> {
    let mistake = |at: &dyn quote::ToTokens, fix: &str| Err(syn::Error::new_spanned(at, fix));
    match (rule.name.to_string().as_str(), &rule.arguments[..]) {
        ("between" | "between_exclusive" | "not_between", [min, max]) => {
            let (low, high) = (Literal::of(min), Literal::of(max));
            let is_ordinal = !(is_collated && matches!(low, Some(Literal::Text(_))));
            if is_ordinal && low.zip(high).and_then(Literal::order) == Some(Ordering::Greater) {
                let both = quote::quote!(#min, #max);
                return mistake(
                    &both,
                    "these bounds are reversed, so every value fails; swap them",
                );
            }
        }
        ("length" | "byte_length" | "utf16_length" | "grapheme_length", [Expr::Range(range)]) => {
            let start = range.start.as_deref().map_or(Some(Literal::Natural(0)), Literal::of);
            match start.zip(range.end.as_deref().and_then(Literal::of)).and_then(Literal::order) {
                Some(Ordering::Greater) => {
                    return mistake(
                        range,
                        "this range is reversed, so every value fails; swap its ends",
                    );
                }
                Some(Ordering::Equal) if matches!(range.limits, RangeLimits::HalfOpen(_)) => {
                    return mistake(range, "this range is empty, so every value fails; use `..=`");
                }
                _ => {}
            }
        }
        (
            name @ ("length" | "byte_length" | "utf16_length" | "grapheme_length"),
            [Expr::Lit(first), rest @ ..],
        ) => {
            let first = quote::quote!(#first);
            let fix = match rest {
                [last] => format!("`{name}({first}..={})`", quote::quote!(#last)),
                _ => format!(
                    "`{name}({first}..={first})` for exactly that, `{name}({first}..)` or `{name}(..={first})`"
                ),
            };
            return mistake(&first, &format!("`{name}` takes a range; write {fix}"));
        }
        #[cfg(feature = "regex")]
        ("matches", [pattern]) => {
            if let Some(Literal::Text(text)) = Literal::of(pattern)
                && let Err(error) = regex::Regex::new(&text)
            {
                return mistake(pattern, &format!("this pattern is invalid: {error}"));
            }
        }
        (
            "check" | "ensure" | "or_else_err" | "on_success" | "on_failure" | "on_outcome"
            | "done",
            _,
        ) => {
            let fix = "an attribute lists only rules; finish the chain where you validate, as in \
                       `Guard::that(&value, \"\").nested().on_failure(..).check()`";
            return mistake(&rule.name, fix);
        }
        _ => {}
    }
    Ok(())
}

pub enum Literal {
    /// An integer below zero, by its size.
    Negative(u128),
    Natural(u128),
    Float(f64),
    Text(String),
}

impl Literal {
    pub fn of(expr: &Expr) -> Option<Self> {
        Some(match expr {
            Expr::Group(inner) => Self::of(&inner.expr)?,
            Expr::Paren(inner) => Self::of(&inner.expr)?,
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                match Self::of(&unary.expr)? {
                    Self::Natural(0) => Self::Natural(0),
                    Self::Natural(size) => Self::Negative(size),
                    Self::Float(size) => Self::Float(-size),
                    _ => return None,
                }
            }
            Expr::Lit(ExprLit { lit, .. }) => match lit {
                Lit::Int(number) => Self::Natural(number.base10_parse().ok()?),
                Lit::Float(number) => Self::Float(number.base10_parse().ok()?),
                Lit::Str(text) => Self::Text(text.value()),
                Lit::Char(letter) => Self::Natural(u32::from(letter.value()).into()),
                _ => return None,
            },
            _ => return None,
        })
    }

    fn order(pair: (Self, Self)) -> Option<Ordering> {
        match pair {
            (Self::Natural(a), Self::Natural(b)) | (Self::Negative(b), Self::Negative(a)) => {
                Some(a.cmp(&b))
            }
            (Self::Natural(_), Self::Negative(_)) => Some(Ordering::Greater),
            (Self::Float(a), Self::Float(b)) => a.partial_cmp(&b),
            (Self::Text(a), Self::Text(b)) => Some(a.cmp(&b)),
            _ => None,
        }
    }
}
