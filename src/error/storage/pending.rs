//! The places of rules that wait.
//!
//! Such a rule leaves a record as if it had failed, which then gets its path, its modifiers and its
//! secrecy as any failure does. No such record reaches a user: the rule's answer takes its place.

use super::draft::Draft;
use super::ledger::{Ledger, Record, Rule};
use super::secrecy::Secrecy;
use super::store::Slot;

static PENDING: Rule = Rule::unchecked("", &["index"]);

impl Record {
    #[inline]
    pub(crate) fn is_pending(&self) -> bool {
        core::ptr::eq(self.rule, &PENDING)
    }

    /// The index of the job that will answer, if this record is pending.
    pub(crate) fn job(&self) -> Option<usize> {
        let Slot::Count(index) = self.params[0] else { return None };
        self.is_pending().then_some(index)
    }
}

impl Ledger {
    /// Adds the record of the job at `index`.
    pub(crate) fn defer(&mut self, secrecy: Secrecy, index: usize) -> Draft<'_> {
        self.pending += 1;
        let mut draft = self.draft(&PENDING, "", secrecy);
        draft.param_with(None, |_| Slot::Count(index));
        draft
    }

    /// The number of records that are not pending.
    #[inline]
    pub(crate) fn failures(&self) -> u32 {
        self.len() as u32 - self.pending
    }

    /// Appends the failures of `answer`, as those of the pending record at `index` of `from`.
    /// `lacks_value` gives them the value that it has recorded.
    pub(crate) fn adopt_answer(
        &mut self,
        (from, index): (&Ledger, usize),
        answer: &Ledger,
        lacks_value: bool,
    ) {
        let (place, first) = (&from.records[index], self.len());
        (0..answer.len()).for_each(|index| self.adopt(answer, index));
        self.own(first);
        if lacks_value && self.path_of(&self.records[first]).next().is_none() {
            self.records[first].actual = self.shared.store.adopt(&from.shared.store, place.actual);
        }
        self.adopt_edits(first, from, place);
        match place.secrecy {
            Secrecy::OPEN => {}
            Secrecy::WHOLE => self.conceal(first..self.len(), 0, Secrecy::WHOLE),
            secrecy => (first..self.len()).for_each(|it| self.conceal_one(it, secrecy, true)),
        }
        self.adopt_path(first, from, place);
    }
}
