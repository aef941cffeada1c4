//! Makes an operation's path parameters those of its route.
//!
//! utoipa knows only the frameworks' own extractors. For ours it says `in: path`, or nothing.

use alloc::vec::Vec;

use serde_json::{Value, json};

const METHODS: [&str; 8] = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

pub(super) fn mend(document: &mut Value) {
    let Some(Value::Object(paths)) = document.get_mut("paths") else { return };
    for (route, item) in paths {
        let names: Vec<_> =
            route.split('{').skip(1).filter_map(|it| Some(it.split_once('}')?.0)).collect();
        let shared = item["parameters"].as_array().cloned().unwrap_or_default();
        for method in METHODS {
            let Some(Value::Object(operation)) = item.get_mut(method) else { continue };
            let mut own =
                operation.get("parameters").and_then(Value::as_array).cloned().unwrap_or_default();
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
