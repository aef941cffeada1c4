//! The values that are tried in turn in place of one that a type has refused.
//!
//! An empty object or list then gets its parts by the same repairs as a client's would, but with no finding.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::mismatch::{Kind, Mismatch, Names, Sort};
use super::state::{Reader, Trial};
use crate::input::tree::*;

/// A text comes before the number, which a tag would take as the index of a variant.
const PLAIN: [Sample; 6] = [
    Sample::Plain(Token::Null, ""),
    Sample::Plain(Token::Text, "1"),
    Sample::Plain(Token::Number, "1"),
    Sample::Plain(Token::Bool(false), ""),
    Sample::Plain(Token::Object, ""),
    Sample::Plain(Token::List, ""),
];

/// For toml's own `Datetime`, `Date` and `Time`.
const DATES: [Sample; 2] =
    [Sample::Plain(Token::DateTime, "2000-01-01"), Sample::Plain(Token::DateTime, "00:00:00")];
/// A binary format has a UUID as its 16 bytes.
const UUID: Sample = Sample::Plain(Token::Bytes, "0000000000000000");

/// Between them these suit the usual types that are written as text.
const TEXTS: Names = &[
    "2000-01-01",
    "2000-01-01T00:00:00Z",
    "00000000-0000-4000-8000-000000000000",
    "2000-01-01T00:00:00",
    "00:00:00",
    "https://example.org/",
    "192.0.2.1",
    "name@example.org",
    "name",
    "1.0.0",
    "2001:db8::1",
    "192.0.2.1:1",
    "[2001:db8::1]:1",
    "192.0.2.0/24",
    "2001:db8::/32",
    "2000-01-01 00:00:00.0 +00:00:00",
    "2000-01-01 00:00:00.0",
    "00:00:00.0",
    "+00:00:00",
    "2000-01-01T00:00:00+00:00[+00:00]",
    "Sat, 01 Jan 2000 00:00:00 +0000",
    "PT1S",
    "1s",
    "UTC",
    "01000000000000000000000000",
    "000000000000000000000000",
    "00:00:5e:00:53:00",
    "text/plain",
    "true",
    "AAAA",
    "",
];

/// The lengths of the tuples that the `time` crate writes.
const TUPLES: [usize; 5] = [2, 3, 4, 6, 9];

/// How deep stand-ins nest, since a recursive type would ask for them without end.
const MAX_DEPTH: usize = 12;
const MAX_ITEMS: usize = 64;
/// How many of the document's own values are tried, how many for each key, and how large.
const MAX_DONORS: usize = 96;
const DONORS_PER_KEY: usize = 3;
const MAX_DONOR_BYTES: usize = 1024;

