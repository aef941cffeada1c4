//! What a value is compared with or measured by.
//!
//! Traits that are `pub` here but not exported are sealed. Several take a marker parameter `M`: it
//! keeps impls apart that would otherwise overlap, and inference picks the one that fits.

mod bound;
mod choices;
mod collation;
mod count;
#[cfg(feature = "schema")]
pub(crate) mod ecma;
mod elements;
mod given;
mod measure;
mod needle;
mod ordering;
#[cfg(feature = "regex")]
mod pattern;
mod range;

pub use collation::Collation;
#[cfg(feature = "collation")]
pub use collation::CollationError;
#[cfg(feature = "regex")]
pub use pattern::{LazyPattern, Matcher, Pattern, PatternError};

pub(crate) use bound::Bound;
pub(crate) use choices::Choices;
pub(crate) use collation::{Collated, Equates, Uncollated, equals};
pub(crate) use elements::{Elements, Offender};
pub(crate) use given::Given;
#[cfg(feature = "graphemes")]
pub(crate) use measure::Graphemes;
pub(crate) use measure::{Bytes, In, Items, Lengths, Limits, Measured, Places, Utf16};
pub(crate) use needle::{Needle, Part, describe_part};
pub(crate) use ordering::{Between, End, Limit, MIN_MAX, Outside, one_sided, range};
pub(crate) use range::Within;
