//! What the reader keeps while it reads.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cell::{Cell, OnceCell, RefCell};
use core::ops::Range;

use smallvec::SmallVec;

use super::budget::{BYTES_PER_NODE, Budget};
use super::kind::Cast;
use super::mismatch::{Kind, Mismatch, Names, Result};
use super::objections::{Objection, Wants, with_log};
use crate::error::Ledger;
use crate::input::settings::Settings;
use crate::input::tree::*;

pub struct Reader<'t> {
    pub(in crate::input) tree: RefCell<Tree<'t>>,
    pub(in crate::input) settings: &'t Settings,
    pub(in crate::input) findings: RefCell<Findings>,
    pub(in crate::input) syntax: Syntax,
    pub(super) trials: Trials<'t>,
    pub(super) budget: Budget,
    /// The number of findings. It stands here too, so that reading a node need not borrow them.
    pub(super) found: Cell<usize>,
    pub(super) depth: Cell<u8>,
    /// How many levels deep in a buffer the reader is.
    pub(super) buffer_depth: Cell<u8>,
    /// How many frames have been read, which tells whether one has others inside.
    pub(super) frames: Cell<u32>,
    /// Whether the reading is an experiment, in which nothing is repaired or recorded.
    pub(super) is_experiment: Cell<bool>,
    pub(super) casting: Casting<'t>,
}

/// How far the casts of a form have come. Any other source leaves it empty.
#[derive(Default)]
pub(super) struct Casting<'t> {
    /// The values that a type has taken as whatever they are.
    pub(super) offers: RefCell<Vec<Id>>,
    /// The casts of earlier rows, by a hash of their type, names and sorts.
    pub(super) precedents: RefCell<BTreeMap<u64, Precedent<'t>>>,
    /// An enum inside a variant has moved the objections during a search, which may then have missed one.
    pub(super) has_inner_enums: Cell<bool>,
    /// Whether an experiment has accepted a frame whose values may still need a cast.
    pub(super) has_undecided: Cell<bool>,
    /// Whether a list has a blank that is left out.
    pub(super) has_omitted_items: Cell<bool>,
}

/// What is wrong with a document.
#[derive(Default)]
pub(in crate::input) struct Findings {
    pub(in crate::input) list: Vec<Finding>,
    /// The nodes whose values are not the client's, or may not be.
    pub(in crate::input) unsure: SmallVec<[Id; 4]>,
    /// The failures that types have given in their own errors.
    pub(in crate::input) own: Option<Box<Ledger>>,
    pub(in crate::input) is_truncated: bool,
}

pub(in crate::input) struct Finding {
    pub(in crate::input) id: Id,
    pub(in crate::input) kind: Kind,
    /// The node's key is wrong, and not its value.
    pub(in crate::input) is_key: bool,
    /// The node had parts when it was sent.
    pub(in crate::input) has_parts: bool,
    /// The rules of a `Valid<T>` have given its failures.
    pub(in crate::input) is_of_valid: bool,
    /// The fields or the variants that the type has, if it has refused a name.
    pub(in crate::input) known: Names,
    /// The text that was sent, or the key of an object's first entry. A stand-in takes the node's own.
    pub(in crate::input) name: Extent,
    /// Which of the failures in `Findings::own` the type has given for this node.
    pub(in crate::input) own: Range<u32>,
}

/// How far the search for stand-ins has come.
#[derive(Default)]
pub(super) struct Trials<'t> {
    pub(super) by_node: RefCell<BTreeMap<Id, Trial>>,
    /// The application's samples.
    pub(super) samples: Vec<Id>,
    /// Values of the document, a few for each key.
    pub(super) donors: OnceCell<BTreeMap<&'t str, Vec<Id>>>,
    /// For each key, the sample that was tried last.
    pub(super) favourites: RefCell<BTreeMap<&'t str, usize>>,
}

/// How far the samples for one node have been tried.
#[derive(Clone, Copy, Default)]
pub(super) struct Trial {
    pub(super) next: usize,
    pub(super) has_tried_favourite: bool,
    pub(super) has_tried_hint: bool,
    /// The names of the enum that reads the node, once it has told them.
    pub(super) variants: Names,
}

