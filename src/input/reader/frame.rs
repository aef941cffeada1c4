//! Reads a node by its type, again and again until the type takes it.

use core::any::type_name;
use core::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use serde::Deserialize;

use super::mismatch::{Kind, Mismatch};
use super::node::At;
use super::state::{Frame, Reader, Start};
use super::variants::Undecided;
use crate::input::tree::{Flag, Id, NONE, ROOT};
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

    /// A request must not panic for having been read past its first failure.
    pub(in crate::input) fn contain(&self, work: &mut dyn FnMut()) {
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(()) => {}
            Err(panic) if self.may_accept() && !self.is_experiment.get() => resume_unwind(panic),
            Err(_) => drop(self.stop()),
        }
    }

    #[inline]
    pub(super) fn read<T: Deserialize<'t>>(&self, id: Id) -> Result<T, Mismatch> {
        self.frames.update(|it| it.wrapping_add(1));
        let (node, found, start) = (self.node(id), self.found.get(), self.start());
        // A form has had no pass of its own, and its type may recover from a mismatch further in.
        let may_recover = self.syntax.is_textual && node.first_child() != NONE;
        let first = if may_recover || node.is(Flag::Excused) {
            None
        } else {
            match T::deserialize(At::value(self, id)) {
                Ok(_) if self.has_dropped_a_refusal(start) => None,
                Ok(value) => {
                    if self.found.get() != found {
                        self.leave(id, type_name::<T>());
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
    fn has_dropped_a_refusal(&self, start: Start) -> bool {
        let now = self.start();
        now.offers > start.offers && now.refusals > start.refusals
    }

    #[inline(never)]
    fn read_again<T: Deserialize<'t>>(
        &self,
        id: Id,
        start: Start,
        first: Option<Mismatch>,
    ) -> Result<T, Mismatch> {
        let value = Cell::new(None);
        let read = || {
            value.set(None);
            let _excuse = relay::Excuse::new(self.is(id, Flag::Excused));
            T::deserialize(At::value(self, id))
                .map(|it| value.set(Some(it)))
                .err()
                .map(|it| it.at(id))
        };
        let mended =
            self.mend(Frame { id, read: &read, type_name: type_name::<T>(), start }, first);
        // The frame around this one goes on to return its refusal, if that ends an experiment.
        if mended.is_ok() || !self.is_experiment.get() {
            self.rewind(start);
        }
        mended?;
        self.leave(id, type_name::<T>());
        value.into_inner().ok_or_else(|| self.stop())
    }

    /// Repairs the frame until its last reading succeeds.
    fn mend(&self, frame: Frame<'_>, first: Option<Mismatch>) -> Result<(), Mismatch> {
        if self.is_experiment.get() {
            let outcome = first.or_else(|| self.attempt(frame));
            let is_undecided =
                || outcome.is_none() && self.undecided(frame, None) != Undecided::Nothing;
            self.has_undecided.set(self.has_undecided.get() || is_undecided());
            return outcome.map_or(Ok(()), Err);
        }
        let mut outcome = first.or_else(|| self.first_reading(frame));
        let (mut may_sweep, mut may_decide) = (true, true);
        loop {
            if self.has_stopped() {
                return outcome.map_or(Ok(()), Err);
            }
            let undecided = if may_decide {
                self.undecided(frame, outcome.as_ref())
            } else {
                Undecided::Nothing
            };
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
        self.has_undecided.set(false);
        let outcome = self.experiment(frame);
        let has_work_inside = outcome.is_some() || self.has_undecided.get();
        // A key is no frame, and is repaired too.
        let is_of_key = outcome.as_ref().is_some_and(|it| it.is_entry);
        if is_of_key || (has_work_inside && self.frames.get() != frames) {
            self.attempt(frame)
        } else {
            outcome
        }
    }

    /// A `Valid<T>` that was built around a stand-in has judged that, and not the client's value.
    fn leave(&self, id: Id, type_name: &str) {
        let node = self.node(id);
        if !node.is(Flag::Damaged) || node.is(Flag::StandIn) || node.is(Flag::Excused) {
            return;
        }
        let mut names = type_name.split('<');
        let inner = names.find(|it| !it.ends_with("::Option") && !it.ends_with("::Box"));
        if inner.is_some_and(|it| it.starts_with("sguard::") && it.ends_with("::Valid")) {
            self.truncate();
        }
    }
}
