//! Holds a job back while an earlier one could still fail in a way that skips it.
//!
//! A job's failures are at its value or inside that. So it can skip a later job only if one of the two
//! values is in the other, or if the same is true of a field that the later job reads.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use core::iter::once;

use super::failed::Place;

/// What a job may yet fail, by a JSON Pointer.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The job is on this very value.
    On(String),
    /// The job is on this value, or on a part of it.
    Within(String),
}

/// Jobs are named by their turns.
#[derive(Default)]
struct Queue {
    holders: BTreeSet<usize>,
    /// Each of these is behind an earlier holder.
    held_back: BTreeSet<usize>,
}

#[derive(Default)]
pub(super) struct Claims(BTreeMap<Claim, Queue>);

impl Claims {
    pub(super) fn add(&mut self, turn: usize, place: &Place) {
        for claim in made_by(place) {
            self.0.entry(claim).or_default().holders.insert(turn);
        }
    }

    /// Whether the job must wait. If so, a later `release` names it, and it has to ask again.
    pub(super) fn hold_back(&mut self, turn: usize, place: &Place) -> bool {
        let values = once(place.pointer()).chain(place.reads.iter().map(String::as_str));
        let mut claims = values.flat_map(|value| {
            let around = value.match_indices('/').map(|(end, _)| Claim::On(value[..end].into()));
            around.chain([Claim::Within(value.into())])
        });
        claims.any(|claim| match self.0.get_mut(&claim) {
            Some(queue) if queue.holders.first().is_some_and(|it| *it < turn) => {
                queue.held_back.insert(turn);
                true
            }
            _ => false,
        })
    }

    /// Ends the claims of a job, and adds those that were held back by no other to `freed`.
    pub(super) fn release(&mut self, turn: usize, place: &Place, freed: &mut BTreeSet<usize>) {
        for claim in made_by(place) {
            let Some(queue) = self.0.get_mut(&claim) else { continue };
            queue.holders.remove(&turn);
            let first = queue.holders.first().copied();
            while queue.held_back.first().is_some_and(|it| first.is_none_or(|first| *it <= first)) {
                freed.extend(queue.held_back.pop_first());
            }
            if first.is_none() {
                self.0.remove(&claim);
            }
        }
    }
}

fn made_by(place: &Place) -> impl Iterator<Item = Claim> {
    place.around().map(|it| Claim::Within(it.into())).chain([Claim::On(place.pointer().into())])
}
