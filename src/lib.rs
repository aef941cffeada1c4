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

#[cfg(feature = "i18n")]
mod encoding;
#[cfg(feature = "i18n")]
pub mod i18n;

#[cfg(feature = "serde")]
pub mod data;

#[cfg(feature = "axum")]
pub mod axum;

pub mod testing;

#[doc(inline)]
pub use error::{Failure, GuardError};
pub use guard::{Collection, Guard, GuardOutcome, Map, Named, Root, Scope, State, Text, Verdict};
#[cfg(feature = "collation")]
pub use rules::CollationError;
#[cfg(feature = "regex")]
pub use rules::pattern::{Pattern, PatternError};
pub use rules::{Collation, Empty};
#[cfg(feature = "derive")]
pub use sguard_derive::{Empty, Validate};
pub use validate::{NoContext, Valid, Validate};

/// What the macros expand to. It is not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::guard::Referent;
    #[cfg(feature = "regex")]
    pub use crate::rules::pattern::LazyPattern;
    #[cfg(feature = "derive")]
    pub use crate::validate::support::{Peel, at_index, at_name, frame, under, withheld};
}

#[cfg(all(test, any(feature = "email", feature = "regex")))]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
