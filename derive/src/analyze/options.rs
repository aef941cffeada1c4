//! Whether a list of rules is for an option behind a pointer, or for the value in it.

use syn::Expr;

use crate::attr::{Kind, Literal, Rule};

/// Whether `rules` may have been written for a `Box<Option<T>>` or the like as a whole. A closure
/// does not tell which type it wants, so that holds until another rule needs the `T`.
pub fn sees_pointers(rules: &[Rule]) -> bool {
    fn is_literal(expr: &Expr) -> bool {
        match expr {
            Expr::Array(list) => list.elems.iter().all(is_literal),
            Expr::Reference(inner) => is_literal(&inner.expr),
            other => Literal::of(other).is_some(),
        }
    }
    /// `None` for a rule that means the same for both.
    fn fits_pointer(rule: &Rule) -> Option<bool> {
        match rule.kind {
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
