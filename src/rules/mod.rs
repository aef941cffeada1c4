//! The rules, one file for each family. A rule and its `is` function share one test.

// The API docs list the methods in this order.
pub(crate) mod parse;
pub(crate) mod presence;
pub(crate) mod fields;
pub(crate) mod order;
pub(crate) mod equality;
pub(crate) mod sign;
pub(crate) mod number;
pub(crate) mod flag;
pub(crate) mod length;
pub(crate) mod items;
pub(crate) mod unique;
pub(crate) mod text;
#[cfg(feature = "regex")]
pub(crate) mod pattern;
pub(crate) mod formats;
mod collation;
mod custom;
