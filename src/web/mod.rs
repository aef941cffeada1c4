//! What all web frameworks share: content types, languages, statuses and the response.
//!
//! The extractors are built on this. For any other framework, give it a request's headers and body:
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

pub(crate) mod content;
pub(crate) mod language;
mod submitted;
pub(crate) mod refusal;
mod headers;

#[cfg(any(feature = "axum", feature = "actix-web"))]
#[macro_use]
pub(crate) mod adapter;

pub use headers::Headers;
pub use refusal::Refusal;
pub use submitted::Submitted;
