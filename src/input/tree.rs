//! A document as nodes, which the reader changes until the type takes it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::iter::successors;

use super::fault::Fault;

pub(super) type Id = u32;
pub(super) const ROOT: Id = 0;
pub(super) const NONE: Id = Id::MAX;

/// serde_json's own limit.
pub(super) const MAX_DEPTH: u8 = 127;

/// How many lists deep a form's single value may be put. A recursive type would ask without end.
pub(super) const MAX_WRAPS: u8 = 4;

/// A piece of a document's text. A node has two, and a `&str` is twice the size.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Span {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl Span {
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

/// Refuses a text whose spans, with those of what is decoded from it, could pass 32 bits.
pub(super) fn check_size(text: &str) -> Result<(), Fault> {
    if text.len() < 1 << 30 { Ok(()) } else { Err(Fault::too_large()) }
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
    /// What no type takes: a string with half of a surrogate pair, or a form's names that clash.
    Broken,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) value: Token,
    /// The content of a text, and the source of any other value.
    pub(super) span: Span,
    /// Its key in an object. In a list, `start` is its position, and `len` is where in the source a
    /// form has given its index, or 0.
    pub(super) key: Span,
    pub(super) parent: Id,
    /// Its first item or entry. For JSON's text, where its opening quote is.
    pub(super) first: Id,
    pub(super) next: Id,
    flags: [u8; 3],
}

#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// The type does not get to see it.
    Hidden,
    /// The same, for the length of a search.
    Aside,
    /// Its parent is a list.
    Item,
    /// Its key has half of a surrogate pair.
    BrokenKey,
    /// A form has sent names under it, and not only its own name again.
    Bracketed,
    /// A form's list whose items each have an index, which a map can take as its key.
    Numbered,

    /// Its value is not the client's.
    StandIn,
    /// The client did not send it.
    Added,
    /// It is a part of a stand-in that is tried as a whole.
    Copied,
    /// It is, or has in it, something that failed.
    Damaged,
    /// It is a stand-in, or a stand-in may have changed it.
    Unsure,
    /// A form's text was made into this value.
    Coerced,
    /// A form's single value has been made this list's one item.
    Wrapped,
    /// No search for a variant may change how a form's value is read any more.
    Settled,
    /// A form's blank that has been left out once, to see if its field has a default.
    Defaulted,
    /// The type sees only a part of it, for the length of a sweep.
    Folded,
    /// A `Valid<T>` in it is built without its rules.
    Excused,

    /// A struct has read it.
    Struct,
    /// A map has read it.
    Map,
    /// It is a list, and a map has read it.
    Keyed,
    /// A tuple or an enum has read it, which needs each of its parts in place.
    Fixed,
    /// An `Option` has read it.
    Optional,
    /// A type has read it as whatever it is.
    Untyped,
    /// It was read without a type that could try it again.
    Seeded,
}

impl Node {
    pub(super) fn new(value: Token, span: Span) -> Self {
        let key = Span::default();
        Self { value, span, key, parent: NONE, first: NONE, next: NONE, flags: [0; 3] }
    }

    #[inline]
    pub(super) fn is(&self, flag: Flag) -> bool {
        self.flags[flag as usize / 8] & 1 << (flag as u8 % 8) != 0
    }

    #[inline]
    pub(super) fn set(&mut self, flag: Flag, is_on: bool) {
        let (byte, bit) = (&mut self.flags[flag as usize / 8], flag as u8 % 8);
        *byte = *byte & !(1 << bit) | u8::from(is_on) << bit;
    }

    #[inline]
    pub(super) fn is_shown(&self) -> bool {
        !self.is(Flag::Hidden) && !self.is(Flag::Aside)
    }

    /// Whether serde has copied it, to read the copy later.
    pub(super) fn is_buffered(&self) -> bool {
        self.is(Flag::Seeded) && self.is(Flag::Untyped)
    }

    #[inline]
    pub(super) fn first_child(&self) -> Id {
        if matches!(self.value, Token::List | Token::Object) { self.first } else { NONE }
    }

    pub(super) fn index(&self) -> usize {
        self.key.start as usize
    }

