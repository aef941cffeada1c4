//! An upload in the schemas of schemars and utoipa.

#[cfg(feature = "schemars")]
impl schemars::JsonSchema for super::Upload {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> alloc::borrow::Cow<'static, str> {
        "Upload".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "type": "string", "format": "binary" })
    }
}

#[cfg(feature = "utoipa")]
impl utoipa::PartialSchema for super::Upload {
    fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
        use utoipa::openapi::{KnownFormat, ObjectBuilder, SchemaFormat, Type};
        let binary = SchemaFormat::KnownFormat(KnownFormat::Binary);
        ObjectBuilder::new().schema_type(Type::String).format(Some(binary)).into()
    }
}

#[cfg(feature = "utoipa")]
impl utoipa::ToSchema for super::Upload {}