/// How a row of a form was cast, for `variants/precedent.rs`.
pub(super) struct Precedent<'t> {
    pub(super) values: Vec<CastValue<'t>>,
    /// The objections that the casts leave.
    pub(super) wants: Vec<Wants>,
}

#[derive(Clone, Copy)]
pub(super) struct CastValue<'t> {
    pub(super) cast: Cast,
    /// Whether it could be a bool, if a type has wanted one.
    pub(super) is_bool: Option<bool>,
    /// Its text if that is no number, and how often that has changed.
    pub(super) word: Option<(&'t str, u8)>,
}

/// A node with the type that reads it.
#[derive(Clone, Copy)]
pub(super) struct Frame<'f> {
    pub(super) id: Id,
    pub(super) read: &'f dyn Fn() -> Option<Mismatch>,
    pub(super) type_name: &'static str,
    pub(super) start: Start,
}

/// Where the offers and the objections of a frame begin. The earlier ones belong to the frames around it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Start {
    pub(super) offers: usize,
    pub(super) objections: usize,
}

impl<'t> Reader<'t> {
    pub(in crate::input) fn new(
        tree: Tree<'t>,
        syntax: Syntax,
        settings: &'t Settings,
        samples: Vec<Id>,
    ) -> Self {
        Self {
            budget: Budget::of(&tree, settings.caps.failures()),
            tree: tree.into(),
            settings,
            findings: Default::default(),
            syntax,
            trials: Trials { samples, ..Trials::default() },
            found: 0.into(),
            depth: 0.into(),
            buffer_depth: 0.into(),
            frames: 0.into(),
            is_experiment: false.into(),
            casting: Casting::default(),
        }
    }

    pub(in crate::input) fn is_clean(&self) -> bool {
        self.found.get() == 0
    }

    /// Whether the document may yet be accepted, so that no limit of work may stop the reader.
    /// serde_json or toml has refused its format already, unless this is the only pass.
    pub(in crate::input) fn may_accept(&self) -> bool {
        self.is_clean() && (self.syntax.has_no_verdict() || self.settings.is_single_pass)
    }

    /// The syntax of one node. A multipart body may have JSON among its text.
    #[inline]
    pub(super) fn syntax_at(&self, id: Id) -> Syntax {
        let is_json_part = self.syntax.is_textual && self.is(id, Spelling::Typed);
        if is_json_part { Syntax::JSON } else { self.syntax }
    }

    /// Whether the type may be run only once, which rules out experiments.
    pub(super) fn reads_once(&self) -> bool {
        self.settings.is_single_pass && !self.syntax.is_textual
    }

    /// Pays for reading this many nodes.
    #[inline]
    pub(super) fn spend(&self, nodes: usize) -> Result<()> {
        match self.budget.work.get().saturating_sub(nodes) {
            0 => self.overspend(),
            left => {
                self.budget.work.set(left);
                Ok(())
            }
        }
    }

    #[cold]
    fn overspend(&self) -> Result<()> {
        if self.has_stopped() || !self.may_accept() {
            return Err(self.stop());
        }
        self.budget.refill();
        Ok(())
    }

    pub(super) fn has_stopped(&self) -> bool {
        self.budget.work.get() == 0
    }

    pub(super) fn stop(&self) -> Mismatch {
        if !self.has_stopped() {
            self.budget.work.set(0);
            self.truncate();
        }
        Kind::Stopped.into()
    }

    /// Notes that more may be wrong than the error will say.
    pub(in crate::input) fn truncate(&self) {
        self.findings.borrow_mut().is_truncated = true;
    }

    /// Notes that what the rules see at this node may not be what was sent.
    pub(super) fn doubt(&self, id: Id) {
        self.findings.borrow_mut().unsure.push(id);
    }

    #[inline]
    pub(super) fn start(&self) -> Start {
        if !self.syntax.is_textual {
            return Start::default();
        }
        Start { offers: self.casting.offers.borrow().len(), objections: with_log(|log| log.len()) }
    }

    /// Forgets what was offered and refused since `start`.
    #[inline]
    pub(super) fn rewind(&self, start: Start) {
        if self.syntax.is_textual {
            self.casting.offers.borrow_mut().truncate(start.offers);
            with_log(|log| log.truncate(start.objections));
        }
    }

