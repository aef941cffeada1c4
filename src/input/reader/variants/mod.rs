//! Gives an untagged enum the variant that it would choose from the same values as JSON.
//!
//! serde copies a form's values as text, and tries one variant after another on the copy. Each that
//! fails leaves a [objection](super::objections). `search` answers these in their order with the casts
//! that they ask for, so the first variant that can take the values gets them. `simplify` then takes
//! back what was not needed. A flattened `Option`, and any type that drops an error, are served too.
//!
//! A `precedent` spares the rows of a list their searches.

mod reading;
mod trace;
mod search;
mod simplify;
mod positional;
mod precedent;

use super::mismatch::Mismatch;
use super::repair::Repaired;
use super::state::{Frame, Reader};
use crate::input::tree::Flag;
use reading::Reading;

/// What the last reading of a frame leaves to be decided.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Undecided {
    Nothing,
    Little,
    /// Each cast takes a reading, so the frame has to be swept.
    Much,
}

impl Reader<'_> {
    /// `outcome` is that of the last reading of `frame`.
    #[inline]
    pub(super) fn undecided(&self, frame: Frame<'_>, outcome: Option<&Mismatch>) -> Undecided {
        let is_signal = outcome.is_some_and(|it| it.kind.is_signal());
        if self.casting.offers.borrow().len() <= frame.start.offers || is_signal {
            return Undecided::Nothing;
        }
        let reading = Reading::last(self, frame, outcome.is_none());
        match reading.has_open_question() {
            true if reading.is_large() => Undecided::Much,
            true => Undecided::Little,
            false => Undecided::Nothing,
        }
    }

    /// Decides how the values of the frame are read, after a reading that `is_accepted` or not.
    pub(super) fn decide(&self, frame: Frame<'_>, is_accepted: bool) -> Repaired {
        let mut reading = Reading::last(self, frame, is_accepted);
        let row = reading.row();
        let mut is_searched = !row.as_ref().map_or(Ok(false), |it| reading.follow_precedent(it))?;
        if is_searched {
            reading.search()?;
        }
        while reading.refuse_lists_for_structs()? {
            is_searched = true;
            reading.search()?;
        }
        if reading.is_accepted && is_searched {
            reading.simplify()?;
            row.into_iter().for_each(|it| reading.set_precedent(it));
        }
        if reading.is_accepted {
            reading.undecided().for_each(|id| self.set(id, Flag::Settled, true));
        }
        Ok(())
    }
}
