//! A model's rules as JSON Schema, so that its API's documentation has the same bounds.
//!
//! Derive [`Describe`] beside `Validate`, and add the rules to a schema that a generator has made.
//! What a schema cannot say is [left out](left_out), so that it does not refuse what the rules accept.
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use serde_json::json;
//!
//! #[derive(sguard::Validate, sguard::Describe)]
//! struct Signup {
//!     #[guard(length(3..=20), satisfies("free", |name| name != "admin"))]
//!     name: String,
//! }
//!
//! let mut schema = json!({ "type": "object", "properties": { "name": { "type": "string" } } });
//! let left_out = sguard::schema::apply::<Signup>(&mut schema, "");
//! assert_eq!(schema["properties"]["name"], json!({ "type": "string", "minLength": 3, "maxLength": 20 }));
//! assert_eq!(left_out[0].to_string(), "name: satisfies");
//! # }
//! ```

mod left_out;
mod document;
mod keywords;
mod walk;
mod normalized;
mod encoding;
mod value_schemas;
mod unchecked;
mod place;
mod names;
mod set;
mod portable;
#[cfg(feature = "serde")]
mod problem;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "utoipa")]
mod utoipa;

use alloc::vec::Vec;

use serde_json::Value;

#[cfg(feature = "schemars")]
pub use self::schemars::{openapi_3_0, rules};
#[cfg(feature = "utoipa")]
pub use self::utoipa::{Params, openapi};
pub use crate::describe::Describe;
pub use left_out::LeftOut;
pub use normalized::normalized;
pub use portable::portable;
#[cfg(feature = "serde")]
pub use problem::problem;
pub use set::Rules;

/// Adds `T`'s rules to its schema, which is at the JSON Pointer `pointer` in `document`.
///
/// It follows `$ref` to the schemas of nested models. It gives the rules that are not in the schema:
/// those that are [left out](left_out), and those of a field that the schema lacks.
pub fn apply<T: Describe + ?Sized>(document: &mut Value, pointer: &str) -> Vec<LeftOut> {
    place::Placer::new(Some(document)).run(&T::__shape(), [pointer.into()].into())
}

/// The rules of `T` and of its nested models that a schema cannot say, or can say only in part.
pub fn left_out<T: Describe + ?Sized>() -> Vec<LeftOut> {
    place::Placer::new(None).run(&T::__shape(), Vec::new())
}
