//! The trees that pairs can be.

use alloc::string::String;
use alloc::vec::Vec;

use super::name::{MAX_STEPS, index, step};
use crate::error::{Rule, Segment};
use crate::input::fault::{Cause, Fault};
use crate::input::indices::Indices;
use crate::input::pairs::{Pair, Pairs};
use crate::input::tree::{Flag, Id, NONE, Node, Nodes, ROOT, Span, Token};

pub(super) struct Nest<'p> {
    pairs: &'p Pairs,
    pub(super) nodes: Nodes,
    /// See `Texts::labels`.
    pub(super) labels: Vec<Span>,
    pub(super) indices: Indices,
    /// Whether an outermost list has an index with several values.
    pub(super) has_repeats: bool,
    repeats: Repeats,
    /// That of the node which is being built.
    pointer: String,
}

/// What `ids[0]=1&ids[0]=2` is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeats {
    OneItem,
    TwoItems,
}

#[derive(Clone, Copy)]
struct Entry<'p> {
    pair: Pair<'p>,
    /// The step that leads to the node which is being built, and the steps after it.
    key: &'p str,
    rest: &'p str,
    slot: Slot,
}

/// Where an entry goes in a list, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    /// `ids=1`
    Bare,
    /// `ids[7]=1`
    At(u64),
    /// `ids[]=1`
    Open,
    /// `ids[a]=1`
    Named,
}

impl Pairs {
    /// That of a piece of `text`.
    pub(super) fn span(&self, piece: &str) -> Span {
        Span::new(piece.as_ptr().addr() - self.text.as_ptr().addr(), piece.len())
    }
}

impl<'p> Nest<'p> {
    /// Only the outermost node.
    pub(super) fn new(pairs: &'p Pairs, root: Token) -> Self {
        let mut nodes = Nodes(Vec::with_capacity(1 + pairs.places.len()));
        nodes.push(NONE, NONE, Node::new(root, Span::new(0, pairs.text.len())));
        let (labels, indices, pointer) = Default::default();
        Self {
            pairs,
            nodes,
            labels,
            indices,
            has_repeats: false,
            repeats: Repeats::OneItem,
            pointer,
        }
    }

    /// The value, with its name as its key.
    pub(super) fn leaf(&self, pair: Pair<'_>) -> Node {
        let mut node = match pair.file {
            0 => Node::new(Token::Text, self.pairs.span(pair.value)),
            file => Node::new(Token::File, Span { start: file, len: 0 }),
        };
        node.key = self.pairs.span(pair.name);
        node
    }

    /// A list of names with their values.
    pub(super) fn of_pairs(pairs: &'p Pairs) -> Self {
        let mut nest = Self::new(pairs, Token::List);
        pairs.iter().fold(NONE, |last, pair| {
            let value = nest.leaf(pair);
            let both = nest.push(ROOT, last, Node::new(Token::List, pairs.span(pair.value)));
            let name = nest.push(both, NONE, Node::new(Token::Text, value.key));
            nest.push(both, name, value);
            both
        });
        nest
    }

