//! Which fields are secret.

use super::fields;
use super::model::Field;
use super::parse::Rule;

/// How much of a value its rules would hide, if they all ran.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Secrecy {
    None,
    /// The items of a collection or the values of a map.
    Items,
    All,
}

impl Secrecy {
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

impl Field<'_> {
    pub fn is_sensitive(&self) -> bool {
        self.mirrors_secret || Secrecy::of(&self.rules) != Secrecy::None
    }
}

/// Two fields that are compared for equality give each other away, so both are secret if one is.
pub fn spread(fields: &mut [Field<'_>]) {
    const EQUALITY: &[&str] =
        &["equal_to", "not_equal_to", "one_of", "none_of", "contains", "starts_with", "ends_with"];
    let mut pairs = Vec::new();
    for (index, field) in fields.iter().enumerate() {
        Rule::any(&field.rules, &mut |rule| {
            let arguments = rule.arguments.iter().filter(|_| rule.is(EQUALITY));
            let others = arguments.flat_map(|argument| fields::used_in(argument, fields));
            pairs.extend(others.flat_map(|other| [(index, other), (other, index)]));
            false
        });
    }
    while let Some(&(_, mirror)) =
        pairs.iter().find(|(a, b)| fields[*a].is_sensitive() && !fields[*b].is_sensitive())
    {
        fields[mirror].mirrors_secret = true;
    }
}
