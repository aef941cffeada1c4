//! The adapter for utoipa 6.

mod styles;

use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

use serde_json::{Value, json};
use utoipa::openapi::extensions::Extensions;
use utoipa::openapi::path::{Parameter, ParameterIn};
use utoipa::openapi::schema::{Object, Schema, SchemaType};
use utoipa::openapi::{OpenApi, RefOr, Required};
use utoipa::{IntoParams, ToSchema};

use super::document::join;
use super::place::Placer;
use super::{Describe, LeftOut, names, set};

/// Adds the rules of `T` and of its nested models to their schemas among `api`'s components,
/// and says [how lists, objects and files are sent](crate::guide::schema#how-a-request-is-sent).
///
/// It gives the rules that are not in them, as [`apply`](super::apply) does. That is all of them if
/// `api` has no schema of `T`'s name, or if a request body has a copy of it, as `inline(T)` makes.
/// For such a body, use [`Rules::body`](super::Rules::body).
pub fn openapi<T: Describe + ToSchema>(api: &mut OpenApi) -> Vec<LeftOut> {
    let is_inline = has_inline_body(&json!(api.paths), &json!(T::schema()), false);
    let schemas = &mut api.components.get_or_insert_default().schemas;
    let before = json!({ "components": { "schemas": schemas } });
    let (mut document, shape, own) = (before.clone(), T::__shape(), T::name());
    let generic = names::by_utoipa(&shape)
        .into_iter()
        .skip(1)
        .fold(String::from(&*own), |all, it| all + "_" + it);
    let name = if schemas.contains_key(&generic) { &generic } else { &*own };
    let left_out =
        Placer::new(Some(&mut document)).run(&shape, [join("/components/schemas", &[name])].into());
    for (name, new) in document["components"]["schemas"].as_object().into_iter().flatten() {
        if before["components"]["schemas"][name] != *new {
            schemas.insert(name.clone(), typed(new.clone()));
        }
    }
    styles::describe(api);
    if is_inline { Placer::new(Some(&mut Value::Null)).run(&shape, Vec::new()) } else { left_out }
}

fn has_inline_body(value: &Value, schema: &Value, is_in_body: bool) -> bool {
    let mut entries = value.as_object().into_iter().flatten();
    (is_in_body && value == schema)
        || entries.any(|(key, it)| has_inline_body(it, schema, is_in_body || key == "requestBody"))
}

/// `T`'s parameters with their rules, for `params(Params<T>)` in `#[utoipa::path]`.
///
/// `T` says where they are, with `#[into_params(parameter_in = Query)]`. The extractors say that by
/// themselves: `params(ValidQuery<T>, ValidPath<U>)`.
#[derive(Debug)]
pub struct Params<T>(PhantomData<T>);

impl<T: Describe + IntoParams> Params<T> {
    /// The rules that the parameters do not have.
    pub fn left_out() -> Vec<LeftOut> {
        Self::described(|| None).1
    }

    fn described(place: impl Fn() -> Option<ParameterIn>) -> (Vec<Parameter>, Vec<LeftOut>) {
        // utoipa's default is the path, which has no optional parameter.
        let is_query = T::into_params(|| None).iter().any(|it| it.required != Required::True);
        let mut parameters = T::into_params(|| place().or(is_query.then_some(ParameterIn::Query)));
        // The rules are for a header or a cookie too, but the styles are not.
        let plain = |it: &Parameter| {
            let mut plain = json!(it);
            plain["in"] =
                json!(if it.parameter_in == ParameterIn::Path { "path" } else { "query" });
            plain
        };
        let mut document = json!({ "all": parameters.iter().map(plain).collect::<Value>() });
        let left_out = set::parameters(&mut document, "/all", &T::__shape());
        for (parameter, described) in
            parameters.iter_mut().zip(document["all"].as_array().into_iter().flatten())
        {
            if described["required"] == true {
                parameter.required = Required::True;
            }
            if matches!(parameter.parameter_in, ParameterIn::Query | ParameterIn::Path) {
                styles::copy_style(parameter, described);
            }
            parameter.schema.iter_mut().for_each(|it| *it = typed(described["schema"].clone()));
        }
        (parameters, left_out)
    }
}

impl<T: Describe + IntoParams> IntoParams for Params<T> {
    fn into_params(place: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        Self::described(place).0
    }
}

/// utoipa's types lack some keywords, such as `not`. A schema with one is kept as extensions, which
/// are written out as they are.
fn typed(schema: Value) -> RefOr<Schema> {
    let read = serde_json::from_value::<RefOr<Schema>>(schema.clone()).ok();
    read.filter(|read| json!(read) == schema).unwrap_or_else(|| {
        let mut object = Object::with_type(SchemaType::AnyValue);
        let mut keywords = Extensions::default();
        keywords.extend(schema.as_object().cloned().unwrap_or_default());
        object.extensions = Some(keywords);
        object.into()
    })
}

#[cfg(feature = "serde")]
impl utoipa::PartialSchema for crate::data::Problem<'_> {
    fn schema() -> RefOr<Schema> {
        typed(super::problem())
    }
}

#[cfg(feature = "serde")]
impl ToSchema for crate::data::Problem<'_> {}
