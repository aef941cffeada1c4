//! From a request's parts to a valid value or a [`Refusal`], for any framework.
//!
//! [`Headers`] reads a body that you have in memory:
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use sguard::web::Headers;
//!
//! #[derive(Debug, serde::Deserialize, sguard::Validate)]
//! struct Signup { name: String }
//!
//! let headers = Headers::new([("content-type", "application/json"), ("accept-language", "de")]);
//! let refusal = headers.json::<Signup>("{}").unwrap_err();
//! assert_eq!(refusal.status(), 422);
//!
//! let (headers, body) = refusal.response();
//! assert!(headers.contains(&("content-language", "de")));
//! assert!(String::from_utf8_lossy(&body).contains("ist erforderlich"));
//! # }
//! ```
//!
//! An adapter takes the same steps one at a time, and ours use nothing else. The guide
//! [walks through one](crate::guide::web#other-frameworks).
//!
//! 1. [`Headers::expect`] refuses a body of another type, before it is received.
//! 2. The framework receives the body. If it cannot, [`Headers::refuse`] gives the answer.
//! 3. [`Headers::json_body`] or one of its kin, [`query`], [`path`] or [`headers()`] makes a [`Source`](crate::input::Source).
//! 4. [`Headers::read`] or [`Headers::read_async`] gives the value, or a refusal with its response.

mod cause;
mod language;
mod submitted;
mod refusal;
mod headers;
mod sources;
mod joining;
mod lends;

pub use cause::{Cause, Media};
pub use headers::Headers;
pub use joining::Part;
pub use language::AcceptLanguage;
pub use lends::Lends;
pub use refusal::Refusal;
#[cfg(feature = "multipart")]
pub use sources::MultipartBody;
pub use sources::{headers, path, query};
pub use submitted::Submitted;
