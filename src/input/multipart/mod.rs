//! `multipart/form-data`. Its text is read as a form's is, and its files are [`Upload`]s.

mod header;
mod media_type;
mod upload;
mod rules;
mod schema;
mod split;
mod json_parts;
mod parts;

pub(crate) use parts::Parts;
pub use upload::Upload;
