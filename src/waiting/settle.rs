//! Awaits the jobs whose values are still sound, and puts their answers among the failures.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Bound;

use super::answer::{Answer, AsyncError};
use crate::error::{Failure, GuardError, Ledger, Segment};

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
        }
        ledger.truncated = found.is_truncated();
        let (mut error, known) = (GuardError { ledger }, found.ledger.failures());
        failed.extend(error.iter());

        let mut jobs: Vec<_> = self.list.into_iter().map(Some).collect();
        for (index, record) in records.iter().enumerate() {
            let Some(job) = record.job().and_then(|it| jobs.get_mut(it)?.take()) else { continue };
            if failed.covers(found.get(index)) {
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
                    failed.extend((before..error.len()).map(|it| error.get(it)));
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

/// The paths that have failed, each as a JSON Pointer with all its segments.
#[derive(Default)]
struct Failed(BTreeSet<String>);

impl Failed {
    fn extend<'e>(&mut self, failures: impl Iterator<Item = Failure<'e>>) {
        let pointer = |failure: Failure<'_>| {
            let mut pointer = String::new();
            failure.path().segments().for_each(|it| _ = it.write_pointer(&mut pointer));
            pointer
        };
        self.0.extend(failures.map(pointer));
    }

    /// Whether the value has failed, or a part of it, or a collection that it is in.
    fn covers(&self, place: Failure<'_>) -> bool {
        if self.0.is_empty() {
            return false;
        }
        let mut pointer = String::new();
        for segment in place.path().segments() {
            if !matches!(segment, Segment::Field(_)) && self.0.contains(&pointer) {
                return true;
            }
            let _ = segment.write_pointer(&mut pointer);
        }
        self.0.contains(&pointer) || {
            pointer.push('/');
            let mut after = self.0.range::<str, _>((Bound::Included(&*pointer), Bound::Unbounded));
            after.next().is_some_and(|it| it.starts_with(&pointer))
        }
    }
}
