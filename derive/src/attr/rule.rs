//! One entry of a `#[guard(..)]`.

use proc_macro2::Ident;
use syn::Expr;

use super::vocabulary::Kind;

/// One call on the guard.
#[derive(Clone)]
pub struct Rule {
    pub name: Ident,
    /// The name again, or that of the method which this one is a form of, as `and_if` is of `and`.
    /// A user's build runs this macro unoptimized, and an `Ident` is slow to read.
    pub text: String,
    /// A scope with a closure is as free as a rule of the user's own.
    pub kind: Kind,
    /// It is the `_async` form of the rule that `text` names.
    pub waits: bool,
    pub arguments: Vec<Expr>,
    /// The identifiers in the arguments.
    pub words: Vec<String>,
    /// The rules of a scope, which follow its arguments.
    pub scope: Option<Vec<Rule>>,
    /// Where in `scope` the second side of an `either` starts. To the analysis, it is a `when` with the
    /// rules of both.
    pub second_side: Option<usize>,
}

impl Rule {
    pub fn is(&self, names: &[&str]) -> bool {
        names.contains(&self.text.as_str())
    }

    pub fn mentions(&self, word: &str) -> bool {
        self.words.iter().any(|it| it == word)
    }

    /// Whether its arguments are the same for every value.
    pub fn is_constant(&self) -> bool {
        !self.mentions("self") && !self.mentions("ctx")
    }

    /// Whether it can fail.
    pub fn judges(&self) -> bool {
        !matches!(self.kind, Kind::Modifier | Kind::Control)
    }

    /// Whether a bare `self.field` in it becomes a named bound.
    pub fn is_comparison(&self) -> bool {
        matches!(self.kind, Kind::Ordering | Kind::Equality) && !self.is(&["within"])
    }

    /// Whether it compares the items with each other, and puts each failure at one of them.
    pub fn reports_items(&self) -> bool {
        self.is(&["each_unique", "each_unique_by"])
    }

    /// The two lists of an `either`.
    pub fn sides(&self) -> Option<[&[Self]; 2]> {
        Some(self.scope.as_deref()?.split_at(self.second_side?).into())
    }

    pub fn takes_pattern(&self) -> bool {
        self.is(&["matches", "not_matches"])
    }

    /// The number of `rules`, at any depth.
    pub fn count(rules: &[Self]) -> usize {
        rules.iter().map(|rule| 1 + rule.scope.as_deref().map_or(0, Self::count)).sum()
    }

    /// Whether `test` holds for any of `rules`, at any depth.
    pub fn any<'r>(rules: &'r [Self], test: &mut impl FnMut(&'r Self) -> bool) -> bool {
        rules.iter().any(|rule| {
            test(rule) || rule.scope.as_ref().is_some_and(|inner| Self::any(inner, test))
        })
    }
}

/// Whether `rules` run the rules of a model, at any depth.
pub fn reach_a_model(rules: &[Rule]) -> bool {
    Rule::any(rules, &mut |rule| rule.kind == Kind::Nested)
}
