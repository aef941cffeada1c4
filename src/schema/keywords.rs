//! A note as keywords, added to those that a schema has.

use alloc::vec::Vec;

use serde_json::{Map, Value, json};

use super::document::is_null;
use crate::describe::{Constant, Note};

/// The types that a file may have, kept for the `encoding` of the bodies that it is in. Validators ignore it.
pub(super) const MEDIA_TYPES: &str = "x-media-types";

/// Which keywords a document's readers know.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Current,
    /// A draft that ignores what stands beside `$ref`.
    Draft,
    OpenApi30,
}

impl Dialect {
    pub(super) fn of(document: &Value) -> Self {
        let has =
            |keyword: &str, part| document[keyword].as_str().is_some_and(|it| it.contains(part));
        if document["openapi"].as_str().is_some_and(|it| it.starts_with("3.0"))
            || has("$schema", "/oas/3.0")
        {
            Self::OpenApi30
        } else if has("$schema", "draft-0") {
            Self::Draft
        } else {
            Self::Current
        }
    }
}

/// The keywords of a note on the value itself. `None` if they cannot be used on this schema.
pub(super) fn keywords(
    note: &Note,
    schema: &Value,
    is_nullable: bool,
    dialect: Dialect,
) -> Option<Value> {
    let range = |noun: &str, min: Option<usize>, max: Option<usize>| {
        let ends = [("min", min.filter(|min| *min > 0)), ("max", max)].into_iter();
        ends.filter_map(|(end, limit)| Some(([end, noun].concat(), Value::from(limit?)))).collect()
    };
    let is_old = dialect == Dialect::OpenApi30;
    Some(match note {
        Note::Length(min, max) => range("Length", *min, *max),
        Note::Members(_, Some(_)) if schema["uniqueItems"] != true => return None,
        Note::Items(min, max) | Note::Members(min, max) => range("Items", *min, *max),
        Note::Entries(min, max) => range("Properties", *min, *max),
        Note::Min(limit, false) => json!({ "minimum": value(limit) }),
        Note::Max(limit, false) => json!({ "maximum": value(limit) }),
        Note::Min(limit, _) if is_old => {
            json!({ "allOf": [{ "minimum": value(limit), "exclusiveMinimum": true }] })
        }
        Note::Max(limit, _) if is_old => {
            json!({ "allOf": [{ "maximum": value(limit), "exclusiveMaximum": true }] })
        }
        Note::Min(limit, _) => json!({ "exclusiveMinimum": value(limit) }),
        Note::Max(limit, _) => json!({ "exclusiveMaximum": value(limit) }),
        Note::Outside(min, max) => {
            json!({ "not": { "type": "number", "minimum": value(min), "maximum": value(max) } })
        }
        Note::MultipleOf(factor) => json!({ "multipleOf": value(factor) }),
        Note::OneOf(values) | Note::NoneOf(values) if values.is_empty() => return None,
        Note::OneOf(values) => {
            json!({ "enum": distinct(values.iter().map(value).chain(is_nullable.then_some(Value::Null))) })
        }
        Note::Null => json!({ "enum": [null] }),
        Note::NoneOf(values) => json!({ "not": { "enum": distinct(values.iter().map(value)) } }),
        Note::Pattern(pattern) => json!({ "pattern": pattern }),
        Note::NoPattern(pattern) => json!({ "not": { "type": "string", "pattern": pattern } }),
        Note::Format([format]) => json!({ "format": format }),
        Note::Format(formats) => {
            json!({ "anyOf": formats.iter().map(|it| json!({ "format": it })).collect::<Value>() })
        }
        Note::Either(sides) => {
            let mut branches = [json!({}), json!({})];
            for (branch, notes) in branches.iter_mut().zip(sides) {
                for note in notes {
                    merge(branch, keywords(note, schema, is_nullable, dialect)?, dialect);
                }
            }
            json!({ "anyOf": branches })
        }
        Note::MediaTypes(types) => json!({ MEDIA_TYPES: types }),
        Note::Unique => json!({ "uniqueItems": true }),
        Note::Contains(item) if !is_old => json!({ "contains": { "enum": [value(item)] } }),
        Note::Lacks(item) if !is_old => {
            json!({ "not": { "type": "array", "contains": { "enum": [value(item)] } } })
        }
        Note::HasKey(key) => json!({ "required": [value(key)] }),
        _ => return None,
    })
}

fn value(constant: &Constant) -> Value {
    match constant {
        Constant::Bool(flag) => json!(flag),
        Constant::Integer(number) => json!(number),
        Constant::Float(number) => json!(number),
        Constant::Text(text) => json!(text),
    }
}

/// An `enum` may not have a value twice.
fn distinct(values: impl Iterator<Item = Value>) -> Vec<Value> {
    let mut seen = alloc::collections::BTreeSet::new();
    values.filter(|value| seen.insert(alloc::string::ToString::to_string(value))).collect()
}

