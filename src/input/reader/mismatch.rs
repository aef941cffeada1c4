//! Why a type has refused a node. What it says is compared and searched, and never passed on.

use alloc::boxed::Box;
use core::cell::Cell;
use core::fmt::{self, Display, Write};
use core::ops::{Deref, DerefMut};

use arrayvec::ArrayString;
use serde::de::{Error, Expected, Unexpected};

use crate::input::number::Integer;
use crate::input::tree::{Id, NONE};
use crate::messages::relay::{self, Heard};

pub(super) type Names = &'static [&'static str];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Kind {
    WrongType(Option<Sort>),
    OutOfRange(Option<Integer>),
    Count {
        expected: usize,
        found: usize,
    },
    OneOf(Names),
    Missing,
    Duplicate,
    Unknown,
    /// A form has left it empty.
    Blank,
    TooDeep,
    /// The key is a number or a bool, which serde gives no map in a buffer.
    Unreadable,
    /// The type has failed with a `Violation` or a `GuardError`.
    Own,
    /// A part has been hidden, so the node around it should be read again.
    Again,
    /// This node has a part for which there is no stand-in.
    Unfit(Id),
    /// serde's copies of the buffer could take too much memory.
    TooLarge,
    Stopped,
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
    /// `expected` is the type's own description of itself.
    pub(super) fn of(expected: &str) -> Option<Self> {
        let starts = |starts: &[&str]| starts.iter().any(|start| expected.starts_with(start));
        match expected {
            "f32" | "f64" => Some(Self::Number),
            "a boolean" => Some(Self::Boolean),
            "a string" => Some(Self::Text),
            "an uploaded file" => Some(Self::File),
            _ if Integer::of(expected).is_some() => Some(Self::Integer),
            _ if starts(&["a sequence", "an array", "a tuple", "tuple "]) => Some(Self::List),
            _ if starts(&["a map", "struct ", "internally tagged", "adjacently tagged"]) => {
                Some(Self::Object)
            }
            _ => None,
        }
    }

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
    /// With its length.
    Text(usize),
    Bytes,
    List,
    Object,
}

/// It is one word, since every value that is read travels in a `Result` with it.
#[derive(Debug)]
pub(super) struct Mismatch(Box<Details>);

#[derive(Debug)]
pub(super) struct Details {
    pub(super) kind: Kind,
    pub(super) found: Found,
    /// The start of what the type expected, or of its message.
    pub(super) said: Said,
    /// The field that is missing or repeated, if serde has named it by a call.
    field: Option<&'static str>,
    /// The address of the text that was refused. serde's buffers borrow it, so it tells the node.
    pub(super) address: usize,
    /// The innermost node that was being read.
    pub(super) place: Id,
    /// The type has refused the entry at `place`, and not its value.
    pub(super) is_entry: bool,
    /// The node was to choose the variant of the object that it is in.
    pub(super) is_tag: bool,
    /// The type has not read all items or entries of `place`.
    pub(super) is_early: bool,
    pub(super) own: Option<Heard>,
}

std::thread_local! {
    /// Untagged enums drop most mismatches, and their number is all that shows of that work.
    static MADE: Cell<usize> = const { Cell::new(0) };
}

impl From<Kind> for Mismatch {
    fn from(kind: Kind) -> Self {
        MADE.set(MADE.get().wrapping_add(1));
        Self(Box::new(Details {
            kind,
            found: Found::Untold,
            said: Said::default(),
            field: None,
            address: 0,
            place: NONE,
            is_entry: false,
            is_tag: false,
            is_early: false,
            own: None,
        }))
    }
}

impl Mismatch {
    /// How many this thread has made.
    pub(super) fn made() -> usize {
        MADE.get()
    }

    pub(super) fn at(mut self, id: Id) -> Self {
        if self.place == NONE {
            self.place = id;
        }
        self
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        (self.kind, self.found, self.field, &self.said.text)
            == (other.kind, other.found, other.field, &other.said.text)
    }

    /// Whether it gives no clue to the value.
    pub(super) fn is_vague(&self) -> bool {
        matches!(self.found, Found::Untold | Found::Message | Found::Text(_))
    }

    pub(super) fn is_untagged(&self) -> bool {
        self.said.text.starts_with("data did not match any variant of untagged enum")
    }

    /// The name of the field that is missing or repeated.
    pub(super) fn field(&self) -> &str {
        self.field.or_else(|| self.said.text.split('`').nth(1)).unwrap_or_default()
    }

