//! Keeps secrets out of the log, and takes them out when `sensitive()` comes after the rule.

use super::log::{Edit, Log, Step};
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
        self >= Self::Whole
            && (matches!(param, "other" | "values" | "expected")
                || (self >= Self::Parts && param == "length"))
    }
}

impl Log {
    /// Whether `edit` must stay off the failure of a sensitive value.
    pub(super) fn is_secret(&self, edit: Edit) -> bool {
        match edit {
            Edit::Param { value: Slot::Absent, .. } => false,
            Edit::Param { name, .. } => Secrecy::Parts.hides(self.store.get(name)),
            _ => false,
        }
    }

    /// Erases what `secrecy` forbids from the failures from `first` on.
    pub(crate) fn conceal(&mut self, first: usize, secrecy: Secrecy) {
        let Self { records, nodes, edits, store, .. } = self;
        let parts = secrecy >= Secrecy::Parts;
        for record in records[first..].iter_mut().filter(|record| parts || !record.on_part) {
            record.sensitive |= parts;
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

    /// Erases the items that collection rules quoted, from failure `first` on.
    pub(crate) fn conceal_items(&mut self, first: usize) {
        for record in &mut self.records[first..] {
            if record.quotes_item && !record.on_part {
                self.store.erase(&mut record.actual);
            }
        }
    }

    /// Notes which of a closing scope's failures are on parts of its value: all, or those that
    /// have a path within the scope.
    #[inline]
    pub(crate) fn mark_parts(&mut self, first: usize, all: bool) {
        for record in &mut self.records[first..] {
            record.on_part |=
                all || !record.name.is_empty() || record.innermost != super::log::NONE;
        }
    }
}
