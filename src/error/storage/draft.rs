//! A failure while its rule describes it.

use core::fmt::Debug;

use super::ledger::{Edit, Ledger, MAX_PARAMS, NONE, Origin, Record, Rule, Shared, make_room};
use super::secrecy::Secrecy;
use super::store::{Slot, Span, Store};

/// The failure being recorded. Whatever its secrecy forbids is never read, let alone copied.
///
/// A rule gives its parameters in the order of its `Rule`, with one call for each.
pub struct Draft<'l> {
    record: &'l mut Record,
    shared: &'l mut Shared,
}

impl Ledger {
    /// Adds a failure whose path is `name`, or empty if `name` is.
    #[inline(always)]
    pub(crate) fn draft(&mut self, rule: &'static Rule, name: &str, secrecy: Secrecy) -> Draft<'_> {
        let name = if name.is_empty() { Span::default() } else { self.store().push_name(name) };
        let index = self.records.len();
        make_room(&mut self.records);
        self.records.push(Record {
            rule,
            actual: Slot::Absent,
            params: [Slot::Absent; MAX_PARAMS],
            name,
            innermost: NONE,
            outermost: NONE,
            edits: NONE,
            next_param: 0,
            origin: Origin::Own,
            secrecy,
        });
        Draft { record: &mut self.records[index], shared: &mut self.shared }
    }
}

impl Ledger {
    /// Records `value` for the newest failure, if that is on it and its type is a plain one.
    pub(crate) fn add_actual<T: ?Sized>(&mut self, value: &T) {
        if let Some(record) = self.records.last_mut().filter(|record| record.name.is_empty()) {
            record.actual = self.shared.store.primitive(value).unwrap_or(Slot::Absent);
        }
    }
}

impl Draft<'_> {
    /// Changes to a rule with the same parameters.
    #[inline(always)]
    pub(crate) fn rule(&mut self, rule: &'static Rule) {
        self.record.rule = rule;
    }

    /// Records the value that failed, as `slot` stores it.
    #[inline(always)]
    pub(crate) fn actual_with(&mut self, slot: impl FnOnce(&mut Store) -> Slot) -> &mut Self {
        if self.record.secrecy == Secrecy::OPEN {
            self.record.actual = slot(&mut self.shared.store);
        }
        self
    }

    #[inline(always)]
    pub(crate) fn actual<T: Debug + ?Sized>(&mut self, value: &T) -> &mut Self {
        self.actual_with(|store| store.capture(value))
    }

    /// Records the value if its type is a plain one.
    pub(crate) fn plain_actual<T: ?Sized>(&mut self, value: &T) {
        self.actual_with(|store| store.primitive(value).unwrap_or(Slot::Absent));
    }

    /// Records a collection by its size.
    #[inline]
    pub(crate) fn count(&mut self, count: usize) -> &mut Self {
        if !self.record.secrecy.has(Secrecy::SIZE) {
            self.record.actual = Slot::Count(count);
        }
        self
    }

    /// Records the item at fault if it is plain and no secret, and tells whether it has.
    pub(crate) fn item<T: Debug + ?Sized>(&mut self, item: &T) -> bool {
        self.actual_with(|store| store.capture_plain(item));
        !matches!(self.record.actual, Slot::Absent)
    }

    pub(crate) fn code(&mut self, code: &str) -> &mut Self {
        let code = self.shared.store.push(code);
        self.shared.edit(self.record, Edit::Code(code));
        self
    }

    #[inline(always)]
    pub(crate) fn param<T: Debug + ?Sized>(&mut self, value: &T) -> &mut Self {
        self.bound(Some(value), None)
    }

    #[inline(always)]
    pub(crate) fn word(&mut self, word: &'static &'static str) -> &mut Self {
        self.param_with(None, |_| Slot::Word(word))
    }

    /// Records a parameter that may have no value, or a name from the source text, or both.
    #[inline(always)]
    pub(crate) fn bound<T: Debug + ?Sized>(
        &mut self,
        value: Option<&T>,
        label: Option<&str>,
    ) -> &mut Self {
        self.param_with(label, |store| value.map_or(Slot::Absent, |value| store.capture(value)))
    }

    /// Like [`bound`](Self::bound), for a value that is kept only if it is plain.
    pub(crate) fn plain_bound<T: Debug + ?Sized>(
        &mut self,
        value: Option<&T>,
        label: Option<&str>,
    ) -> &mut Self {
        self.param_with(label, |store| value.map_or(Slot::Absent, |it| store.capture_plain(it)))
    }

    pub(crate) fn list<T: Debug>(
        &mut self,
        values: impl Iterator<Item = T>,
        label: Option<&str>,
    ) -> &mut Self {
        self.param_with(label, |store| store.capture_list(values))
    }

    #[inline(always)]
    pub(crate) fn param_with(
        &mut self,
        label: Option<&str>,
        slot: impl FnOnce(&mut Store) -> Slot,
    ) -> &mut Self {
        let index = usize::from(self.record.next_param);
        self.record.next_param += 1;
        let hidden = self.record.secrecy != Secrecy::OPEN && self.record.hides(index);
        let value = if hidden { Slot::Absent } else { slot(&mut self.shared.store) };
        match label {
            None => self.record.params[index] = value,
            Some(label) => self.label(index, value, label),
        }
        self
    }

    fn label(&mut self, index: usize, value: Slot, label: &str) {
        let store = &mut self.shared.store;
        let (name, label) = (store.push(self.record.rule.params[index]), store.push_name(label));
        self.shared.edit(self.record, Edit::Param { name, value, label: Some(label) });
    }
}

impl Record {
    #[inline(never)]
    fn hides(&self, param: usize) -> bool {
        self.rule.hides(self.rule.params[param], self.secrecy)
    }
}
