//! The trees that pairs can be.

use alloc::vec::Vec;

use crate::input::fault::Fault;
use crate::input::form_name::{MAX_STEPS, index, step};
use crate::input::pairs::{Pair, Pairs};
use crate::input::tree::*;

pub(super) struct Nest<'p> {
    pairs: &'p Pairs,
    pub(super) nodes: Nodes,
    /// Whether an item has an index that is not its position.
    pub(super) has_gaps: bool,
    /// Whether an outermost list has an index with several values.
    pub(super) has_repeats: bool,
    repeats: Repeats,
}

/// What `ids[0]=1&ids[0]=2` is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeats {
    OneItem,
    TwoItems,
}

/// A pair on its way down the tree. A form may have one for every two bytes, so it holds no `&str`.
#[derive(Clone, Copy)]
struct Entry {
    pair: u32,
    /// The step that leads to the node which is being built.
    key: Extent,
    /// The length of the steps after it.
    rest: u32,
    subscript: Subscript,
}

/// Where an entry goes in a list, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Subscript {
    /// `ids=1`
    Bare,
    /// `ids[7]=1`. A larger index than this holds is told apart by its digits.
    At(u32),
    /// `ids[]=1`
    Open,
    /// `ids[a]=1`
    Named,
}

impl Pairs {
    /// Where a piece of `text` is in it.
    pub(in crate::input) fn span(&self, piece: &str) -> Extent {
        Extent::new(piece.as_ptr().addr() - self.text.as_ptr().addr(), piece.len())
    }

    fn key(&self, entry: &Entry) -> &str {
        &self.text[entry.key.start as usize..][..entry.key.len as usize]
    }

    fn rest(&self, entry: &Entry) -> &str {
        let [end, _] = self.marks[entry.pair as usize];
        &self.text[(end - entry.rest) as usize..end as usize]
    }
}

impl<'p> Nest<'p> {
    /// Only the outermost node.
    pub(super) fn new(pairs: &'p Pairs, root: Token) -> Self {
        Self::with_room(pairs, root, pairs.marks.len())
    }

    /// Growing would hold the nodes twice for a while, so there is room for stand-ins too.
    fn with_room(pairs: &'p Pairs, root: Token, count: usize) -> Self {
        let mut nodes = Nodes(Vec::with_capacity(count + count / 16 + 4));
        nodes.push(NONE, NONE, Node::new(root, Extent::new(0, pairs.text.len())));
        Self { pairs, nodes, has_gaps: false, has_repeats: false, repeats: Repeats::OneItem }
    }

    /// The value, with its name as its key.
    pub(super) fn leaf(&self, pair: Pair<'_>) -> Node {
        let (value, span) = match pair.file {
            0 => (Token::Text, self.pairs.span(pair.value)),
            file => (Token::File, Extent { start: file, len: 0 }),
        };
        Node::new(value, span).under(self.pairs.span(pair.name))
    }

    /// A list of names with their values.
    pub(super) fn of_pairs(pairs: &'p Pairs) -> Self {
        let mut nest = Self::with_room(pairs, Token::List, 3 * pairs.marks.len());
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
        let (mut entries, mut count) = (Vec::with_capacity(pairs.marks.len()), 0);
        for (position, pair) in (0..).zip(pairs.iter()) {
            let Some(len) = head(pair.name) else { continue };
            let (key, rest) = pair.name.split_at(len);
            let steps = core::iter::successors(step(rest), |(_, rest)| step(rest));
            let steps = steps.take(MAX_STEPS + 1).count();
            if steps > MAX_STEPS {
                return Err(Fault::too_deep(MAX_STEPS));
            }
            count += 1 + steps;
            let (key, rest) = (pairs.span(key), rest.len() as u32);
            entries.push(Entry { pair: position, key, rest, subscript: Subscript::Named });
        }
        let mut nest = Self { repeats, ..Self::with_room(pairs, Token::Object, count) };
        nest.entries(ROOT, &mut entries);
        Ok(nest)
    }

    pub(super) fn push(&mut self, parent: Id, last: Id, node: Node) -> Id {
        let is_item = self.nodes.get(parent).value == Token::List;
        self.nodes.push(parent, last, if is_item { node.under(Extent::default()) } else { node })
    }

