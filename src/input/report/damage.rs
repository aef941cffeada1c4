//! Tells the failures of rules that rest on a stand-in from those that do not.

use smallvec::SmallVec;

use super::lookup::Lookup;
use crate::error::{Failure, Segment};
use crate::input::tree::*;

pub(super) struct Damage<'l, 't>(Lookup<'l, 't>);

pub(super) enum Standing {
    /// The failure would be the same whatever stood in, so it is kept.
    Holds,
    /// The failure is about a stand-in. It is dropped, since the bad value has a finding.
    OfStandIn,
    /// The rule's value, or one that it has read, has a stand-in among its parts or cannot be traced. The
    /// failure is dropped, and the error truncated.
    Unjudged,
}

/// Where a path ends, or cannot be followed past.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Sound,
    /// At a node that has stand-ins in it.
    Around(Id),
    StandIn(Id),
    /// The path cannot be followed in a part of the document that has stand-ins.
    Lost,
}

/// Marks each of `unsure` as `Unsure`, and the nodes around it as `Damaged`.
pub(super) fn mark(tree: &mut Tree<'_>, unsure: &[Id]) {
    for &id in unsure {
        tree.nodes.at(id).set(Health::Unsure, true);
        tree.nodes.damage(tree.nodes.get(id).parent);
    }
}

impl<'l, 't> Damage<'l, 't> {
    pub(super) fn new(tree: &'l Tree<'t>) -> Self {
        Self(Lookup::new(tree))
    }

    pub(super) fn standing(&self, failure: Failure<'_>) -> Standing {
        let (sent, is_exact) = pointer(failure);
        match self.reach(&sent) {
            Reach::StandIn(_) => return Standing::OfStandIn,
            Reach::Around(id) if is_exact && self.is_counted(id, failure) => {}
            Reach::Around(_) | Reach::Lost => return Standing::Unjudged,
            Reach::Sound => {}
        }
        // If the rule has read a bad value, `write::findings` truncates the error by the outline. It does not
        // for an enum's bad tag, whose rules are not known to run.
        match self.reads(failure).find(|it| *it != Reach::Sound) {
            None => Standing::Holds,
            Some(Reach::StandIn(_)) => Standing::OfStandIn,
            Some(_) => Standing::Unjudged,
        }
    }

    /// The stand-in that `failure` is on, if it is on one.
    pub(super) fn stand_in_of(&self, failure: Failure<'_>) -> Option<Id> {
        let (sent, is_exact) = pointer(failure);
        let Reach::StandIn(id) = self.reach(&sent) else { return None };
        (is_exact && self.0.tree.nodes.ancestry(id).count() == sent.len() + 1).then_some(id)
    }

    /// Whether the rule has read a stand-in other than `own`, which it also reads under its aliases.
    pub(super) fn has_read_another(&self, failure: Failure<'_>, own: Id) -> bool {
        self.reads(failure).any(|it| it != Reach::Sound && it != Reach::StandIn(own))
    }

    fn reads(&self, failure: Failure<'_>) -> impl Iterator<Item = Reach> {
        failure.reads().map(move |(inside, field)| {
            let mut read = pointer(failure).0;
            read.truncate(failure.path().segments().len().saturating_sub(inside));
            read.extend((!field.is_empty()).then_some(Segment::Field(field)));
            self.reach(&read)
        })
    }

    /// Whether the failure is of a count, and has counted the items that were sent. A set may have merged equal
    /// stand-ins.
    fn is_counted(&self, id: Id, failure: Failure<'_>) -> bool {
        let nodes = &self.0.tree.nodes;
        let sent = || nodes.children(id).filter(|it| !nodes.get(*it).is(Origin::Added)).count();
        matches!(failure.rule().code, "min_count" | "max_count")
            && failure.param("length").and_then(|it| it.as_u128()) == Some(sent() as u128)
    }

    fn reach(&self, path: &[Segment<'_>]) -> Reach {
        let (nodes, mut id, mut segments) = (&self.0.tree.nodes, ROOT, path.iter());
        while !nodes.get(id).is(Health::Sound) {
            if nodes.get(id).is(Health::Unsure) {
                return Reach::StandIn(id);
            }
            let Some(&segment) = segments.next() else { return Reach::Around(id) };
            id = match (&self.0.children(id, segment)[..], segment) {
                ([only], _) => *only,
                ([], Segment::Field(_)) if nodes.get(id).value == Token::Object => break,
                // A type may read a key in several spellings, and a struct from a list.
                ([], _) => match self.0.in_other_case(id, segment) {
                    Some(only) => only,
                    None => return Reach::Lost,
                },
                // Of two entries with one key, either may be the one that counts.
                (twins, _) => {
                    let left_out = twins.iter().find(|it| nodes.get(**it).is_left_out());
                    return left_out.map_or(Reach::Lost, |it| Reach::StandIn(*it));
                }
            };
        }
        Reach::Sound
    }
}

/// The part of the failure's path that is in the document, and whether that is the whole path.
fn pointer(failure: Failure<'_>) -> (SmallVec<[Segment<'_>; 8]>, bool) {
    (failure.path().pointer().segments().collect(), failure.path().unsent() == 0)
}
