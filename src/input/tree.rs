//! A document as nodes, which the reader changes until the type takes it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::iter::successors;

use smallvec::SmallVec;

use super::fault::Fault;
pub(super) use super::node_state::*;

pub(super) type Id = u32;
pub(super) const ROOT: Id = 0;
pub(super) const NONE: Id = Id::MAX;

/// serde_json's own limit.
pub(super) const MAX_DEPTH: u8 = 127;

/// How many lists deep a form's single value may be put. A recursive type would ask without end.
pub(super) const MAX_WRAPS: u8 = 4;

/// A piece of a document's text. A node has two, and a `&str` is twice the size.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Extent {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl Extent {
    /// The `len` of a span whose `start` is an index into a tree's words.
    const WORD: u32 = u32::MAX;

    pub(super) fn new(start: usize, len: usize) -> Self {
        Self { start: start as u32, len: len as u32 }
    }

    /// The length of the client's text in it.
    fn sent(self) -> usize {
        if self.len == Self::WORD { 0 } else { self.len as usize }
    }
}

/// The spans of a longer text, with those of what is decoded from it, could pass 32 bits.
pub(super) const MAX_LEN: usize = 1 << 30;

pub(super) fn check_size(text: &(impl AsRef<[u8]> + ?Sized)) -> Result<(), Fault> {
    if text.as_ref().len() < MAX_LEN { Ok(()) } else { Err(Fault::too_large()) }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    Null,
    Bool(bool),
    Number,
    Text,
    List,
    Object,
    /// An upload, whose number is the `start` of its span.
    File,
    /// Only a deserializer gives these. Their span is in the `bytes` of the texts.
    Bytes,
    /// One of TOML's dates and times, as text.
    DateTime,
    /// What no type takes: a string with half of a surrogate pair, or a form's names that clash.
    Broken,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) value: Token,
    /// The content of a text, and the source of any other value.
    pub(super) span: Extent,
    /// Its key in an object. In a list, `start` is its position, and `len` is where in the source a
    /// form has given its index, or 0.
    pub(super) key: Extent,
    pub(super) parent: Id,
    /// Its first item or entry. For JSON's text, where its opening quote is.
    pub(super) first: Id,
    pub(super) next: Id,
    states: States,
}

impl Node {
    pub(super) fn new(value: Token, span: Extent) -> Self {
        let key = Extent::default();
        Self { value, span, key, parent: NONE, first: NONE, next: NONE, states: States::default() }
    }

    /// The same node, as the entry with this key.
    #[inline]
    pub(super) fn under(self, key: Extent) -> Self {
        Self { key, ..self }
    }

    #[inline]
    pub(super) fn is(&self, state: impl NodeState) -> bool {
        self.states.is(state)
    }

    #[inline]
    pub(super) fn set(&mut self, state: impl NodeState, is_on: bool) {
        self.states.set(state, is_on);
    }

    #[inline]
    pub(super) fn is_left_out(&self) -> bool {
        self.is(Showing::Dropped) || self.is(Showing::Omitted)
    }

    #[inline]
    pub(super) fn is_shown(&self) -> bool {
        !self.is_left_out() && !self.is(Flag::Aside)
    }

    /// Whether a search may still change how this value of a form is read.
    pub(super) fn may_be_recast(&self) -> bool {
        self.is(Origin::Sent) && self.is(Health::Sound) && !self.is(Flag::Settled)
    }

    /// Whether serde has copied it, to read the copy later.
    pub(super) fn is_buffered(&self) -> bool {
        self.is(ReadAs::Seeded) && self.is(ReadAs::Untyped)
    }

    /// Whether it is a list or an object.
    #[inline]
    pub(super) fn is_holder(&self) -> bool {
        matches!(self.value, Token::List | Token::Object)
    }

    /// Whether it is `[]` or `{}`.
    pub(super) fn is_empty(&self) -> bool {
        self.is_holder() && self.first == NONE
    }

