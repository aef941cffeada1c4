//! What each rule reads besides its own value.

use crate::attr::serde::Serde;
use crate::attr::{Kind, Rule};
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

/// When a field's rule runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Runs {
    Always,
    /// The field is an `Option`, and the document has a value for it.
    OnValue,
    /// The document has items or entries for the field.
    OnItems,
}

/// One field's rule that rests on another field.
pub struct Reading {
    pub reader: usize,
    pub read: usize,
    pub runs: Runs,
}

/// `has_default` says that the type as a whole gives its missing fields their values.
pub fn readings(fields: &[Field<'_>], has_default: bool) -> Vec<Reading> {
    let mut all = Vec::new();
    for (reader, field) in fields.iter().enumerate().filter(|(_, it)| !it.rules.is_empty()) {
        let mut add = |read: Vec<usize>, runs| {
            all.extend(read.into_iter().filter(|it| *it != reader).map(|read| Reading {
                reader,
                read,
                runs,
            }));
        };
        add(with_sources(vec![reader], fields), Runs::Always);
        if wanders(&field.rules) {
            add((0..fields.len()).collect(), Runs::Always);
        }
        for outer in field.rules.iter().filter(|it| it.scope.is_some() || it.mentions("self")) {
            Rule::any(std::slice::from_ref(outer), &mut |rule| {
                let read = indices_read_by(rule, fields);
                if !read.is_empty() {
                    add(read, if has_default { Runs::Always } else { runs(field, outer) });
                }
                false
            });
        }
    }
    all
}

fn runs(field: &Field<'_>, rule: &Rule) -> Runs {
    let is_as_sent = field.source != Source::Skipped
        && !(field.is_rebuilt() || field.is_inline || field.is_reshaped())
        && !matches!(Serde::new(field.attributes).default, Some(Some(_)));
    let may_judge_none = |it: &Rule| match it.kind {
        Kind::Presence | Kind::Modifier | Kind::Control => true,
        kind => kind == Kind::Free && !it.is(&["custom"]),
    };
    if !is_as_sent {
        Runs::Always
    } else if rule.scope.is_some()
        && !rule.is(&["when"])
        && !field.rules.iter().any(|it| it.is(&["via"]))
    {
        Runs::OnItems
    } else if field.type_names().next() == Some("Option")
        && !Rule::any(std::slice::from_ref(rule), &mut { may_judge_none })
    {
        Runs::OnValue
    } else {
        Runs::Always
    }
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
