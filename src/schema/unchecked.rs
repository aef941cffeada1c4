//! Takes a model's rules out of a field that does not run them.
//!
//! All fields of a type share its definition, so this one gets a copy. The rules may be in that
//! already, or come to the original later.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};

use super::document::{Search, join, target};
use super::keywords::{Dialect, admit_null, keywords, loosen, merge, unmerge};
use super::normalized;
use crate::describe::{Field, Layout, Model, Note, Noted, Shape, Steps};

const SUFFIX: &str = "_unchecked";

/// The schema of a model by its type's name, where the document has only a `$ref` to it.
pub(super) type Known = fn(&str) -> Option<Value>;

pub(super) struct Stripper<'d> {
    pub(super) document: &'d mut Value,
    pub(super) dialect: Dialect,
    /// `None` if the definitions are in the document.
    pub(super) known: Option<Known>,
}

impl Stripper<'_> {
    fn own(&self) -> Search<'_> {
        Search { document: self.document, follows: false }
    }

    pub(super) fn shape(&mut self, shape: &Shape, place: &str, is_flat: bool) {
        let (inner, places) = match shape {
            _ if !shape.has_keywords() => return,
            Shape::Items(inner) => (inner, self.own().items(place)),
            Shape::Values(inner) => (inner, self.own().values(place, is_flat)),
            Shape::Model { name, model } => {
                let model = model();
                for part in self.own().parts(place) {
                    self.detach(&part, (shape, name, &model), is_flat);
                }
                return self.model(&model, place);
            }
        };
        places.iter().for_each(|it| self.shape(inner, it, false));
    }

    /// If `part` refers to the model's definition, gives it one of its own.
    fn detach(&mut self, part: &str, (shape, name, model): (&Shape, &str, &Model), is_flat: bool) {
        let Some(definition) = self.document.pointer(part).and_then(target) else { return };
        let original = self.document.pointer(&definition).filter(|_| self.known.is_none()).cloned();
        let shared = Search { follows: true, ..self.own() };
        if definition.ends_with(SUFFIX)
            || (is_flat && original.is_some() && !shared.has(&definition, model))
        {
            return;
        }
        let Some(mut copy) = original else {
            let copy = self.known.filter(|_| !shape.is_recursive()).and_then(|known| known(name));
            self.document
                .pointer_mut(part)
                .into_iter()
                .for_each(|it| inline(it, copy.clone(), model));
            return self.model(model, part);
        };
        let (folder, key) = definition.rsplit_once('/').unwrap_or(("/$defs", "root"));
        if let (true, Some(root)) = (definition.is_empty(), copy.as_object_mut()) {
            root.retain(|key, _| {
                !["$schema", "$id", "$defs", "definitions", "components"].contains(&&**key)
            });
            self.document["$defs"] = self.document.get("$defs").cloned().unwrap_or(json!({}));
        }
        copy.as_object_mut().map(|it| it.remove("title"));
        if let Some(Value::String(reference)) = self.document.pointer_mut(&join(part, &["$ref"])) {
            *reference +=
                &format!("{}{SUFFIX}", if definition.is_empty() { "/$defs/root" } else { "" });
        }
        let place = format!("{folder}/{key}{SUFFIX}");
        if self.document.pointer(&place).is_none()
            && let Some(Value::Object(all)) = self.document.pointer_mut(folder)
        {
            all.insert(format!("{}{SUFFIX}", key.replace("~1", "/").replace("~0", "~")), copy);
            self.model(model, &place);
        }
    }

    fn model(&mut self, model: &Model, place: &str) {
        for variant in &model.variants {
            if let Some(content) = self.own().variant(place, variant.layout) {
                variant
                    .fields
                    .iter()
                    .filter(|it| it.is_sent)
                    .for_each(|it| self.field(it, &content));
            }
        }
    }

    fn field(&mut self, field: &Field, parent: &str) {
        let found = match field.name {
            "" => Some((String::new(), parent.into())),
            name => self.own().field(parent, name),
        };
        let Some((owner, place)) = found else { return };
        self.rules(&field.rules, &place, field.steps);
        // The generator itself requires a field that has no default.
        if field.demands_its_name()
            && (field.has_default || Noted::presence(&field.rules).0)
            && let Some(owner) = self.document.pointer_mut(&owner)
        {
            unmerge(owner, json!({ "required": [field.name] }));
        }
        field.models.iter().for_each(|models| self.shape(models, &place, field.is_flat));
    }

    fn rules(&mut self, rules: &[Noted], place: &str, steps: Steps) {
        let (is_optional, is_required) = Noted::presence(rules);
        for Noted { rule, note } in rules {
            note.iter().for_each(|note| {
                self.note(rule, note, place, (is_optional && !is_required, steps))
            });
        }
        if let (true, Some(schema)) = (is_optional && is_required, self.document.pointer_mut(place))
        {
            admit_null(schema, self.dialect);
        }
    }

    fn note(&mut self, rule: &str, note: &Note, place: &str, (is_nullable, steps): (bool, Steps)) {
        let inside =
            |keyword| self.own().find(place, &[keyword]).map(|it| it.1).into_iter().collect();
        let (rules, places): (_, Vec<_>) = match note {
            Note::All(notes) => {
                return notes
                    .iter()
                    .for_each(|it| self.note(rule, it, place, (is_nullable, steps)));
            }
            Note::AtLeast(note) => return self.note(rule, note, place, (is_nullable, steps)),
            Note::Each(rules) => (rules, inside("items")),
            Note::Keys(rules) => (rules, inside("propertyNames")),
            Note::Values(rules) => (rules, self.own().values(place, false)),
            _ => {
                let Some(schema) = self.document.pointer_mut(place) else { return };
                schema.as_object_mut().map(|it| it.remove(normalized::KEYWORD));
                for note in [note].into_iter().chain(&normalized::as_sent(rule, note, steps).0) {
                    let said = keywords(note, schema, is_nullable, self.dialect);
                    unmerge(schema, said.unwrap_or_default());
                }
                return;
            }
        };
        places.iter().for_each(|it| self.rules(rules, it, steps));
    }
}

/// Puts a definition in the place of the `$ref` to it. Without one, the field admits any value of its kind.
fn inline(reference: &mut Value, definition: Option<Value>, model: &Model) {
    match (definition, reference.as_object_mut()) {
        // A variant has its tag beside the reference.
        (Some(definition), Some(own)) if own.contains_key("properties") => {
            own.remove("$ref");
            merge(reference, json!({ "allOf": [definition] }), Dialect::Current);
        }
        (Some(Value::Object(definition)), Some(own)) => {
            own.remove("$ref");
            definition
                .into_iter()
                .for_each(|(keyword, value)| _ = own.entry(keyword).or_insert(value));
        }
        _ => {
            let is_named = |it: &Field| it.name.starts_with(|first: char| !first.is_ascii_digit());
            let is_object = matches!(&model.variants[..],
                [only] if matches!(only.layout, Layout::Struct) && only.fields.iter().any(is_named));
            loosen(reference, if is_object { json!({ "type": "object" }) } else { json!({}) });
        }
    }
}