    /// The objections that the last reading of `frame` has made.
    pub(super) fn objections(&self, frame: Frame<'_>) -> Vec<Objection> {
        with_log(|log| log.get(frame.start.objections..).unwrap_or_default().to_vec())
    }

    /// Reads the frame once, and pays for the mismatches that this has made.
    pub(super) fn attempt(&self, frame: Frame<'_>) -> Option<Mismatch> {
        const NODES_PER_MISMATCH: usize = 3;
        let before = super::mismatch::made();
        self.rewind(frame.start);
        let outcome = (frame.read)();
        let made = super::mismatch::made().wrapping_sub(before);
        self.spend(NODES_PER_MISMATCH * (made + 1)).err().or(outcome)
    }

    pub(super) fn experiment(&self, frame: Frame<'_>) -> Option<Mismatch> {
        let was = self.is_experiment.replace(true);
        let outcome = self.attempt(frame);
        self.is_experiment.set(was);
        outcome
    }

    /// An experiment in which a node is a scalar of our own.
    pub(super) fn experiment_with(
        &self,
        frame: Frame<'_>,
        id: Id,
        value: Token,
        text: &'t str,
    ) -> Option<Mismatch> {
        let node = self.node(id);
        self.put(id, value, text);
        let outcome = self.experiment(frame);
        *self.tree.borrow_mut().nodes.at(id) = node;
        outcome
    }

    /// Gives a node another value, without any parts.
    pub(in crate::input) fn put(&self, id: Id, value: Token, text: &'t str) {
        let tree = &mut *self.tree.borrow_mut();
        let has_text = !text.is_empty() || value == Token::Text;
        let span = if has_text { tree.word(text) } else { Extent::default() };
        let node = tree.nodes.at(id);
        (node.value, node.span, node.first) = (value, span, NONE);
        node.set(Coercion::Keyed, false);
        node.set(Coercion::Wrapped, false);
    }

    /// Adds a `null` of our own at the end of `object`.
    pub(super) fn append(&self, object: Id, key: &'t str) -> Id {
        let (count, last) =
            self.tree.borrow().nodes.children(object).fold((0, NONE), |it, id| (it.0 + 1, id));
        let _ = self.spend(1 + count / 4);
        let tree = &mut *self.tree.borrow_mut();
        let mut entry = Node::new(Token::Null, Extent::default()).under(tree.word(key));
        entry.set(Origin::Added, true);
        entry.set(Spelling::Typed, tree.nodes.get(object).is(Spelling::Typed));
        tree.nodes.push(object, last, entry)
    }

    /// Takes back the newest entry that [`append`](Self::append) has added.
    pub(super) fn remove(&self, entry: Id) {
        let nodes = &mut self.tree.borrow_mut().nodes;
        let parent = nodes.get(entry).parent;
        let before = nodes.children(parent).find(|it| nodes.get(*it).next == entry);
        match before {
            Some(before) => nodes.at(before).next = NONE,
            None => nodes.at(parent).first = NONE,
        }
        if entry as usize + 1 == nodes.0.len() {
            nodes.0.pop();
        }
    }

    #[inline]
    pub(super) fn node(&self, id: Id) -> Node {
        *self.tree.borrow().nodes.get(id)
    }

    #[inline]
    pub(super) fn is(&self, id: Id, state: impl NodeState) -> bool {
        self.tree.borrow().nodes.get(id).is(state)
    }

    #[inline]
    pub(super) fn set(&self, id: Id, state: impl NodeState, is_on: bool) {
        self.tree.borrow_mut().nodes.at(id).set(state, is_on);
    }

    /// Whether a map can take the node, though it is a list.
    pub(super) fn is_numbered(&self, id: Id) -> bool {
        self.is(id, Spelling::Numbered) && self.is(id, Origin::Sent)
    }

