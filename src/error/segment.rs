//! One step of a path.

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
