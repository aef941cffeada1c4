//! One frame while its casts are decided: what was offered to its type, and what that has refused.

use alloc::borrow::ToOwned;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::cell::OnceCell;

use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Found, Result};
use crate::input::reader::objections::Objection;
use crate::input::reader::repair::Repaired;
use crate::input::reader::state::{Frame, Reader};
use crate::input::tree::*;

/// No tuple is longer, so the values of a longer list have one type, and are cast together.
pub(super) const MAX_TUPLE: usize = 16;
/// The most values that are decided without a sweep: in all, and in the rows of lists.
const MAX_VALUES: usize = 128;
const MAX_IN_ROWS: usize = 32;
/// How many nodes one decision may read, and how many more for each of its values.
const MIN_WORK: usize = 1 << 20;
const WORK_PER_VALUE: usize = 256;

pub(super) struct Reading<'r, 't> {
    pub(super) reader: &'r Reader<'t>,
    pub(super) frame: Frame<'r>,
    /// Otherwise the last objection is the one that the type has returned.
    pub(super) is_accepted: bool,
    pub(super) objections: Vec<Objection>,
    /// The values that the type has copied and that are not settled, in the order of the form.
    pub(super) offers: Vec<Id>,
    /// All that it has copied.
    pub(super) copied: Vec<Id>,
    /// The blanks that have been left out, and so are offered no more.
    pub(super) omitted: Vec<Id>,
    /// A variant has failed for a value, so another row with the same names may fare otherwise.
    pub(super) rests_on_a_value: bool,
    pub(super) wanted_as_bools: BTreeSet<Id>,
    by_address: OnceCell<Vec<(usize, Id)>>,
    work: usize,
}

impl<'r, 't> Reading<'r, 't> {
    pub(super) fn last(reader: &'r Reader<'t>, frame: Frame<'r>, is_accepted: bool) -> Self {
        let mut reading = Self {
            reader,
            frame,
            is_accepted,
            objections: reader.objections(frame),
            offers: Vec::new(),
            copied: Vec::new(),
            omitted: Vec::new(),
            rests_on_a_value: false,
            wanted_as_bools: BTreeSet::new(),
            by_address: OnceCell::new(),
            work: 0,
        };
        reading.take_offers();
        Self { work: MIN_WORK + WORK_PER_VALUE * reading.copied.len(), ..reading }
    }

    fn take_offers(&mut self) {
        let nodes = &self.reader.tree.borrow().nodes;
        let is_open = |id: &&Id| {
            let node = nodes.get(**id);
            // A sweep shows only the start of a long text.
            let is_cut = node.value == Token::Text && node.is(Flag::Folded);
            node.may_be_recast() && !is_cut && !matches!(node.value, Token::Object | Token::Broken)
        };
        self.reader.casting.offers.borrow()[self.frame.start.offers..].clone_into(&mut self.copied);
        self.offers.clear();
        self.offers.extend(self.copied.iter().filter(is_open));
        self.by_address.take();
    }

    /// Reads the frame with the casts as they are now, and gives whether it is accepted with the objections.
    pub(super) fn probe(&mut self) -> Result<(bool, Vec<Objection>)> {
        let is_accepted = self.reader.experiment(self.frame).is_none();
        let objections = self.reader.objections(self.frame);
        self.work = self.work.saturating_sub(8 + self.copied.len() + objections.len());
        if self.work == 0 || self.reader.has_stopped() {
            return Err(self.reader.stop());
        }
        Ok((is_accepted, objections))
    }

    /// The same while the node is what no type takes.
    pub(super) fn probe_broken(&mut self, id: Id) -> Result<(bool, Vec<Objection>)> {
        let reader = self.reader;
        let put =
            |value| core::mem::replace(&mut reader.tree.borrow_mut().nodes.at(id).value, value);
        let (value, probed) = (put(Token::Broken), self.probe());
        put(value);
        probed
    }

    pub(super) fn read(&mut self) -> Repaired {
        (self.is_accepted, self.objections) = self.probe()?;
        self.take_offers();
        self.omitted.retain(|id| self.reader.cast_of(*id) == Cast::Omitted);
        Ok(())
    }

    /// The offer whose text has been refused.
    pub(super) fn refused(&self, objection: &Objection) -> Option<Id> {
        let reader = self.reader;
        let Found::Text(_) = objection.found else { return None };
        let address = |id: &Id| Some((reader.text(*id)?.as_ptr().addr(), *id));
        let addresses = || self.offers.iter().filter_map(address);
        if self.offers.len() <= MAX_TUPLE {
            return addresses().find(|it| it.0 == objection.address).map(|it| it.1);
        }
        let all = self.by_address.get_or_init(|| {
            let mut all: Vec<_> = addresses().collect();
            all.sort_unstable();
            all
        });
        Some(all[all.binary_search_by_key(&objection.address, |it| it.0).ok()?].1)
    }

    /// The offers, with the values of each long list as one group and any other alone.
    pub(super) fn groups(&self) -> impl Iterator<Item = &[Id]> {
        let list = |id: &Id| {
            let node = self.reader.node(*id);
            (node.is(Position::Item) && node.first == NONE).then_some(node.parent)
        };
        let runs = self.offers.chunk_by(move |a, b| list(a).is_some() && list(a) == list(b));
        runs.flat_map(|run| run.chunks(if run.len() > MAX_TUPLE { run.len() } else { 1 }))
    }

    /// The offers that are cast together with `id`, which may be none but itself.
    pub(super) fn group_of(&self, id: Id) -> Vec<Id> {
        let is_alone = self.offers.len() <= MAX_TUPLE || !self.reader.is(id, Position::Item);
        let group = (!is_alone).then(|| self.groups().find(|it| it.contains(&id))).flatten();
        group.map_or(alloc::vec![id], Vec::from)
    }

    pub(super) fn is_large(&self) -> bool {
        let is_in_row = |group: &&[Id]| {
            let parent = self.reader.node(group[0]).parent;
            group[0] != self.frame.id
                && parent != self.frame.id
                && self.reader.is(parent, Position::Item)
        };
        self.offers.len() > MAX_IN_ROWS
            && (self.groups().nth(MAX_VALUES).is_some()
                || self.groups().filter(is_in_row).nth(MAX_IN_ROWS).is_some())
    }

    pub(super) fn has_open_question(&self) -> bool {
        let is_cast = |id: &Id| self.reader.cast_of(*id) != Cast::AsSent;
        let has_dropped = self.objections.len() > usize::from(!self.is_accepted);
        ((self.is_accepted || has_dropped) && self.offers.iter().any(is_cast))
            || self.has_answerable_objection()
            || self.lists_to_check().next().is_some()
    }

    /// The values that may be cast: those that are offered, and the blanks that have been left out.
    pub(super) fn undecided(&self) -> impl Iterator<Item = Id> {
        self.offers.iter().chain(&self.omitted).copied()
    }

    /// Whether the node is cast, and is the frame or one that the form has sent. Its casts include those of the item that it wraps.
    pub(super) fn is_cast(&self, id: Id) -> bool {
        self.reader.cast_of(id) != Cast::AsSent
            && (id == self.frame.id || self.reader.wraps(id) == 0)
    }
}
