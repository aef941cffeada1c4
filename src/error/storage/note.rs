//! What a rule asks for, as it tells a guard that has no value.

use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Number, Value};

/// One rule of a description.
#[derive(Clone)]
pub struct Noted {
    pub(crate) rule: &'static str,
    /// `None` if a schema cannot say it.
    pub(crate) note: Option<Note>,
}

/// A value that passes the rule meets its note.
#[derive(Clone)]
pub enum Note {
    /// In characters.
    Length(Option<usize>, Option<usize>),
    Items(Option<usize>, Option<usize>),
    /// The same of a set, whose document may have an item twice.
    Members(Option<usize>, Option<usize>),
    Entries(Option<usize>, Option<usize>),
    Min {
        limit: Number,
        is_exclusive: bool,
    },
    Max {
        limit: Number,
        is_exclusive: bool,
    },
    Outside(Number, Number),
    MultipleOf(Number),
    OneOf(Vec<Value>),
    NoneOf(Vec<Value>),
    /// In the syntax of ECMA-262, to be found somewhere in the text.
    Pattern(String),
    NoPattern(String),
    /// Any one of these.
    Format(&'static [&'static str]),
    Unique,
    Contains(Value),
    Lacks(Value),
    HasKey(String),
    /// The later notes hold for a value that is not `null`.
    Optional,
    Required,
    /// The values of its other notes must not be published.
    Sensitive,
    Each(Vec<Noted>),
    Keys(Vec<Noted>),
    Values(Vec<Noted>),
    All(Vec<Note>),
    /// The rule asks for more than this.
    AtLeast(alloc::boxed::Box<Note>),
}