    /// About how many bytes of the document it has.
    pub(super) fn weight(&self) -> usize {
        2 + self.span.sent() + if self.is(Flag::Item) { 0 } else { self.key.sent() }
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
    #[inline]
    pub(super) fn push(&mut self, parent: Id, last: Id, mut node: Node) -> Id {
        let id = self.0.len() as Id;
        if let Some(holder) = self.0.get_mut(parent as usize) {
            if last == NONE {
                holder.first = id;
            }
            node.set(Flag::Item, holder.value == Token::List);
        }
        if let Some(last) = self.0.get_mut(last as usize) {
            last.next = id;
            if node.is(Flag::Item) {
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

    /// Hidden ones too.
    pub(super) fn children(&self, id: Id) -> impl Iterator<Item = Id> {
        let some = |id: Id| (id != NONE).then_some(id);
        successors(some(self.get(id).first_child()), move |child| some(self.get(*child).next))
    }

    /// `id`, and the nodes that it is in.
    pub(super) fn ancestry(&self, id: Id) -> impl Iterator<Item = Id> {
        successors(Some(id), |id| Some(self.get(*id).parent).filter(|parent| *parent != NONE))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Syntax {
    /// All values are text, which a type may read as a number or a bool.
    pub(super) is_textual: bool,
    /// It has checkboxes and blanks, and one value may be a list.
    pub(super) is_form: bool,
    pub(super) has_files: bool,
}

impl Syntax {
    #[cfg(feature = "json")]
    pub(super) const JSON: Self = Self { is_textual: false, is_form: false, has_files: false };
    #[cfg(feature = "form")]
    pub(super) const FORM: Self = Self { is_textual: true, is_form: true, has_files: false };
}

/// Text that nodes point into.
#[derive(Default)]
pub(super) struct Texts<'t> {
    pub(super) source: &'t str,
    /// Spans from the end of `source` on are in here.
    pub(super) decoded: String,
    /// Names that were learned from a type's messages. serde borrows them, so they cannot move.
    learned: OnceCell<Box<Learned>>,
}

struct Learned(Box<str>, OnceCell<Box<Learned>>);

impl<'t> Texts<'t> {
    pub(super) fn new(source: &'t str) -> Self {
        Self { source, ..Self::default() }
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
    words: Vec<&'t str>,
}

impl<'t> Tree<'t> {
    pub(super) fn new(nodes: Nodes, texts: &'t Texts<'t>) -> Self {
        Self { nodes, texts, words: Vec::new() }
    }

    #[inline]
    pub(super) fn text(&self, span: Span) -> &'t str {
        let (start, len) = (span.start as usize, span.len as usize);
        match start.checked_sub(self.texts.source.len()) {
            _ if span.len == Span::WORD => self.words[start],
            Some(start) => &self.texts.decoded[start..start + len],
            None => &self.texts.source[start..start + len],
        }
    }

    pub(super) fn word(&mut self, word: &'t str) -> Span {
        self.words.push(word);
        Span { start: self.words.len() as u32 - 1, len: Span::WORD }
    }

    /// The index that a form has given an item, in the digits that it has sent.
    pub(super) fn label(&self, item: Id) -> Option<&'t str> {
        let start = self.nodes.get(item).key.len as usize;
        let rest = self.texts.source.get(start..).filter(|_| start > 0)?;
        Some(&rest[..rest.bytes().take_while(u8::is_ascii_digit).count()])
    }

    /// The key of an object's entry.
    pub(super) fn key(&self, id: Id) -> Option<&'t str> {
        let node = self.nodes.get(id);
        if node.is(Flag::Item) {
            return self.nodes.get(node.parent).is(Flag::Keyed).then(|| self.label(id)).flatten();
        }
        (node.parent != NONE).then(|| self.text(node.key))
    }
}

/// No less of a key than a path records of it, so that a long one costs no more than a short one.
pub(super) fn head(key: &str) -> &str {
    let end = (1100..key.len()).find(|at| key.is_char_boundary(*at));
    &key[..end.unwrap_or(key.len())]
}

/// What a type gets for the upload with this number. It is not UTF-8, so no text can be taken for it.
pub(super) fn file_handle(number: u32) -> [u8; 5] {
    let [a, b, c, d] = number.to_le_bytes();
    [0xff, a, b, c, d]
}

#[cfg(feature = "multipart")]
pub(super) fn file_number(handle: &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(handle.strip_prefix(&[0xff])?.try_into().ok()?) as usize)
}