    /// Fills an object, in the order in which its keys first came.
    fn entries(&mut self, object: Id, entries: &mut [Entry]) {
        let pairs = self.pairs;
        entries.sort_unstable_by_key(|it| (pairs.key(it), it.pair));
        let mut groups: Vec<_> =
            entries.chunk_by_mut(|a, b| pairs.key(a) == pairs.key(b)).collect();
        groups.sort_unstable_by_key(|it| it[0].pair);
        groups.into_iter().fold(NONE, |last, group| self.value(object, last, group));
    }

    /// Fills a list, in the order of its indices.
    fn items(&mut self, list: Id, entries: &mut [Entry]) {
        let pairs = self.pairs;
        let order = |it: &Entry| (index(pairs.key(it)), pairs.key(it), it.pair);
        entries.sort_unstable_by(|a, b| {
            a.subscript.cmp(&b.subscript).then_with(|| order(a).cmp(&order(b)))
        });
        let is_outermost = self.nodes.get(list).parent == ROOT;
        let has_one_index = |a: &Entry, b: &Entry| {
            matches!(a.subscript, Subscript::At(_)) && pairs.key(a) == pairs.key(b)
        };
        let is_repeat = |a: &Entry, b: &Entry| a.rest == 0 && b.rest == 0 && has_one_index(a, b);
        let has_repeats = is_outermost && entries.windows(2).any(|it| is_repeat(&it[0], &it[1]));
        let are_apart = has_repeats && self.repeats == Repeats::TwoItems;
        self.has_repeats |= has_repeats;
        let is_numbered =
            !are_apart && entries.iter().all(|it| matches!(it.subscript, Subscript::At(_)));
        self.nodes.at(list).set(Spelling::Numbered, is_numbered);

        let is_one_item =
            |a: &Entry, b: &Entry| has_one_index(a, b) && !(are_apart && is_repeat(a, b));
        entries.chunk_by_mut(is_one_item).fold(NONE, |last, group| {
            let Entry { key, subscript, .. } = group[0];
            let item = self.value(list, last, group);
            if let Subscript::At(index) = subscript {
                self.nodes.at(item).key.len = key.start;
                self.has_gaps |= index != self.nodes.get(item).key.start;
            }
            item
        });
    }

    /// Adds the node of all the entries that have one step at this level.
    fn value(&mut self, parent: Id, last: Id, group: &mut [Entry]) -> Id {
        let (pairs, key) = (self.pairs, group[0].key);
        let pair = |entry: &Entry| pairs.get(entry.pair as usize);
        if let [only @ Entry { rest: 0, .. }] = &*group {
            return self.push(parent, last, self.leaf(pair(only)).under(key));
        }
        let is_bracketed = group.iter().any(|it| it.rest > 0);
        let weight = group.iter().map(|it| it.rest as usize + pair(it).value.len() + 2).sum();
        let mut node = Node::new(descend(pairs, group), Extent::new(0, weight)).under(key);
        node.set(Spelling::Bracketed, is_bracketed);
        let id = self.push(parent, last, node);
        match node.value {
            Token::Object => self.entries(id, group),
            Token::List if is_bracketed => self.items(id, group),
            Token::List => {
                _ = group.iter().fold(NONE, |last, it| self.push(id, last, self.leaf(pair(it))))
            }
            _ => {}
        }
        id
    }
}

/// Takes each entry one step further, and says what they make together.
fn descend(pairs: &Pairs, group: &mut [Entry]) -> Token {
    for entry in &mut *group {
        if entry.rest == 0 {
            (entry.key.len, entry.subscript) = (0, Subscript::Bare);
            continue;
        }
        let Some((key, rest)) = step(pairs.rest(entry)) else { return Token::Broken };
        let at = |index: u64| Subscript::At(index.try_into().unwrap_or(u32::MAX));
        let subscript =
            if key.is_empty() { Subscript::Open } else { index(key).map_or(Subscript::Named, at) };
        *entry = Entry { key: pairs.span(key), rest: rest.len() as u32, subscript, ..*entry };
    }
    let count = |subscript| group.iter().filter(|it| it.subscript == subscript).count();
    let (bare, open) = (count(Subscript::Bare), count(Subscript::Open));
    let goes_on = |it: &Entry| it.rest > 0;
    // Rails, PHP and qs each split `items[][a]` and `items[][b]` into items in their own way.
    let is_ambiguous =
        open > 1 && group.iter().any(|it| it.subscript == Subscript::Open && goes_on(it));
    match count(Subscript::Named) {
        0 if is_ambiguous || (bare > 0 && group.iter().any(goes_on)) => Token::Broken,
        0 => Token::List,
        _ if bare + open > 0 => Token::Broken,
        _ => Token::Object,
    }
}
