//! Reads a node by its type, again and again until the type takes it.

use core::any::type_name;
use core::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use serde::Deserialize;
use serde::de::value::BorrowedStrDeserializer;

use super::deserializer::At;
use super::mismatch::{Kind, Mismatch, Result, Sort};
use super::plain;
use super::state::{Frame, Reader, Start, cost};
use super::variants::Undecided;
use crate::input::tree::*;
use crate::messages::relay;

impl<'t> Reader<'t> {
    /// The value, with a stand-in for each failure. `None` if the reader had to stop.
    pub(in crate::input) fn read_root<T: Deserialize<'t>>(&self) -> Option<T> {
        let mut value = None;
        self.contain(&mut || value = self.read(ROOT).ok());
        self.close_ranks();
        value.filter(|_| !self.has_stopped())
    }

    /// The value once more, from the stand-ins as they are now.
    pub(in crate::input) fn read_as_repaired<T: Deserialize<'t>>(&self) -> Option<T> {
        self.budget.refill();
        self.is_experiment.set(true);
        self.read_root()
    }

    /// Runs `work`, and stops the reader if it panics on what only a stand-in or an experiment can have caused.
    pub(in crate::input) fn contain(&self, work: &mut dyn FnMut()) {
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(()) => {}
            Err(panic) if self.may_accept() && !self.is_experiment.get() => resume_unwind(panic),
            Err(_) => drop(self.stop()),
        }
    }

    /// Reads one frame. A node that its type takes at once costs no more than this function.
    #[inline]
    pub(super) fn read<T: Deserialize<'t>>(&self, id: Id) -> Result<T> {
        self.frames.update(|it| it.wrapping_add(1));
        if let Some(plain) = plain::sort_of::<T>().filter(|_| !self.syntax.is_textual) {
            if self.node(id).value != plain::stand_in(plain.0).0 {
                self.repair_plain(id, plain)?;
            }
            // Most fields are a `String`, which needs nothing of a deserializer but the text.
            if plain == (Sort::Text, false) && self.node(id).value == Token::Text {
                let text = self.tree.borrow().text(self.node(id).span);
                self.spend(cost(text))?;
                return T::deserialize(BorrowedStrDeserializer::new(text));
            }
            // A number may still be out of its range.
            return T::deserialize(At::value(self, id))
                .or_else(|it| self.read_again(id, Start::default(), Some(it.at(id))));
        }
        let (node, found, start) = (self.node(id), self.found.get(), self.start());
        // A type may catch the mismatch of one of its parts, and go on. A form or a deserializer has had no pass that would
        // show that, so `mend` first reads it without repairs.
        let may_recover = self.syntax.has_no_verdict() && node.first_child() != NONE;
        let first = if may_recover || node.is(Flag::Excused) {
            None
        } else {
            match T::deserialize(At::value(self, id)) {
                Ok(_) if self.has_dropped_an_objection(start) => None,
                Ok(value) => {
                    if self.found.get() != found {
                        self.doubt_a_valid(id, type_name::<T>());
                    }
                    self.rewind(start);
                    return Ok(value);
                }
                Err(mismatch) => Some(mismatch.at(id)),
            }
        };
        self.read_again(id, start, first)
    }

    #[inline]
    fn has_dropped_an_objection(&self, start: Start) -> bool {
        let now = self.start();
        now.offers > start.offers && now.objections > start.objections
    }

    #[inline(never)]
    fn read_again<T: Deserialize<'t>>(
        &self,
        id: Id,
        start: Start,
        first: Option<Mismatch>,
    ) -> Result<T> {
        let value = Cell::new(None);
        let read = || {
            value.set(None);
            let _excuse = relay::Excuse::new(self.is(id, Flag::Excused));
            let read = T::deserialize(At::value(self, id));
            read.map(|it| value.set(Some(it))).err().map(|it| it.at(id))
        };
        let mended =
            self.mend(Frame { id, read: &read, type_name: type_name::<T>(), start }, first);
        // In an experiment, the frame around this one returns this mismatch, so its objection must stay in the log.
        if mended.is_ok() || !self.is_experiment.get() {
            self.rewind(start);
        }
        mended?;
        self.doubt_a_valid(id, type_name::<T>());
        value.into_inner().ok_or_else(|| self.stop())
    }

    /// Repairs the frame until its last reading succeeds.
    fn mend(&self, frame: Frame<'_>, first: Option<Mismatch>) -> Result<()> {
        if self.is_experiment.get() {
            let outcome = first.or_else(|| self.attempt(frame));
            if outcome.is_none() && !self.casting.has_undecided.get() {
                self.casting.has_undecided.set(self.undecided(frame, None) != Undecided::Nothing);
            }
            return outcome.map_or(Ok(()), Err);
        }
        let mut outcome = first.or_else(|| self.first_reading(frame));
        let (mut may_sweep, mut may_decide) = (true, true);
        loop {
            if self.has_stopped() {
                return outcome.map_or(Ok(()), Err);
            }
            let undecided = may_decide.then(|| self.undecided(frame, outcome.as_ref()));
            let undecided = undecided.unwrap_or(Undecided::Nothing);
            let is_large = undecided == Undecided::Much
                || (undecided == Undecided::Nothing
                    && outcome.as_ref().is_some_and(|it| self.is_worth_a_sweep(frame, it)));
            if may_sweep && is_large {
                if undecided == Undecided::Much {
                    self.decide_by_samples(frame)?;
                }
                self.sweep(frame)?;
                (may_sweep, may_decide) = (false, true);
            } else if undecided != Undecided::Nothing {
                self.decide(frame, outcome.is_none())?;
                may_decide = false;
            } else if let Some(mismatch) = outcome {
                (may_sweep, may_decide) = (mismatch.kind != Kind::Again, true);
                self.repair(frame, mismatch)?;
            } else {
                return Ok(());
            }
            outcome = self.attempt(frame);
        }
    }

    /// The frames inside are repaired only if the type does not recover by itself.
    fn first_reading(&self, frame: Frame<'_>) -> Option<Mismatch> {
        let frames = self.frames.get();
        self.casting.has_undecided.set(false);
        let outcome = self.experiment(frame);
        let has_work_inside = outcome.is_some() || self.casting.has_undecided.get();
        // A key is no frame, and is repaired too.
        let is_of_key = outcome.as_ref().is_some_and(|it| it.is_entry);
        let has_frames = self.frames.get() != frames;
        if is_of_key || (has_work_inside && has_frames) { self.attempt(frame) } else { outcome }
    }

    /// After a frame is read, truncates the error if it is a `Valid<T>` whose rules have seen a stand-in.
    fn doubt_a_valid(&self, id: Id, type_name: &str) {
        let node = self.node(id);
        if node.is(Health::Sound) || !node.is(Origin::Sent) || node.is(Flag::Excused) {
            return;
        }
        let mut names = type_name.split('<');
        let inner = names.find(|it| !it.ends_with("::Option") && !it.ends_with("::Box"));
        if inner.is_some_and(|it| it.starts_with("sguard::") && it.ends_with("::Valid")) {
            self.truncate();
        }
    }
}
