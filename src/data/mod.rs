//! Errors as data: the stored JSON shape, a view for forms, and problem details for HTTP.
//!
//! A [`GuardError`] serializes without the values that were submitted, and deserializes again from
//! any self-describing format, so that a client can translate it.
//!
//! ```
//! let error = sguard::Guard::that(&7, "age").between(13, 130).ensure().unwrap_err();
//! assert_eq!(
//!     serde_json::to_value(&error)?,
//!     serde_json::json!({
//!         "version": 1,
//!         "failures": [{
//!             "path": "age",
//!             "pointer": "/age",
//!             "segments": ["age"],
//!             "code": "between",
//!             "message": "must be between 13 and 130",
//!             "params": { "min": 13, "max": 130 },
//!         }],
//!         "truncated": false,
//!     }),
//! );
//! # Ok::<(), serde_json::Error>(())
//! ```

mod by_field;
pub(crate) mod problem;
mod read;
mod report;
mod status;
mod valid;
mod value;
mod wire;

pub use by_field::ByField;
pub use problem::Problem;
pub use report::Report;

#[cfg(doc)]
use crate::GuardError;
