//! The places of rules that wait.
//!
//! Such a rule leaves a record as if it had failed, which then gets its path, its modifiers and its
//! secrecy as any failure does. No such record reaches a user: the rule's answer takes its place.

use smallvec::SmallVec;

use super::draft::Draft;
use super::ledger::{Edit, Ledger, Link, Origin, Record, Rule, Step};
use super::secrecy::Secrecy;
use super::store::Slot;

static PENDING: Rule = Rule::unchecked("", &["index"]);

/// An entry of a map whose keys are hidden. All failures of one entry share a node of their paths.
#[derive(Clone, Copy)]
pub(crate) struct HiddenEntry {
    pub(crate) entry: Link,
    /// The walk over the map, in which each entry has one node. `None` for a copied path.
    pub(crate) walk: Option<Link>,
}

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
        self.share_last_edits();
        self.pending += 1;
        let mut draft = self.draft(&PENDING, "", secrecy);
        draft.param_with(None, |_| Slot::Count(index));
        draft
    }

    /// The items of a list leave records with one code and one message. If the last record has just
    /// the edits of the one before, it takes those, and its own are dropped.
    fn share_last_edits(&mut self) {
        let [.., earlier, last] = &self.records[..] else { return };
        let text = |edit| match edit {
            Edit::Code(text)
            | Edit::Rename(text)
            | Edit::Message(text, false)
            | Edit::Key(text) => {
                Some((core::mem::discriminant(&edit), self.shared.store.get(text)))
            }
            _ => None,
        };
        let texts = |record| self.edits_of(record).map(text);
        let (count, len) = (texts(last).count(), self.shared.edits.len());
        // No other record has those edits if they follow the newest of the one before, to the end.
        let are_its_own = last.edits as usize + 1 == len
            && (1..count).all(|back| self.shared.edits[len - back].1 as usize == len - back - 1)
            && (earlier.edits as usize) < len - count;
        if are_its_own && texts(last).all(|it| it.is_some()) && texts(last).eq(texts(earlier)) {
            let (edits, index) = (earlier.edits, self.len() - 1);
            self.records[index].edits = edits;
            self.shared.edits.truncate(len - count);
        }
    }

    /// For each segment of a path, outermost first, the entry that it leads to if its key is hidden.
    pub(crate) fn hidden_entries(&self, record: &Record) -> SmallVec<[Option<HiddenEntry>; 8]> {
        let mut entries = SmallVec::from_elem(None, usize::from(!record.name.is_empty()));
        let mut link = record.innermost;
        while let Some(node) = self.nodes.get(link as usize) {
            let entry = HiddenEntry {
                entry: link,
                walk: (record.origin == Origin::Own).then_some(node.parent),
            };
            match node.step {
                Step::End => {}
                Step::HiddenKey => entries.push(Some(entry)),
                // A path that was rewritten has the mask as its key.
                Step::Key(key) if self.shared.store.get(key) == "***" => entries.push(Some(entry)),
                _ => entries.push(None),
            }
            link = node.parent;
        }
        entries.reverse();
        entries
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
