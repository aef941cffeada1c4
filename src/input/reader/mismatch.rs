//! The error that a type makes when it refuses a node. Its text may quote the input, so the reader only
//! compares and searches that, and puts none of it into a failure.

use alloc::boxed::Box;
use core::cell::Cell;
use core::fmt::{self, Display, Write};

use serde::de::{Error, Expected, Unexpected};

pub(super) use super::kind::{Found, Kind, Names, Sort};
use super::objections::{Objection, Wants, with_log};
use super::serde_messages::{Said, Special};
use crate::input::tree::{Id, NONE};
use crate::messages::relay::{self, Heard};

/// A mismatch is boxed, since every value that is read travels in a `Result` with one.
pub(super) type Mismatch = Box<Details>;
pub(super) type Result<T, E = Mismatch> = core::result::Result<T, E>;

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
    /// The fields or the variants that the type has, if it has refused a name.
    pub(super) known: Names,
    pub(super) own: Option<Heard>,
}

std::thread_local! {
    /// Untagged enums drop most mismatches, and their number is all that shows of that work.
    static MADE: Cell<usize> = const { Cell::new(0) };
}

impl From<Kind> for Mismatch {
    fn from(kind: Kind) -> Self {
        MADE.set(MADE.get().wrapping_add(1));
        Box::new(Details {
            kind,
            found: Found::Untold,
            said: Said::default(),
            field: None,
            address: 0,
            place: NONE,
            is_entry: false,
            is_tag: false,
            is_early: false,
            known: &[],
            own: None,
        })
    }
}

/// How many mismatches this thread has made.
pub(super) fn made() -> usize {
    MADE.get()
}

impl Details {
    /// Says which node was being read, unless a node further in has been named.
    pub(super) fn at(mut self: Box<Self>, id: Id) -> Mismatch {
        if self.place == NONE {
            self.place = id;
        }
        self
    }

    /// Whether two readings have failed in the same way, which is how an experiment is judged.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        (self.kind, self.found, self.field, self.said.text())
            == (other.kind, other.found, other.field, other.said.text())
    }

    /// Whether the mismatch does not say what sort of value was refused, so that any node may be meant.
    pub(super) fn is_vague(&self) -> bool {
        matches!(self.found, Found::Untold | Found::Message | Found::Text(_))
    }

    /// The name of the field that is missing or repeated.
    pub(super) fn field(&self) -> &str {
        self.field.or_else(|| self.said.field()).unwrap_or_default()
    }

    /// The name of that field, if it is the type's own and so needs no copy to be kept.
    pub(super) fn static_field(&self) -> Option<&'static str> {
        self.field
    }

    fn of(value: Unexpected<'_>, expected: impl Display) -> Mismatch {
        let mut mismatch = Mismatch::from(Kind::WrongType(None));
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

    /// Gives a new mismatch its meaning, and lets a form's reader overhear it.
    fn meaning(mut self: Box<Self>, kind: impl FnOnce(&Said) -> Kind) -> Mismatch {
        self.kind = kind(&self.said);
        with_log(|log| {
            log.push(Objection { found: self.found, address: self.address, wants: self.wants() })
        });
        self
    }

    pub(super) fn of_tag(mut self: Box<Self>, is_tag: bool) -> Mismatch {
        self.is_tag = is_tag;
        self
    }

    fn of_name(name: &str, known: Names, kind: Kind) -> Mismatch {
        let mut mismatch = Self::of(Unexpected::Str(name), "");
        mismatch.known = known;
        mismatch.meaning(|_| kind)
    }

    fn naming(kind: Kind, field: &'static str) -> Mismatch {
        let mut mismatch = Mismatch::from(kind);
        mismatch.field = Some(field);
        mismatch.meaning(|_| kind)
    }

    pub(super) fn wants(&self) -> Wants {
        let Kind::WrongType(sort) = self.kind else {
            return match (self.kind, self.static_field()) {
                (Kind::Missing, Some(field)) => Wants::Field(field),
                (Kind::Unknown, _) => Wants::KnownField,
                _ => Wants::Other,
            };
        };
        match (sort, self.said.reader()) {
            (Some(Sort::Number), Some(Special::F32)) => Wants::F32,
            (Some(Sort::Object), None) => Wants::Struct,
            (None, Some(Special::AnyJson)) => Wants::AnyJson,
            (None, _) if self.said.is_of_untagged() => Wants::Variant,
            // Text takes bytes, and then refuses them as a value.
            (None, _) if self.found == Found::Bytes => Wants::Sort(self.said.sort()),
            _ => Wants::Sort(sort),
        }
    }

    /// Takes a message for a plain refusal. Outside a buffer, one that looks like serde's own is about
    /// something that the type has parsed by itself.
    pub(super) fn distrust(&mut self) {
        if self.found == Found::Message && self.kind != Kind::Own {
            self.kind = Kind::WrongType(None);
        }
    }
}

impl Error for Mismatch {
    fn custom<T: Display>(message: T) -> Self {
        let mut mismatch = Self::from(Kind::Own);
        let own = relay::listen(&mut || _ = write!(mismatch.said, "{message}"));
        mismatch.said.note_type::<T>();
        let (kind, address) =
            if own.is_some() { (Kind::Own, 0) } else { mismatch.said.as_relayed() };
        (mismatch.found, mismatch.own, mismatch.address) = (Found::Message, own, address);
        mismatch.meaning(|_| kind)
    }

    fn invalid_type(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Details::of(value, expected).meaning(|said| Kind::WrongType(said.sort()))
    }

    fn invalid_value(value: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Details::of(value, expected).meaning(|said| match value {
            Unexpected::Signed(_) | Unexpected::Unsigned(_) => said.out_of_range(),
            _ => Kind::WrongType(None),
        })
    }

    fn invalid_length(found: usize, expected: &dyn Expected) -> Self {
        Details::of(Unexpected::Seq, expected).meaning(|said| said.other_length(found))
    }

    fn unknown_variant(variant: &str, known: Names) -> Self {
        Details::of_name(variant, known, Kind::OneOf(known))
    }

    fn unknown_field(field: &str, known: Names) -> Self {
        Details::of_name(field, known, Kind::Unknown)
    }

    fn missing_field(field: &'static str) -> Self {
        Details::naming(Kind::Missing, field)
    }

    fn duplicate_field(field: &'static str) -> Self {
        Details::naming(Kind::Duplicate, field)
    }
}

/// In serde's words where the reader can use them, for a type that wraps one error in another.
impl Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(own) = &self.own {
            relay::offer(&own.error, own.is_of_valid);
        }
        match (self.found, self.field) {
            (_, Some(field)) if self.kind == Kind::Missing => write!(f, "missing field `{field}`"),
            (Found::Message, _) => f.write_str(self.said.text()),
            (found, _) => write!(f, "invalid type: {found:?}, expected {}", self.said.text()),
        }
    }
}

impl core::error::Error for Details {}