    /// The same, if it needs no copy to be kept.
    pub(super) fn static_field(&self) -> Option<&'static str> {
        self.field
    }

    fn of(value: Unexpected<'_>, expected: impl Display) -> Self {
        let mut mismatch = Self::from(Kind::WrongType(None));
        let _ = write!(mismatch.said, "{expected}");
        mismatch.found = match value {
            Unexpected::Unit | Unexpected::Option => Found::Null,
            Unexpected::Bool(flag) => Found::Bool(flag),
            Unexpected::Unsigned(number) => Found::Number(number as f64),
            Unexpected::Signed(number) => Found::Number(number as f64),
            Unexpected::Float(number) if !number.is_nan() => Found::Number(number),
            Unexpected::Str(text) => {
                mismatch.address = text.as_ptr().addr();
                Found::Text(text.len())
            }
            Unexpected::Bytes(_) => Found::Bytes,
            Unexpected::Seq => Found::List,
            Unexpected::Map => Found::Object,
            _ => Found::Untold,
        };
        mismatch
    }

    fn with(mut self, kind: Kind) -> Self {
        self.kind = kind;
        self
    }

    fn naming(kind: Kind, field: &'static str) -> Self {
        let mut mismatch = Self::from(kind);
        mismatch.field = Some(field);
        mismatch
    }

    /// Forgets what was taken from a message.
    pub(super) fn distrust(&mut self) {
        if self.found == Found::Message && self.kind != Kind::Own {
            self.kind = Kind::WrongType(None);
        }
    }
}

/// What a message means if it is one of serde's own, which a type has passed on as text.
fn relayed(said: &str) -> Kind {
    let expected = || said.rsplit_once(", expected ").map(|(_, it)| it);
    match said {
        // It is about JSON in a string.
        _ if said.contains(" at line ") => Kind::WrongType(None),
        _ if said.starts_with("missing field `") && said.ends_with('`') => Kind::Missing,
        _ if said.starts_with("duplicate field `") => Kind::Duplicate,
        _ if said.starts_with(UNKNOWN) => Kind::Unknown,
        _ if said.starts_with("invalid type: ") => Kind::WrongType(expected().and_then(Sort::of)),
        _ if said.starts_with("invalid value: integer") => outside(expected().unwrap_or_default()),
        _ => Kind::WrongType(None),
    }
}

fn outside(expected: &str) -> Kind {
    Integer::of(expected).map_or(Kind::WrongType(None), |it| Kind::OutOfRange(Some(it)))
}

const UNKNOWN: &str = "unknown field `";

/// The start of a text.
#[derive(Debug, Default)]
pub(super) struct Said {
    pub(super) text: ArrayString<160>,
    /// Where the name is that follows [`UNKNOWN`], which is how a struct with `flatten` says that.
    address: usize,
}

impl Write for Said {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.text.as_str() == UNKNOWN && self.address == 0 {
            self.address = text.as_ptr().addr();
        }
        if self.text.try_push_str(text).is_err() {
            let _ = text.chars().try_for_each(|next| self.text.try_push(next));
        }
        Ok(())
    }
}

impl Error for Mismatch {
    fn custom<T: Display>(message: T) -> Self {
        let mut mismatch = Self::from(Kind::Own);
        let own = relay::listen(&mut || _ = write!(mismatch.said, "{message}"));
        if own.is_none() {
            (mismatch.kind, mismatch.address) =
                (relayed(&mismatch.said.text), mismatch.said.address);
        }
        (mismatch.found, mismatch.own) = (Found::Message, own);
        mismatch.logged()
    }

    fn invalid_type(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let mut mismatch = Self::of(value, expected);
        mismatch.kind = Kind::WrongType(Sort::of(&mismatch.said.text));
        mismatch.is_tag = mismatch.said.text.as_str() == "variant identifier";
        mismatch.logged()
    }

    fn invalid_value(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let mut mismatch = Self::of(value, expected);
        if matches!(value, Unexpected::Signed(_) | Unexpected::Unsigned(_)) {
            mismatch.kind = outside(&mismatch.said.text);
        }
        mismatch.logged()
    }

    fn invalid_length(found: usize, expected: &dyn Expected) -> Self {
        let mismatch = Self::of(Unexpected::Seq, expected);
        let text = mismatch.said.text;
        let (sort, count) = (Sort::of(&text), text.split(' ').find_map(|word| word.parse().ok()));
        let is_list = sort == Some(Sort::List) || text.ends_with("in sequence");
        let kind = match count.filter(|_| is_list) {
            Some(expected) => Kind::Count { expected, found },
            None => Kind::WrongType(sort.filter(|sort| *sort == Sort::Object)),
        };
        mismatch.with(kind).logged()
    }

    fn unknown_variant(variant: &str, known: Names) -> Self {
        Self::of(Unexpected::Str(variant), "").with(Kind::OneOf(known)).logged()
    }

    fn unknown_field(field: &str, _: Names) -> Self {
        Self::of(Unexpected::Str(field), "").with(Kind::Unknown).logged()
    }

    fn missing_field(field: &'static str) -> Self {
        Self::naming(Kind::Missing, field).logged()
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::naming(Kind::Duplicate, field).logged()
    }
}

/// In serde's words where the reader can use them, for a type that wraps one error in another.
impl Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(own) = &self.own {
            relay::offer(&own.error, own.is_of_valid);
        }
        match (self.found, self.field) {
            (_, Some(field)) if self.kind == Kind::Missing => write!(f, "missing field `{field}`"),
            (Found::Message, _) => f.write_str(&self.said.text),
            (found, _) => write!(f, "invalid type: {found:?}, expected {}", self.said.text),
        }
    }
}

impl core::error::Error for Mismatch {}

impl Deref for Mismatch {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl DerefMut for Mismatch {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}
