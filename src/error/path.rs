//! Where a failure is.

use alloc::string::ToString;
use core::fmt::{self, Debug, Display, Write};

use smallvec::SmallVec;

use super::storage::{Ledger, Record, Step};
use super::write::{Rest, displays_as, padded, write_natural};
use super::{OneLine, Segment};

/// Where a failure is. It displays as `lines[2].qty`, and equals the text that it displays as.
///
/// A map key displays as `prices.tea`, or as `prices["green tea"]` unless it is a single word.
///
/// ```
/// use sguard::error::Segment;
///
/// let scores = [3, 0];
/// let error = sguard::guard!(scores).each(|score| score.greater_than(0)).ensure().unwrap_err();
///
/// let path = error.first().path();
/// assert_eq!(path, "scores[1]");
/// assert_eq!(path.pointer(), "/scores/1");
/// assert!(path.segments().eq([Segment::Field("scores"), Segment::Index(1)]));
/// ```
#[derive(Clone, Copy)]
pub struct Path<'e> {
    pub(super) ledger: &'e Ledger,
    pub(super) record: &'e Record,
}

/// A [`Path`] that displays as a JSON Pointer (RFC 6901): `/lines/2/qty`.
///
/// It leads to the value in the client's document, or else to the nearest parent that is sure to be
/// there: it stops at a set, at a map whose key is hidden, cut or an enum, and at a value that serde
/// converts.
///
/// Only `~` and `/` are escaped, so log the path and not the pointer.
#[derive(Clone, Copy)]
pub struct Pointer<'e>(Path<'e>);

impl<'e> Path<'e> {
    /// The steps from the outermost value to the one that failed.
    pub fn segments(
        &self,
    ) -> impl DoubleEndedIterator<Item = Segment<'e>> + ExactSizeIterator + use<'e> {
        let path = *self;
        self.steps().into_iter().rev().map(move |step| path.segment(step))
    }

    /// Innermost first, as they are stored.
    #[inline]
    fn steps(&self) -> SmallVec<[Step; 4]> {
        self.ledger.path_of(self.record).collect()
    }

    #[inline(always)]
    fn segment(&self, step: Step) -> Segment<'e> {
        let store = &self.ledger.shared.store;
        match step {
            Step::Field(name) => Segment::Field(store.get(name)),
            Step::Index(index) => Segment::Index(index),
            Step::Key(key) => Segment::Key(store.get(key)),
            Step::HiddenKey | Step::End => Segment::Key("***"),
        }
    }

    /// How many of the last segments the document may lack.
    pub(crate) fn unsent(&self) -> usize {
        let (mut inside, mut unsent) = (usize::from(!self.record.name.is_empty()), 0);
        for step in self.ledger.steps_of(self.record) {
            inside += usize::from(!matches!(step, Step::End));
            if matches!(step, Step::End | Step::HiddenKey) {
                unsent = inside;
            }
        }
        unsent
    }

    /// Whether the failure is on a value without a name.
    pub fn is_empty(&self) -> bool {
        self.ledger.path_of(self.record).next().is_none()
    }

    /// The path as a JSON Pointer.
    pub fn pointer(&self) -> Pointer<'e> {
        Pointer(*self)
    }

    pub(crate) fn write_to(&self, out: &mut impl Write) -> fmt::Result {
        let Self { ledger, record } = *self;
        if ledger.steps_of(record).next().is_none() {
            return OneLine(out).write_str(ledger.shared.store.get(record.name));
        }
        // The iterator of `segments` would move the steps, and make a call for each.
        for (position, step) in self.steps().iter().rev().enumerate() {
            write_segment(out, position, self.segment(*step))?;
        }
        Ok(())
    }

    /// Whether some of its first segments display as exactly `text`.
    pub(super) fn is_under(&self, text: &str) -> bool {
        let (mut rest, mut segments) = (Rest(text), self.segments().enumerate());
        while !rest.0.is_empty() {
            let Some((position, segment)) = segments.next() else { return false };
            if write_segment(&mut rest, position, segment).is_err() {
                return false;
            }
        }
        true
    }
}

#[inline]
fn write_segment(out: &mut impl Write, position: usize, segment: Segment<'_>) -> fmt::Result {
    match segment {
        Segment::Index(index) => {
            out.write_str("[")?;
            write_natural(out, index as u128)?;
            out.write_str("]")
        }
        Segment::Key(key) if !is_word(key) => write!(out, "[{key:?}]"),
        Segment::Field(name) | Segment::Key(name) => {
            if position > 0 {
                out.write_str(".")?;
            }
            OneLine(out).write_str(name)
        }
    }
}

pub(crate) fn is_word(key: &str) -> bool {
    !key.is_empty() && key.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'))
}

impl Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded(f, |mut out| self.write_to(&mut out))
    }
}

impl<'e> Pointer<'e> {
    pub(crate) fn segments(&self) -> impl Iterator<Item = Segment<'e>> + use<'e> {
        let all = self.0.segments();
        let sent = all.len() - self.0.unsent();
        all.take(sent)
    }

    pub(crate) fn write_to(&self, out: &mut impl Write) -> fmt::Result {
        let Path { ledger, record } = self.0;
        if ledger.steps_of(record).next().is_none() && !record.name.is_empty() {
            return Segment::Field(ledger.shared.store.get(record.name)).write_pointer(out);
        }
        self.segments().try_for_each(|segment| segment.write_pointer(out))
    }
}

impl PartialEq for Pointer<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.segments().eq(other.segments())
    }
}

impl Eq for Pointer<'_> {}

impl Display for Pointer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        padded(f, |mut out| self.write_to(&mut out))
    }
}

impl PartialEq for Path<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.segments().eq(other.segments())
    }
}

impl Eq for Path<'_> {}

macro_rules! like_text {
    ($($view:ident),+) => {$(
        impl PartialEq<str> for $view<'_> {
            fn eq(&self, text: &str) -> bool {
                displays_as(self, text)
            }
        }

        impl PartialEq<&str> for $view<'_> {
            fn eq(&self, text: &&str) -> bool {
                displays_as(self, text)
            }
        }

        impl Debug for $view<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Debug::fmt(&self.to_string(), f)
            }
        }
    )+};
}
like_text!(Path, Pointer);
