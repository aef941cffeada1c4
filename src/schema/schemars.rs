//! The adapter for schemars 1.

use schemars::Schema;

use super::place::Placer;
use crate::describe::Describe;

/// Adds `T`'s rules to its schema, as a transform of schemars. Put it on each nested model too.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// let mut schema = schemars::json_schema!({ "type": "string" });
///
/// #[derive(sguard::Validate, sguard::Describe)]
/// struct Name(#[guard(length(..=20))] String);
///
/// // With schemars' derive, this is `#[schemars(transform = sguard::schema::rules::<Self>)]`.
/// sguard::schema::rules::<Name>(&mut schema);
/// assert_eq!(schema.as_value()["maxLength"], 20);
/// # }
/// ```
pub fn rules<T: Describe + ?Sized>(schema: &mut Schema) {
    let mut value = core::mem::take(schema).to_value();
    Placer::new(Some(&mut value), false).run(&T::__shape(), "");
    // It was a schema, and only keywords were added.
    *schema = value.try_into().unwrap_or_default();
}

#[cfg(feature = "serde")]
impl schemars::JsonSchema for crate::data::Problem<'_> {
    fn schema_name() -> alloc::borrow::Cow<'static, str> {
        "Problem".into()
    }

    fn schema_id() -> alloc::borrow::Cow<'static, str> {
        "sguard::data::Problem".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> Schema {
        super::problem().try_into().unwrap_or_default()
    }
}
