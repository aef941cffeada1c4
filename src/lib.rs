//! Validation as one readable chain.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[macro_use]
mod std_types;

// A module uses only those above it.
pub mod error;

pub mod messages;

mod guard;

pub mod is;
mod rules;

mod validate;

#[doc(inline)]
pub use error::{Failure, GuardError};
pub use guard::{Collection, Guard, GuardOutcome, Map, Named, Root, Scope, State, Text, Verdict};
pub use rules::{Collation, Empty};
pub use validate::{NoContext, Valid, Validate};

/// What the macros expand to. It is not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::guard::Referent;
}
