//! The rules, one file for each family. A rule and its `is` function share one test.
//!
//! Traits that are `pub` here but not exported are sealed. Several take a marker parameter `M`: it
//! keeps impls apart that would otherwise overlap, and inference picks the one that fits.

// The API docs list the methods in this order.
pub(crate) mod presence;
pub(crate) mod order;
pub(crate) mod equality;
pub(crate) mod number;
pub(crate) mod length;
pub(crate) mod items;
pub(crate) mod text;
#[cfg(feature = "regex")]
pub(crate) mod pattern;
pub(crate) mod formats;
mod collation;
mod custom;

mod bound;
mod count;
mod disabled;
mod limit;
mod measure;

use bound::Bound;
pub use collation::Collation;
#[cfg(feature = "collation")]
pub use collation::CollationError;
pub use presence::Empty;
