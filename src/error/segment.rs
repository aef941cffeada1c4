//! One step of a path.

use core::fmt::{self, Write};

use super::write::write_natural;

/// One step of a [`Path`](super::Path).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Segment<'e> {
    /// A named value, or a field of one.
    Field(&'e str),
    /// A position in a collection or a tuple.
    Index(usize),
    /// A key of a map. A sensitive key is `***`.
    Key(&'e str),
}

impl Segment<'_> {
    /// Writes it as a step of a JSON Pointer.
    pub(crate) fn write_pointer(self, out: &mut impl Write) -> fmt::Result {
        out.write_str("/")?;
        match self {
            Self::Index(index) => write_natural(out, index as u128),
            Self::Field(name) | Self::Key(name)
                if !name.bytes().any(|it| it == b'~' || it == b'/') =>
            {
                out.write_str(name)
            }
            Self::Field(name) | Self::Key(name) => name.chars().try_for_each(|next| match next {
                '~' => out.write_str("~0"),
                '/' => out.write_str("~1"),
                _ => out.write_char(next),
            }),
        }
    }
}