#[derive(Clone, Copy)]
enum Sample {
    Plain(Token, &'static str),
    /// A list of this many ones.
    Ones(usize),
    /// A copy of this node.
    Like(Id),
    /// A variant with content.
    Variant(&'static str),
}

impl<'t> Reader<'t> {
    /// Gives the node its next stand-in, after the type has said `mismatch` of the last. False if
    /// there is none left.
    pub(super) fn next_stand_in(&self, id: Id, mismatch: &Mismatch) -> bool {
        let (node, kind) = (self.node(id), mismatch.kind);
        if let Kind::Count { expected: count @ 1..=MAX_ITEMS, found: 0 } = kind
            && !node.is(Origin::Sent)
            && (node.value, node.first) == (Token::List, NONE)
        {
            self.fill(id, count, Node::new(Token::Null, Extent::default()), Origin::Added);
            return true;
        }
        // `None` is the surest stand-in, and a buffer does not say whether it is for an `Option`.
        let may_be_none =
            (node.is(ReadAs::Optional) || node.is(ReadAs::Untyped)) && !node.is(Origin::Added);
        let first = Trial { next: (!may_be_none).into(), ..Trial::default() };
        let mut trial = self.trials.by_node.borrow().get(&id).copied().unwrap_or(first);
        if let Kind::OneOf(variants @ [_, ..]) = kind
            && trial.variants.is_empty()
        {
            trial = Trial { variants, has_tried_favourite: true, ..Trial::default() };
        }
        let is_put =
            self.put_hint(id, mismatch, &mut trial) || self.put_sample(id, kind, &mut trial);
        self.trials.by_node.borrow_mut().insert(id, trial);
        is_put
    }

    /// Tries a value that the type has named when it refused the last stand-in.
    fn put_hint(&self, id: Id, mismatch: &Mismatch, trial: &mut Trial) -> bool {
        let node = self.node(id);
        let may_try = !trial.has_tried_hint && !node.is(Origin::Sent);
        let Some(hint) = may_try.then(|| mismatch.said.hint(node.value)).flatten() else {
            return false;
        };
        let hint = self.tree.borrow().texts.keep(hint);
        self.put(id, node.value, hint);
        trial.has_tried_hint = true;
        true
    }

    fn put_sample(&self, id: Id, kind: Kind, trial: &mut Trial) -> bool {
        let (key, variants) = (self.column(id), trial.variants);
        let depth = || {
            let nodes = &self.tree.borrow().nodes;
            nodes.ancestry(id).take_while(|it| !nodes.get(*it).is(Origin::Sent)).count()
        };
        let fits = |sample: Sample| match (self.value_of(sample), kind) {
            (Token::Object, _) if depth() >= MAX_DEPTH => false,
            (value, Kind::WrongType(Some(sort))) if variants.is_empty() => is_of(value, sort),
            _ => true,
        };
        let mut samples = self.samples(key, variants).enumerate();
        let mut favourites = self.trials.favourites.borrow_mut();
        let is_first = !core::mem::replace(&mut trial.has_tried_favourite, true);
        if let Some((_, sample)) =
            favourites.get(key).filter(|_| is_first).and_then(|it| samples.nth(*it))
        {
            self.put_copy(id, sample);
            return true;
        }
        let mut samples = self.samples(key, variants).enumerate().skip(trial.next);
        let Some((index, sample)) = samples.find(|(_, it)| fits(*it)) else { return false };
        if index >= PLAIN.len() && variants.is_empty() {
            favourites.insert(key, index);
        }
        trial.next = index + 1;
        self.put_copy(id, sample);
        true
    }

    /// The key of the node, or of the list that it is in. Nodes with one key tend to have one type.
    fn column(&self, id: Id) -> &'t str {
        let tree = self.tree.borrow();
        head(tree.nodes.ancestry(id).find_map(|it| tree.key(it)).unwrap_or_default())
    }

    fn samples(&self, key: &str, variants: Names) -> impl Iterator<Item = Sample> {
        let donors = core::iter::once_with(move || {
            let all = self.trials.donors.get_or_init(|| self.donors());
            let others =
                all.iter().filter(move |(other, _)| **other != key).flat_map(|(_, ids)| ids);
            all.get(key).into_iter().flatten().chain(others.take(MAX_DONORS))
        });
        let usual = (PLAIN.into_iter())
            .chain(self.syntax.has_files.then_some(Sample::Plain(Token::File, "")))
            .chain(DATES.into_iter().filter(|_| self.syntax.dialect == Dialect::Toml))
            .chain((self.syntax.dialect == Dialect::Data(false)).then_some(UUID))
            .chain(self.trials.samples.iter().copied().map(Sample::Like))
            .chain(TEXTS.iter().map(|text| Sample::Plain(Token::Text, text)))
            .chain([Sample::Plain(Token::Number, "0")])
            .chain(TUPLES.map(Sample::Ones))
            .chain(donors.flatten().copied().map(Sample::Like));
        let names = variants.iter().map(|name| Sample::Plain(Token::Text, name));
        let named = names.chain(variants.iter().copied().map(Sample::Variant));
        named.chain(usual.take(if variants.is_empty() { usize::MAX } else { 0 }))
    }

    /// A few unlike values for each key of the document.
    fn donors(&self) -> BTreeMap<&'t str, Vec<Id>> {
        let (mut donors, tree) = (BTreeMap::<_, Vec<_>>::new(), self.tree.borrow());
        let _ = self.spend(tree.nodes.0.len());
        for (id, node) in (ROOT..).zip(&tree.nodes.0).skip(1) {
            let is_plain = matches!(node.value, Token::Null | Token::Bool(_) | Token::Broken);
            let is_own = !node.is(Origin::Sent) || !node.is(Health::Sound) || node.parent == NONE;
            if is_plain || is_own || node.weight() > MAX_DONOR_BYTES {
                continue;
            }
            let key = self.column(id);
            if donors.len() < 4 * MAX_DONORS || donors.contains_key(key) {
                let (ids, text) =
                    (donors.entry(key).or_default(), |id| (self.node(id).value, self.text(id)));
                if ids.len() < DONORS_PER_KEY
                    && ids.iter().all(|it| text(id).1.is_none() || text(*it) != text(id))
                {
                    ids.push(id);
                }
            }
        }
        donors
    }

