//! Repairs a large frame a window at a time, so that the work grows with its size, and not with
//! its size times its failures.
//!
//! A long list is *folded* to its first item, a large map to the entries that the type asks for,
//! and long text to its start. Then the rest of each is shown in windows. What is folded is never
//! blamed: where the type will not take the folded frame, the sweep leaves it to be read whole.

use alloc::vec::Vec;
use core::ops::Range;

use super::locate::Culprit;
use super::mismatch::{Kind, Mismatch, Result};

use super::repair::Repaired;
use super::state::{Frame, Reader};
use super::variants::Undecided;
use crate::input::tree::*;

/// In bytes: a frame that is swept, a node that is folded, and a window.
const LARGE_FRAME: usize = 1024;
const LARGE_NODE: usize = 256;
const MAX_WINDOW: usize = 16 * 1024;
/// An object with no more entries may be a struct, and shows them all.
const FEW: usize = 32;

/// The folded nodes of a frame, which are unfolded when it is dropped.
pub(super) struct Folds<'r, 't> {
    reader: &'r Reader<'t>,
    frame: Frame<'r>,
    folds: Vec<Fold>,
    /// The fields that the type has missed.
    needed: Vec<&'t str>,
    shows: Shows,
}

/// Which children a fold keeps in sight.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shows {
    /// Those that the type cannot do without.
    Needed,
    /// One of each kind.
    Samples,
}

struct Fold {
    id: Id,
    unfolded: Node,
    /// The node's children, or none if the fold shows them all.
    all: Vec<Id>,
    /// The children that are shown beside every window.
    pinned: Vec<Id>,
    window: Range<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Settled {
    Untouched,
    Repaired,
    /// The type refuses something that is folded.
    Stuck,
}

impl<'t> Reader<'t> {
    pub(super) fn is_worth_a_sweep(&self, frame: Frame<'_>, mismatch: &Mismatch) -> bool {
        // A sweep makes the buffer smaller, which answers `TooLarge`.
        let is_lost = mismatch.kind.is_signal() && mismatch.kind != Kind::TooLarge;
        let node = self.node(frame.id);
        // A struct finds its missing fields one reading at a time, which is no matter while it is small.
        let is_plain = node.is(ReadAs::Struct) && !node.is(ReadAs::Map) && !node.is(ReadAs::Fixed);
        let large = if is_plain { 64 * LARGE_FRAME } else { LARGE_FRAME };
        !self.reads_once() && !is_lost && node.first_child() != NONE && node.weight() > large
    }

    /// An enum around a long list chooses its variant by all the items. So the casts of a form are
    /// decided first with one item of each kind in sight.
    pub(super) fn decide_by_samples(&self, frame: Frame<'_>) -> Repaired {
        Folds::new(self, frame, Shows::Samples).decided(&mut Settled::Untouched).map(drop)
    }

    pub(super) fn sweep(&self, frame: Frame<'_>) -> Repaired {
        let mut folds = Folds::new(self, frame, Shows::Needed);
        if folds.settle()? != Settled::Stuck {
            folds.sweep(0)?;
        }
        Ok(())
    }
}

impl<'r, 't> Folds<'r, 't> {
    pub(super) fn new(reader: &'r Reader<'t>, frame: Frame<'r>, shows: Shows) -> Self {
        let mut folds = Self { reader, frame, folds: Vec::new(), needed: Vec::new(), shows };
        folds.fold(frame.id);
        folds
    }

