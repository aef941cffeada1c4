//! What a type can have against a node, and how a form's value can be read to answer that.

use crate::input::number::Integer;
use crate::input::tree::Id;

pub(in crate::input) type Names = &'static [&'static str];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Kind {
    /// With the sort of value that the type wants, if it has said so.
    WrongType(Option<Sort>),
    /// A well-known type, such as a date, has refused the value. This is its name in `expected`.
    NotA(&'static &'static str),
    OutOfRange(Option<Integer>),
    Count {
        expected: usize,
        found: usize,
    },
    /// An enum has no such variant, and has these.
    OneOf(Names),
    Missing,
    Duplicate,
    Unknown,
    /// A form has left the value empty, and its type needs one.
    Blank,
    TooDeep,
    /// The map wants numbers or bools as keys, and this is one, but serde's buffer gives a key only as text. No
    /// client can help that.
    Unreadable,
    /// The type has failed with a `Violation` or a `GuardError`.
    Own,
    /// No finding, but a signal to the frame around: a part has been left out, so read again.
    Again,
    /// A signal: no stand-in fits a part of this node, so the frame that holds the node must replace it.
    Unfit(Id),
    /// A signal: serde's copies of the buffer could take too much memory.
    TooLarge,
    /// A signal: the reader has reached a limit, and no frame may go on.
    Stopped,
}

impl Kind {
    /// Whether the reader itself has made the mismatch, so that it says nothing of what the type wants.
    pub(super) fn is_signal(self) -> bool {
        matches!(
            self,
            Self::Again | Self::Unfit(_) | Self::TooDeep | Self::TooLarge | Self::Stopped
        )
    }
}

/// What a type takes, in a client's terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Sort {
    Integer,
    Number,
    Text,
    Boolean,
    List,
    Object,
    File,
}

impl Sort {
    /// The value of the parameter `expected`.
    pub(in crate::input) fn word(self) -> &'static &'static str {
        match self {
            Self::Integer => &"integer",
            Self::Number => &"number",
            Self::Text => &"text",
            Self::Boolean => &"boolean",
            Self::List => &"list",
            Self::Object => &"object",
            Self::File => &"file",
        }
    }
}

/// The value that was refused, as far as the type tells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Found {
    Untold,
    /// The type has given only a message.
    Message,
    Null,
    Bool(bool),
    Number(f64),
    /// Text of this length.
    Text(usize),
    Bytes,
    List,
    Object,
}

/// A way to read a form's value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Cast {
    AsSent,
    Number,
    Bool,
    /// A blank as `null`.
    Null,
    /// A single value as a list of one.
    List,
    /// A list as a map, whose keys are its indices.
    Map,
    /// A blank as if it had not been sent.
    Omitted,
}
