//! Runs later jobs while the answer of an earlier one is awaited.
//!
//! Nothing here judges. Answers are handed out by turn, whichever ends first, so the failures are those
//! of one job at a time. A job starts early only once no earlier answer can have it skipped.

use alloc::collections::{BTreeMap, BTreeSet};
use core::task::{Poll, Waker};

use super::answer::Answer;
use super::claims::Claims;
use super::failed::{Failed, Fate, Place};
use super::running::Running;
use super::turns::Turns;

/// How many jobs may be open for each that may run. The others are held back, or have failed early.
const OPEN_FOR_EACH: usize = 16;

/// A job that was looked at, and can still add failures.
struct Open {
    place: Place,
    stage: Stage,
}

enum Stage {
    NotStarted,
    Running {
        slot: usize,
    },
    Ended(Answer),
    /// Its failures are being added. It keeps its claims until they are.
    HandedOut,
}

/// What the turns before the current one have given.
#[derive(Clone, Copy)]
pub(super) struct SoFar<'s> {
    pub(super) failed: &'s Failed,
    /// How many more failures are wanted.
    pub(super) room: usize,
}

pub(super) struct Ahead<J> {
    /// By turn. A job before `next` that is not here has passed, or will be skipped.
    open: BTreeMap<usize, Open>,
    /// The first turn that was not looked at.
    next: usize,
    claims: Claims,
    /// The open jobs that have not started, and are not known to be held back.
    candidates: BTreeSet<usize>,
    running: Running<J>,
    /// The limit and the turn of each running job.
    limits: BTreeSet<(usize, usize)>,
    /// How many failures are in the answers that have not been handed out.
    failures: usize,
    /// The earliest turn whose look-up gave an error. No job after it is open.
    error: Option<usize>,
}

impl<J: Future<Output = Answer>> Ahead<J> {
    pub(super) fn new() -> Self {
        Self {
            open: BTreeMap::new(),
            next: 0,
            claims: Claims::default(),
            candidates: BTreeSet::new(),
            running: Running::new(),
            limits: BTreeSet::new(),
            failures: 0,
            error: None,
        }
    }

    /// The answer of `turn`, or the error of a later look-up. All turns before it are over.
    pub(super) fn poll_answer(
        &mut self,
        turn: usize,
        turns: &mut Turns<'_, J>,
        so_far: SoFar<'_>,
        waker: &Waker,
    ) -> Poll<Answer> {
        while let Some(over) = self.open.keys().next().copied().filter(|it| *it < turn) {
            self.close(over);
        }
        self.next = self.next.max(turn);
        if let Some(answer) = self.take_answer(turn, so_far) {
            return Poll::Ready(answer);
        }
        for slot in self.running.take_woken(waker) {
            self.poll(slot, turns);
        }
        loop {
            if let Some(answer) = self.take_answer(turn, so_far) {
                return Poll::Ready(answer);
            }
            if !self.advance(turns, so_far) {
                return Poll::Pending;
            }
        }
    }

    fn take_answer(&mut self, turn: usize, so_far: SoFar<'_>) -> Option<Answer> {
        // One at a time, the limit of failures might come before the look-up that gave the error.
        let is_error_due = self.failures + self.open.len() <= so_far.room;
        let turn = self.error.filter(|_| is_error_due).unwrap_or(turn);
        let Some(Open { stage, .. }) = self.open.get_mut(&turn) else {
            return (turn < self.next).then_some(Answer::Passed);
        };
        match core::mem::replace(stage, Stage::HandedOut) {
            Stage::Ended(answer) => {
                self.failures -= answer.failures();
                Some(answer)
            }
            unfinished => {
                *stage = unfinished;
                None
            }
        }
    }

    /// Takes one step towards starting another job. False if there is none to take.
    fn advance(&mut self, turns: &mut Turns<'_, J>, so_far: SoFar<'_>) -> bool {
        let Some(&turn) = self.candidates.first() else { return self.open_next(turns, so_far) };
        let limit = turns.limit(turn);
        let has_room = self.has_room(limit);
        let Some(Open { place, stage }) = self.open.get_mut(&turn) else {
            // It was skipped or dropped before it could start.
            return self.candidates.remove(&turn);
        };
        if !has_room {
            return false;
        }
        self.candidates.remove(&turn);
        if self.claims.hold_back(turn, place) {
            return true;
        }
        match turns.take(turn).filter(|_| so_far.failed.fate(place) == Fate::Runs) {
            Some(job) => {
                let slot = self.running.insert(turn, job);
                *stage = Stage::Running { slot };
                self.limits.insert((limit, turn));
                self.poll(slot, turns);
            }
            None => self.close(turn),
        }
        true
    }

    fn open_next(&mut self, turns: &Turns<'_, J>, so_far: SoFar<'_>) -> bool {
        let turn = self.next;
        if turn == turns.len() || self.error.is_some() || self.failures >= so_far.room {
            return false;
        }
        let limit = turns.limit(turn);
        if !self.has_room(limit) || self.open.len() >= limit.saturating_mul(OPEN_FOR_EACH) {
            return false;
        }
        let place = turns.place(turn);
        self.claims.add(turn, &place);
        self.open.insert(turn, Open { place, stage: Stage::NotStarted });
        self.candidates.insert(turn);
        self.next += 1;
        true
    }

    /// Whether one more job may run, by its own `limit` and by those of the running ones.
    fn has_room(&self, limit: usize) -> bool {
        self.limits.len() < self.limits.first().map_or(limit, |it| it.0.min(limit))
    }

    fn poll(&mut self, slot: usize, turns: &Turns<'_, J>) {
        let Some((turn, answer)) = self.running.poll(slot) else { return };
        self.limits.remove(&(turns.limit(turn), turn));
        match answer {
            Answer::Passed => return self.close(turn),
            Answer::Failed { .. } => self.failures += answer.failures(),
            Answer::Unknown(_) => self.stop_after(turn, turns),
        }
        self.open.entry(turn).and_modify(|it| it.stage = Stage::Ended(answer));
    }

    /// Drops the jobs after `turn`, whose look-up gave an error.
    fn stop_after(&mut self, turn: usize, turns: &Turns<'_, J>) {
        self.error = Some(turn);
        for (later, Open { stage, .. }) in self.open.split_off(&(turn + 1)) {
            match stage {
                Stage::Running { slot } => {
                    self.running.remove(slot);
                    self.limits.remove(&(turns.limit(later), later));
                }
                Stage::Ended(answer) => self.failures -= answer.failures(),
                Stage::NotStarted | Stage::HandedOut => {}
            }
        }
    }

    /// Forgets a job that can add no more failures.
    fn close(&mut self, turn: usize) {
        if let Some(Open { place, .. }) = self.open.remove(&turn) {
            self.claims.release(turn, &place, &mut self.candidates);
        }
    }
}