    pub(super) fn key(&self, id: Id) -> Option<&'t str> {
        self.tree.borrow().key(id)
    }

    /// The text of a string or a number.
    pub(super) fn text(&self, id: Id) -> Option<&'t str> {
        let node = self.node(id);
        matches!(node.value, Token::Text | Token::Number)
            .then(|| self.tree.borrow().text(node.span))
    }

    /// The parts of a node, also those that are left out. Listing one costs a quarter of reading it.
    pub(super) fn children(&self, id: Id) -> Vec<Id> {
        let children: Vec<_> = self.tree.borrow().nodes.children(id).collect();
        let _ = self.spend(1 + children.len() / 4);
        children
    }

    /// The first entry of `object` with this key, which may be left out.
    pub(super) fn entry(&self, object: Id, key: &str) -> Option<Id> {
        let (tree, mut count) = (self.tree.borrow(), 0);
        let is_it = |it: &Id| tree.key(*it) == Some(key);
        let found = tree.nodes.children(object).inspect(|_| count += 1).find(is_it);
        let _ = self.spend(1 + count / 4);
        found
    }

    pub(super) fn shown(&self, id: Id) -> Vec<Id> {
        let mut children = self.children(id);
        children.retain(|child| self.node(*child).is_shown());
        children
    }

    pub(super) fn is_within(&self, id: Id, outer: Id) -> bool {
        self.tree.borrow().nodes.ancestry(id).any(|it| it == outer)
    }

    /// Records a finding, and marks the node and those around it as damaged. It stops the reader at the
    /// limit of failures, and in a single pass.
    pub(super) fn record(
        &self,
        id: Id,
        kind: Kind,
        is_key: bool,
        cause: Option<&Mismatch>,
    ) -> Result<()> {
        let room = (self.settings.caps.failures() as usize).saturating_sub(self.found.get());
        if room == 0 {
            return Err(self.stop());
        }
        if self.may_accept() {
            self.budget.refill();
        }
        let findings = &mut *self.findings.borrow_mut();
        let (heard, mut own) = (cause.and_then(|it| it.own.as_ref()), 0..0);
        if let Some(heard) = heard.filter(|_| kind == Kind::Own) {
            let (ledger, error) = (findings.own.get_or_insert_default(), &heard.error);
            own = ledger.len() as u32..(ledger.len() + error.len().min(room)) as u32;
            (0..own.len()).for_each(|index| ledger.adopt(&error.ledger, index));
            findings.is_truncated |= error.is_truncated() || error.len() > room;
        }
        self.found.update(|found| found + own.len().max(1));
        let nodes = &mut self.tree.borrow_mut().nodes;

        // A blank is found to be required only when serde ends its struct. It goes before the findings of
        // later and of missing fields, so that the order is that of the form.
        let is_later = |it: &&Finding| {
            kind == Kind::Blank && (it.id > id || nodes.get(it.id).is(Origin::Added))
        };
        let is_in_struct =
            |it: &&Finding| nodes.ancestry(it.id).skip(1).any(|it| it == nodes.get(id).parent);
        let later =
            findings.list.iter().rev().take_while(is_later).take_while(is_in_struct).count();
        let (is_of_valid, known) =
            (heard.is_some_and(|it| it.is_of_valid), cause.map_or(&[][..], |it| it.known));
        let (node, has_parts) = (nodes.get(id), nodes.get(id).is_holder());
        let name = match node.value {
            Token::Text => node.span,
            Token::Object if node.first != NONE => nodes.get(node.first).key,
            _ => Extent::default(),
        };
        let finding = Finding { id, kind, is_key, has_parts, is_of_valid, name, known, own };
        findings.list.insert(findings.list.len() - later, finding);
        // The model is whole without a field that it does not know.
        if kind != Kind::Unknown {
            findings.unsure.push(id);
            nodes.damage(id);
        }
        if self.settings.is_single_pass {
            // Stopping truncates the error, unless the type has refused the whole document for a reason that
            // it has named.
            findings.is_truncated |= nodes.get(id).parent != NONE || kind == Kind::WrongType(None);
            self.budget.work.set(0);
            return Err(Kind::Stopped.into());
        }
        Ok(())
    }
}

/// What reading a scalar with this text costs.
#[inline]
pub(super) fn cost(text: &str) -> usize {
    1 + text.len() / BYTES_PER_NODE
}

/// Whether serde_json has `arbitrary_precision`, and gives a number past 64-bit integers as a map.
pub(super) fn keeps_digits() -> bool {
    #[cfg(feature = "json")]
    static KEEPS_DIGITS: once_cell::sync::Lazy<bool> =
        once_cell::sync::Lazy::new(|| serde_json::from_str::<serde_json::Number>("1e999").is_ok());
    #[cfg(not(feature = "json"))]
    static KEEPS_DIGITS: &bool = &false;
    *KEEPS_DIGITS
}
