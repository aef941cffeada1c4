//! `if_missing` and `if_unreadable`: where they would do nothing, and the rules that they reach.

use crate::attr::Rule;
use crate::errors::Errors;
use crate::model::{Field, Model, Source};

pub fn place(model: &mut Model<'_>, errors: &mut Errors) {
    for variant in &mut model.variants {
        let as_a_whole = if model.is_converted || variant.is_converted {
            Some("serde makes this type from another")
        } else {
            (variant.ident.is_some() && variant.name.is_none())
                .then_some("an untagged enum fails as a whole")
        };
        variant.fields.iter_mut().for_each(|it| field(it, as_a_whole, errors));
    }
}

fn field(field: &mut Field<'_>, as_a_whole: Option<&str>, errors: &mut Errors) {
    let is_required =
        field.if_missing.as_ref().is_some_and(|it| after_required(&mut field.rules, &it.list));
    let if_missing = field.if_missing.iter().filter(|_| !is_required);
    for name in if_missing.chain(&field.if_unreadable).map(|it| &it.name) {
        let is_option =
            field.source == Source::Read && field.words.first().is_some_and(|it| it == "Option");
        let fix = match as_a_whole {
            Some(reason) => format!("{reason}; put `{name}` on the field that holds it"),
            None if field.source == Source::Skipped => {
                format!("serde skips this field; remove `{name}`")
            }
            None if field.is_flattened => format!(
                "a flattened field has no name in a request; put `{name}` on the fields inside it"
            ),
            None if is_option && name == "if_missing" => {
                "an `Option` may be missing; add `required`, or remove `if_missing`".into()
            }
            None => continue,
        };
        errors.add(name, fix);
    }
}

/// Puts `modifiers` after each rule that fails on a missing value, and before that rule's own. True if
/// there is such a rule.
fn after_required(rules: &mut Vec<Rule>, modifiers: &[Rule]) -> bool {
    let mut is_found = false;
    for index in (0..rules.len()).rev() {
        let rule = &mut rules[index];
        if rule.is(&["required", "required_if"]) {
            rules.splice(index + 1..index + 1, modifiers.iter().cloned());
            is_found = true;
        } else if rule.is(&["when"]) && rule.second_side.is_none() {
            is_found |= rule.scope.as_mut().is_some_and(|it| after_required(it, modifiers));
        }
    }
    is_found
}
