//! Awaits the jobs whose values are still sound, and puts their answers among the failures.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::answer::{Answer, AsyncError};
use super::failed::{Failed, Fate, Place};
use crate::error::{GuardError, Ledger};

/// What a model's rules have left to do.
pub(crate) struct Jobs<J> {
    pub(super) list: Vec<J>,
    /// How many failures the model wants, or `None` for `fail_fast`.
    pub(crate) wanted: Option<u32>,
}

impl<J: Future<Output = Answer>> Jobs<J> {
    /// The verdict, given the failures and the pending records of the same run.
    pub(crate) async fn settle(self, found: GuardError) -> Result<(), AsyncError> {
        let (max, mut ledger) = (self.wanted.unwrap_or(1), Box::<Ledger>::default());
        let (records, mut failed) = (&found.ledger.records, Failed::default());
        for (index, _) in records.iter().enumerate().filter(|(_, it)| !it.is_pending()) {
            ledger.adopt(&found.ledger, index);
            failed.add(Place::of(&found, index));
        }
        ledger.truncated = found.is_truncated();
        let (mut error, known) = (GuardError { ledger }, found.ledger.failures());

        let mut jobs: Vec<_> = self.list.into_iter().map(Some).collect();
        let late = late_readers(&found);
        let in_turn = (0..records.len()).filter(|it| late.binary_search(it).is_err());
        for index in in_turn.chain(late.iter().copied()) {
            let Some(job) = records[index].job().and_then(|it| jobs.get_mut(it)?.take()) else {
                continue;
            };
            let fate =
                if error.len() == 0 { Fate::Runs } else { failed.fate(&Place::of(&found, index)) };
            if fate != Fate::Runs {
                error.ledger.truncated |= fate == Fate::Unjudged && self.wanted.is_some();
                continue;
            }
            let before = error.len();
            if before >= max as usize {
                error.ledger.truncated |= self.wanted.is_some();
                break;
            }
            match job.await {
                Answer::Passed => {}
                Answer::Unknown(cause) => return Err(AsyncError::Lookup(cause)),
                Answer::Failed { error: answer, lacks_value } => {
                    error.ledger.adopt_answer((&found.ledger, index), &answer.ledger, lacks_value);
                    error.ledger.truncated |= answer.is_truncated();
                    let place = Place::of(&found, index);
                    for added in before..error.len() {
                        failed.add_answer(&place, error.get(added).path().segments());
                    }
                }
            }
        }
        let kept = max.max(known);
        if error.len() > kept as usize {
            error.ledger.trim(kept as usize);
            error.ledger.truncated |= self.wanted.is_some();
        }
        error.ledger.cap(kept);
        match (error.len(), error.is_truncated()) {
            (0, false) => Ok(()),
            (0, true) => Err(AsyncError::Lookup("the value has too many rules that wait".into())),
            _ => Err(AsyncError::Invalid(error)),
        }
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
