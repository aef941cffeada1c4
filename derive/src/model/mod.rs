//! The second stage: a type with its fields, their names in a document, and their lists.

mod types;
pub mod references;

pub use types::{Doubt, Field, Model, Source, Variant};
