//! The rules, one file for each family. A rule and its `is` function share one test.
//!
//! Traits that are `pub` here but not exported are sealed. Several take a marker parameter `M`: it
//! keeps impls apart that would otherwise overlap, and inference picks the one that fits.

mod bound;
mod collation;
mod custom;
mod disabled;
pub(crate) mod equality;
pub(crate) mod formats;
pub(crate) mod items;
pub(crate) mod length;
pub(crate) mod number;
pub(crate) mod order;
#[cfg(feature = "regex")]
pub(crate) mod pattern;
pub(crate) mod presence;
pub(crate) mod text;

use bound::Bound;
pub use collation::Collation;
#[cfg(feature = "collation")]
pub use collation::CollationError;
pub use presence::Empty;
