//! Takes secrets out of failures that are already recorded.

use core::ops::Range;

use super::ledger::{Edit, Ledger, Origin, Record, Shared, Step};
use super::secrecy::Secrecy;
use super::store::{Slot, Store};

impl Ledger {
    /// Erases what `secrecy` forbids from `failures`, which are those of a value whose path has
    /// `depth` segments.
    pub(crate) fn conceal(&mut self, failures: Range<usize>, depth: usize, secrecy: Secrecy) {
        for index in failures {
            let record = &self.records[index];
            let is_merged = record.origin != Origin::Own;
            if is_merged && !secrecy.has(Secrecy::MERGED) {
                // Another chain's `Debug` text may be that of this whole value.
                if let (Slot::Debug { .. }, true) = (record.actual, secrecy.has(Secrecy::WHOLE)) {
                    self.conceal_one(index, Secrecy::WHOLE, false);
                }
            } else if !is_merged && self.path_of(record).count() <= depth {
                self.conceal_one(index, secrecy, false);
            } else if secrecy.of_parts() != Secrecy::OPEN {
                // The named bound of one part is likely another part.
                self.conceal_one(index, secrecy.of_parts(), true);
            }
        }
    }

    pub(crate) fn conceal_one(&mut self, index: usize, secrecy: Secrecy, named_bounds_too: bool) {
        let record = &mut self.records[index];
        let hides_keys_now = secrecy.has(Secrecy::KEYS) && !record.secrecy.has(Secrecy::KEYS);
        record.secrecy = record.secrecy | secrecy;
        let mut has_erased = (secrecy.has(Secrecy::SIZE)
            || !matches!(record.actual, Slot::Count(_)))
            && self.shared.store.erase(&mut record.actual);
        let rule = record.rule;
        self.shared.erase_params(record, |name, is_named| {
            rule.hides(name, secrecy) || (named_bounds_too && is_named)
        });
        let mut link = record.innermost;
        while let Some(node) = self.nodes.get_mut(link as usize) {
            if let (Step::Key(span), true) = (node.step, secrecy.has(Secrecy::KEYS)) {
                self.shared.store.wipe(span);
                node.step = Step::HiddenKey;
            }
            // Failures share their nodes, so an earlier one may have hidden this key just now.
            has_erased |= hides_keys_now && matches!(node.step, Step::HiddenKey);
            link = node.parent;
        }
        if has_erased {
            self.shared.erase_made_messages(record);
        }
    }

    /// Erases the bounds of `failures`.
    pub(crate) fn conceal_bounds(&mut self, failures: Range<usize>) {
        for record in &mut self.records[failures] {
            self.shared.erase_params(record, |name, _| !matches!(name, "length" | "index"));
        }
    }

    /// Makes the failures from `first` on sensitive, which are those of the rules on a model with
    /// secrets. One keeps its value if it is in an `open` field, and was equated with nothing.
    pub(crate) fn conceal_outside(&mut self, first: usize, open: impl Fn(&str) -> bool) {
        for index in first..self.len() {
            let (record, store) = (&self.records[index], &self.shared.store);
            let is_open = matches!(self.path_of(record).last(), Some(Step::Field(name)) if open(store.get(name)))
                && !record.rule.params.iter().any(|name| Secrecy::WHOLE.hides(name));
            if is_open {
                self.shared.erase_params(&mut self.records[index], |_, is_named| is_named);
            } else {
                self.conceal_one(index, Secrecy::ALL, true);
            }
        }
    }
}

impl Shared {
    /// `is_secret` gets a parameter's name, and whether it is a named bound.
    fn erase_params(&mut self, record: &mut Record, is_secret: impl Fn(&str, bool) -> bool) {
        let mut has_erased = false;
        for (name, param) in record.rule.params.iter().zip(&mut record.params) {
            has_erased |= is_secret(name, false) && self.store.erase(param);
        }
        self.each_edit(record, |edit, store| {
            if let Edit::Param { name, value, label } = edit {
                has_erased |= is_secret(store.get(*name), label.is_some()) && store.erase(value);
            }
        });
        if has_erased {
            self.erase_made_messages(record);
        }
    }

    /// A message of `message_with` may quote whatever its failure had then.
    fn erase_made_messages(&mut self, record: &Record) {
        self.each_edit(record, |edit, store| {
            if let Edit::Made(text) = edit {
                text.take().into_iter().for_each(|text| store.wipe(text));
            }
        });
    }

    fn each_edit(&mut self, record: &Record, mut visit: impl FnMut(&mut Edit, &mut Store)) {
        let mut link = record.edits;
        while let Some((edit, earlier)) = self.edits.get_mut(link as usize) {
            visit(edit, &mut self.store);
            link = *earlier;
        }
    }
}
