//! Visits the schemas of a finished document.

use alloc::string::{String, ToString};

use serde_json::Value;

use super::document::join;

type Visit<'v> = dyn FnMut(&mut Value, &str) + 'v;

/// `visit` gets each schema that is an object, with its place, before the schemas in it.
pub(super) fn each_schema(document: &mut Value, visit: &mut Visit<'_>) {
    if document.get("openapi").is_some() {
        in_api(document, "", visit);
    } else {
        schema(document, "", visit);
    }
}

fn children(value: &mut Value) -> impl Iterator<Item = (String, &mut Value)> {
    let (entries, items) = match value {
        Value::Object(entries) => (Some(entries), None),
        Value::Array(items) => (None, Some(items)),
        _ => (None, None),
    };
    let items = items.into_iter().flatten().enumerate().map(|(index, it)| (index.to_string(), it));
    entries.into_iter().flatten().map(|(key, it)| (key.clone(), it)).chain(items)
}

fn in_api(value: &mut Value, place: &str, visit: &mut Visit<'_>) {
    for (key, inner) in children(value) {
        let inside = join(place, &[&key]);
        match &*key {
            "schemas" if place == "/components" => several(inner, &inside, visit),
            "schema" => schema(inner, &inside, visit),
            "example" | "examples" => {}
            _ => in_api(inner, &inside, visit),
        }
    }
}

fn several(value: &mut Value, place: &str, visit: &mut Visit<'_>) {
    children(value).for_each(|(key, inner)| schema(inner, &join(place, &[&key]), visit));
}

fn schema(value: &mut Value, place: &str, visit: &mut Visit<'_>) {
    if !value.is_object() {
        return;
    }
    visit(value, place);
    for (key, inner) in children(value) {
        let inside = join(place, &[&key]);
        match &*key {
            "items" if inner.is_array() => several(inner, &inside, visit),
            "items"
            | "additionalProperties"
            | "unevaluatedProperties"
            | "propertyNames"
            | "contains" => schema(inner, &inside, visit),
            "properties" | "patternProperties" | "prefixItems" | "allOf" | "anyOf" | "oneOf"
            | "$defs" | "definitions" => several(inner, &inside, visit),
            "components" => in_api(inner, &inside, visit),
            _ => {}
        }
    }
}