    fn fold(&mut self, id: Id) {
        let (reader, unfolded) = (self.reader, self.reader.node(id));
        let mut all = reader.children(id);
        let shows_all = unfolded.value == Token::Object && all.len() <= FEW;
        let is_shown = |id: &Id| reader.node(*id).is_shown();
        let pinned = match unfolded.value {
            _ if shows_all => core::mem::take(&mut all),
            Token::List | Token::Object if self.shows == Shows::Samples => reader.unlike(&all),
            Token::List => Vec::from_iter(all.iter().copied().find(is_shown)),
            Token::Object => {
                self.needed.iter().filter_map(|name| entry(reader, &all, name)).collect()
            }
            Token::Text if unfolded.is(Origin::Sent) => {
                let text = reader.text(id).unwrap_or_default();
                let end = (0..=LARGE_NODE.min(text.len())).rfind(|at| text.is_char_boundary(*at));
                reader.tree.borrow_mut().nodes.at(id).span.len = end.unwrap_or(0) as u32;
                Vec::new()
            }
            _ => return,
        };
        reader.set(id, Flag::Folded, true);
        self.folds.push(Fold { id, unfolded, all, pinned: pinned.clone(), window: 0..0 });
        self.show(self.folds.len() - 1, 0..0);
        pinned.into_iter().for_each(|child| self.fold_if_large(child));
    }

    fn fold_if_large(&mut self, id: Id) {
        let node = self.reader.node(id);
        if node.weight() > LARGE_NODE && node.is_shown() && !node.is(Flag::Folded) {
            self.fold(id);
        }
    }

    fn unfold_from(&mut self, len: usize) {
        for Fold { id, unfolded, all, .. } in self.folds.drain(len..) {
            self.reader.set(id, Flag::Folded, false);
            if self.reader.is(id, Origin::Sent) {
                let nodes = &mut self.reader.tree.borrow_mut().nodes;
                nodes.at(id).span = unfolded.span;
                if !all.is_empty() {
                    nodes.link(id, all.into_iter());
                }
            }
        }
    }

    fn show(&mut self, at: usize, window: Range<usize>) {
        let Fold { id, all, pinned, window: shown, .. } = &mut self.folds[at];
        *shown = window.clone();
        if !all.is_empty() && self.reader.is(*id, Origin::Sent) {
            let others = all[window].iter().filter(|it| !pinned.contains(it));
            self.reader.tree.borrow_mut().nodes.link(*id, pinned.iter().chain(others).copied());
        }
    }

    /// Shows the field that the type has missed, wherever it is folded away. False if it is nowhere.
    fn need(&mut self, name: &'t str) -> bool {
        if self.needed.contains(&name) {
            return false;
        }
        let mut is_found = false;
        self.needed.push(name);
        for at in 0..self.folds.len() {
            if let Some(id) = entry(self.reader, &self.folds[at].all, name) {
                self.folds[at].pinned.retain(|it| *it != id);
                self.folds[at].pinned.push(id);
                self.show(at, self.folds[at].window.clone());
                self.fold_if_large(id);
                is_found = true;
            }
        }
        is_found
    }

    /// What the type says of the frame as it is shown now, once it has the fields that it needs.
    pub(super) fn outcome(&mut self) -> Option<Mismatch> {
        loop {
            let (reader, outcome) = (self.reader, self.reader.experiment(self.frame));
            let missing = outcome.as_ref().filter(|it| it.kind == Kind::Missing);
            let mut names: Vec<_> = missing.map(|it| reader.field_of(it)).into_iter().collect();
            // The variants of an untagged enum miss fields too.
            if reader.syntax.is_textual {
                names
                    .extend(reader.objections(self.frame).iter().filter_map(|it| it.wants.field()));
            }
            if !names.into_iter().any(|name| self.need(name)) {
                return outcome;
            }
        }
    }

    /// Whether the type takes what is shown, and nothing in that is left to be decided.
    fn is_done(&mut self) -> bool {
        self.outcome().is_none() && self.reader.undecided(self.frame, None) == Undecided::Nothing
    }

    /// The outcome once it is decided how the values that are shown are read.
    fn decided(&mut self, settled: &mut Settled) -> Result<Option<Mismatch>> {
        loop {
            let (outcome, needed) = (self.outcome(), self.needed.len());
            if self.reader.undecided(self.frame, outcome.as_ref()) == Undecided::Nothing {
                return Ok(outcome);
            }
            self.reader.decide(self.frame, outcome.is_none())?;
            *settled = Settled::Repaired;
            let outcome = self.outcome();
            if self.needed.len() == needed {
                return Ok(outcome);
            }
        }
    }

