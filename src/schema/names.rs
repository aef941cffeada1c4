//! What generators call a type.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::Value;

use super::document::join;
use crate::describe::{Names, Shape};

/// The names of a type and of its arguments: `Page<v2::User>` has `Page` and `v2.User`.
fn words(shape: &Shape, choose: fn(Names) -> &'static str) -> Vec<&'static str> {
    let Shape::Model { name, .. } = shape else { return Vec::new() };
    let mut renamed = BTreeMap::new();
    shape.any(&mut |name, model| {
        renamed.insert(name.split('<').next().unwrap_or(name), choose(model.names));
        false
    });
    let paths = name
        .split(['<', ',', '>'])
        .map(str::trim)
        .filter(|it| !it.is_empty() && !it.starts_with('\''));
    paths.filter_map(|path| renamed.get(path).copied().or(path.rsplit("::").next())).collect()
}

/// utoipa calls `Page<Item>` `Page_Item`.
pub(super) fn by_utoipa(shape: &Shape) -> Vec<&'static str> {
    words(shape, |names| names.utoipa)
}

/// The place of the model's definition, unless that is in doubt.
pub(super) fn definition(document: &Value, shape: &Shape) -> Option<String> {
    let by_schemars = words(shape, |names| names.schemars);
    let (own, arguments) = by_schemars.split_first()?;
    // schemars 0.8 and 0.9 name the arguments, and schemars 1 does not.
    let names = [
        by_utoipa(shape).join("_"),
        [own, "_for_", &arguments.join("_and_")].concat(),
        (*own).into(),
    ];
    names.iter().find_map(|name| {
        let has = |folder, name: &str| document.pointer(&join(folder, &[name])).is_some();
        let folder =
            ["/components/schemas", "/$defs", "/definitions"].into_iter().find(|it| has(it, name));
        match folder {
            _ if document["title"] == *name => Some(Some(String::new())),
            Some(folder) => {
                Some((!has(folder, &[name, "2"].concat())).then(|| join(folder, &[name])))
            }
            None => None,
        }
    })?
}
