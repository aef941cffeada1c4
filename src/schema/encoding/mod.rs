//! Says how lists, objects and files are sent in a query, a form or a multipart body.

mod kind;

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Map, Value, json};

use super::document::{METHODS, join};
use super::keywords::MEDIA_TYPES;
use crate::describe::{Field, Layout, Note, Shape};
use kind::{Kind, Schemas};

/// `ids=1&ids=7`, and for an object each field under its own name.
const FORM: &str = "form";
/// `address[city]=Ulm`.
const DEEP_OBJECT: &str = "deepObject";

/// Gives the query parameters and the bodies of an OpenAPI document what they do not say yet.
pub(super) fn describe(document: &mut Value) {
    let is_form_unchosen = says_form_everywhere(document);
    for place in query_parameters(document) {
        let schema = document.pointer(&place).and_then(|it| it.get("schema"));
        if let Some(style) = style(Schemas::new(document, schema).kind()) {
            set_style(document, &place, style, is_form_unchosen);
        }
    }
    let bodies = operations(document).into_iter().map(|it| join(&it, &["requestBody"]));
    let bodies = bodies.chain(children(document, "/components/requestBodies"));
    let contents = bodies.flat_map(|it| children(document, &join(&it, &["content"])));
    for place in contents.collect::<Vec<_>>() {
        describe_body(document, &place);
    }
}

/// Gives the parameters in the array at `list` their styles, with what only their type's `shape` tells.
pub(super) fn describe_parameters(document: &mut Value, list: &str, shape: &Shape) {
    let Shape::Model { model, .. } = shape else { return };
    let (model, is_form_unchosen) = (model(), says_form_everywhere(document));
    for place in children(document, list) {
        let Some(parameter) = document.pointer(&place) else { continue };
        let field = model.fields().find(|it| parameter["name"] == it.declared);
        let is_query = parameter["in"] == "query";
        let style = match (Schemas::new(document, parameter.get("schema")).kind(), field) {
            // utoipa may say `path` of a query's parameters, until `portable` corrects it.
            (Kind::Nested | Kind::Unknown, Some(field))
                if field.is_flat && (is_query || parameter["in"] == "path") =>
            {
                Some(FORM)
            }
            _ if !is_query => None,
            (Kind::Unknown, Some(field)) => is_surely_nested(field).then_some(DEEP_OBJECT),
            (kind, _) => style(kind),
        };
        style.into_iter().for_each(|it| set_style(document, &place, it, is_form_unchosen));
    }
}

/// Whether a field is sent as objects. serde may make a struct from text, but then no rule of the
/// struct's fields has a note.
fn is_surely_nested(field: &Field) -> bool {
    fn is_object(shape: &Shape) -> bool {
        let is_sent_by_name = |it: &Field| {
            it.name.starts_with(|first: char| !first.is_ascii_digit())
                && it.rules.iter().flat_map(|it| &it.note).any(|it| !matches!(it, Note::Sensitive))
        };
        match shape {
            Shape::Items(inner) | Shape::Values(inner) => is_object(inner),
            Shape::Model { model, .. } => matches!(&model().variants[..],
                [only] if matches!(only.layout, Layout::Struct) && only.fields.iter().any(is_sent_by_name)),
        }
    }
    field.is_nested == Some(true) && field.models.as_ref().is_some_and(is_object)
}

fn style(kind: Kind) -> Option<&'static str> {
    match kind {
        Kind::List => Some(FORM),
        Kind::Nested => Some(DEEP_OBJECT),
        Kind::Plain | Kind::Files | Kind::Unknown => None,
    }
}

/// aide gives each query parameter `style: form`, so there it is no one's choice.
fn says_form_everywhere(document: &Value) -> bool {
    let places = query_parameters(document);
    let has_style = |place: &String| document.pointer(&join(place, &["style"])).is_some();
    !places.is_empty() && places.iter().all(has_style)
}

fn set_style(document: &mut Value, place: &str, style: &str, is_form_unchosen: bool) {
    let Some(Value::Object(parameter)) = document.pointer_mut(place) else { return };
    let style = match parameter.get("style") {
        _ if parameter.contains_key("explode") => return,
        Some(chosen) if chosen != FORM => return,
        // `explode` is the default of this style, and tells a later pass that the style is settled.
        Some(_) if !is_form_unchosen => FORM,
        _ => style,
    };
    parameter.extend(exploded(style));
}

fn exploded(style: &str) -> Map<String, Value> {
    [("style".into(), style.into()), ("explode".into(), true.into())].into_iter().collect()
}

/// `place` is that of a media type in a body's `content`.
fn describe_body(document: &mut Value, place: &str) {
    let name = place.rsplit('/').next().unwrap_or_default().replace("~1", "/");
    let is_multipart = match name.split(';').next().unwrap_or_default().trim() {
        "multipart/form-data" => true,
        "application/x-www-form-urlencoded" => false,
        _ => return,
    };
    // The variants of an enum may share a name.
    let mut fields = BTreeMap::<_, Vec<_>>::new();
    let body = Schemas::new(document, document.pointer(&join(place, &["schema"])));
    body.properties().for_each(|(name, schema)| fields.entry(name).or_default().push(schema));
    let encodings = fields.into_iter().filter_map(|(name, schemas)| {
        Some((String::from(name), encoding(&Schemas::new(document, schemas), is_multipart)?))
    });
    for (name, ours) in encodings.collect::<Vec<_>>() {
        let known = ["encoding", &name].into_iter().fold(document.pointer_mut(place), |it, key| {
            Some(it?.as_object_mut()?.entry(key).or_insert(json!({})))
        });
        if let Some(Value::Object(known)) = known
            && !["contentType", "style", "explode"].iter().any(|it| known.contains_key(*it))
        {
            known.extend(ours);
        }
    }
}

fn encoding(field: &Schemas<'_>, is_multipart: bool) -> Option<Map<String, Value>> {
    let content_type = match field.kind() {
        Kind::Nested if is_multipart && !field.holds_a_file() => "application/json".into(),
        Kind::Files if is_multipart => {
            let lists = field.values_of(MEDIA_TYPES).into_iter().filter_map(Value::as_array);
            let types: Vec<_> = lists.flatten().filter_map(Value::as_str).collect();
            (!types.is_empty()).then(|| types.join(", "))?
        }
        kind => return style(kind).map(exploded),
    };
    Some([("contentType".into(), content_type.into())].into_iter().collect())
}

/// The places of the entries or the items at `place`.
fn children(document: &Value, place: &str) -> Vec<String> {
    match document.pointer(place) {
        Some(Value::Object(entries)) => entries.keys().map(|it| join(place, &[it])).collect(),
        Some(Value::Array(items)) => {
            (0..items.len()).map(|it| alloc::format!("{place}/{it}")).collect()
        }
        _ => Vec::new(),
    }
}

fn operations(document: &Value) -> Vec<String> {
    let routes = children(document, "/paths").into_iter();
    let all = routes.flat_map(|route| METHODS.map(|it| join(&route, &[it])));
    all.filter(|it| document.pointer(it).is_some()).collect()
}

fn query_parameters(document: &Value) -> Vec<String> {
    let owners =
        [children(document, "/paths"), operations(document), ["/components".into()].into()];
    let all = owners.iter().flatten().flat_map(|it| children(document, &join(it, &["parameters"])));
    all.filter(|it| document.pointer(it).is_some_and(|it| it["in"] == "query")).collect()
}
