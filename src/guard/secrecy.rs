//! Which values a chain hides. That is decided here, and by `Relation`.
//!
//! `sensitive` hides a value in the failures that it has and in those to come, and a scope tells the
//! value around it what it learned. A scope that is skipped can tell nothing, and must not be run to
//! find out. So the chain assumes that it would have said `sensitive`, and drops the value.

use super::sink::unlikely;
use super::{Guard, Mode, Name, Relation, Sink, State};
use crate::error::{Rule, Secrecy};

/// The code of what `sensitive` leaves in a run that only looks for it.
pub(crate) const SECRET_MARK: &str = "sensitive";

impl Sink {
    #[cold]
    #[inline(never)]
    fn mark(&mut self, name: Name<'_>) {
        let added =
            self.record("", Secrecy::OPEN, &const { Rule::unchecked(SECRET_MARK, &[]) }, |_| ());
        self.prefix(added, name);
    }
}

/// # Secrets
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Hides this value and its parts in its failures, wherever the call stands among its rules.
    ///
    /// They keep neither the value, its length, its map keys, nor the `other`, `values` or
    /// `expected` that it was compared with. That goes for what is [merged](Self::merge) at this
    /// value too. A collection is sensitive once its items are, and a value with a sensitive field
    /// is not recorded as a whole.
    ///
    /// If `bail` or a limit skips a scope, the value is dropped in case the scope would have said
    /// `sensitive`. Map keys are not, so say it first where they are secret.
    ///
    /// ```
    /// let error = sguard::Guard::that("hunter2", "password").length(8..).sensitive().ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "password: must have at least 8 characters");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sensitive(mut self) -> Self {
        describe!(self, "sensitive", Some(Note::Sensitive));
        if self.state.sink().is(Mode::MARKING) {
            let name = self.name;
            self.state.lend(move |sink| sink.mark(name));
        }
        self.conceal(Secrecy::ALL)
    }

    /// Says that the value is a model, any part of which may be a secret.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn opaque(self) -> Self {
        self.conceal(Secrecy::WHOLE)
    }

    /// Ends a scope that does not run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn skip(self, relation: Relation) -> Self {
        // Otherwise the value is `None`, which has no secret.
        let was_cut_short = self.track.bailed || self.state.sink().is_stopped();
        if !was_cut_short {
            return self.pass();
        }
        unlikely();
        self.conceal(relation.if_skipped()).pass()
    }

    /// Ends a scope that has run and added `added` failures, given what it has `learned`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn learn(mut self, learned: Secrecy, added: u32) -> Self {
        // One item that bailed says nothing of the others, whose own rules have run.
        let is_unsure = learned.has(Secrecy::UNSURE_OF_ITEMS) && !learned.has(Secrecy::PARTS);
        // What was merged in the scope, or named as a bound, was not hidden as it came.
        self.conceal_newest(added);
        if !self.track.secrecy.has(learned) {
            self.track.secrecy = self.track.secrecy | learned;
            self.conceal_between(self.track.span, if is_unsure { added } else { 0 });
        }
        self
    }

    /// Hides more of this value, also in the failures that it has already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn conceal(self, secrecy: Secrecy) -> Self {
        self.learn(secrecy, 0)
    }

    /// Applies this value's secrecy to its newest `count` failures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn conceal_newest(&mut self, count: u32) {
        self.conceal_between(count, 0);
    }

    /// The same, but for the newest `spared`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn conceal_between(&mut self, count: u32, spared: u32) {
        let (name, secrecy) = (self.name, self.track.secrecy);
        if count > spared && secrecy != Secrecy::OPEN {
            self.state.lend(move |sink| sink.conceal(count, spared, name, secrecy));
        }
    }
}
