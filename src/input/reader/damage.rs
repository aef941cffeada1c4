//! Tells the failures of rules that rest on a stand-in from those that do not.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::error::{Failure, Segment};
use crate::input::tree::{Flag, Id, ROOT, Tree, Value};

/// The nodes that have stand-ins in them.
pub(super) struct Damage<'t>(BTreeMap<Id, Part<'t>>);

#[derive(Default)]
struct Part<'t> {
    is_stand_in: bool,
    is_list: bool,
    /// How many items or entries the client sent.
    count: usize,
    /// The parts that are damaged, by their key or index.
    damaged: BTreeMap<String, Id>,
    keys: BTreeSet<&'t str>,
}

impl<'t> Damage<'t> {
    pub(super) fn new(tree: &Tree<'t>, unsure: &[Id]) -> Self {
        let mut parts = BTreeMap::<Id, Part<'t>>::new();
        for &id in unsure {
            let mut inner: Option<Id> = None;
            for outer in tree.nodes.ancestry(id) {
                let was_known = parts.contains_key(&outer);
                let part = parts.entry(outer).or_insert_with(|| Part::of(tree, outer));
                match inner.replace(outer) {
                    None => part.is_stand_in = true,
                    Some(inner) => {
                        let index = || tree.nodes.get(inner).key.as_index().to_string();
                        // Of two entries with one key, either may be the one that counts.
                        let twin = part
                            .damaged
                            .insert(tree.key(inner).map_or_else(index, Into::into), inner);
                        if twin.is_some_and(|twin| twin != inner) {
                            parts.entry(inner).or_default().is_stand_in = true;
                        }
                    }
                }
                if was_known {
                    break;
                }
            }
        }
        Self(parts)
    }

    /// Whether `failure` would be the same whatever stood in for the damaged parts.
    pub(super) fn spares(&self, failure: Failure<'_>) -> bool {
        let (path, sent) = (
            failure.path().segments().len(),
            failure.path().pointer().segments().collect::<Vec<_>>(),
        );
        let is_own_spared = self.reach(&sent).is_none_or(|part| {
            // The stand-ins in a set may be equal, and then it has fewer items.
            let length = failure.param("length").and_then(|length| length.as_u128());
            let is_count = matches!(failure.code(), "min_count" | "max_count");
            is_count
                && !part.is_stand_in
                && sent.len() == path
                && length == Some(part.count as u128)
        });
        is_own_spared
            && failure.reads().all(|(inside, field)| {
                let around = sent.iter().copied().take(path.saturating_sub(inside));
                let read: Vec<_> =
                    around.chain((!field.is_empty()).then_some(Segment::Field(field))).collect();
                self.reach(&read).is_none()
            })
    }

    /// The damaged part that `path` ends at or cannot be followed past, if any.
    fn reach(&self, path: &[Segment<'_>]) -> Option<&Part<'t>> {
        static UNKNOWN: Part<'static> = Part {
            is_stand_in: true,
            is_list: false,
            count: 0,
            damaged: BTreeMap::new(),
            keys: BTreeSet::new(),
        };
        let mut part = self.0.get(&ROOT)?;
        for segment in path {
            let (name, is_as_sent) = match *segment {
                _ if part.is_stand_in => break,
                Segment::Index(index) => (index.to_string(), part.is_list),
                // serde reads a struct from a list too.
                Segment::Field(name) => {
                    (name.into(), !part.is_list || name.parse::<usize>().is_ok())
                }
                // A type may read a key in several spellings.
                Segment::Key(key) => (key.into(), part.keys.contains(key)),
            };
            if !is_as_sent {
                return Some(&UNKNOWN);
            }
            part = self.0.get(part.damaged.get(&name)?)?;
        }
        Some(part)
    }
}

impl<'t> Part<'t> {
    fn of(tree: &Tree<'t>, id: Id) -> Self {
        let sent = || tree.nodes.children(id).filter(|it| !tree.nodes.get(*it).is(Flag::Added));
        Self {
            is_list: matches!(tree.nodes.get(id).value, Value::List(_)),
            count: sent().count(),
            keys: sent().filter_map(|it| tree.key(it)).collect(),
            ..Self::default()
        }
    }
}
