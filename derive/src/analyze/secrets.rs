//! Which fields are secret.

use syn::Expr;

use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Doubt, Field, references};

/// How much of a value its rules would hide, if they all ran.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hidden {
    None,
    /// The items of a collection or the values of a map.
    Items,
    All,
}

impl Hidden {
    pub fn of(rules: &[Rule]) -> Self {
        let of_rule = |rule: &Rule| match rule.scope.as_deref().map(Self::of) {
            None if rule.is(&["sensitive", "credit_card"]) => Self::All,
            None | Some(Self::None) => Self::None,
            Some(inner) if rule.is(&["when"]) => inner,
            Some(_) if rule.is(&["each_key"]) => Self::All,
            Some(_) => Self::Items,
        };
        rules.iter().map(of_rule).max().unwrap_or(Self::None)
    }
}

/// Whether a closure in `rule` may say `sensitive`, of the value or of a part.
pub fn hints_at_secret(rule: &Rule) -> bool {
    rule.mentions("sensitive") || rule.mentions("credit_card")
}

impl Doubt {
    pub fn is_none(&self) -> bool {
        !self.is_certain && self.models.is_empty()
    }

    pub fn or(mut self, other: Self) -> Self {
        self.is_certain |= other.is_certain;
        self.models.extend(other.models);
        self
    }

    /// For a value that is made from these fields.
    pub fn of(indices: impl IntoIterator<Item = usize>, fields: &[Field<'_>]) -> Self {
        let of_field = |index: usize| {
            let field = &fields[index];
            let models = reach_a_model(&field.rules).then_some(index).into_iter().collect();
            Self { is_certain: field.holds_secret(), models }.or(field.mirrors.clone())
        };
        indices.into_iter().map(of_field).fold(Self::default(), Self::or)
    }

    /// For the bounds of `rule`. A named one hides its own value.
    pub fn of_bounds(rule: &Rule, fields: &[Field<'_>]) -> Self {
        use Kind::{Free, Nested, Ordering, Search, Test};
        if !matches!(rule.kind, Ordering | Search | Test | Free | Nested)
            || !rule.mentions("self")
            || rule.is(&["with", "field", "computed", "merge", "and", "custom", "via"])
            || rule.is(&["each", "each_key", "each_value", "when", "either"])
        {
            return Self::default();
        }
        let is_named =
            |it: &&Expr| rule.is_comparison() && references::bare_field(it, fields).is_some();
        let computed = rule.arguments.iter().filter(|it| !is_named(it));
        Self::of(computed.flat_map(|it| references::used_in(it, fields)), fields)
    }

    /// For the context that a `nested_with` on the field `own` passes on. The inner model cannot know it to be a secret.
    pub fn of_context(rule: &Rule, own: Option<usize>, fields: &[Field<'_>]) -> Self {
        let reached = rule.arguments.iter().flat_map(|it| references::reached_by(it, fields));
        Self::of(reached.filter(|it| Some(*it) != own), fields)
    }
}

impl Field<'_> {
    pub fn is_sensitive(&self) -> bool {
        self.mirrors.is_certain || Hidden::of(&self.rules) != Hidden::None
    }

    pub fn holds_secret(&self) -> bool {
        self.is_sensitive()
            || Rule::any(&self.rules, &mut hints_at_secret)
            || self.mentions(&["SecretString"])
    }
}

/// A field that is equated with a secret, or tested against one, gives it away. So it is one too.
pub fn spread(fields: &mut [Field<'_>]) {
    // Each is a field, and one that it gives away.
    let (mut readers, mut equals) = (Vec::new(), Vec::new());
    for (index, field) in fields.iter().enumerate() {
        Rule::any(&field.rules, &mut |rule| {
            let equates = matches!(rule.kind, Kind::Equality | Kind::Search);
            let reads = equates || matches!(rule.kind, Kind::Predicate | Kind::Free);
            for argument in rule.arguments.iter().filter(|_| reads && rule.mentions("self")) {
                let others = references::reached_by(argument, fields).into_iter();
                readers.extend(others.filter(|it| *it != index).map(|other| (index, other)));
                let others = references::used_in(argument, fields).into_iter();
                equals.extend(others.filter(|_| equates).map(|other| (other, index)));
            }
            false
        });
    }
    readers.extend(equals);
    let mut has_spread = true;
    while std::mem::take(&mut has_spread) {
        for &(mirror, source) in &readers {
            let mut doubt = Doubt::of([source], fields).or(fields[mirror].mirrors.clone());
            // A model minds its own secrets.
            doubt.models.remove(&mirror);
            has_spread |= doubt != fields[mirror].mirrors;
            fields[mirror].mirrors = doubt;
        }
    }
}
