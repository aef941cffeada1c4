//! A rule knows an item by its position, and a form may have sent it under another index.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

use super::lookup::{Lookup, segment, way, with_paths};
use crate::error::{GuardError, Segment};
use crate::input::fault::Fault;
use crate::input::tree::*;

pub(in crate::input) fn with_sent_indices(error: GuardError, tree: &Tree<'_>) -> Fault {
    let lists = sent_indices(tree, &error);
    let as_sent = move |path: &mut [Segment<'_>]| {
        let mut pointer = String::new();
        path.iter_mut().for_each(|it| renumber(it, lists.get(&pointer), &mut pointer));
    };
    Fault::from(error).in_the_end(move |error| with_paths(&error, as_sent))
}

/// Gives an item of a list with gaps the index that was `sent`, and adds the segment to `pointer`.
fn renumber(segment: &mut Segment<'_>, sent: Option<&Vec<usize>>, pointer: &mut String) {
    if let (Segment::Index(index), Some(sent)) = (&mut *segment, sent) {
        *index = sent.get(*index).copied().unwrap_or(*index);
    }
    let _ = segment.write_pointer(pointer);
}

/// The indices of each list with gaps that the error's paths may go through, by its JSON Pointer.
fn sent_indices(tree: &Tree<'_>, error: &GuardError) -> BTreeMap<String, Vec<usize>> {
    let (lookup, mut nodes, mut open) = (Lookup::new(tree), BTreeSet::new(), Vec::new());
    for (failure, record) in error.iter().zip(&error.ledger.records) {
        let end = failure.path().pointer().segments().try_fold(ROOT, |id, segment| {
            nodes.insert(id);
            lookup.children(id, segment).first().copied()
        });
        // The answer of a rule that waits may be about any part of its value.
        open.extend(end.filter(|_| record.is_pending()));
    }
    let mut opened = BTreeSet::new();
    while let Some(id) = open.pop() {
        if tree.nodes.get(id).first_child() != NONE && opened.insert(id) {
            open.extend(tree.nodes.children(id));
        }
    }
    let of_list = |id: &Id| Some((*id, with_gaps(tree, *id)?));
    let lists: BTreeMap<_, _> = nodes.union(&opened).filter_map(of_list).collect();
    let pointer = |list: Id| {
        let mut pointer = String::new();
        for id in way(tree, list) {
            let sent = lists.get(&tree.nodes.get(id).parent);
            renumber(&mut segment(tree, id), sent, &mut pointer);
        }
        pointer
    };
    lists.iter().map(|(id, sent)| (pointer(*id), sent.clone())).collect()
}

/// The indices of a list's items, unless they are their positions. One without any follows the last.
fn with_gaps(tree: &Tree<'_>, id: Id) -> Option<Vec<usize>> {
    let node = tree.nodes.get(id);
    if node.value != Token::List || node.is(Coercion::Keyed) {
        return None;
    }
    let sent = tree.nodes.children(id).scan(0, |next: &mut usize, item| {
        let index = tree.label(item).map_or(*next, |it| it.parse().unwrap_or(usize::MAX));
        *next = index.saturating_add(1);
        Some(index)
    });
    Some(sent.collect::<Vec<_>>()).filter(|it| !it.iter().copied().eq(0..it.len()))
}
