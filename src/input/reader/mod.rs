//! Deserializes a tree to its end, whatever is wrong with it.
//!
//! serde asks for each field and item by its type, so each can be tried again on its own. Where a
//! type refuses a node, the reader records a failure, changes the node to a stand-in, and tries
//! again. The changes stay, so a part that is read a second time has nothing more to repair.

mod refusal;
mod node;
mod access;
mod locate;
mod coerce;
mod stand_in;
mod repair;
mod report;
mod damage;

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::Deserialize;

#[cfg(feature = "json")]
pub(super) use report::too_deep;

use super::tree::{Flag, Id, NONE, Node, ROOT, Syntax, Tree, Value};
use crate::error::Ledger;
use node::At;
use refusal::{Kind, Refusal};
use stand_in::Trial;

/// How many times the whole document may be read.
const MAX_READINGS: usize = 12;
/// A smaller document counts as one of this many nodes.
const MIN_NODES: usize = 16 * 1024;
/// The bytes of text that count as one node.
const BYTES_PER_NODE: usize = 32;

pub(super) struct Reader<'t> {
    tree: RefCell<Tree<'t>>,
    ledger: RefCell<Box<Ledger>>,
    /// The nodes of the failures, with what they were for.
    refused: RefCell<Vec<(Id, Kind)>>,
    /// The nodes whose values are not the client's, or may not be.
    unsure: RefCell<Vec<Id>>,
    /// The nodes that were read without a type to try again, each after those in it.
    buffered: RefCell<Vec<Id>>,
    trials: RefCell<BTreeMap<Id, Trial>>,
    /// How many more nodes may be read. At 0 the reader has stopped.
    budget: Cell<usize>,
    path_bytes: Cell<usize>,
    depth: Cell<u8>,
    /// Nothing is repaired or recorded while it is set.
    is_experiment: Cell<bool>,
}

/// A node with the type that reads it.
#[derive(Clone, Copy)]
struct Frame<'f> {
    id: Id,
    read: &'f dyn Fn() -> Option<Refusal>,
}

impl<'t> Reader<'t> {
    pub(super) fn new(tree: Tree<'t>) -> Self {
        let nodes = (tree.nodes.len() + tree.size() / BYTES_PER_NODE).max(MIN_NODES);
        Self {
            tree: tree.into(),
            ledger: Default::default(),
            refused: Default::default(),
            unsure: Default::default(),
            buffered: Default::default(),
            trials: Default::default(),
            budget: (MAX_READINGS * nodes).into(),
            path_bytes: 0.into(),
            depth: 0.into(),
            is_experiment: false.into(),
        }
    }

    pub(super) fn run<T: Deserialize<'t>>(tree: Tree<'t>) -> (Self, Option<T>) {
        let reader = Self::new(tree);
        let value = reader.read_root();
        (reader, value)
    }

    /// The value, with a stand-in for each failure. `None` if the reader had to stop.
    pub(super) fn read_root<T: Deserialize<'t>>(&self) -> Option<T> {
        self.contain(|| self.read(ROOT).ok()).flatten().filter(|_| self.budget.get() > 0)
    }

    /// A stand-in must not make a request panic that would only have been refused without it.
    fn contain<R>(&self, work: impl FnOnce() -> R) -> Option<R> {
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(result) => Some(result),
            Err(panic) if self.is_clean() => std::panic::resume_unwind(panic),
            Err(_) => {
                self.truncate();
                None
            }
        }
    }

    fn read<T: Deserialize<'t>>(&self, id: Id) -> Result<T, Refusal> {
        let start = self.buffered.borrow().len();
        let attempt = || {
            self.buffered.borrow_mut().truncate(start);
            T::deserialize(At::new(self, id)).map_err(|refusal| refusal.at(id, start))
        };
        // A form has had no pass of its own, and its type may recover from a refusal further in.
        let is_first = self.syntax() != Syntax::Json && self.node(id).first() != NONE;
        let mut result =
            if is_first { self.experiment(attempt).or_else(|_| attempt()) } else { attempt() };
        while let Err(refusal) = result {
            let frame = Frame { id, read: &|| attempt().err() };
            if let Err(passed_on) = self.repair(frame, refusal) {
                result = Err(passed_on);
                break;
            }
            result = attempt();
        }
        if result.is_ok() || !self.is_experiment.get() {
            self.buffered.borrow_mut().truncate(start);
        }
        result
    }

    fn experiment<R>(&self, work: impl FnOnce() -> R) -> R {
        let was = self.is_experiment.replace(true);
        let result = work();
        self.is_experiment.set(was);
        result
    }

    /// Pays for reading one node with this much text.
    fn spend(&self, bytes: usize) -> Result<(), Refusal> {
        let left = self.budget.get().saturating_sub(1 + bytes / BYTES_PER_NODE);
        if left == 0 {
            return Err(self.stop());
        }
        self.budget.set(left);
        Ok(())
    }

    fn stop(&self) -> Refusal {
        self.budget.set(0);
        self.truncate();
        Kind::Stopped.into()
    }

    fn truncate(&self) {
        self.ledger.borrow_mut().truncated = true;
    }

    fn syntax(&self) -> Syntax {
        self.tree.borrow().syntax
    }

    fn node(&self, id: Id) -> Node {
        self.tree.borrow().nodes.get(id)
    }

    fn set(&self, id: Id, flag: Flag, is_on: bool) {
        self.tree.borrow_mut().nodes.at(id).set(flag, is_on);
    }

    fn set_value(&self, id: Id, value: Value) {
        self.tree.borrow_mut().nodes.at(id).value = value;
    }

    fn key(&self, id: Id) -> Option<&'t str> {
        self.tree.borrow().key(id)
    }

    /// The text of a string or a number.
    fn text(&self, id: Id) -> Option<&'t str> {
        match self.node(id).value {
            Value::Text(span) | Value::Number(span) => Some(self.tree.borrow().text(span)),
            _ => None,
        }
    }

    /// Hidden ones too. Looking at one costs a part of what reading it does.
    fn children(&self, id: Id) -> Vec<Id> {
        let children: Vec<_> = self.tree.borrow().nodes.children(id).collect();
        let _ = self.spend(children.len() * BYTES_PER_NODE / 4);
        children
    }
}