    fn value_of(&self, sample: Sample) -> Token {
        match sample {
            Sample::Plain(value, _) => value,
            Sample::Ones(_) => Token::List,
            Sample::Like(id) => self.node(id).value,
            Sample::Variant(_) => Token::Object,
        }
    }

    fn put_copy(&self, id: Id, sample: Sample) {
        match sample {
            Sample::Plain(value, text) => self.put(id, value, text),
            Sample::Ones(count) => {
                self.put(id, Token::List, "");
                let one = Node::new(Token::Number, self.tree.borrow_mut().word("1"));
                self.fill(id, count, one, Flag::Copied);
            }
            // A donor that holds the node would be copied without end.
            Sample::Like(donor) if self.is_within(id, donor) => self.put(id, Token::Null, ""),
            Sample::Like(donor) => self.copy(donor, id),
            Sample::Variant(name) => {
                self.put(id, Token::Object, "");
                self.append(id, name);
            }
        }
        if self.is(id, Origin::Sent) {
            self.set(id, Origin::Replaced, true);
        }
        self.set(id, Flag::Copied, matches!(sample, Sample::Ones(_) | Sample::Like(_)));
    }

    fn fill(&self, list: Id, count: usize, mut item: Node, state: impl NodeState) {
        item.set(Origin::Replaced, true);
        item.set(state, true);
        (0..count).fold(NONE, |last, _| self.tree.borrow_mut().nodes.push(list, last, item));
    }

    fn copy(&self, from: Id, to: Id) {
        let (source, parts) = (self.node(from), self.shown(from));
        {
            let nodes = &mut self.tree.borrow_mut().nodes;
            let node = nodes.at(to);
            (node.value, node.span, node.first) = (source.value, source.span, NONE);
            node.set(Coercion::Wrapped, false);
        }
        parts.into_iter().take(MAX_ITEMS).fold(NONE, |last, part| {
            let key = (source.value == Token::Object).then(|| self.node(part).key);
            let mut node = Node::new(Token::Null, Extent::default()).under(key.unwrap_or_default());
            node.set(Origin::Replaced, true);
            node.set(Flag::Copied, true);
            let id = self.tree.borrow_mut().nodes.push(to, last, node);
            if !self.has_stopped() {
                self.copy(part, id);
            }
            id
        });
    }
}

/// `null` is of any sort, for an `Option`.
fn is_of(value: Token, sort: Sort) -> bool {
    matches!(
        (value, sort),
        (Token::Null, _)
            | (Token::Bool(_), Sort::Boolean)
            | (Token::Number, Sort::Integer | Sort::Number)
            | (Token::Text, Sort::Text)
            | (Token::List, Sort::List)
            | (Token::Object, Sort::Object)
            | (Token::File, Sort::File)
    )
}
