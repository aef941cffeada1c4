//! Several models in one document, from any generator.

use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Map, Value, json};

use super::document::{join, target};
use super::place::Placer;
use super::{LeftOut, encoding, names};
use crate::describe::{Describe, Shape};

/// A set of types whose rules go into a whole JSON document. It needs no feature for the generator,
/// so it serves any version of utoipa, schemars or aide.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// #[derive(sguard::Validate, sguard::Describe)]
/// struct Search { #[guard(between(1, 50))] limit: u32 }
///
/// let limit = serde_json::json!({ "name": "limit", "in": "query", "schema": { "type": "integer" } });
/// let mut api = serde_json::json!({ "openapi": "3.1.0", "paths": { "/users": { "get": { "parameters": [limit] } } } });
///
/// let left_out = sguard::schema::Rules::new().parameters::<Search>("get", "/users").apply(&mut api);
/// assert!(left_out.is_empty() && api["paths"]["/users"]["get"]["parameters"][0]["schema"]["maximum"] == 50);
/// # }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Rules(Vec<(fn() -> Shape, Target)>);

#[derive(Clone, Debug)]
enum Target {
    Definition,
    /// With the place of the operation.
    Body(String),
    Parameters(String),
}

fn operation(method: &str, path: &str) -> String {
    join("/paths", &[path, &method.to_ascii_lowercase()])
}

impl Rules {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a model, which is found by its name among the definitions, or as the document's `title`.
    /// Where schemars has numbered two types of one name, it is not found: use [`body`](Self::body).
    pub fn model<T: Describe + ?Sized>(self) -> Self {
        self.with::<T>(Target::Definition)
    }

    /// Adds the request body of an operation, whatever its name, and also if it is written inline.
    pub fn body<T: Describe + ?Sized>(self, method: &str, path: &str) -> Self {
        self.with::<T>(Target::Body(operation(method, path)))
    }

    /// Adds a type whose fields are parameters of an operation. A newtype is its one path parameter.
    pub fn parameters<T: Describe + ?Sized>(self, method: &str, path: &str) -> Self {
        self.with::<T>(Target::Parameters(operation(method, path)))
    }

    fn with<T: Describe + ?Sized>(mut self, target: Target) -> Self {
        self.0.push((T::__shape, target));
        self
    }

    /// Adds the rules, also those of nested models. It gives those that are not in the document, which
    /// are all the rules of a type that it cannot find. It also says
    /// [how lists, objects and files are sent](crate::guide::schema#how-a-request-is-sent).
    pub fn apply(&self, document: &mut Value) -> Vec<LeftOut> {
        let mut left_out = Vec::new();
        for (shape, target) in &self.0 {
            let shape = shape();
            left_out.extend(match target {
                Target::Definition => {
                    let places = names::definition(document, &shape).into_iter().collect();
                    Placer::new(Some(document)).run(&shape, places)
                }
                Target::Body(operation) => {
                    let places = bodies(document, operation);
                    Placer::new(Some(document)).run(&shape, places)
                }
                Target::Parameters(operation) => {
                    parameters(document, &join(operation, &["parameters"]), &shape)
                }
            });
        }
        encoding::describe(document);
        left_out
    }
}

/// `place`, or what it refers to.
fn resolved(document: &Value, place: String) -> String {
    document.pointer(&place).and_then(target).unwrap_or(place)
}

fn bodies(document: &Value, operation: &str) -> Vec<String> {
    let content = join(&resolved(document, join(operation, &["requestBody"])), &["content"]);
    let types = document.pointer(&content).and_then(Value::as_object).into_iter().flatten();
    types.map(|(name, _)| resolved(document, join(&content, &[name, "schema"]))).collect()
}

/// Adds the rules and the styles to the parameters in the array at `list`, as if they were the fields of an object.
pub(super) fn parameters(document: &mut Value, list: &str, shape: &Shape) -> Vec<LeftOut> {
    const OBJECT: &str = "x-sguard-parameters";
    let count = document.pointer(list).and_then(Value::as_array).map_or(0, Vec::len);
    let parameter = |index| {
        let place = alloc::format!("{list}/{index}");
        let it = document
            .pointer(&place)
            .filter(|it| ["query", "path", "header"].iter().any(|place| it["in"] == *place))?;
        Some((
            String::from(it["name"].as_str()?),
            it.get("schema")?.clone(),
            it["in"] == "path",
            place,
        ))
    };
    let mut all: Vec<_> = (0..count).filter_map(parameter).collect();
    // A header gives way to a path or a query of the same name.
    let is_header = |place: &str| document.pointer(place).is_some_and(|it| it["in"] == "header");
    let others: Vec<_> = all.iter().filter(|it| !is_header(&it.3)).map(|it| it.0.clone()).collect();
    all.retain(|it| !is_header(&it.3) || !others.contains(&it.0));
    let in_path: Vec<_> = all.iter().filter(|it| it.2).collect();
    let fields: Map<_, _> =
        all.iter().map(|(name, schema, ..)| (name.clone(), schema.clone())).collect();
    let Some(root) = document.as_object_mut() else {
        return Placer::new(Some(document)).run(shape, Vec::new());
    };
    root.insert(OBJECT.into(), json!({ "properties": fields }));

    let place = match (shape.is_newtype(), &in_path[..], &all[..]) {
        (true, [(name, ..)], _) | (true, _, [(name, ..)]) => {
            join("", &[OBJECT, "properties", name])
        }
        _ => join("", &[OBJECT]),
    };
    let left_out = Placer::new(Some(document)).of_parameters().run(shape, [place].into());
    let mut object = document.as_object_mut().and_then(|it| it.remove(OBJECT)).unwrap_or_default();
    for (name, _, _, place) in &all {
        let Some(parameter) = document.pointer_mut(place) else { continue };
        // A path and a query may share a name, and then neither is sure to be meant.
        if all.iter().filter(|it| it.0 == *name).count() == 1 {
            parameter["schema"] = object["properties"][name].take();
        }
        if object["required"].as_array().is_some_and(|all| all.iter().any(|it| it == name)) {
            parameter["required"] = json!(true);
        }
    }
    encoding::describe_parameters(document, list, shape);
    left_out
}
