//! The tests that can share one process, linked once.

mod allocations;
mod chain;
#[cfg(all(feature = "derive", feature = "regex", feature = "email"))]
mod derive;
mod dotnet_parity;
mod error;
mod known_faults;
mod rules;
mod support;
mod testing;