/// Makes `schema` ask for `keywords` too. One that it has already keeps its force.
pub(super) fn merge(schema: &mut Value, keywords: Value, dialect: Dialect) {
    let (Some(schema), Value::Object(keywords)) = (editable(schema, dialect), keywords) else {
        return;
    };
    for (keyword, value) in keywords {
        let (is_min, is_max) = (
            keyword.starts_with("min") || keyword == "exclusiveMinimum",
            keyword.starts_with("max") || keyword == "exclusiveMaximum",
        );
        match (schema.get_mut(&keyword), value) {
            (None, value) => _ = schema.insert(keyword, value),
            (Some(known), value) if *known == value => {}
            // A file that passes is in both lists, so the first one is true of it.
            (Some(_), _) if keyword == MEDIA_TYPES => {}
            (Some(Value::Number(known)), Value::Number(limit)) if is_min || is_max => {
                let is_less = match (limit.as_i128(), known.as_i128()) {
                    (Some(limit), Some(known)) => limit < known,
                    _ => limit.as_f64() < known.as_f64(),
                };
                if is_less == is_max {
                    *known = limit;
                }
            }
            (Some(Value::Array(known)), Value::Array(more))
                if keyword == "required" || keyword == "allOf" =>
            {
                more.into_iter().for_each(|it| push_new(known, it));
            }
            (_, value) => {
                if let Value::Array(all) = schema.entry("allOf").or_insert(json!([])) {
                    push_new(all, json!({ keyword: value }));
                }
            }
        }
    }
}

fn push_new(list: &mut Vec<Value>, value: Value) {
    if !list.contains(&value) {
        list.push(value);
    }
}

/// The schema as an object whose keywords all count. `None` if it is `false`, or no schema.
pub(super) fn editable(
    schema: &mut Value,
    dialect: Dialect,
) -> Option<&mut Map<alloc::string::String, Value>> {
    if *schema == true {
        *schema = json!({});
    } else if dialect != Dialect::Current && schema.get("$ref").is_some() {
        *schema = json!({ "allOf": [schema.take()] });
    }
    schema.as_object_mut()
}

pub(super) fn refuse_null(schema: &mut Value, dialect: Dialect) {
    let Some(keywords) = editable(schema, dialect) else { return };
    keywords.retain(|keyword, value| {
        !(keyword == "nullable" || (keyword == "default" && value.is_null()))
    });
    for keyword in ["type", "enum", "anyOf", "oneOf"] {
        let Some(Value::Array(list)) = keywords.get_mut(keyword).filter(|it| it.get(1).is_some())
        else {
            continue;
        };
        list.retain(|it| {
            if keyword == "type" {
                it != "null"
            } else if keyword == "enum" {
                !it.is_null()
            } else {
                !is_null(it)
            }
        });
        if let ("type", [only]) = (keyword, &mut list[..]) {
            keywords["type"] = only.take();
        }
    }
    if !["type", "enum", "anyOf", "oneOf", "allOf", "$ref"]
        .iter()
        .any(|it| keywords.contains_key(*it))
    {
        merge(schema, json!({ "not": { "enum": [null] } }), dialect);
    }
}

/// Takes out what [`merge`] has put in.
pub(super) fn unmerge(schema: &mut Value, keywords: Value) {
    let (Some(schema), Value::Object(keywords)) = (schema.as_object_mut(), keywords) else {
        return;
    };
    for (keyword, value) in keywords {
        if let (Some(Value::Array(known)), Value::Array(ours), "required" | "allOf") =
            (schema.get_mut(&keyword), &value, &*keyword)
        {
            known.retain(|it| !ours.contains(it));
        } else if schema.get(&keyword) == Some(&value) {
            schema.remove(&keyword);
        } else if let Some(Value::Array(all)) = schema.get_mut("allOf") {
            all.retain(|it| *it != json!({ &keyword: value }));
        }
    }
    schema.retain(|keyword, value| {
        !(matches!(&**keyword, "required" | "allOf") && *value == json!([]))
    });
}

/// Undoes [`refuse_null`].
pub(super) fn admit_null(schema: &mut Value, dialect: Dialect) {
    unmerge(schema, json!({ "not": { "enum": [null] } }));
    let Some(keywords) = schema.as_object_mut() else { return };
    for (keyword, value) in &mut *keywords {
        match (&**keyword, value) {
            ("enum", Value::Array(values)) => push_new(values, Value::Null),
            _ if dialect == Dialect::OpenApi30 => {}
            ("type", only @ Value::String(_)) => *only = json!([only, "null"]),
            ("type", Value::Array(types)) => push_new(types, json!("null")),
            ("anyOf" | "oneOf", Value::Array(all)) if !all.iter().any(is_null) => {
                all.push(json!({ "type": "null" }))
            }
            _ => {}
        }
    }
    if dialect == Dialect::OpenApi30 {
        keywords.insert("nullable".into(), true.into());
    }
}

/// Lets a field take all that `kind` admits, and still shows the definition of its type.
pub(super) fn loosen(schema: &mut Value, kind: Value) {
    *schema = json!({ "anyOf": [schema.take(), kind] });
}

/// Writes exclusive bounds as OpenAPI 3.0 has them: as a flag beside the bound.
pub(super) fn old_bounds(schema: &mut Map<alloc::string::String, Value>) {
    for (flag, bound, sign) in
        [("exclusiveMinimum", "minimum", 1.0), ("exclusiveMaximum", "maximum", -1.0)]
    {
        let signed = |keyword| schema.get(keyword).and_then(Value::as_f64).map(|it| it * sign);
        let (Some(exclusive), inclusive) = (signed(flag), signed(bound)) else { continue };
        if inclusive.is_some_and(|it| it > exclusive) {
            schema.remove(flag);
        } else if let Some(limit) = schema.insert(flag.into(), true.into()) {
            schema.insert(bound.into(), limit);
        }
    }
}
