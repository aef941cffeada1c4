//! Keeps secrets out of the log, and takes them out when `sensitive()` comes after the rule.

use super::log::{Edit, Log, Shared, Step};
use super::store::Slot;

/// How much of a value its failures leave out. Each level includes those before it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Secrecy {
    #[default]
    Open,
    /// The value as a whole, because its `Debug` text may show a secret part.
    Whole,
    /// The value, its length and its parts.
    Parts,
    /// Map keys in paths too.
    Keys,
}

impl Secrecy {
    /// Whether a parameter of this name would give the value away.
    #[inline]
    pub(super) fn hides(self, param: &str) -> bool {
        match param {
            "other" | "values" | "expected" => self >= Self::Whole,
            "length" => self >= Self::Parts,
            _ => false,
        }
    }
}

impl Log {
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
        let parts = secrecy >= Secrecy::Parts;
        for index in first..self.len() {
            if !parts && !self.is_own(index, depth) {
                continue;
            }
            let Self { records, nodes, shared: Shared { store, edits }, .. } = self;
            let record = &mut records[index];
            record.secrecy = record.secrecy.max(secrecy);
            if parts || !matches!(record.actual, Slot::Count(_)) {
                store.erase(&mut record.actual);
            }
            for (name, param) in record.rule.params.iter().zip(&mut record.params) {
                if secrecy.hides(name) {
                    store.erase(param);
                }
            }
            let mut link = record.edits;
            while let Some((edit, earlier)) = edits.get_mut(link as usize) {
                if let Edit::Param { name, value, .. } = edit
                    && secrecy.hides(store.get(*name))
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
    }

    /// Erases the items that the collection rules of that value quoted.
    pub(crate) fn conceal_items(&mut self, first: usize, depth: usize) {
        for index in first..self.len() {
            if self.records[index].quotes_item && self.is_own(index, depth) {
                self.shared.store.erase(&mut self.records[index].actual);
            }
        }
    }
}
