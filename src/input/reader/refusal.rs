//! Why a type has refused a node. serde says so by calls, so no message with the input in it is read.

use alloc::string::ToString;
use core::fmt::{self, Display, Write};
use core::hash::Hasher;
use std::hash::DefaultHasher;

use serde::de::{Error, Expected, Unexpected};

use crate::input::tree::Id;

pub(super) type Names = &'static [&'static str];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    WrongType(Option<Sort>),
    OutOfRange,
    Count {
        expected: usize,
        found: usize,
    },
    OneOf(Names),
    Missing(&'static str),
    Duplicate(&'static str),
    Unknown,
    /// A form has left it empty.
    Blank,
    TooDeep,
    /// A part has been hidden, so the node around it should be read again.
    Again,
    /// This node has a part for which there is no stand-in.
    Unfit(Id),
    Stopped,
}

/// What a type takes, in a client's terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sort {
    Integer,
    Number,
    Text,
    Boolean,
    List,
    Object,
}

impl Sort {
    /// `expected` is the type's own description of itself.
    fn of(expected: &str) -> Option<Self> {
        let starts = |starts: &[&str]| starts.iter().any(|start| expected.starts_with(start));
        let bits = expected.trim_start_matches("a nonzero ").strip_prefix(['u', 'i']);
        match (expected, bits) {
            ("f32" | "f64", _) => Some(Self::Number),
            ("a boolean", _) => Some(Self::Boolean),
            ("a string", _) => Some(Self::Text),
            (_, Some("8" | "16" | "32" | "64" | "128" | "size")) => Some(Self::Integer),
            _ if starts(&["a sequence", "an array", "a tuple", "tuple "]) => Some(Self::List),
            _ if starts(&["a map", "struct ", "internally tagged", "adjacently tagged"]) => {
                Some(Self::Object)
            }
            _ => None,
        }
    }

    pub(super) fn word(self) -> &'static &'static str {
        match self {
            Self::Integer => &"integer",
            Self::Number => &"number",
            Self::Text => &"text",
            Self::Boolean => &"boolean",
            Self::List => &"list",
            Self::Object => &"object",
        }
    }
}

/// The value that was refused, as far as the type tells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Found {
    /// With a hash of what the type said, by which one refusal is told from another.
    Unknown(u64),
    Null,
    Bool(bool),
    /// As the bits of an `f64`.
    Number(u64),
    /// With its hash.
    Text(u64),
    Marker(char),
    Probe,
    List,
    Object,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Refusal {
    pub(super) kind: Kind,
    pub(super) found: Found,
    /// The address of the text that was refused. serde's buffers borrow it, so it tells the node.
    pub(super) address: usize,
    /// The innermost node that was being read, and where its buffered nodes start.
    pub(super) place: Option<(Id, usize)>,
    /// The node was to choose the variant of the object that it is in.
    pub(super) is_tag: bool,
}

impl From<Kind> for Refusal {
    fn from(kind: Kind) -> Self {
        Self { kind, found: Found::Unknown(0), address: 0, place: None, is_tag: false }
    }
}

impl Refusal {
    pub(super) fn at(self, id: Id, buffered: usize) -> Self {
        Self { place: self.place.or(Some((id, buffered))), ..self }
    }

    pub(super) fn is_like(self, other: Self) -> bool {
        (self.kind, self.found) == (other.kind, other.found)
    }

    fn of(kind: Kind, value: Unexpected<'_>) -> Self {
        let found = match value {
            Unexpected::Unit | Unexpected::Option => Found::Null,
            Unexpected::Bool(flag) => Found::Bool(flag),
            Unexpected::Unsigned(number) => Found::Number((number as f64).to_bits()),
            Unexpected::Signed(number) => Found::Number((number as f64).to_bits()),
            Unexpected::Float(number) => Found::Number(number.to_bits()),
            Unexpected::Str(text) => Found::Text(hash(text)),
            Unexpected::Char(marker) => Found::Marker(marker),
            Unexpected::Bytes(_) => Found::Probe,
            Unexpected::Seq => Found::List,
            Unexpected::Map => Found::Object,
            other => Found::Unknown(hash(other)),
        };
        let address = if let Unexpected::Str(text) = value { text.as_ptr().addr() } else { 0 };
        Self { found, address, ..kind.into() }
    }
}

fn hash(text: impl Display) -> u64 {
    struct Hashing(DefaultHasher);
    impl Write for Hashing {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.write(text.as_bytes());
            Ok(())
        }
    }
    let mut hashing = Hashing(DefaultHasher::new());
    let _ = write!(hashing, "{text}");
    hashing.0.finish()
}

impl Error for Refusal {
    fn custom<T: Display>(message: T) -> Self {
        Self { found: Found::Unknown(hash(message)), ..Kind::WrongType(None).into() }
    }

    fn invalid_type(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let expected = expected.to_string();
        let is_tag = expected == "variant identifier";
        Self { is_tag, ..Self::of(Kind::WrongType(Sort::of(&expected)), value) }
    }

    fn invalid_value(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let is_integer = matches!(value, Unexpected::Signed(_) | Unexpected::Unsigned(_));
        let is_outside = is_integer && Sort::of(&expected.to_string()) == Some(Sort::Integer);
        Self::of(if is_outside { Kind::OutOfRange } else { Kind::WrongType(None) }, value)
    }

    fn invalid_length(found: usize, expected: &dyn Expected) -> Self {
        let text = expected.to_string();
        let sort = Sort::of(&text);
        let count = text.split(' ').find_map(|word| word.parse().ok());
        let kind = match count.filter(|_| sort == Some(Sort::List) || text.ends_with("in sequence"))
        {
            Some(expected) => Kind::Count { expected, found },
            None => Kind::WrongType(sort.filter(|sort| *sort == Sort::Object)),
        };
        Self::of(kind, Unexpected::Seq)
    }

    fn unknown_variant(variant: &str, known: Names) -> Self {
        Self::of(Kind::OneOf(known), Unexpected::Str(variant))
    }

    fn unknown_field(field: &str, _: Names) -> Self {
        Self::of(Kind::Unknown, Unexpected::Str(field))
    }

    fn missing_field(field: &'static str) -> Self {
        Kind::Missing(field).into()
    }

    fn duplicate_field(field: &'static str) -> Self {
        Kind::Duplicate(field).into()
    }
}

impl Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} of {:?}", self.kind, self.found)
    }
}

impl core::error::Error for Refusal {}
