//! From a request or a file to a valid value, or to all its failures. It needs no web framework.
//!
//! serde stops at the first missing or mistyped field. These functions report the others too, and
//! then the failures of the rules on whatever could be read.
//!
//! ```
//! # #[cfg(all(feature = "json", feature = "derive"))] {
//! use sguard::{Validate, input, testing::assert_failures};
//!
//! #[derive(serde::Deserialize, Validate)]
//! struct Signup {
//!     #[guard(length(3..=20))]
//!     name: String,
//!     email: String,
//!     age: u8,
//! }
//!
//! let result = input::from_json::<Signup>(r#"{"name": "al", "age": "7"}"#);
//! assert_failures(&result, &[("age", "wrong_type"), ("email", "required"), ("name", "min_length")]);
//! # }
//! ```

// The formats share one reader, and a build without some of them has no use for all of it.
#![cfg_attr(not(all(feature = "multipart", feature = "toml")), allow(dead_code, unused_imports))]

// `read.rs` has the entry points. `reader/mod.rs` explains how a document is read to its end.
pub(crate) mod pairs;
pub(crate) mod form_name;
pub(crate) mod renamed;
pub(crate) mod fault;
pub(crate) mod text;
pub(crate) mod header;
mod number;
mod node_state;
mod tree;
#[cfg(feature = "json")]
mod scan_json;
mod limits;
mod settings;
mod judge;
mod reader;
pub(crate) mod report;
pub(crate) mod document;
mod builder;

#[cfg(feature = "json")]
pub(crate) mod json;
#[cfg(feature = "form")]
pub(crate) mod form;
#[cfg(feature = "multipart")]
pub(crate) mod multipart;
#[cfg(feature = "toml")]
mod toml;
mod deserializer;

pub mod source;
mod read;

pub use document::Source;
#[cfg(feature = "multipart")]
pub use multipart::Upload;
pub use read::*;
pub use settings::Settings;