    #[inline]
    pub(super) fn first_child(&self) -> Id {
        if self.is_holder() { self.first } else { NONE }
    }

    pub(super) fn index(&self) -> usize {
        self.key.start as usize
    }

    /// About how many bytes of the document it has.
    pub(super) fn weight(&self) -> usize {
        2 + self.span.sent() + if self.is(Position::Item) { 0 } else { self.key.sent() }
    }
}

#[derive(Default)]
pub(super) struct Nodes(pub(super) Vec<Node>);

impl Nodes {
    #[inline]
    pub(super) fn get(&self, id: Id) -> &Node {
        &self.0[id as usize]
    }

    #[inline]
    pub(super) fn at(&mut self, id: Id) -> &mut Node {
        &mut self.0[id as usize]
    }

    /// Adds `node` to `parent` after its `last` child. Either may be `NONE`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push(&mut self, parent: Id, last: Id, mut node: Node) -> Id {
        let id = self.0.len() as Id;
        if let Some(holder) = self.0.get_mut(parent as usize) {
            if last == NONE {
                holder.first = id;
            }
            if holder.value == Token::List {
                node.set(Position::Item, true);
            }
        }
        if let Some(last) = self.0.get_mut(last as usize) {
            last.next = id;
            if node.is(Position::Item) {
                node.key.start = last.key.start + 1;
            }
        }
        if self.0.len() == self.0.capacity() {
            // Doubling would be most of a bad request's memory.
            self.0.reserve_exact(self.0.len() / 4 + 16);
        }
        self.0.push(Node { parent, ..node });
        id
    }

    /// Makes these the parts of `parent`, in this order. Those that it had are still in the tree, unlinked.
    pub(super) fn link(&mut self, parent: Id, parts: impl DoubleEndedIterator<Item = Id>) {
        self.at(parent).first = parts.rev().fold(NONE, |next, id| {
            self.at(id).next = next;
            id
        });
    }

    /// Marks `id` as damaged, and the nodes that it is in.
    pub(super) fn damage(&mut self, mut id: Id) {
        while id != NONE && self.get(id).is(Health::Sound) {
            self.at(id).set(Health::Damaged, true);
            id = self.get(id).parent;
        }
    }

    /// The parts of `id`, also those that the type does not see.
    pub(super) fn children(&self, id: Id) -> impl Iterator<Item = Id> {
        let some = |id: Id| (id != NONE).then_some(id);
        successors(some(self.get(id).first_child()), move |child| some(self.get(*child).next))
    }

    /// `id`, and the nodes that it is in.
    pub(super) fn ancestry(&self, id: Id) -> impl Iterator<Item = Id> {
        successors(Some(id), |id| Some(self.get(*id).parent).filter(|parent| *parent != NONE))
    }
}

/// Whose way of giving values to a type the reader follows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Json,
    Toml,
    /// A deserializer's, which is human-readable or not. It gives each value as what that is.
    Data(bool),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Syntax {
    pub(super) dialect: Dialect,
    /// All values are text, which a type may read as a number or a bool.
    pub(super) is_textual: bool,
    /// It has checkboxes and blanks, and one value may be a list.
    pub(super) is_form: bool,
    pub(super) has_files: bool,
    /// An item has an index that is not its position.
    pub(super) has_gaps: bool,
}

impl Syntax {
    pub(super) const JSON: Self = Self {
        dialect: Dialect::Json,
        is_textual: false,
        is_form: false,
        has_files: false,
        has_gaps: false,
    };
    pub(super) const FORM: Self = Self { is_textual: true, is_form: true, ..Self::JSON };

    /// Whether the reader gives the verdict. For JSON and TOML, the format's own crate does.
    pub(super) fn has_no_verdict(self) -> bool {
        self.is_textual || matches!(self.dialect, Dialect::Data(_))
    }
}

