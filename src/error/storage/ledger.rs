//! The list of an error's failures.
//!
//! Records are small and plain, their text is in one shared [`Store`], and a few of each fit
//! inline. A small failing request therefore costs one allocation: the box around the ledger.

use alloc::vec::Vec;
use core::iter::successors;
use core::panic::Location;

use smallvec::SmallVec;

use super::key::Key;
use super::secrecy::Secrecy;
use super::store::{Slot, Span, Store};
use crate::error::segment::Segment;

/// What all failures of one kind share.
pub struct Rule {
    pub(crate) code: &'static str,
    /// The names of the parameters, in the order in which the rule records them.
    pub(in crate::error) params: &'static [&'static str],
    /// The `unit` parameter of a length that does not count characters, or of an `index` that does.
    pub(in crate::error) unit: Option<&'static str>,
    /// The entry of its message, where that is not named after the code.
    pub(crate) wording: Option<&'static str>,
}

impl Rule {
    /// A failure that gets its code and parameters through [`Edit`]s.
    pub(crate) const CUSTOM: Self = Self::unchecked("", &[]);

    /// Use `Rule::new`, which also makes sure that the code has a message.
    pub(crate) const fn unchecked(code: &'static str, params: &'static [&'static str]) -> Self {
        assert!(params.len() <= MAX_PARAMS);
        Self { code, params, unit: None, wording: None }
    }

    /// Whether `param` would give away a value with this secrecy.
    pub(super) fn hides(&self, param: &str, secrecy: Secrecy) -> bool {
        match param {
            // Where a character is tells of the text, as its length does.
            "index" => self.unit.is_some() && secrecy.has(Secrecy::ACTUAL),
            // The text is known to match it.
            "pattern" => self.code == "not_matches" && secrecy.has(Secrecy::LISTED),
            _ => secrecy.hides(param) || secrecy.hides_of_side(param),
        }
    }

    pub(crate) const fn in_unit(self, unit: Option<&'static str>) -> Self {
        Self { unit, ..self }
    }
}

pub(in crate::error) const MAX_PARAMS: usize = 3;

/// An index into one of the ledger's lists. [`NONE`] is past the end of any of them.
pub(in crate::error) type Link = u32;
pub(in crate::error) const NONE: Link = Link::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub(in crate::error) rule: &'static Rule,
    pub(in crate::error) actual: Slot,
    pub(in crate::error) params: [Slot; MAX_PARAMS],
    /// The last segment of the path, where that is a plain name.
    pub(in crate::error) name: Span,
    /// The two ends of the rest of the path.
    pub(in crate::error) innermost: Link,
    pub(in crate::error) outermost: Link,
    /// The newest of this failure's edits.
    pub(in crate::error) edits: Link,
    /// How many of `params` the rule has given.
    pub(in crate::error) next_param: u8,
    pub(in crate::error) origin: Origin,
    pub(in crate::error) secrecy: Secrecy,
}

/// Which chain has found a failure.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::error) enum Origin {
    Own,
    /// Another chain, so `bail` does not count it.
    Merged,
    /// Another chain, within the rules of a model. That model has failed, which `bail` counts.
    MergedInModel,
}

/// A path segment, as stored.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Field(Span),
    Index(usize),
    Key(Span),
    HiddenKey,
    /// No segment. The document may lack the steps inside this one, so a pointer ends here.
    End,
}

/// Failures of one scope share its node, so a path costs one node a scope and not one a failure.
#[derive(Clone, Copy)]
pub(in crate::error) struct Node {
    pub(in crate::error) step: Step,
    pub(in crate::error) parent: Link,
}

/// What few failures have, kept out of their records.
#[derive(Clone, Copy)]
pub(crate) enum Edit {
    Code(Span),
    /// A code by which no message is found.
    Rename(Span),
    /// The [`Rule::wording`] that a stored failure came with.
    Wording(Span),
    /// With whether it came with a stored failure, and so yields to the code's own.
    Message(Span, bool),
    /// A message that was made from the failure. `None` once something that it may quote is hidden.
    Made(Option<Span>),
    Key(Span),
    Param {
        name: Span,
        value: Slot,
        label: Option<Span>,
    },
    /// The rule has read `field` of a value further out, or all of that value if `field` is empty.
    Read {
        field: Span,
        /// How many segments of the path are inside that value. `None` until the value is left.
        inside: Option<u32>,
    },
}

