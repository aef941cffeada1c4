//! What each rule reads besides its own value.

use crate::attr::Rule;
use crate::attr::serde::Serde;
use crate::model::{Field, Source, references};

/// Stands for all of the model.
pub const WHOLE: &str = "";

/// The names that a document may have for `field`.
pub fn names<'f>(field: &'f Field<'_>) -> impl Iterator<Item = &'f str> {
    let name = if field.is_inline { WHOLE } else { &field.name };
    [name].into_iter().chain(field.aliases.iter().map(String::as_str))
}

/// The fields in `read`, and those that normalizing has made them from.
pub fn with_sources(mut read: Vec<usize>, fields: &[Field<'_>]) -> Vec<usize> {
    let mut next = 0;
    while let Some(&index) = read.get(next) {
        let sources = fields[index].reshapers().flat_map(|it| references::reached_by(it, fields));
        let new: Vec<_> = sources.filter(|it| !read.contains(it)).collect();
        read.extend(new);
        next += 1;
    }
    read
}

fn indices_read_by(rule: &Rule, fields: &[Field<'_>]) -> Vec<usize> {
    with_sources(
        rule.arguments
            .iter()
            .filter(|_| rule.mentions("self"))
            .flat_map(|it| references::reached_by(it, fields))
            .collect(),
        fields,
    )
}

pub fn read_by<'f>(rule: &Rule, fields: &'f [Field<'_>]) -> Vec<&'f str> {
    indices_read_by(rule, fields).into_iter().flat_map(|index| names(&fields[index])).collect()
}

/// The fields that the rules of another field rest on.
pub fn read_by_others(fields: &[Field<'_>]) -> Vec<usize> {
    let mut read = Vec::new();
    for (index, field) in fields.iter().enumerate().filter(|(_, it)| !it.rules.is_empty()) {
        let mut own = with_sources(vec![index], fields);
        Rule::any(&field.rules, &mut |rule| {
            own.extend(indices_read_by(rule, fields));
            false
        });
        if wanders(&field.rules) {
            own.extend(0..fields.len());
        }
        read.extend(own.into_iter().filter(|other| *other != index));
    }
    read
}

/// Whether a list of rules may go on at another value, which the derive cannot follow.
pub fn wanders(rules: &[Rule]) -> bool {
    Rule::any(rules, &mut |rule| rule.is(&["and"]))
}

impl Field<'_> {
    /// The identifiers in its type, without the modules that `Option` is in.
    fn type_names(&self) -> impl Iterator<Item = &str> {
        self.words.iter().map(String::as_str).filter(|it| !["std", "core", "option"].contains(it))
    }

    /// Whether serde may build it from a document of another shape. The function for an
    /// `Option<Option<T>>` only tells `null` from a missing field.
    pub fn is_rebuilt(&self) -> bool {
        self.source == Source::Converted
            && !self.type_names().take(2).eq(["Option"; 2])
            && !Serde::new(self.attributes).is_double_option
    }
}
