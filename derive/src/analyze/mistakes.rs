//! Finds the mistakes that the compiler would not.

use std::cmp::Ordering;

use syn::{Expr, RangeLimits};

use crate::attr::{Kind, Literal, Rule};
use crate::errors::Errors;
use crate::model::Model;

pub fn find(model: &mut Model<'_>, errors: &mut Errors) {
    rules(&mut model.guards.rules, false, errors);
    for field in model.variants.iter_mut().flat_map(|variant| &mut variant.fields) {
        field.skips_nested = skip(&mut field.rules, errors);
        leading_modifier(&field.rules, errors);
        rules(&mut field.rules, false, errors);
    }
}

/// `skip` only says that the field has no rules on purpose, and `skip_nested` that its model's do not run.
fn skip(list: &mut Vec<Rule>, errors: &mut Errors) -> bool {
    let is_skip = |rule: &Rule| rule.is(&["skip"]) && rule.arguments.is_empty();
    if let Some(skip) = list.iter().find(|rule| is_skip(rule)).filter(|_| list.len() > 1) {
        errors.add(
            &skip.name,
            "`skip` says that the field has no rules; beside others, write `skip_nested`",
        );
    }
    let before = list.len();
    list.retain(|rule| !is_skip(rule) && !rule.is(&["skip_nested"]));
    list.len() < before
}

/// A modifier changes the rule before it, so one that comes first would silently do nothing.
fn leading_modifier(list: &[Rule], errors: &mut Errors) {
    let first = list.iter().find(|rule| !rule.is(&["sensitive", "optional", "collate", "via"]));
    if let Some(Rule { name, .. }) = first.filter(|it| it.kind == Kind::Modifier) {
        errors.add(
            name,
            format!(
                "`{name}` changes the rule before it, and there is none; put it after its rule"
            ),
        );
    }
}

/// The failure of a rule that waits comes after the closure of `message_with` is gone.
fn late_message(list: &[Rule], errors: &mut Errors) {
    let mut waits = false;
    for rule in list {
        if waits && rule.is(&["message_with"]) {
            errors.add(&rule.name, "`message_with` cannot follow a rule that waits; use `message(..)`, or return the text from `custom_async`");
        } else if rule.kind != Kind::Modifier {
            waits = Rule::any(std::slice::from_ref(rule), &mut |it| it.waits);
        }
    }
}

/// Reports each rule's mistake, and drops the rule so that the compiler does not add to it.
fn rules(list: &mut Vec<Rule>, mut is_collated: bool, errors: &mut Errors) {
    late_message(list, errors);
    list.retain_mut(|rule| {
        is_collated |= rule.is(&["collate"]);
        if let Some(inner) = &mut rule.scope {
            leading_modifier(inner, errors);
            let before = inner.len();
            rule.second_side.into_iter().for_each(|at| leading_modifier(&inner[at..], errors));
            rules(inner, is_collated && rule.text == "when", errors);
            // A rule was a mistake, and it is not known of which side.
            if rule.second_side.is_some() && inner.len() < before {
                return false;
            }
        }
        errors.keep(self::rule(rule, is_collated)).is_some()
    });
}

fn rule(rule: &Rule, is_collated: bool) -> syn::Result<()> {
    let mistake = |at: &dyn quote::ToTokens, fix: &str| Err(syn::Error::new_spanned(at, fix));
    match (rule.text.as_str(), &rule.arguments[..]) {
        _ if rule.sides().into_iter().flatten().any(|side| Rule::any(side, &mut |it| it.waits)) => {
            return mistake(
                &rule.name,
                "a side of `either` cannot wait; decide between them in one `custom_async`",
            );
        }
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
        (
            "length" | "byte_length" | "utf16_length" | "grapheme_length" | "within",
            [Expr::Range(range)],
        ) if !is_collated || !rule.is(&["within"]) => {
            let least = (!rule.is(&["within"])).then_some(Literal::Natural(0));
            let start = range.start.as_deref().map_or(least, Literal::of);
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
        (name @ ("length" | "byte_length" | "utf16_length" | "grapheme_length"), [min, max]) => {
            let (min, max) = (quote::quote!(#min), quote::quote!(#max));
            return mistake(
                &min,
                &format!("`{name}` takes a range; write `{name}({min}..={max})`"),
            );
        }
        #[cfg(feature = "regex")]
        ("matches" | "not_matches", [pattern]) => {
            if let Some(Literal::Text(text)) = Literal::of(pattern)
                && !is_small_pattern(&text)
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

/// Whether a pattern parses, and is far from the limit of size. To compile it would take this
/// unoptimized macro longer than all else.
#[cfg(feature = "regex")]
fn is_small_pattern(text: &str) -> bool {
    use regex_syntax::hir::{Class, Hir, HirKind};
    fn ranges(hir: &Hir) -> u64 {
        let inner = hir.kind().subs().iter().map(ranges).fold(1, u64::saturating_add);
        match hir.kind() {
            HirKind::Repetition(it) => {
                inner.saturating_mul(u64::from(it.max.unwrap_or(it.min)) + 1)
            }
            HirKind::Class(Class::Unicode(class)) => 10 + class.ranges().len() as u64,
            HirKind::Literal(it) => it.0.len() as u64,
            _ => 10 + inner.min(u64::MAX - 10),
        }
    }
    regex_syntax::parse(text).is_ok_and(|hir| ranges(&hir) < 60_000)
}