/// Text that nodes point into.
#[derive(Default)]
pub(super) struct Texts<'t> {
    pub(super) source: &'t str,
    /// Spans from the end of `source` on are in here.
    pub(super) decoded: String,
    pub(super) bytes: Vec<u8>,
    /// For each node of a TOML document, where its key and its value are, for toml's `Spanned`.
    pub(super) spans: Vec<[core::ops::Range<u32>; 2]>,
    /// Names that were learned from a type's messages. serde borrows them, so they cannot move.
    learned: OnceCell<Box<Learned>>,
}

struct Learned(Box<str>, OnceCell<Box<Learned>>);

impl<'t> Texts<'t> {
    pub(super) fn new(source: &'t str) -> Self {
        Self { source, ..Self::default() }
    }

    /// The text from where a span starts.
    #[inline]
    pub(super) fn from(&self, start: u32) -> &str {
        match (start as usize).checked_sub(self.source.len()) {
            Some(start) => self.decoded.get(start..).unwrap_or_default(),
            None => &self.source[start as usize..],
        }
    }

    pub(super) fn keep(&self, name: &str) -> &str {
        let mut slot = &self.learned;
        loop {
            let Learned(known, next) =
                &**slot.get_or_init(|| Learned(name.into(), OnceCell::new()).into());
            if **known == *name {
                return known;
            }
            slot = next;
        }
    }
}

pub(super) struct Tree<'t> {
    pub(super) nodes: Nodes,
    pub(super) texts: &'t Texts<'t>,
    /// The text of stand-ins.
    words: SmallVec<[&'t str; 4]>,
}

impl<'t> Tree<'t> {
    pub(super) fn new(nodes: Nodes, texts: &'t Texts<'t>) -> Self {
        Self { nodes, texts, words: SmallVec::new() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn text(&self, span: Extent) -> &'t str {
        let (start, len) = (span.start as usize, span.len as usize);
        self.texts
            .source
            .get(start..start.wrapping_add(len))
            .unwrap_or_else(|| self.other_text(span))
    }

    /// A text that is not in the source as it stands.
    #[inline(never)]
    fn other_text(&self, span: Extent) -> &'t str {
        match span.len {
            Extent::WORD => self.words[span.start as usize],
            len => &self.texts.from(span.start)[..len as usize],
        }
    }

    pub(super) fn bytes(&self, span: Extent) -> &'t [u8] {
        match span.len {
            Extent::WORD => self.text(span).as_bytes(),
            len => &self.texts.bytes[span.start as usize..][..len as usize],
        }
    }

    pub(super) fn word(&mut self, word: &'t str) -> Extent {
        self.words.push(word);
        Extent { start: self.words.len() as u32 - 1, len: Extent::WORD }
    }

    /// The index that a form has given an item, in the digits that it has sent.
    #[inline(never)]
    pub(super) fn label(&self, item: Id) -> Option<&'t str> {
        let start = self.nodes.get(item).key.len as usize;
        let rest = self.texts.source.get(start..).filter(|_| start > 0)?;
        Some(&rest[..rest.bytes().take_while(u8::is_ascii_digit).count()])
    }

    /// The key of an object's entry.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn key(&self, id: Id) -> Option<&'t str> {
        let node = self.nodes.get(id);
        if node.is(Position::Item) {
            return self.nodes.get(node.parent).is(Coercion::Keyed).then(|| self.label(id))?;
        }
        (node.parent != NONE).then(|| self.text(node.key))
    }
}

/// The start of a key. It has all that a path records, so that a long key costs no more than a short one.
#[inline]
pub(super) fn head(key: &str) -> &str {
    if key.len() <= 1100 {
        return key;
    }
    let end = (1100..key.len()).find(|at| key.is_char_boundary(*at));
    &key[..end.unwrap_or(key.len())]
}

/// What a type gets for the upload with this number. It is not UTF-8, so no text can be taken for it.
pub(super) fn file_handle(number: u32) -> [u8; 5] {
    let [a, b, c, d] = number.to_le_bytes();
    [0xff, a, b, c, d]
}

pub(super) fn file_number(handle: &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(handle.strip_prefix(&[0xff])?.try_into().ok()?) as usize)
}
