//! Keeps secrets out of the ledger, and takes them out when `sensitive()` comes after the rule.

use super::ledger::{Edit, Ledger, Shared, Step};
use super::secrecy::Secrecy;
use super::store::Slot;

impl Ledger {
    /// Whether `edit` must stay off the failure of a sensitive value.
    pub(super) fn is_secret(&self, edit: Edit) -> bool {
        match edit {
            Edit::Param { value: Slot::Absent, .. } => false,
            Edit::Param { name, .. } => Secrecy::Parts.hides(self.shared.store.get(name)),
            _ => false,
        }
    }

    /// Whether a failure is on the value whose path has `depth` segments, and not on a part of it.
    fn is_own(&self, index: usize, depth: usize) -> bool {
        let record = &self.records[index];
        let segments = self.steps_of(record).count() + usize::from(!record.name.is_empty());
        !record.merged && segments <= depth
    }

    /// Erases what `secrecy` forbids from the failures from `first` on, which are those of a value
    /// whose path has `depth` segments.
    pub(crate) fn conceal(&mut self, first: usize, depth: usize, secrecy: Secrecy) {
        for index in first..self.len() {
            let is_own = self.is_own(index, depth);
            if is_own || secrecy >= Secrecy::Parts {
                // The named bound of one part is likely another part.
                self.conceal_one(index, secrecy, !is_own);
            }
        }
    }

    /// Makes the failures from `first` on sensitive, if their path has one of these fields.
    #[cfg(feature = "derive")]
    pub(crate) fn conceal_fields(&mut self, first: usize, fields: &[&str]) {
        for index in first..self.len() {
            let record = &self.records[index];
            let is_listed = |it| matches!(it, Step::Field(name) if fields.contains(&self.shared.store.get(name)));
            if self.steps_of(record).chain([Step::Field(record.name)]).any(is_listed) {
                self.conceal_one(index, Secrecy::Keys, false);
            }
        }
    }

    fn conceal_one(&mut self, index: usize, secrecy: Secrecy, named_bounds_too: bool) {
        let Self { records, nodes, shared: Shared { store, edits }, .. } = self;
        let record = &mut records[index];
        record.secrecy = record.secrecy.max(secrecy);
        if secrecy >= Secrecy::Parts || !matches!(record.actual, Slot::Count(_)) {
            store.erase(&mut record.actual);
        }
        for (name, param) in record.rule.params.iter().zip(&mut record.params) {
            if secrecy.hides(name) {
                store.erase(param);
            }
        }
        let mut link = record.edits;
        while let Some((edit, earlier)) = edits.get_mut(link as usize) {
            if let Edit::Param { name, value, label } = edit
                && (secrecy.hides(store.get(*name)) || (named_bounds_too && label.is_some()))
            {
                store.erase(value);
            }
            link = *earlier;
        }
        let mut link = record.innermost;
        while let Some(node) = nodes.get_mut(link as usize) {
            if let (Secrecy::Keys, Step::Key(span)) = (secrecy, node.step) {
                store.wipe(span);
                node.step = Step::HiddenKey;
            }
            link = node.parent;
        }
    }

    /// Erases whatever may show an item from a collection's failures, which start at `first`.
    pub(crate) fn conceal_items(&mut self, first: usize) {
        for record in &mut self.records[first..] {
            if !record.merged && !matches!(record.actual, Slot::Count(_)) {
                self.shared.store.erase(&mut record.actual);
            }
        }
    }
}
