//! Follows a failure's path through the document.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cell::RefCell;

use smallvec::SmallVec;

use crate::error::{GuardError, Ledger, Segment, Step};
use crate::input::tree::*;

/// Up to here, children are searched in turn.
const FEW: usize = 16;

pub(super) struct Lookup<'l, 't> {
    pub(super) tree: &'l Tree<'t>,
    /// The children of large nodes: items in their order, and entries by key.
    indices: RefCell<BTreeMap<Id, Vec<Id>>>,
}

impl<'l, 't> Lookup<'l, 't> {
    pub(super) fn new(tree: &'l Tree<'t>) -> Self {
        Self { tree, indices: RefCell::default() }
    }

    /// The one child whose key differs only in letter case, as that of a UUID may.
    pub(super) fn in_other_case(&self, parent: Id, segment: Segment<'_>) -> Option<Id> {
        let is_small = self.tree.nodes.children(parent).nth(FEW).is_none();
        let (Segment::Key(name), true) = (segment, is_small) else { return None };
        let is_alike = |id: &Id| self.tree.key(*id).is_some_and(|it| it.eq_ignore_ascii_case(name));
        let mut alike = self.tree.nodes.children(parent).filter(is_alike);
        alike.next().filter(|_| alike.next().is_none())
    }

    /// The child at `segment`, and a second one if the key was sent twice.
    pub(super) fn children(&self, parent: Id, segment: Segment<'_>) -> SmallVec<[Id; 2]> {
        let (tree, nodes) = (self.tree, &self.tree.nodes);
        let key = |id: &Id| tree.key(*id).map(head);
        let is_list =
            nodes.get(parent).value == Token::List && !nodes.get(parent).is(Coercion::Keyed);
        let (index, name) = match segment {
            Segment::Index(index) if is_list => (index, None),
            Segment::Field(name) | Segment::Key(name) if !is_list => (0, Some(name)),
            _ => return SmallVec::new(),
        };
        let count = if is_list { 1 } else { 2 };
        let (mut found, mut children) = (SmallVec::new(), nodes.children(parent));
        for (position, id) in children.by_ref().take(FEW).enumerate() {
            if found.len() < count && position >= index && key(&id) == name {
                found.push(id);
            }
        }
        if children.next().is_none() {
            return found;
        }
        let mut indices = self.indices.borrow_mut();
        let sorted = indices.entry(parent).or_insert_with(|| {
            let mut all: Vec<_> = nodes.children(parent).collect();
            if !is_list {
                all.sort_unstable_by_key(key);
            }
            all
        });
        let start = index + sorted.partition_point(|id| key(id) < name);
        sorted.iter().skip(start).take(count).copied().filter(|id| key(id) == name).collect()
    }
}

/// The nodes that lead to `id`, outermost first.
pub(super) fn way(tree: &Tree<'_>, mut id: Id) -> SmallVec<[Id; 8]> {
    let mut way = SmallVec::new();
    while id != ROOT && id != NONE {
        way.push(id);
        id = tree.nodes.get(id).parent;
    }
    way.reverse();
    way
}

/// The segments of a [`way`].
pub(super) fn path<'t>(tree: &Tree<'t>, way: &[Id]) -> SmallVec<[Segment<'t>; 8]> {
    let mut path = SmallVec::new();
    way.iter().for_each(|id| path.push(segment(tree, *id)));
    path
}

pub(super) fn segment<'t>(tree: &Tree<'t>, id: Id) -> Segment<'t> {
    tree.key(id).map_or(Segment::Index(tree.nodes.get(id).index()), |it| Segment::Key(head(it)))
}

/// A copy of `error` in which `change` has worked on the part of each path that the document has.
pub(super) fn with_paths(
    error: &GuardError,
    mut change: impl FnMut(&mut [Segment<'_>]),
) -> GuardError {
    let mut ledger = alloc::boxed::Box::<Ledger>::default();
    for (index, failure) in error.iter().enumerate() {
        let mut path: SmallVec<[_; 8]> = failure.path().segments().collect();
        let sent = path.len() - failure.path().unsent();
        change(&mut path[..sent]);
        ledger.adopt_without_path(&error.ledger, index);
        for (position, segment) in path.into_iter().enumerate().rev() {
            ledger.prefix_segment(index, segment);
            if position == sent {
                ledger.prefix(index, Step::End);
            }
        }
    }
    ledger.truncated = error.is_truncated();
    GuardError { ledger }
}
