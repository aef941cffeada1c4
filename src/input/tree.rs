//! A document as nodes, which the reader changes until the type takes it.

use alloc::vec::Vec;
use core::iter::successors;

use super::fault::Fault;

pub(super) type Id = u32;
pub(super) const ROOT: Id = 0;
pub(super) const NONE: Id = Id::MAX;

/// A piece of a document's text. A node has two, and a `&str` is twice the size.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Span {
    start: u32,
    len: u32,
}

impl Span {
    /// The `len` of a span whose `start` is an index into a tree's words.
    const WORD: u32 = u32::MAX;

    pub(super) fn new(start: usize, len: usize) -> Self {
        Self { start: start as u32, len: len as u32 }
    }

    /// The key of a list's item.
    pub(super) fn index(index: usize) -> Self {
        Self::new(index, 0)
    }

    pub(super) fn as_index(self) -> usize {
        self.start as usize
    }
}

/// Refuses a text whose spans, with those of what is decoded from it, could pass 32 bits.
pub(super) fn check_size(text: &str) -> Result<(), Fault> {
    if text.len() < 1 << 30 { Ok(()) } else { Err(Fault::too_large()) }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Value {
    Null,
    Bool(bool),
    Number(Span),
    Text(Span),
    /// With its first item.
    List(Id),
    /// With its first entry.
    Object(Id),
    /// A string with half of a surrogate pair.
    Broken,
    /// Fails in any type that reads it, which shows that one does.
    Probe,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) value: Value,
    /// Its key in an object, or its index in a list.
    pub(super) key: Span,
    pub(super) parent: Id,
    pub(super) next: Id,
    flags: u16,
}

#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// Its parent is a list.
    Item,
    /// Its value is not the client's.
    StandIn,
    /// The client did not send it.
    Added,
    /// The type does not get to see it.
    Hidden,
    /// It reads as a marker, for the length of an experiment.
    Marked,
    /// It is, or has in it, something that failed.
    Damaged,
    /// A form's text was made into this value.
    Coerced,
    /// A struct has read it.
    Struct,
    /// A map has read it.
    Map,
    /// A tuple or an enum has read it, which needs each of its parts in place.
    Fixed,
    /// A type has read it as whatever it is.
    Untyped,
}

impl Node {
    pub(super) fn is(self, flag: Flag) -> bool {
        self.flags & 1 << flag as u16 != 0
    }

    pub(super) fn set(&mut self, flag: Flag, is_on: bool) {
        self.flags = self.flags & !(1 << flag as u16) | u16::from(is_on) << flag as u16;
    }

    pub(super) fn first(self) -> Id {
        match self.value {
            Value::List(first) | Value::Object(first) => first,
            _ => NONE,
        }
    }
}

#[derive(Clone)]
pub(super) struct Nodes(Vec<Node>);

impl Nodes {
    /// `capacity` should be exact, since doubling would be most of a bad request's memory.
    pub(super) fn new(root: Value, capacity: usize) -> Self {
        let mut nodes = Vec::with_capacity(capacity);
        nodes.push(Node { value: root, key: Span::default(), parent: NONE, next: NONE, flags: 0 });
        Self(nodes)
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn get(&self, id: Id) -> Node {
        self.0[id as usize]
    }

    pub(super) fn at(&mut self, id: Id) -> &mut Node {
        &mut self.0[id as usize]
    }

    /// Adds a node to `parent` after its `last` one, which is `NONE` if it has none.
    pub(super) fn push(&mut self, parent: Id, last: Id, key: Span, value: Value) -> Id {
        let (id, holder) = (self.0.len() as Id, self.get(parent).value);
        if self.0.len() == self.0.capacity() {
            self.0.reserve_exact(self.0.len() / 8 + 16);
        }
        self.0.push(Node { value, key, parent, next: NONE, flags: 0 });
        self.at(id).set(Flag::Item, matches!(holder, Value::List(_)));
        match (last, holder) {
            (NONE, Value::List(_)) => self.at(parent).value = Value::List(id),
            (NONE, _) => self.at(parent).value = Value::Object(id),
            _ => self.at(last).next = id,
        }
        id
    }

    /// Adds an item to the list `parent`, after its `last` one.
    pub(super) fn push_item(&mut self, parent: Id, last: Id, value: Value) -> Id {
        let index = if last == NONE { 0 } else { self.get(last).key.as_index() + 1 };
        self.push(parent, last, Span::index(index), value)
    }

    /// Hidden ones too.
    pub(super) fn children(&self, id: Id) -> impl Iterator<Item = Id> {
        let some = |id: Id| (id != NONE).then_some(id);
        successors(some(self.get(id).first()), move |child| some(self.get(*child).next))
    }

    /// `id`, and the nodes that it is in.
    pub(super) fn ancestry(&self, id: Id) -> impl Iterator<Item = Id> {
        successors(Some(id), |id| Some(self.get(*id).parent).filter(|parent| *parent != NONE))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Json,
    /// All values are text, which a type may read as a number, a bool or a list.
    Form,
    /// The same, but for lists, and a bool is `true` or `false`.
    Route,
}

#[derive(Clone)]
pub(super) struct Tree<'t> {
    pub(super) nodes: Nodes,
    pub(super) syntax: Syntax,
    source: &'t str,
    /// Spans from the end of `source` on are in here.
    decoded: &'t str,
    /// The text of stand-ins.
    words: Vec<&'static str>,
}

impl<'t> Tree<'t> {
    pub(super) fn new(nodes: Nodes, syntax: Syntax, source: &'t str, decoded: &'t str) -> Self {
        Self { nodes, syntax, source, decoded, words: Vec::new() }
    }

    pub(super) fn size(&self) -> usize {
        self.source.len()
    }

    pub(super) fn text(&self, span: Span) -> &'t str {
        let (start, len) = (span.start as usize, span.len as usize);
        match start.checked_sub(self.source.len()) {
            _ if span.len == Span::WORD => self.words[start],
            Some(start) => &self.decoded[start..start + len],
            None => &self.source[start..start + len],
        }
    }

    pub(super) fn word(&mut self, word: &'static str) -> Span {
        self.words.push(word);
        Span { start: self.words.len() as u32 - 1, len: Span::WORD }
    }

    /// The key of an object's entry.
    pub(super) fn key(&self, id: Id) -> Option<&'t str> {
        let node = self.nodes.get(id);
        (node.parent != NONE && !node.is(Flag::Item)).then(|| self.text(node.key))
    }
}