    /// An object. `head` gives the length of a name's first step, or `None` to leave the pair out.
    pub(super) fn of_names(
        pairs: &'p Pairs,
        repeats: Repeats,
        head: &dyn Fn(&str) -> Option<usize>,
    ) -> Result<Self, Fault> {
        let entry = |pair: Pair<'p>| {
            let (key, rest) = pair.name.split_at(head(pair.name)?);
            Some(Entry { pair, key, rest, slot: Slot::Named })
        };
        let mut entries: Vec<_> = pairs.iter().filter_map(entry).collect();
        let steps = |rest| core::iter::successors(step(rest), |(_, rest)| step(rest));
        if entries.iter().any(|it| steps(it.rest).nth(MAX_STEPS).is_some()) {
            const TOO_DEEP: Rule = Rule::new("too_deep", &["max"]);
            return Err(Fault::new(Cause::Invalid, &TOO_DEEP, |it| _ = it.param(&MAX_STEPS)));
        }
        let mut nest = Self { repeats, ..Self::new(pairs, Token::Object) };
        nest.entries(ROOT, &mut entries);
        Ok(nest)
    }

    pub(super) fn push(&mut self, parent: Id, last: Id, mut node: Node) -> Id {
        if self.nodes.get(parent).value == Token::List {
            node.key = Span::default();
        }
        self.nodes.push(parent, last, node)
    }

    /// Fills an object, in the order in which its keys first came.
    fn entries(&mut self, object: Id, entries: &mut [Entry<'p>]) {
        entries.sort_by_key(|it| it.key);
        let mut groups: Vec<_> = entries.chunk_by_mut(|a, b| a.key == b.key).collect();
        groups.sort_unstable_by_key(|it| it[0].key.as_ptr());
        groups
            .into_iter()
            .fold(NONE, |last, group| self.value(object, last, Segment::Key(group[0].key), group));
    }

    /// Fills a list, in the order of its indices.
    fn items(&mut self, list: Id, entries: &mut [Entry<'p>]) {
        entries.sort_by_key(|it| (it.slot, it.key));
        let is_outermost = self.nodes.get(list).parent == ROOT;
        let is_repeat =
            |a: &Entry<'_>, b: &Entry<'_>| a.key == b.key && a.rest.is_empty() && b.rest.is_empty();
        let has_repeats = is_outermost
            && entries
                .windows(2)
                .any(|it| matches!(it[0].slot, Slot::At(_)) && is_repeat(&it[0], &it[1]));
        let are_apart = has_repeats && self.repeats == Repeats::TwoItems;
        self.has_repeats |= has_repeats;
        let is_numbered = !are_apart && entries.iter().all(|it| matches!(it.slot, Slot::At(_)));
        self.nodes.at(list).set(Flag::Numbered, is_numbered);

        let is_one_item = |a: &Entry<'_>, b: &Entry<'_>| {
            matches!(a.slot, Slot::At(_)) && a.key == b.key && !(are_apart && is_repeat(a, b))
        };
        let (mut sent, mut last) = (Vec::<usize>::new(), NONE);
        for group in entries.chunk_by_mut(is_one_item) {
            let (label, index) = match group[0].slot {
                Slot::At(index) => (group[0].key, index.try_into().unwrap_or(usize::MAX)),
                _ => (group[0].pair.name, sent.last().map_or(0, |it| it.saturating_add(1))),
            };
            sent.push(index);
            last = self.value(list, last, Segment::Index(index), group);
            self.labels.resize(self.labels.len().max(last as usize + 1), Span::default());
            self.labels[last as usize] = self.pairs.span(label);
        }
        if sent.iter().enumerate().any(|(position, index)| position != *index) {
            self.indices.0.insert(self.pointer.clone(), sent);
        }
    }

    /// Adds the node of all the entries that have one step at this level.
    fn value(&mut self, parent: Id, last: Id, segment: Segment<'_>, group: &mut [Entry<'p>]) -> Id {
        let key = self.pairs.span(group[0].key);
        if let [Entry { pair, rest: "", .. }] = group {
            let mut leaf = self.leaf(*pair);
            leaf.key = key;
            return self.push(parent, last, leaf);
        }
        let is_bracketed = group.iter().any(|it| !it.rest.is_empty());
        let weight = group.iter().map(|it| it.rest.len() + it.pair.value.len() + 2).sum();
        let mut node = Node::new(descend(group), Span::new(0, weight));
        node.key = key;
        node.set(Flag::Bracketed, is_bracketed);
        let (id, outer) = (self.push(parent, last, node), self.pointer.len());
        if is_bracketed {
            // No path records more of a key, and a long one would be copied for each list under it.
            let _ = match segment {
                Segment::Key(key) => Segment::Key(crate::input::tree::head(key)),
                index => index,
            }
            .write_pointer(&mut self.pointer);
        }
        match node.value {
            Token::Object => self.entries(id, group),
            Token::List if is_bracketed => self.items(id, group),
            Token::List => {
                _ = group.iter().fold(NONE, |last, it| self.push(id, last, self.leaf(it.pair)))
            }
            _ => {}
        }
        self.pointer.truncate(outer);
        id
    }
}

/// Takes each entry one step further, and says what they make together.
fn descend(group: &mut [Entry<'_>]) -> Token {
    for entry in &mut *group {
        if entry.rest.is_empty() {
            (entry.key, entry.slot) = (entry.rest, Slot::Bare);
            continue;
        }
        let Some((key, rest)) = step(entry.rest) else { return Token::Broken };
        let slot =
            if key.is_empty() { Slot::Open } else { index(key).map_or(Slot::Named, Slot::At) };
        *entry = Entry { key, rest, slot, ..*entry };
    }
    let count = |slot| group.iter().filter(|it| it.slot == slot).count();
    let (bare, open) = (count(Slot::Bare), count(Slot::Open));
    let goes_on = |it: &Entry<'_>| !it.rest.is_empty();
    // Rails, PHP and qs each split `items[][a]` and `items[][b]` into items in their own way.
    let is_ambiguous = open > 1 && group.iter().any(|it| it.slot == Slot::Open && goes_on(it));
    match count(Slot::Named) {
        0 if is_ambiguous || (bare > 0 && group.iter().any(goes_on)) => Token::Broken,
        0 => Token::List,
        _ if bare + open > 0 => Token::Broken,
        _ => Token::Object,
    }
}
