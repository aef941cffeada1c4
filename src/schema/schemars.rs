//! The adapter for schemars 1.

use alloc::collections::BTreeMap;
use core::cell::RefCell;

use schemars::Schema;
use serde_json::Value;

use super::keywords::old_bounds;
use super::place::Placer;
use super::walk::each_schema;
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
    let known = |name: &str| SEEN.with_borrow(|all| all.get(name).cloned());
    Placer::new(Some(&mut value)).alone(known).run(&T::__shape(), ["".into()].into());
    SEEN.with_borrow_mut(|all| all.insert(core::any::type_name::<T>(), value.clone()));
    // It was a schema, and only keywords were added.
    *schema = value.try_into().unwrap_or_default();
}

std::thread_local! {
    /// The newest schema of each model. A transform cannot see the definitions, and a field that is
    /// not `nested` needs a copy of one. schemars has made that before it comes to the field's model.
    static SEEN: RefCell<BTreeMap<&'static str, Value>> = const { RefCell::new(BTreeMap::new()) };
}

/// Writes exclusive bounds as OpenAPI 3.0 has them, since [`rules`] cannot see a generator's settings.
/// It is a transform for them: `SchemaSettings::openapi3().with_transform(openapi_3_0)`.
pub fn openapi_3_0(schema: &mut Schema) {
    let mut value = core::mem::take(schema).to_value();
    each_schema(&mut value, &mut |it, _| it.as_object_mut().into_iter().for_each(old_bounds));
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
