//! Validation as one readable chain. Every rule runs, and every failure comes back with its path and
//! its value. On ordinary input, a chain that passes allocates nothing.
//!
//! ```
//! use sguard::Guard;
//!
//! let (name, age, tags) = ("al", 7, ["maths", " "]);
//! let result = Guard::that(name, "name").not_blank().length(3..=20)
//!     .and(&age, "age").between(13, 130)
//!     .and(&tags, "tags").each(|tag| tag.not_blank())
//!     .ensure();
//!
//! assert_eq!(result.unwrap_err().to_string(),
//! r#"name: must have at least 3 characters, got "al"
//! age: must be between 13 and 130, got 7
//! tags[1]: must not be blank, got " ""#);
//! ```
//!
//! 1. **Start** with [`Guard::that`], or with [`guard!`] to take the name from the source text.
//! 2. **Add rules**, which [`Guard`] lists by family. Move on with [`and`](Guard::and), and go inside
//!    with [`each`](Guard::each), [`field`](Guard::field) and [`optional`](Guard::optional).
//! 3. **Finish** with [`ensure`](Guard::ensure) for a `Result`, [`check`](Guard::check) for a bool, or
//!    [`or_else_err`](Guard::or_else_err) for an error of your own. [`value`](Guard::value) and
//!    [`parse`](Guard::parse) give the value back.
//!
//! In a long function, give each value a chain of its own, and [`merge`](Collector::merge) them into a
//! [`Collector`]. An `if`, a `match` or a loop can then add one.
//!
//! A [`GuardError`] holds the [`Failure`]s as data, and [`messages`] turns them into text. A type can
//! carry its own rules through [`Validate`].
//!
//! The [`guide`] is the manual. Start with its [tutorial](guide::tutorial), or find your task in its
//! [recipes](guide::recipes).
//!
#![doc = include_str!("../docs/features.md")]
#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// A module uses only those above it.
pub mod error;

pub mod messages;

#[macro_use]
mod types;

#[cfg(feature = "schema")]
mod describe;

#[macro_use]
mod guard;

mod operands;

pub mod is;
mod rules;

mod validate;
mod waiting;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;

#[cfg(any(feature = "i18n", feature = "input"))]
mod encoding;
#[cfg(feature = "i18n")]
pub mod i18n;

#[cfg(feature = "serde")]
pub mod data;

#[cfg(feature = "schema")]
pub mod schema;

#[cfg(feature = "input")]
pub mod input;

#[cfg(feature = "web")]
pub mod web;

// The adapters are in `web/`, and have their paths at the root.
#[cfg(feature = "actix-web")]
#[path = "web/actix/mod.rs"]
pub mod actix;
#[cfg(feature = "axum")]
#[path = "web/axum/mod.rs"]
pub mod axum;
#[cfg(feature = "tonic")]
#[path = "web/tonic.rs"]
pub mod tonic;
#[cfg(any(feature = "actix-web", feature = "axum", feature = "tonic"))]
#[path = "web/orphans.rs"]
mod orphans;

pub mod testing;

// The tests compile its examples, with the crates that they need.
#[cfg(all(doc, not(doctest)))]
pub mod guide;

#[doc(inline)]
pub use error::{Failure, GuardError, Violation};
pub use guard::{
    Collector, CollectorPath, Guard, GuardOutcome, Named, Root, Scope, State, Verdict,
};
pub use operands::Collation;
#[cfg(feature = "collation")]
pub use operands::CollationError;
#[cfg(feature = "regex")]
pub use operands::{Pattern, PatternError};
#[cfg(feature = "schema")]
pub use schema::Describe;
#[cfg(all(feature = "derive", feature = "schema"))]
pub use sguard_derive::Describe;
#[cfg(feature = "derive")]
pub use sguard_derive::{Empty, Validate};
pub use types::{Collection, Empty, Map, Optional, Text};
pub use validate::{NoContext, Valid, Validate, Waits};
pub use waiting::{AsyncError, Later, LocalFutures, SendFutures, ValidateAsync};
