//! Names with their values, and the trees that they can be.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use crate::input::fault::Fault;
use crate::input::text::Charset;
use crate::input::tree::{NONE, Node, Nodes, ROOT, Span, Token, check_size};

#[derive(Default)]
pub(super) struct Pairs {
    pub(super) text: String,
    /// Where each name starts and ends, and where its value ends.
    spans: Vec<[u32; 3]>,
}

/// What becomes of a name such as `ids[]` or `ids[0]`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bracketed {
    /// It is an item of the list `ids`.
    Item,
    /// It is a name like any other.
    Whole,
    LeftOut,
}

/// The list and the index that `name` is for. One without an index comes last.
pub(super) fn list_item(name: &str) -> Option<(&str, usize)> {
    let (list, index) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((list, if index.is_empty() { usize::MAX } else { index.parse().ok()? }))
}

impl Pairs {
    pub(super) fn decode(form: &str, charset: Charset) -> Result<Self, Fault> {
        check_size(form)?;
        let mut pairs = Self { text: String::with_capacity(form.len() + 1), ..Self::default() };
        for pair in form.split('&').filter(|pair| !pair.is_empty()) {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            if charset.is_utf8() && !pair.bytes().any(|it| matches!(it, b'+' | b'%')) {
                pairs.push(name, value);
                continue;
            }
            let [name, value] = [name, value].map(|it| it.replace('+', " "));
            let [name, value] =
                [&name, &value].map(|it| Cow::from(percent_encoding::percent_decode_str(it)));
            pairs.push(charset.decode(&name)?, charset.decode(&value)?);
        }
        Ok(pairs)
    }

    pub(super) fn push(&mut self, name: &str, value: &str) {
        let start = self.text.len();
        // The marks give an empty text an address of its own, by which a mismatch is traced to it.
        self.text.extend([name, "=", value, "&"]);
        self.spans.push([start, start + name.len(), self.text.len() - 1].map(|it| it as u32));
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.spans.iter().map(|[start, end, _]| &self.text[*start as usize..*end as usize])
    }

    /// Each value, with its name as its key.
    pub(super) fn entries(&self) -> impl ExactSizeIterator<Item = Node> {
        self.spans.iter().map(|&[start, middle, end]| {
            let mut node =
                Node::new(Token::Text, Span { start: middle + 1, len: end - middle - 1 });
            node.key = Span { start, len: middle - start };
            node
        })
    }

    /// Only the outermost node, with room for `more`.
    pub(super) fn root(&self, value: Token, more: usize) -> Nodes {
        let mut nodes = Nodes(Vec::with_capacity(1 + more));
        nodes.push(NONE, NONE, Node::new(value, Span::new(0, self.text.len())));
        nodes
    }

    pub(super) fn as_pairs(&self) -> Nodes {
        let mut nodes = self.root(Token::List, 3 * self.spans.len());
        self.entries().fold(NONE, |last, Node { key, span, .. }| {
            let pair = nodes.push(ROOT, last, Node::new(Token::List, span));
            let name = nodes.push(pair, NONE, Node::new(Token::Text, key));
            nodes.push(pair, name, Node::new(Token::Text, span));
            pair
        });
        nodes
    }

    /// A repeated name is a list. `bracketed` gets the name before a pair of brackets.
    pub(super) fn as_object(&self, bracketed: &dyn Fn(&str) -> Bracketed) -> Nodes {
        let (mut firsts, mut entries) = (BTreeMap::new(), Vec::with_capacity(self.spans.len()));
        for (position, (name, node)) in self.names().zip(self.entries()).enumerate() {
            let (name, index) = match list_item(name).map(|it| (bracketed(it.0), it)) {
                Some((Bracketed::LeftOut, _)) => continue,
                Some((Bracketed::Item, (list, index))) => (list, Some(index)),
                _ => (name, None),
            };
            let key = Span { len: name.len() as u32, ..node.key };
            entries.push((*firsts.entry(name).or_insert(position), index, key, node.span));
        }
        entries.sort_by_key(|(first, index, ..)| (*first, *index));
        let mut nodes = self.root(
            Token::Object,
            entries.len() + usize::from(firsts.len() < entries.len()) * firsts.len(),
        );
        entries.chunk_by(|a, b| a.0 == b.0).fold(NONE, |last, group| {
            let (_, index, key, span) = group[0];
            let is_list = group.len() > 1 || index.is_some();
            let weight = group.iter().map(|item| item.3.len + 2).sum();
            let mut node = match is_list {
                true => Node::new(Token::List, Span { len: weight, ..span }),
                false => Node::new(Token::Text, span),
            };
            node.key = key;
            let id = nodes.push(ROOT, last, node);
            let items = group.iter().filter(|_| is_list);
            items.fold(NONE, |last, item| nodes.push(id, last, Node::new(Token::Text, item.3)));
            id
        });
        nodes
    }
}
