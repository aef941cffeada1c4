//! Finds the parts of a schema, however its generator has arranged them. A place is a JSON Pointer.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::Value;

use crate::describe::{Layout, Model, Shape};
use crate::error::Segment;

pub(super) const METHODS: [&str; 9] =
    ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];

pub(super) fn join(place: &str, steps: &[&str]) -> String {
    let mut joined = String::from(place);
    // Writing to a `String` cannot fail.
    steps.iter().for_each(|step| _ = Segment::Key(step).write_pointer(&mut joined));
    joined
}

pub(super) fn is_null(schema: &Value) -> bool {
    schema["type"] == "null"
        || schema["enum"].as_array().is_some_and(|it| it == &[Value::Null])
        || schema.get("const") == Some(&Value::Null)
}

/// The place that a schema's `$ref` names.
pub(super) fn target(schema: &Value) -> Option<String> {
    schema["$ref"].as_str()?.strip_prefix('#').map(unescape)
}

#[derive(Clone, Copy)]
pub(super) struct Search<'d> {
    pub(super) document: &'d Value,
    /// Whether to go to definitions, which other fields share.
    pub(super) follows: bool,
}

impl Search<'_> {
    /// `place`, and the schemas that hold for the same value with it.
    pub(super) fn parts(self, place: &str) -> Vec<String> {
        let mut parts = Vec::from([String::from(place)]);
        let mut next = 0;
        while let Some(part) = parts.get(next).cloned() {
            next += 1;
            let Some(schema) = self.document.pointer(&part) else { continue };
            let referred = target(schema).filter(|_| self.follows);
            let mut more: Vec<_> = self.members(&part, "allOf").chain(referred).collect();
            // An option, which has no `null` once it is required.
            for keyword in ["anyOf", "oneOf"] {
                let all = schema[keyword].as_array().map_or(&[][..], Vec::as_slice);
                let mut values = (0..all.len()).filter(|it| !is_null(&all[*it]));
                if let (Some(only), None) = (values.next(), values.next()) {
                    more.push(format!("{part}/{keyword}/{only}"));
                }
            }
            more.retain(|it| !parts.contains(it));
            parts.extend(more);
        }
        parts
    }

    fn members(self, place: &str, keyword: &str) -> impl Iterator<Item = String> {
        let list = join(place, &[keyword]);
        let count = self.document.pointer(&list).and_then(Value::as_array).map_or(0, Vec::len);
        (0..count).map(move |index| format!("{list}/{index}"))
    }

    /// The first part of `place` that has something at `steps`, and the place of that.
    pub(super) fn find(self, place: &str, steps: &[&str]) -> Option<(String, String)> {
        let mut found = self.parts(place).into_iter().map(|part| (join(&part, steps), part));
        found
            .find(|(inner, _)| self.document.pointer(inner).is_some())
            .map(|(inner, part)| (part, inner))
    }

    /// The schema of a model itself, if `place` only refers to it.
    pub(super) fn definition(self, place: &str) -> Option<String> {
        // An object with fields of its own and a `$ref` has a flattened model.
        let own = Self { follows: false, ..self };
        let mut targets =
            own.parts(place).into_iter().filter_map(|it| target(self.document.pointer(&it)?));
        targets
            .next()
            .filter(|_| targets.next().is_none() && own.find(place, &["properties"]).is_none())
    }

    /// Whether the schema at `place` has a field of `model`.
    pub(super) fn has(self, place: &str, model: &Model) -> bool {
        model.variants.iter().any(|variant| {
            let Some(content) = self.variant(place, variant.layout) else { return false };
            !matches!(variant.layout, Layout::Struct)
                || variant.fields.iter().any(|field| match (field.name, &field.models) {
                    ("", Some(Shape::Model { model, .. })) => self.has(&content, &model()),
                    (name, _) => self.field(&content, name).is_some(),
                })
        })
    }

    /// The schema that has the field, and the field's own.
    pub(super) fn field(self, place: &str, name: &str) -> Option<(String, String)> {
        let item = || ["prefixItems", "items"].iter().find_map(|it| self.find(place, &[it, name]));
        self.find(place, &["properties", name])
            .or_else(|| name.parse::<usize>().ok().and_then(|_| item()))
    }

    pub(super) fn items(self, place: &str) -> Vec<String> {
        self.find(place, &["items"]).map(|(_, items)| items).into_iter().collect()
    }

    /// The schemas of a map's values.
    pub(super) fn values(self, place: &str, is_flat: bool) -> Vec<String> {
        let mut all = Vec::new();
        for part in self.parts(place) {
            let Some(schema) = self.document.pointer(&part) else { continue };
            for keyword in
                ["patternProperties", "properties"].into_iter().take(2 - usize::from(is_flat))
            {
                let names = schema[keyword].as_object().into_iter().flat_map(|it| it.keys());
                all.extend(names.map(|name| join(&part, &[keyword, name])));
            }
            if schema.get("additionalProperties").is_some_and(|it| *it != false) {
                all.push(join(&part, &["additionalProperties"]));
            }
        }
        all
    }

    /// The schema of a variant's fields.
    pub(super) fn variant(self, place: &str, layout: Layout) -> Option<String> {
        let own = Self { follows: false, ..self };
        let lists = self.parts(place).into_iter().flat_map(|part| {
            ["oneOf", "anyOf"].map(|it| self.members(&part, it).collect::<Vec<_>>())
        });
        let lists: Vec<_> = lists.collect();
        // A generator may put the tagged variants in a list within the list.
        let inner = lists.iter().flatten().flat_map(|it| self.members(it, "oneOf"));
        let mut branches = lists.iter().flatten().cloned().chain(inner).chain([place.into()]);
        match layout {
            Layout::Untagged(0, 1) if lists.iter().all(|it| it.len() != 1) => Some(place.into()),
            Layout::Struct => Some(place.into()),
            Layout::Untagged(position, count) => {
                lists.iter().find(|it| it.len() == count).map(|it| it[position].clone())
            }
            Layout::External(name) => branches
                .find_map(|it| own.find(&it, &["properties", name]))
                .map(|(_, content)| content),
            Layout::Tagged { tag, name, content } => {
                let is_named = |schema: &Value| {
                    schema["const"] == name
                        || schema["enum"].as_array().is_some_and(|it| it == &[name])
                };
                let branch = branches.find(|it| {
                    own.find(it, &["properties", tag])
                        .and_then(|(_, tag)| self.document.pointer(&tag))
                        .is_some_and(is_named)
                })?;
                content.map_or(Some(branch.clone()), |content| {
                    own.find(&branch, &["properties", content]).map(|(_, it)| it)
                })
            }
        }
    }
}

/// A `$ref` is a URI, and the name of a generic type may be escaped in it.
fn unescape(fragment: &str) -> String {
    let mut parts = fragment.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part
            .split_at_checked(2)
            .and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)))
        {
            Some((byte, rest)) => bytes.extend([byte].into_iter().chain(rest.bytes())),
            None => bytes.extend(b"%".iter().copied().chain(part.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
