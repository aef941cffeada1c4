//! The values that are tried in turn in place of one that a type has refused.
//!
//! An empty object or list then gets its parts by the same repairs as a client's would.

use super::Reader;
use super::refusal::{Kind, Names, Sort};
use crate::input::tree::{Flag, Id, NONE, Value};

/// Between them these suit the usual types that are written as text.
pub(super) const TEXTS: Names = &[
    "1",
    "2000-01-01",
    "2000-01-01T00:00:00Z",
    "00000000-0000-4000-8000-000000000000",
    "2000-01-01T00:00:00",
    "00:00:00",
    "https://example.org/",
    "192.0.2.1",
    "2001:db8::1",
    "192.0.2.1:1",
    "name@example.org",
    "name",
    "1.0.0",
    "",
];

/// How deep stand-ins nest, since a recursive type would ask for them without end.
const MAX_DEPTH: usize = 12;
const MAX_ITEMS: usize = 64;

#[derive(Clone, Copy)]
enum Sample {
    Null,
    Bool,
    Number(&'static str),
    Text(&'static str),
    List,
    Object,
    /// A variant with content.
    Variant(&'static str),
}

impl Sample {
    fn all(variants: Names) -> impl Iterator<Item = Self> {
        // A text comes before the number, which a tag would take as the index of a variant.
        let plain =
            [Self::Null, Self::Text("1"), Self::Number("1"), Self::Bool, Self::Object, Self::List];
        let texts = TEXTS.iter().copied().map(Self::Text);
        let usual = plain.into_iter().chain(texts).chain([Self::Number("0")]);
        let named = variants
            .iter()
            .copied()
            .map(Self::Text)
            .chain(variants.iter().copied().map(Self::Variant));
        usual.filter(move |_| variants.is_empty()).chain(named)
    }

    fn is(self, sort: Sort) -> bool {
        matches!(
            (self, sort),
            (Self::Bool, Sort::Boolean)
                | (Self::Number(_), Sort::Integer | Sort::Number)
                | (Self::Text(_), Sort::Text)
                | (Self::List, Sort::List)
                | (Self::Object, Sort::Object)
        )
    }
}

/// How far the samples for one node have been tried.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    next: usize,
    /// The names of the enum that reads the node, once it has told them.
    pub(super) variants: Names,
}

impl Reader<'_> {
    /// Gives the node its next stand-in, after the type has said `kind` of the last. False if there
    /// is none left.
    pub(super) fn next_stand_in(&self, id: Id, kind: Kind) -> bool {
        let node = self.node(id);
        let first = Trial { next: node.is(Flag::Added).into(), variants: &[] };
        let mut trial = self.trials.borrow().get(&id).copied().unwrap_or(first);
        match kind {
            Kind::Count { expected: count @ ..=MAX_ITEMS, found: 0 }
                if node.is(Flag::StandIn) && node.value == Value::List(NONE) && count > 0 =>
            {
                (0..count).fold(NONE, |last, _| {
                    let item = self.tree.borrow_mut().nodes.push_item(id, last, Value::Null);
                    self.adopt(item)
                });
                return true;
            }
            Kind::OneOf(variants @ [_, ..]) if trial.variants.is_empty() => {
                trial = Trial { next: 0, variants }
            }
            _ => {}
        }
        let fits = |sample: Sample| match kind {
            // `None` is the surest stand-in, and the type does not say that it is an `Option`.
            Kind::WrongType(Some(sort)) if trial.variants.is_empty() => {
                sample.is(sort) || matches!(sample, Sample::Null)
            }
            _ => true,
        };
        let may_nest = self.stand_in_depth(id) < MAX_DEPTH;
        let mut samples = Sample::all(trial.variants).enumerate().skip(trial.next);
        let Some((index, sample)) = samples.find(|(_, it)| {
            fits(*it) && (may_nest || !matches!(it, Sample::Object | Sample::Variant(_)))
        }) else {
            return false;
        };
        self.trials.borrow_mut().insert(id, Trial { next: index + 1, ..trial });
        self.set(id, Flag::StandIn, true);
        self.put(id, sample);
        true
    }

    fn stand_in_depth(&self, id: Id) -> usize {
        let nodes = &self.tree.borrow().nodes;
        nodes.ancestry(id).take_while(|it| nodes.get(*it).is(Flag::StandIn)).count()
    }

    fn put(&self, id: Id, sample: Sample) {
        let word = |text| self.tree.borrow_mut().word(text);
        let value = match sample {
            Sample::Null => Value::Null,
            Sample::Bool => Value::Bool(false),
            Sample::Number(digits) => Value::Number(word(digits)),
            Sample::Text(text) => Value::Text(word(text)),
            Sample::List => Value::List(NONE),
            Sample::Object | Sample::Variant(_) => Value::Object(NONE),
        };
        self.set_value(id, value);
        if let Sample::Variant(name) = sample {
            self.set(self.spare_entry(id, name), Flag::Hidden, false);
        }
    }

    /// A hidden entry of our own at the end of `object`. One from an earlier call is used again.
    pub(super) fn spare_entry(&self, object: Id, field: &'static str) -> Id {
        let last = self.children(object).last().copied().unwrap_or(NONE);
        let is_spare = |id| self.node(id).is(Flag::Added) && self.node(id).is(Flag::Hidden);
        let key = self.tree.borrow_mut().word(field);
        if last != NONE && is_spare(last) {
            self.tree.borrow_mut().nodes.at(last).key = key;
            return last;
        }
        let entry = self.tree.borrow_mut().nodes.push(object, last, key, Value::Null);
        self.set(entry, Flag::Hidden, true);
        self.adopt(entry)
    }

    /// Makes a new node, which is `null`, the first stand-in for what the client did not send.
    fn adopt(&self, id: Id) -> Id {
        self.set(id, Flag::StandIn, true);
        self.set(id, Flag::Added, true);
        id
    }
}
