//! Awaits the jobs whose values are still sound, and puts their answers among the failures.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::future::poll_fn;

use super::ahead::{Ahead, SoFar};
use super::answer::{Answer, AsyncError};
use super::failed::{Failed, Fate, Place};
use super::limits::Limits;
use super::turns::Turns;
use crate::error::{GuardError, Ledger};

/// What a model's rules have left to do.
pub(crate) struct Jobs<J> {
    pub(super) list: Vec<J>,
    pub(super) limits: Limits,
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

        let mut turns = Turns::new(&found, self.list, self.limits);
        let mut ahead = (!turns.is_one_at_a_time()).then(|| Box::new(Ahead::new()));
        for turn in 0..turns.len() {
            let fate = if error.len() == 0 { Fate::Runs } else { failed.fate(&turns.place(turn)) };
            if fate != Fate::Runs {
                error.ledger.truncated |= fate == Fate::Unjudged && self.wanted.is_some();
                continue;
            }
            let before = error.len();
            if before >= max as usize {
                error.ledger.truncated |= self.wanted.is_some();
                break;
            }
            let answer = if let Some(ahead) = &mut ahead {
                let so_far = SoFar { failed: &failed, room: max as usize - before };
                poll_fn(|task| ahead.poll_answer(turn, &mut turns, so_far, task.waker())).await
            } else {
                let Some(job) = turns.take(turn) else { continue };
                job.await
            };
            match answer {
                Answer::Passed => {}
                Answer::Unknown(cause) => return Err(AsyncError::Lookup(cause)),
                Answer::Failed { error: answer, lacks_value } => {
                    let pending = (&*found.ledger, turns.record(turn));
                    error.ledger.adopt_answer(pending, &answer.ledger, lacks_value);
                    error.ledger.truncated |= answer.is_truncated();
                    let place = turns.place(turn);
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
