//! What a rule asks for, as it tells a guard that has no value.

use alloc::string::String;
use alloc::vec::Vec;

/// A value that any document can hold exactly.
#[derive(Clone)]
pub enum Constant {
    Bool(bool),
    /// Of at most 64 bits.
    Integer(i128),
    /// It is finite.
    Float(f64),
    Text(String),
}

impl Constant {
    pub(crate) fn is_text(&self) -> bool {
        matches!(self, Self::Text(_))
    }

    pub(crate) fn is_positive(&self) -> bool {
        matches!(*self, Self::Integer(1..)) || matches!(*self, Self::Float(it) if it > 0.0)
    }
}

/// One rule of a description.
#[derive(Clone)]
pub struct Noted {
    pub(crate) rule: &'static str,
    /// `None` if a schema cannot say it.
    pub(crate) note: Option<Note>,
}

impl Noted {
    /// Whether `test` holds for a note of `rules` on the value itself.
    pub(crate) fn any(rules: &[Self], test: fn(&Note) -> bool) -> bool {
        fn holds(note: &Note, test: fn(&Note) -> bool) -> bool {
            if let Note::All(notes) = note {
                notes.iter().any(|it| holds(it, test))
            } else {
                test(note)
            }
        }
        rules.iter().flat_map(|it| &it.note).any(|it| holds(it, test))
    }

    /// Whether the value is an option, and whether `rules` require it.
    pub(crate) fn presence(rules: &[Self]) -> (bool, bool) {
        (
            Self::any(rules, |it| matches!(it, Note::Optional)),
            Self::any(rules, |it| matches!(it, Note::Required)),
        )
    }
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
    /// With whether it is exclusive.
    Min(Constant, bool),
    Max(Constant, bool),
    Outside(Constant, Constant),
    MultipleOf(Constant),
    OneOf(Vec<Constant>),
    NoneOf(Vec<Constant>),
    /// In the syntax of ECMA-262, to be found somewhere in the text.
    Pattern(String),
    NoPattern(String),
    /// Any one of these.
    Format(&'static [&'static str]),
    Unique,
    Contains(Constant),
    Lacks(Constant),
    HasKey(Constant),
    /// A file has one of these, by its content.
    MediaTypes(Vec<String>),
    /// The later notes hold for a value that is not `null`.
    Optional,
    Required,
    /// It is `null`, or left out.
    Null,
    /// The values of its other notes must not be published.
    Sensitive,
    Each(Vec<Noted>),
    Keys(Vec<Noted>),
    Values(Vec<Noted>),
    All(Vec<Note>),
    /// The value meets all notes of one of the two lists.
    Either([Vec<Note>; 2]),
    /// The rule asks for more than this.
    AtLeast(alloc::boxed::Box<Note>),
}

impl Note {
    /// The lower end alone of the note of a range, or the upper one.
    pub(crate) fn one_end(self, is_min: bool) -> Option<Self> {
        let (range, min, max): (fn(_, _) -> _, _, _) = match self {
            Self::All(ends) => return ends.into_iter().nth(usize::from(!is_min)),
            Self::Length(min, max) => (Self::Length, min, max),
            Self::Items(min, max) => (Self::Items, min, max),
            Self::Members(min, max) => (Self::Members, min, max),
            Self::Entries(min, max) => (Self::Entries, min, max),
            _ => return None,
        };
        Some(range(min.filter(|_| is_min), max.filter(|_| !is_min)))
    }

    /// The note of an `either`, if each rule of its `sides` has one that is all of that rule, and is on the value itself.
    pub(crate) fn either(sides: [Vec<Noted>; 2]) -> Option<Self> {
        fn push(note: Note, list: &mut Vec<Note>) -> Option<()> {
            match note {
                Note::All(notes) => return notes.into_iter().try_for_each(|it| push(it, list)),
                Note::Optional | Note::Required | Note::Sensitive | Note::AtLeast(_) => {
                    return None;
                }
                Note::Each(_) | Note::Keys(_) | Note::Values(_) => return None,
                _ => list.push(note),
            }
            Some(())
        }
        let [first, second] = sides.map(|side| {
            let mut list = Vec::new();
            side.into_iter().try_for_each(|it| push(it.note?, &mut list)).map(|()| list)
        });
        Some(Self::Either([first?, second?]))
    }
}
