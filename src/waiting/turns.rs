//! The jobs in the order in which their answers count.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::failed::Place;
use super::limits::Limits;
use crate::error::GuardError;

/// A job's turn is its position in that order.
pub(super) struct Turns<'f, J> {
    found: &'f GuardError,
    /// For each turn, the index of its pending record.
    records: Vec<u32>,
    jobs: Vec<Option<J>>,
    limits: Limits,
}

impl<'f, J> Turns<'f, J> {
    pub(super) fn new(found: &'f GuardError, jobs: Vec<J>, limits: Limits) -> Self {
        let (all, late) = (&found.ledger.records, late_readers(found));
        let early = (0..all.len()).filter(|it| late.binary_search(it).is_err());
        let pending = early.chain(late.iter().copied()).filter(|it| all[*it].is_pending());
        let mut records = Vec::with_capacity(found.ledger.pending as usize);
        records.extend(pending.map(|it| it as u32));
        Self { found, records, jobs: jobs.into_iter().map(Some).collect(), limits }
    }

    pub(super) fn len(&self) -> usize {
        self.records.len()
    }

    pub(super) fn is_one_at_a_time(&self) -> bool {
        self.limits.is_one_at_a_time()
    }

    pub(super) fn record(&self, turn: usize) -> usize {
        self.records[turn] as usize
    }

    pub(super) fn place(&self, turn: usize) -> Place {
        Place::of(self.found, self.record(turn))
    }

    /// How many look-ups may run while this one does, itself included.
    pub(super) fn limit(&self, turn: usize) -> usize {
        self.job(turn).map_or(1, |it| self.limits.of(it))
    }

    pub(super) fn take(&mut self, turn: usize) -> Option<J> {
        self.job(turn).and_then(|it| self.jobs.get_mut(it)?.take())
    }

    fn job(&self, turn: usize) -> Option<usize> {
        self.found.ledger.records[self.record(turn)].job()
    }
}

/// The pending records that read a field with a later one. They go last, since that may yet fail.
fn late_readers(found: &GuardError) -> Vec<usize> {
    let records = &found.ledger.records;
    let pending = || (0..records.len()).filter(|it| records[*it].is_pending());
    let reads_a_field = |it: &usize| found.get(*it).reads().any(|it| !it.1.is_empty());
    let readers = || pending().filter(reads_a_field).map(|it| (it, Place::of(found, it).reads));
    // For each field that is read, the last pending record in it.
    let mut last: BTreeMap<_, usize> = readers().flat_map(|it| it.1).map(|it| (it, 0)).collect();
    if last.is_empty() {
        return Vec::new();
    }
    for index in pending() {
        for pointer in Place::of(found, index).around() {
            last.get_mut(pointer).into_iter().for_each(|it| *it = index);
        }
    }
    readers()
        .filter(|(index, reads)| reads.iter().any(|it| last[it] > *index))
        .map(|it| it.0)
        .collect()
}
