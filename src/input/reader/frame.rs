//! Reads a node by its type, again and again until the type takes it.

use core::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use serde::Deserialize;

use super::mismatch::{Kind, Mismatch};
use super::node::At;
use super::state::{Frame, Reader};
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
        let (node, found) = (self.node(id), self.found.get());
        // A form has had no pass of its own, and its type may recover from a mismatch further in.
        let may_recover = self.syntax.is_textual && node.first_child() != NONE;
        let first = if may_recover || node.is(Flag::Excused) {
            None
        } else {
            match T::deserialize(At::value(self, id)) {
                Ok(value) if self.found.get() == found => return Ok(value),
                Ok(value) => {
                    self.leave(id, core::any::type_name::<T>());
                    return Ok(value);
                }
                Err(mismatch) => Some(mismatch.at(id)),
            }
        };
        self.read_again(id, first)
    }

    #[inline(never)]
    fn read_again<T: Deserialize<'t>>(
        &self,
        id: Id,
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
        self.mend(Frame { id, read: &read }, first)?;
        self.leave(id, core::any::type_name::<T>());
        value.into_inner().ok_or_else(|| self.stop())
    }

    /// Repairs the frame until its last reading succeeds.
    fn mend(&self, frame: Frame<'_>, first: Option<Mismatch>) -> Result<(), Mismatch> {
        let mut outcome = first.or_else(|| {
            let refused = self.experiment(frame)?;
            if self.is_experiment.get() { Some(refused) } else { self.attempt(frame) }
        });
        let mut may_sweep = true;
        while let Some(mismatch) = outcome {
            if self.is_experiment.get() || self.has_stopped() {
                return Err(mismatch);
            }
            if may_sweep && self.is_worth_a_sweep(frame, &mismatch) {
                self.sweep(frame)?;
                may_sweep = false;
            } else {
                may_sweep = mismatch.kind != Kind::Again;
                self.repair(frame, mismatch)?;
            }
            outcome = self.attempt(frame);
        }
        Ok(())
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
