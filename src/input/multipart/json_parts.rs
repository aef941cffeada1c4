//! The parts whose type is JSON, which is how OpenAPI clients send an object beside a file.
//!
//! Such a part may also be meant as a file, or as text that the application parses by itself. Only its
//! field's type tells. So the body is read on trial, and a part that is refused is offered in another way.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cell::Cell;

use bytes::Bytes;
use serde::de::DeserializeOwned;

use crate::input::document::Document;
use crate::input::fault::Fault;
use crate::input::form::Form;
use crate::input::pairs::{Pair, Pairs};
use crate::input::reader::{Kind, Reader, Sort};
use crate::input::text::Charset;
use crate::input::tree::*;
use crate::input::{json, scan_json};

/// All parts change their way at once, and none does so more than four times. Only a reader that stops
/// early, as a single pass does, needs more trials.
const MAX_TRIALS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Offer {
    /// As the text or the file that any other part is.
    AsSent,
    Json,
    /// As the one item of a list, which is sent as a part for each item.
    InList,
}

pub(super) struct JsonPart {
    /// The position of its pair.
    pair: usize,
    content: Bytes,
    offer: Cell<Offer>,
    was_refused_as_sent: Cell<bool>,
    /// Its node in the newest tree.
    node: Cell<Id>,
}

impl JsonPart {
    /// A file is not parsed unless its field refuses it.
    pub(super) fn new(pair: usize, content: Bytes, is_file: bool) -> Self {
        let is_json = !is_file && text(&content).is_ok();
        let offer = if is_json { Offer::Json } else { Offer::AsSent }.into();
        Self { pair, content, offer, was_refused_as_sent: false.into(), node: NONE.into() }
    }

    /// Whether a finding `depth` steps into the part is about all of it.
    fn is_refused_by(&self, kind: Kind, depth: usize) -> bool {
        match self.offer.get() {
            Offer::AsSent => true,
            // A list of files refuses the items of a JSON list.
            Offer::Json => depth == 0 || (depth == 1 && kind == Kind::WrongType(Some(Sort::File))),
            Offer::InList => depth <= 1,
        }
    }

    /// Moves on to the next offer, after the type has said `kind` of the last. False if there is none.
    fn offer_again(&self, kind: Kind) -> Result<bool, Fault> {
        // With its quotes, a string might pass a check that its content has failed.
        let is_string = self.content.trim_ascii_start().starts_with(b"\"");
        let next = match (self.offer.get(), kind) {
            (Offer::AsSent, _) => text(&self.content).map(|_| Offer::Json)?,
            (Offer::Json, Kind::WrongType(Some(Sort::List))) => Offer::InList,
            _ if self.was_refused_as_sent.get() => return Ok(false),
            (_, Kind::WrongType(sort)) if !is_string || sort == Some(Sort::File) => Offer::AsSent,
            _ => return Ok(false),
        };
        let last = self.offer.replace(next);
        self.was_refused_as_sent.update(|it| it || last == Offer::AsSent);
        Ok(true)
    }
}

fn text(content: &[u8]) -> Result<&str, Fault> {
    let text = Charset::Utf8.body(content)?;
    check_size(text)?;
    json::check_syntax(text).map(|()| text)
}

/// Settles how each part is offered. Broken JSON is a fault, unless its field takes it as it was sent.
pub(super) fn settle<T: DeserializeOwned>(
    parts: &[JsonPart],
    form: &Form<'_>,
) -> Result<(), Fault> {
    let max_failures = form.settings.caps.failures() as usize + parts.len();
    let (settings, mut has_changed) =
        (form.settings.clone().max_failures(max_failures), !parts.is_empty());
    for _ in 0..MAX_TRIALS {
        if !core::mem::take(&mut has_changed) {
            break;
        }
        for (part, kind) in form.parse::<T>()?.read(&settings, |it| refused::<T>(parts, &it)) {
            has_changed |=
                part.offer_again(kind).map_err(|it| it.under(form.pairs.get(part.pair).name))?;
        }
    }
    Ok(())
}

/// The parts that the type refuses as a whole, with what it says.
fn refused<'p, T: DeserializeOwned>(
    parts: &'p [JsonPart],
    reader: &Reader<'_>,
) -> Vec<(&'p JsonPart, Kind)> {
    reader.read_root::<T>();
    let (findings, nodes) = (reader.findings.borrow(), &reader.tree.borrow().nodes);
    let mut by_node: BTreeMap<_, _> = parts.iter().map(|it| (it.node.get(), it)).collect();
    by_node.remove(&NONE);
    let (mut refused, mut vague) = (Vec::new(), BTreeSet::new());
    for finding in findings.list.iter().filter(|it| !it.is_key && it.kind != Kind::Unknown) {
        let mut outward = nodes.ancestry(finding.id).enumerate();
        match outward.find_map(|(depth, id)| Some((depth, *by_node.get(&id)?))) {
            Some((depth, part)) if part.is_refused_by(finding.kind, depth) => {
                refused.extend(by_node.remove(&part.node.get()).map(|it| (it, finding.kind)));
            }
            None if finding.kind == Kind::WrongType(None) => _ = vague.insert(finding.id),
            _ => {}
        }
    }
    // An untagged enum does not say which of the parts in it is the cause.
    by_node.retain(|id, _| nodes.ancestry(*id).any(|it| vague.contains(&it)));
    refused.extend(by_node.into_values().map(|it| (it, Kind::WrongType(None))));
    refused
}

/// Puts the JSON of each part that is offered as JSON in the place of its text or its file.
pub(super) fn graft(parts: &[JsonPart], pairs: &Pairs, texts: &mut Texts<'_>, nodes: &mut Nodes) {
    let leaf = |part: &JsonPart| match pairs.get(part.pair) {
        Pair { file: 0, value, .. } => (false, pairs.span(value).start),
        Pair { file, .. } => (true, file),
    };
    let by_leaf: BTreeMap<_, _> = parts.iter().map(|it| (leaf(it), it)).collect();
    parts.iter().for_each(|it| it.node.set(NONE));
    for id in 0..nodes.0.len() as Id {
        let Node { value: value @ (Token::Text | Token::File), span, .. } = *nodes.get(id) else {
            continue;
        };
        let Some(part) = by_leaf.get(&(value == Token::File, span.start)) else { continue };
        part.node.set(id);
        let json = (part.offer.get() != Offer::AsSent).then(|| Charset::Utf8.body(&part.content));
        if let Some(root) = json.and_then(|it| scan_json::add(it.ok()?, texts, nodes)) {
            adopt(nodes, id, root, part.offer.get());
        }
    }
}

fn adopt(nodes: &mut Nodes, leaf: Id, root: Id, offer: Offer) {
    let (Node { mut value, span, mut first, .. }, sent) = (*nodes.get(root), nodes.get(leaf).span);
    let mut children: Vec<_> = nodes.children(root).collect();
    if offer == Offer::InList {
        (value, first, children) = (Token::List, root, [root].into());
        nodes.at(root).set(Position::Item, true);
    }
    children.into_iter().for_each(|id| nodes.at(id).parent = leaf);
    (root..nodes.0.len() as Id)
        .chain([leaf])
        .for_each(|id| nodes.at(id).set(Spelling::Typed, true));
    // A sweep goes by the weight of the nodes around it, in which a file has counted for nothing.
    for outer in nodes.ancestry(leaf).skip(1).collect::<Vec<_>>() {
        nodes.at(outer).span.len += span.len.saturating_sub(sent.len);
    }
    let node = nodes.at(leaf);
    (node.value, node.span, node.first) = (value, span, first);
}
