//! A value of a model, with its schemas.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::describe::Steps;

/// A value's path, and the schemas that are for it alone. It has none if they cannot be found.
#[derive(Clone, Default)]
pub(super) struct Spot {
    pub(super) path: String,
    pub(super) places: Vec<String>,
    pub(super) is_flat: bool,
    pub(super) is_secret: bool,
    /// Its definition is not in the document, so the schemas of its parts are added beside the `$ref`.
    pub(super) is_undefined: bool,
    /// It is an item that `drop_blanks` may remove, so it may be `null` whatever its rules say.
    pub(super) may_be_dropped: bool,
    /// What happens to its text before the rules see it.
    pub(super) steps: Steps,
}

impl Spot {
    pub(super) fn part(&self, name: &str, places: impl IntoIterator<Item = String>) -> Self {
        let dot = if self.path.is_empty() || name.is_empty() || name == "[]" { "" } else { "." };
        Self {
            path: format!("{}{dot}{name}", self.path),
            places: places.into_iter().collect(),
            is_flat: false,
            ..*self
        }
    }
}