impl Edit {
    pub(crate) fn param(store: &mut Store, name: &str, value: &impl core::fmt::Debug) -> Self {
        Self::Param { name: store.push(name), value: store.capture(value), label: None }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Ledger {
    pub(crate) records: SmallVec<[Record; 6]>,
    pub(in crate::error) nodes: SmallVec<[Node; 4]>,
    pub(in crate::error) shared: Shared,
    pub(crate) truncated: bool,
    /// How many records are those of rules that wait.
    pub(crate) pending: u32,
    /// The call that has ended the chain.
    pub(crate) location: Option<&'static Location<'static>>,
}

/// What records point into. It is one struct so that a `Draft` is two words, and stays in registers.
#[derive(Clone, Default)]
pub(in crate::error) struct Shared {
    pub(in crate::error) store: Store,
    /// Each edit, with the one before it on the same failure.
    pub(in crate::error) edits: Vec<(Edit, Link)>,
}

impl Shared {
    pub(in crate::error) fn edit(&mut self, record: &mut Record, edit: Edit) {
        self.edits.push((edit, record.edits));
        record.edits = (self.edits.len() - 1) as Link;
    }
}

/// Grows a list that has left its inline room by four times at first, since few stay just past it.
#[inline(always)]
pub(in crate::error) fn make_room<A: smallvec::Array>(list: &mut SmallVec<A>) {
    #[cold]
    fn grow<A: smallvec::Array>(list: &mut SmallVec<A>) {
        list.reserve(if list.len() < 128 { 3 * list.len() } else { 1 });
    }
    if list.len() == list.capacity() {
        grow(list);
    }
}

impl Ledger {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.records.len()
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.shared.store.is_full()
    }

    #[inline]
    pub(crate) fn store(&mut self) -> &mut Store {
        &mut self.shared.store
    }

    /// Drops all but the first `len` failures.
    pub(crate) fn trim(&mut self, len: usize) {
        // A later `sensitive()` could no longer find these values.
        for mut record in self.records.drain(len..) {
            self.pending -= u32::from(record.is_pending());
            self.shared.store.erase(&mut record.actual);
            record.params.iter_mut().for_each(|param| _ = self.shared.store.erase(param));
        }
    }

    #[inline]
    fn step(&mut self, segment: Segment<'_>) -> Step {
        match segment {
            Segment::Field(name) => Step::Field(self.shared.store.push_name(name)),
            Segment::Index(index) => Step::Index(index),
            Segment::Key(key) => Step::Key(self.shared.store.push_name(key)),
        }
    }

    /// Puts a map key in front of the paths of the failures from `first` on.
    pub(crate) fn prefix_key<K: core::fmt::Debug + ?Sized>(&mut self, first: usize, key: &K) {
        let key = Key::of(key);
        self.prefix_segment(first, Segment::Key(&key.text));
        if !key.is_as_sent {
            self.prefix(first, Step::End);
        }
    }

    #[inline]
    pub(crate) fn prefix_segment(&mut self, first: usize, segment: Segment<'_>) {
        let step = self.step(segment);
        self.prefix(first, step);
    }

    /// Puts `step` in front of the paths of the failures from `first` on.
    #[inline]
    pub(crate) fn prefix(&mut self, first: usize, step: Step) {
        if let (Step::Field(name), [only]) = (step, &mut self.records[first..])
            && !name.is_empty()
            && only.name.is_empty()
            && only.innermost == NONE
        {
            only.name = name;
            return;
        }
        let link = self.nodes.len() as Link;
        make_room(&mut self.nodes);
        self.nodes.push(Node { step, parent: NONE });
        for record in &mut self.records[first..] {
            match self.nodes.get_mut(record.outermost as usize) {
                Some(node) => node.parent = link,
                None => record.innermost = link,
            }
            record.outermost = link;
        }
    }

    /// Puts a field at the end of the path of a failure that shares its path with no other.
    pub(crate) fn append_field(&mut self, index: usize, field: &str) {
        let (name, link) = (self.shared.store.push_name(field), self.nodes.len() as Link);
        let record = &mut self.records[index];
        let outer = core::mem::replace(&mut record.name, name);
        if !outer.is_empty() {
            self.nodes.push(Node { step: Step::Field(outer), parent: record.innermost });
            record.innermost = link;
            record.outermost = record.outermost.min(link);
        }
    }

    /// Makes the failures from `first` on the chain's own, though they were merged.
    pub(crate) fn own(&mut self, first: usize) {
        self.records[first..].iter_mut().for_each(|record| record.origin = Origin::Own);
    }

    /// Says that the failures from `first` on are those of a model, whichever chain has found them.
    pub(crate) fn blame_model(&mut self, first: usize) {
        let merged = self.records[first..].iter_mut().filter(|it| it.origin == Origin::Merged);
        merged.for_each(|record| record.origin = Origin::MergedInModel);
    }

    /// Whether a record from `first` on is a failure that `bail` counts.
    pub(crate) fn has_own_failure(&self, first: usize) -> bool {
        self.records[first..].iter().any(|it| !it.is_pending() && it.origin != Origin::Merged)
    }

    /// Says that the failures from `first` on are of a map's key, and not of its value.
    pub(crate) fn mark_as_key(&mut self, first: usize) {
        let edit = Edit::param(self.store(), "target", &"key");
        self.edit(first, edit);
    }

    /// Applies `edit` to the failures from `first` on.
    pub(crate) fn edit(&mut self, first: usize, edit: Edit) {
        let is_secret = match edit {
            Edit::Param { value: Slot::Absent, .. } => false,
            Edit::Param { name, .. } => Secrecy::PARTS.hides(self.shared.store.get(name)),
            _ => false,
        };
        for record in &mut self.records[first..] {
            if !(is_secret && record.secrecy.has(Secrecy::PARTS)) {
                self.shared.edit(record, edit);
            }
        }
    }

    /// Applies `edit` to the failure at `index` alone.
    #[allow(dead_code, reason = "only a layer changes a failure after its chain")]
    pub(crate) fn edit_one(&mut self, index: usize, edit: Edit) {
        self.shared.edit(&mut self.records[index], edit);
    }

    /// Gives the failure at `index` another built-in message, and keeps its code.
    #[allow(dead_code, reason = "only a layer changes a failure after its chain")]
    pub(crate) fn reword(&mut self, index: usize, wording: &str) {
        let wording = Edit::Wording(self.shared.store.push(wording));
        self.edit_one(index, wording);
    }

    /// Gives the failure at `index` a message that was made from it.
    pub(crate) fn set_made_message(&mut self, index: usize, text: &str) {
        let edit = Edit::Made(Some(self.shared.store.push(text)));
        self.shared.edit(&mut self.records[index], edit);
    }

    /// A failure's edits, newest first.
    #[inline]
    pub(in crate::error) fn edits_of(
        &self,
        record: &Record,
    ) -> impl Iterator<Item = Edit> + use<'_> {
        let at = |link: Link| self.shared.edits.get(link as usize);
        successors(at(record.edits), move |(_, earlier)| at(*earlier)).map(|(edit, _)| *edit)
    }

