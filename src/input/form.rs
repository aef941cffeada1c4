//! URL-encoded forms and query strings.

use alloc::borrow::Cow;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::fault::Fault;
use super::reader::Reader;
use super::shape::Shape;
use super::text::Charset;
use super::tree::{NONE, Nodes, ROOT, Span, Syntax, Tree, Value, check_size};
use crate::validate::{Valid, Validate};

pub(crate) fn read<T: DeserializeOwned + Validate>(
    bytes: &[u8],
    charset: Charset,
    context: &T::Context,
) -> Result<Valid<T>, Fault> {
    // A form encodes its own line breaks, so a bare one at the end came from a file or a shell.
    let pairs = Pairs::decode(charset.body(bytes)?.trim_end_matches(['\r', '\n']), charset)?;
    let (reader, value) = match Shape::of::<T>() {
        Shape::List | Shape::Pairs => Reader::run(pairs.tree(pairs.as_pairs(), Syntax::Form)),
        Shape::Unit if pairs.spans.is_empty() => {
            Reader::run(pairs.tree(Nodes::new(Value::Null, 1), Syntax::Form))
        }
        _ => read_object(&pairs),
    };
    Ok(reader.finish(value, context)?)
}

/// `ids[]` and `ids[0]` fill the list `ids`, unless the type reads them under those very names, as
/// a map does. Only trying tells.
fn read_object<T: DeserializeOwned>(pairs: &Pairs) -> (Reader<'_>, Option<T>) {
    let run = |lists: &BTreeSet<&str>, probes| {
        Reader::run(pairs.tree(pairs.as_object(lists, probes), Syntax::Form))
    };
    let mut lists: BTreeSet<_> = pairs.names().filter_map(|it| Some(list_item(it)?.0)).collect();
    if lists.is_empty() {
        return run(&lists, false);
    }
    let (probed, _) = run(&BTreeSet::new(), true);
    if probed.is_truncated() {
        let (reader, value) = run(&BTreeSet::new(), false);
        if value.is_some() && reader.is_clean() {
            return (reader, value);
        }
    }
    for (list, _) in probed.refused_entries().into_iter().filter_map(list_item) {
        lists.remove(list);
    }
    let (reader, value) = run(&lists, false);
    // These fields are no lists.
    let refused = reader.refused_entries().into_iter().filter(|name| lists.remove(name)).count();
    if refused == 0 { (reader, value) } else { run(&lists, false) }
}

/// The list and the index that `name` is for. One without an index comes last.
fn list_item(name: &str) -> Option<(&str, usize)> {
    let (list, index) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((list, if index.is_empty() { usize::MAX } else { index.parse().ok()? }))
}

/// Names with their values.
#[derive(Default)]
pub(super) struct Pairs {
    text: String,
    /// Where each name starts and ends, and where its value ends.
    spans: Vec<[usize; 3]>,
}

impl Pairs {
    fn decode(form: &str, charset: Charset) -> Result<Self, Fault> {
        check_size(form)?;
        let mut pairs = Self::default();
        for pair in form.split('&').filter(|pair| !pair.is_empty()) {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            let [name, value] = [name, value].map(|it| it.replace('+', " "));
            let [name, value] =
                [&name, &value].map(|it| Cow::from(percent_encoding::percent_decode_str(it)));
            pairs.push(charset.decode(&name)?, charset.decode(&value)?);
        }
        Ok(pairs)
    }

    pub(super) fn push(&mut self, name: &str, value: &str) {
        let start = self.text.len();
        // The marks give an empty text an address of its own, by which a refusal is traced to it.
        self.text.extend([name, "=", value, "&"]);
        self.spans.push([start, start + name.len(), self.text.len() - 1]);
    }

    pub(super) fn tree(&self, nodes: Nodes, syntax: Syntax) -> Tree<'_> {
        Tree::new(nodes, syntax, &self.text, "")
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.spans.iter().map(|[start, end, _]| &self.text[*start..*end])
    }

    pub(super) fn entries(&self) -> impl ExactSizeIterator<Item = (Span, Value)> {
        self.spans.iter().map(|&[start, middle, end]| {
            (Span::new(start, middle - start), Value::Text(Span::new(middle + 1, end - middle - 1)))
        })
    }

    pub(super) fn as_pairs(&self) -> Nodes {
        let mut nodes = Nodes::new(Value::List(NONE), 1 + 3 * self.spans.len());
        self.entries().fold(NONE, |last, (name, value)| {
            let pair = nodes.push_item(ROOT, last, Value::List(NONE));
            let name = nodes.push_item(pair, NONE, Value::Text(name));
            nodes.push_item(pair, name, value);
            pair
        });
        nodes
    }

    /// A repeated name is a list. So is each of `lists`, with the items that name it. With `probes`,
    /// any such item is one.
    pub(super) fn as_object(&self, lists: &BTreeSet<&str>, probes: bool) -> Nodes {
        let (mut firsts, mut entries) = (BTreeMap::new(), Vec::with_capacity(self.spans.len()));
        for (position, (name, (key, value))) in self.names().zip(self.entries()).enumerate() {
            let (name, key, index, value) = match list_item(name) {
                Some(_) if probes => (name, key, None, Value::Probe),
                Some((list, index)) if lists.contains(list) => {
                    (list, Span::new(self.spans[position][0], list.len()), Some(index), value)
                }
                _ => (name, key, None, value),
            };
            entries.push((*firsts.entry(name).or_insert(position), index, key, value));
        }
        entries.sort_by_key(|(first, index, ..)| (*first, *index));
        let mut nodes = Nodes::new(Value::Object(NONE), 1 + firsts.len() + entries.len());
        entries.chunk_by(|a, b| a.0 == b.0).fold(NONE, |last, group| match *group {
            [(_, None, key, value)] | [(_, _, key, value @ Value::Probe), ..] => {
                nodes.push(ROOT, last, key, value)
            }
            _ => {
                let list = nodes.push(ROOT, last, group[0].2, Value::List(NONE));
                group.iter().fold(NONE, |last, item| nodes.push_item(list, last, item.3));
                list
            }
        });
        nodes
    }
}