    /// Repairs all that is shown.
    fn settle(&mut self) -> Result<Settled> {
        let (reader, mut settled) = (self.reader, Settled::Untouched);
        while let Some(mut mismatch) = self.decided(&mut settled)? {
            match mismatch.kind {
                Kind::TooLarge => return Ok(Settled::Stuck),
                Kind::TooDeep | Kind::Stopped => {
                    return reader.repair(self.frame, mismatch).map(|()| settled);
                }
                _ => {}
            }
            let (culprit, focus) = reader.locate(self.frame, &mut mismatch);
            let node = reader.node(culprit.id());
            let shows_all = |it: &Fold| it.id == culprit.id() && it.all.is_empty();
            let lacks_a_field =
                matches!((culprit, mismatch.kind), (Culprit::Value(_), Kind::Missing));
            let is_whole = || lacks_a_field && self.folds.iter().any(shows_all);
            if node.is(Flag::Folded) && node.is(Origin::Sent) && !is_whole() {
                return Ok(Settled::Stuck);
            }
            reader.repair_in_focus(self.frame, culprit, mismatch, &focus)?;
            settled = Settled::Repaired;
        }
        Ok(settled)
    }

    /// Shows all that one fold has folded away. False if the type got stuck.
    fn sweep(&mut self, at: usize) -> Result<bool> {
        let (reader, id) = (self.reader, self.folds[at].id);
        for inner in at + 1..self.folds.len() {
            if reader.node(self.folds[inner].id).parent == id && !self.sweep(inner)? {
                return Ok(false);
            }
        }
        // What is read by its type is repaired as it is read.
        let is_buffer = reader.is(id, ReadAs::Untyped)
            || (reader.is(id, ReadAs::Map) && reader.is(id, ReadAs::Struct));
        let len = if is_buffer { self.folds[at].all.len() } else { 0 };
        let (mut start, mut room) = (0, 0);
        while start < len && reader.is(id, Origin::Sent) {
            let weight_at = |position: usize| reader.node(self.folds[at].all[position]).weight();
            let (mut end, mut weight) = (start + 1, weight_at(start));
            while end < len && weight + weight_at(end) <= room {
                (end, weight) = (end + 1, weight + weight_at(end));
            }
            self.show(at, start..end);
            let only = self.folds[at].all[start];
            if end > start + 1 {
                if !self.is_done() {
                    room = weight / 4;
                    continue;
                }
            } else if !self.folds[at].pinned.contains(&only) {
                match self.sweep_one(only)? {
                    Settled::Untouched => {}
                    Settled::Repaired => weight = 0,
                    Settled::Stuck => return Ok(false),
                }
            }
            (start, room) = (end, MAX_WINDOW.min(3 * weight));
        }
        self.show(at, 0..0);
        Ok(true)
    }

    /// Repairs a node that has a window to itself.
    fn sweep_one(&mut self, id: Id) -> Result<Settled> {
        let (node, before) = (self.reader.node(id), self.folds.len());
        if node.weight() > LARGE_NODE && node.first_child() != NONE {
            if node.weight() <= MAX_WINDOW && self.is_done() {
                return Ok(Settled::Untouched);
            }
            self.fold_if_large(id);
            let is_swept = self.folds.len() > before
                && self.settle()? != Settled::Stuck
                && self.sweep(before)?;
            self.unfold_from(before);
            if is_swept {
                return Ok(Settled::Repaired);
            }
        }
        self.settle()
    }
}

impl Drop for Folds<'_, '_> {
    fn drop(&mut self) {
        self.unfold_from(0);
    }
}

fn entry(reader: &Reader<'_>, all: &[Id], name: &str) -> Option<Id> {
    let _ = reader.spend(all.len() / 8);
    all.iter().copied().find(|id| reader.key(*id) == Some(name) && reader.node(*id).is_shown())
}
