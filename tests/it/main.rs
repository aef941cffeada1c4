//! The tests that can share one process, linked once.

mod allocations;
mod chain;
#[cfg(feature = "full")]
mod costs;
#[cfg(all(feature = "serde", feature = "derive"))]
mod data;
#[cfg(all(feature = "derive", feature = "regex", feature = "email"))]
mod derive;
mod docs;
#[cfg(feature = "full")]
mod dotnet_parity;
mod error;
#[cfg(feature = "full")]
mod examples;
#[cfg(feature = "others")]
mod foreign;
#[cfg(feature = "i18n")]
mod i18n;
#[cfg(feature = "full")]
mod input;
mod layout;
#[cfg(feature = "full")]
mod peers_faults;
mod rules;
#[cfg(feature = "others")]
mod schema;
mod support;
mod testing;
#[cfg(feature = "full")]
mod waiting;
#[cfg(feature = "full")]
mod web;
