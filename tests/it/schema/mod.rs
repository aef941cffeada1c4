#![allow(dead_code, reason = "most fields only have to deserialize")]

mod encoding;
mod keywords;
mod patterns;
mod portable;
mod shapes;
mod verdicts;

use schemars::JsonSchema;
use serde_json::{Value, json};
use sguard::Describe;
use utoipa::ToSchema;

/// Declares types with all the derives that a schema needs.
macro_rules! described {
    ($($item:item)+) => {$(
        #[derive(Debug, serde::Deserialize, schemars::JsonSchema, utoipa::ToSchema, sguard::Validate, sguard::Describe)]
        #[schemars(transform = sguard::schema::rules::<Self>)]
        $item
    )+};
}
use described;

fn by_schemars<T: JsonSchema>() -> Value {
    schemars::schema_for!(T).to_value()
}

/// An OpenAPI document that is `T`'s schema too.
fn by_utoipa<T: Describe + ToSchema>() -> Value {
    let mut schemas = vec![(T::name().into(), T::schema())];
    T::schemas(&mut schemas);
    let mut api = utoipa::openapi::OpenApi::default();
    api.components.get_or_insert_default().schemas.extend(schemas);
    sguard::schema::openapi::<T>(&mut api);
    json!({ "$ref": format!("#/components/schemas/{}", T::name()), "components": api.components })
}

fn left_out<T: Describe>() -> String {
    sguard::schema::left_out::<T>().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}