    /// A failure's path without its `name`, innermost first.
    #[inline]
    pub(in crate::error) fn steps_of(
        &self,
        record: &Record,
    ) -> impl Iterator<Item = Step> + use<'_> {
        let at = |link: Link| self.nodes.get(link as usize);
        successors(at(record.innermost), move |node| at(node.parent)).map(|node| node.step)
    }

    /// A failure's whole path, innermost first.
    pub(in crate::error) fn path_of(
        &self,
        record: &Record,
    ) -> impl Iterator<Item = Step> + use<'_> {
        let name = (!record.name.is_empty()).then_some(Step::Field(record.name));
        name.into_iter().chain(self.steps_of(record).filter(|step| !matches!(step, Step::End)))
    }

    /// Appends a copy of one failure of another ledger.
    pub(crate) fn adopt(&mut self, from: &Ledger, index: usize) {
        self.adopt_without_path(from, index);
        self.adopt_path(self.len() - 1, from, &from.records[index]);
    }

    /// Puts the path of `source` in front of those of the failures from `first` on.
    pub(super) fn adopt_path(&mut self, first: usize, from: &Ledger, source: &Record) {
        let name = (!source.name.is_empty()).then_some(Step::Field(source.name));
        for mut step in name.into_iter().chain(from.steps_of(source)) {
            if let Step::Field(span) | Step::Key(span) = &mut step {
                *span = self.shared.store.push(from.shared.store.get(*span));
            }
            self.prefix(first, step);
        }
    }

    pub(crate) fn adopt_without_path(&mut self, from: &Ledger, index: usize) {
        let (source, at) = (&from.records[index], self.len());
        let record = Record {
            actual: self.shared.store.adopt(&from.shared.store, source.actual),
            params: source.params.map(|param| self.shared.store.adopt(&from.shared.store, param)),
            name: Span::default(),
            innermost: NONE,
            outermost: NONE,
            edits: NONE,
            origin: Origin::Merged,
            ..*source
        };
        self.records.push(record);
        self.pending += u32::from(source.is_pending());
        self.adopt_edits(at, from, source);
    }

    /// Applies the edits of `source` to the failures from `first` on.
    pub(super) fn adopt_edits(&mut self, first: usize, from: &Ledger, source: &Record) {
        let edits: SmallVec<[Edit; 4]> = from.edits_of(source).collect();
        for edit in edits.into_iter().rev() {
            let mut copy = |span| self.shared.store.push(from.shared.store.get(span));
            let edit = match edit {
                Edit::Code(span) => Edit::Code(copy(span)),
                Edit::Rename(span) => Edit::Rename(copy(span)),
                Edit::Wording(span) => Edit::Wording(copy(span)),
                Edit::Message(span, is_stored) => Edit::Message(copy(span), is_stored),
                Edit::Key(span) => Edit::Key(copy(span)),
                Edit::Made(span) => Edit::Made(span.map(copy)),
                Edit::Read { field, inside } => Edit::Read { field: copy(field), inside },
                Edit::Param { name, value, label } => Edit::Param {
                    name: copy(name),
                    label: label.map(copy),
                    value: self.shared.store.adopt(&from.shared.store, value),
                },
            };
            self.edit(first, edit);
        }
    }
}
