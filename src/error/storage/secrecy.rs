//! How much of a value its failures leave out.

/// How much of a value its failures leave out. Each level includes those before it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Secrecy {
    #[default]
    Open,
    /// The value as a whole, because its `Debug` text may show a secret part.
    Whole,
    /// The value, its length and its parts.
    Parts,
    /// Map keys in paths too.
    Keys,
}

impl Secrecy {
    /// Whether a parameter of this name would give the value away.
    #[inline]
    pub(super) fn hides(self, param: &str) -> bool {
        match param {
            "other" | "values" | "expected" => self >= Self::Whole,
            "length" => self >= Self::Parts,
            _ => false,
        }
    }
}
