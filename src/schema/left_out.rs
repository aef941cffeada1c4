//! A rule that a schema does not have.

use alloc::string::String;

/// A rule that a schema does not have, or has only in part. It displays as `lines[].qty: custom`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftOut {
    pub(super) path: String,
    pub(super) rule: &'static str,
}

impl LeftOut {
    /// Where the rule is, with `[]` for any item or entry. It is empty for a rule on the type.
    /// From [`portable`](super::portable()), it is the JSON Pointer of the schema.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The rule's name, or from `portable` the keyword.
    pub fn rule(&self) -> &str {
        self.rule
    }
}

impl core::fmt::Display for LeftOut {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}{}{}", self.path, if self.path.is_empty() { "" } else { ": " }, self.rule)
    }
}
