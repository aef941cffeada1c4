//! The adapter for utoipa 6.

use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

use serde_json::{Map, Value, json};
use utoipa::openapi::extensions::Extensions;
use utoipa::openapi::path::{Parameter, ParameterIn};
use utoipa::openapi::schema::{Object, Schema, SchemaType};
use utoipa::openapi::{OpenApi, RefOr, Required};
use utoipa::{IntoParams, ToSchema};

use super::document::join;
use super::{Describe, LeftOut, apply};

/// Adds the rules of `T` and of its nested models to their schemas among `api`'s components.
///
/// It gives the rules that are not in them, as [`apply`] does. That is all of them if `api` has no
/// schema of `T`'s name.
pub fn openapi<T: Describe + ToSchema>(api: &mut OpenApi) -> Vec<LeftOut> {
    let schemas = &mut api.components.get_or_insert_default().schemas;
    let before = json!({ "components": { "schemas": schemas } });
    let mut document = before.clone();
    let name = [generic_name::<T>()]
        .into_iter()
        .find(|it| schemas.contains_key(it))
        .unwrap_or(T::name().into());
    let left_out = apply::<T>(&mut document, &join("/components/schemas", &[&name]));
    for (name, schema) in schemas {
        let [old, new] = [&before, &document].map(|it| &it["components"]["schemas"][name]);
        if old != new {
            *schema = typed(new.clone());
        }
    }
    left_out
}

/// utoipa calls `Page<Item>` `Page_Item`.
fn generic_name<T: ToSchema>() -> String {
    let types = core::any::type_name::<T>().split(['<', ',', '>']).skip(1);
    let names = types
        .filter_map(|path| path.trim().rsplit("::").next())
        .filter(|it| !it.is_empty() && !it.starts_with('\''));
    names.fold(T::name().into(), |all: String, name| all + "_" + name)
}

/// `T`'s parameters with their rules, for `params(Params<T>)` in `#[utoipa::path]`.
#[derive(Debug)]
pub struct Params<T>(PhantomData<T>);

impl<T: Describe + IntoParams> IntoParams for Params<T> {
    fn into_params(place: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        let mut parameters = T::into_params(place);
        let schemas =
            parameters.iter().filter_map(|it| Some((it.name.clone(), json!(it.schema.as_ref()?))));
        let mut object = json!({ "properties": schemas.collect::<Map<_, _>>() });
        apply::<T>(&mut object, "");
        for parameter in &mut parameters {
            if object["required"]
                .as_array()
                .is_some_and(|all| all.iter().any(|it| *it == parameter.name))
            {
                parameter.required = Required::True;
            }
            if let Some(schema) = &mut parameter.schema {
                *schema = typed(object["properties"][&parameter.name].take());
            }
        }
        parameters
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
