//! Makes an operation's path parameters those of its route, and gives each response its description.
//!
//! utoipa knows only the frameworks' own extractors. For ours it says `in: path`, or nothing.

use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};

use crate::schema::document::METHODS;

pub(super) fn mend(document: &mut Value) {
    document.pointer_mut("/components/responses").into_iter().for_each(describe);
    let Some(Value::Object(paths)) = document.get_mut("paths") else { return };
    // axum writes `{*rest}` and actix-web `{rest:.*}`, where OpenAPI has only the name.
    for route in paths.keys().cloned().collect::<Vec<_>>() {
        let plain = without_patterns(&route);
        if !paths.contains_key(&plain) {
            let item = paths.remove(&route).unwrap_or_default();
            paths.insert(plain, item);
        }
    }
    for (route, item) in paths {
        let names: Vec<_> =
            route.split('{').skip(1).filter_map(|it| Some(it.split_once('}')?.0)).collect();
        let shared = item["parameters"].as_array().cloned().unwrap_or_default();
        for method in METHODS {
            let Some(Value::Object(operation)) = item.get_mut(method) else { continue };
            operation.get_mut("responses").into_iter().for_each(describe);
            let mut own =
                operation.get("parameters").and_then(Value::as_array).cloned().unwrap_or_default();
            for parameter in own.iter_mut().filter(|it| it["in"] == "path") {
                if let Some(name) = parameter["name"].as_str().and_then(|it| it.strip_prefix('*')) {
                    parameter["name"] = name.into();
                }
            }
            for stray in own
                .iter_mut()
                .filter(|it| it["in"] == "path" && names.iter().all(|name| it["name"] != *name))
            {
                stray["in"] = json!("query");
            }
            for name in &names {
                let may_be_it = |it: &Value| {
                    it.get("$ref").is_some() || (it["in"] == "path" && it["name"] == *name)
                };
                if !own.iter().chain(&shared).any(may_be_it) {
                    own.push(json!({ "name": name, "in": "path", "required": true, "schema": { "type": "string" } }));
                }
            }
            if !own.is_empty() {
                operation.insert("parameters".into(), own.into());
            }
        }
    }
}

/// The route with only a name between each pair of braces.
fn without_patterns(route: &str) -> String {
    let (mut depth, mut is_pattern) = (0_usize, false);
    let is_kept = |next: &char| {
        match next {
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_pattern = depth > 0 && (is_pattern || *next == ':');
        !is_pattern && (depth == 0 || *next != '*')
    };
    route.chars().filter(is_kept).collect()
}

/// OpenAPI 3.0 and 3.1 require a description, which may be empty.
fn describe(responses: &mut Value) {
    let all = responses.as_object_mut().into_iter().flatten();
    for (_, response) in
        all.filter(|(status, it)| !status.starts_with("x-") && it.get("$ref").is_none())
    {
        response.as_object_mut().map(|it| it.entry("description").or_insert(json!("")));
    }
}
