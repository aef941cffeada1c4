//! Writes the reader's findings as failures.

use alloc::collections::BTreeMap;

use smallvec::SmallVec;

use super::bounds::Bounds;
use super::lookup::{path, way};
use super::path_facts::Facts;
use super::secrets::Secrets;
use crate::error::{Ledger, Rule, Secrecy, Segment, Step, path::is_word};
use crate::input::fault::UNREADABLE;
use crate::input::reader::{Finding, Findings, Kind, Reader};
use crate::input::tree::*;
use crate::validate::{Modifiers, Outline, Presence, Unread};

/// How a node stands in a path.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    Index,
    Field,
    /// A key of a map, or what may be one.
    Key,
    Hidden,
}

/// The nodes whose steps are still to be added, each with its first failure.
type Open = SmallVec<[(Id, Naming, usize); 4]>;

/// True if a stand-in has kept a rule from being judged.
pub(super) fn findings(
    ledger: &mut Ledger,
    reader: &Reader<'_>,
    findings: &Findings,
    outline: Outline,
    bounds: &BTreeMap<Id, Bounds>,
    secrets: &mut Secrets<'_, '_>,
) -> bool {
    // The failures in one node share its step, which is added once they are all there.
    let (mut open, mut is_unjudged) = (Open::new(), false);
    let close = |ledger: &mut Ledger, open: &mut Open, kept: usize| {
        let tree = reader.tree.borrow();
        for &(id, naming, first) in open[kept..].iter().rev() {
            prefix(ledger, first, &tree, id, naming);
        }
        open.truncate(kept);
    };
    let mut tags = Tags::new();
    ledger.records.reserve_exact(findings.list.len());
    for finding in &findings.list {
        let way = way(&reader.tree.borrow(), finding.id);
        let path = path(&reader.tree.borrow(), &way);
        let mut facts = Facts::of(outline, &path);
        let has_run = |&(at, name, needs): &(usize, &str, Presence)| {
            has_something_to_judge(&reader.tree.borrow(), way[at], name, needs)
        };
        let is_read = || facts.is_read || facts.read_by.iter().any(has_run);
        is_unjudged = is_unjudged || (finding.kind != Kind::Unknown && is_read());
        let naming = |position: usize, facts: &Facts| {
            name(&reader.tree.borrow(), finding, way[position], position, facts)
        };
        let tells = matches!(finding.kind, Kind::OneOf(_) | Kind::Count { .. } | Kind::Own);
        let is_chosen = |id: &Id| is_clients(&reader.tree.borrow(), finding, *id);
        let from = facts.unknown.into_iter().chain(facts.opaque).min();
        if from.is_some_and(|from| tells || way.iter().skip(from).any(is_chosen)) {
            secrets.complete(&mut facts, &path);
        }
        let is_shared = |at: &usize| {
            open.get(*at).is_some_and(|it| (it.0, it.1) == (way[*at], naming(*at, &facts)))
        };
        let shared = (0..way.len()).take_while(is_shared).count();
        close(ledger, &mut open, shared);
        let first = ledger.len();
        (shared..way.len()).for_each(|at| open.push((way[at], naming(at, &facts), first)));
        // A type's own error may be about any of its parts. Only a `Valid<T>` minds their secrets.
        let may_quote = finding.kind == Kind::Own
            && finding.has_parts
            && !(finding.is_of_valid && facts.is_unchecked());
        let is_secret = facts.is_secret || (may_quote && secrets.are_inside(&facts, &path));
        let secrecy = if is_secret && tells { Secrecy::ALL } else { Secrecy::OPEN };
        let bounds = bounds.get(&finding.id);
        match (findings.own.as_ref().filter(|_| !finding.own.is_empty()), bounds) {
            (Some(own), _) => adopt(ledger, own, finding, secrecy),
            (_, Some(Bounds { listed: Some(it), .. })) => ledger.adopt_without_path(&it.ledger, 0),
            _ => describe(ledger, finding.kind, bounds, secrecy),
        }
        if facts.has_modifiers {
            let modify = modifiers(&reader.tree.borrow(), finding, outline, &mut tags);
            modify.into_iter().for_each(|modify| modify(Unread { ledger, first }));
        }
        if finding.is_key {
            ledger.mark_as_key(first);
        }
    }
    close(ledger, &mut open, 0);
    if findings.list.is_empty() {
        describe(ledger, Kind::WrongType(None), None, Secrecy::OPEN);
    }
    is_unjudged || findings.list.is_empty()
}

/// The node of an object's tag, by the object and the tag's name. Each is searched for once.
type Tags = BTreeMap<(Id, &'static str), Option<Id>>;

/// The `if_missing` or the `if_unreadable` that holds for a finding.
fn modifiers(
    tree: &Tree<'_>,
    finding: &Finding,
    outline: Outline,
    tags: &mut Tags,
) -> Option<fn(Unread<'_>)> {
    // A key is a part of its map, and not of the value that it leads to.
    let id = if finding.is_key { tree.nodes.get(finding.id).parent } else { finding.id };
    let way = way(tree, id);
    let found = Modifiers::at(outline, &path(tree, &way), |depth, name| {
        let object = depth.checked_sub(1).map_or(ROOT, |it| way[it]);
        let search = || tree.nodes.children(object).find(|it| tree.key(*it) == Some(name));
        let tag = tree.nodes.get((*tags.entry((object, name)).or_insert_with(search))?);
        (tag.value == Token::Text).then(|| tree.text(tag.span))
    });
    match finding.kind {
        Kind::Missing | Kind::Blank if !finding.is_key => found.if_missing,
        // These are not about the value, and a `Valid<T>` has been read when its rules fail.
        Kind::Duplicate | Kind::Unknown | Kind::TooDeep | Kind::Unreadable => None,
        _ => found.if_unreadable.filter(|_| !finding.is_of_valid),
    }
}

/// Whether the field `name`, beside the node `id`, has what its rules need to run.
fn has_something_to_judge(tree: &Tree<'_>, id: Id, name: &str, needs: Presence) -> bool {
    /// An object with more fields is taken to have this one, since a search for each failure would cost too
    /// much.
    const MAX_FIELDS: usize = 256;
    let has_it = |field: Id| {
        let node = tree.nodes.get(field);

        let is_absent = node.value == Token::Null
            || node.is(Showing::Omitted)
            || (needs == Presence::Items && node.is_empty());
        tree.key(field) == Some(name) && (!is_absent || !node.is(Origin::Sent))
    };
    let (node, fields) = (tree.nodes.get(id), || tree.nodes.children(tree.nodes.get(id).parent));
    node.is(Position::Item) || fields().nth(MAX_FIELDS).is_some() || fields().any(has_it)
}

/// Whether the key of a node may be the client's choice, and not the name of a field.
fn is_clients(tree: &Tree<'_>, finding: &Finding, id: Id) -> bool {
    let node = tree.nodes.get(id);
    let is_field = tree.nodes.get(node.parent).is(ReadAs::Struct) && !node.is_buffered();
    let is_unknown = id == finding.id && (finding.kind == Kind::Unknown || finding.is_key);
    tree.key(id).is_some() && !node.is(Origin::Added) && (is_unknown || !is_field)
}

fn name(tree: &Tree<'_>, finding: &Finding, id: Id, position: usize, facts: &Facts) -> Naming {
    let (node, Some(key)) = (tree.nodes.get(id), tree.key(id)) else { return Naming::Index };
    let (parent, is_unknown) =
        (tree.nodes.get(node.parent), id == finding.id && finding.kind == Kind::Unknown);
    if facts.secret_keys.is_some_and(|from| position >= from)
        && is_clients(tree, finding, id)
        && facts.fields.iter().all(|(at, _)| *at != position)
    {
        Naming::Hidden
    } else if node.is(Origin::Added)
        || (parent.is(ReadAs::Struct) && !is_unknown)
        || ((is_unknown || !parent.is(ReadAs::Map)) && is_word(head(key)))
    {
        Naming::Field
    } else {
        Naming::Key
    }
}

fn prefix(ledger: &mut Ledger, first: usize, tree: &Tree<'_>, id: Id, naming: Naming) {
    let key = tree.key(id).map(head).unwrap_or_default();
    match naming {
        Naming::Index => ledger.prefix(first, Step::Index(tree.nodes.get(id).index())),
        Naming::Field if !key.is_empty() && key.len() <= 256 && !key.contains('@') => {
            ledger.prefix_segment(first, Segment::Field(key));
        }
        Naming::Field | Naming::Key => ledger.prefix_key(first, key),
        Naming::Hidden => ledger.prefix(first, Step::HiddenKey),
    }
}

/// Takes in the failures that a type has given. They keep their inner paths only if a list or an object was
/// sent.
fn adopt(ledger: &mut Ledger, own: &Ledger, finding: &Finding, secrecy: Secrecy) {
    let first = ledger.len();
    let adopt = if finding.has_parts { Ledger::adopt } else { Ledger::adopt_without_path };
    finding.own.clone().for_each(|index| adopt(ledger, own, index as usize));
    if secrecy != Secrecy::OPEN {
        ledger.conceal(first..ledger.len(), 0, secrecy);
    }
}

fn describe(ledger: &mut Ledger, kind: Kind, bounds: Option<&Bounds>, secrecy: Secrecy) {
    const COUNTS: &[&str] = &["min", "max", "length"];
    let rule = match kind {
        Kind::Missing | Kind::Blank => &const { Rule::new("required", &[]) },
        Kind::Duplicate => &const { Rule::new("duplicate_field", &[]) },
        Kind::Unknown => &const { Rule::new("unknown_field", &[]) },
        Kind::OneOf(_) => &const { Rule::new("one_of", &["values"]) },
        Kind::OutOfRange(_) => &const { Rule::new("out_of_range", &["min", "max"]) },
        Kind::Count { expected, found } if found < expected => {
            &const { Rule::new("min_count", COUNTS) }
        }
        Kind::Count { .. } => &const { Rule::new("max_count", COUNTS) },
        Kind::TooDeep => &const { Rule::new("too_deep", &["max"]) },
        Kind::Unreadable => &UNREADABLE,
        _ => &const { Rule::new("wrong_type", &["expected"]) },
    };
    let mut failure = ledger.draft(rule, "", secrecy);
    match (kind, bounds) {
        (Kind::OneOf(names @ [_, ..]), _) => failure.list(names.iter(), None),
        (Kind::Count { expected, found }, _) => {
            failure.param(&expected).param(&expected).param(&found)
        }
        (Kind::TooDeep, _) => failure.param(&MAX_DEPTH),
        (Kind::NotA(name), _) => failure.word(name),
        (Kind::WrongType(Some(sort)), _) => failure.word(sort.word()),
        (_, Some(Bounds { min, negative_max: Some(max), .. })) => failure.param(min).param(max),
        (_, Some(Bounds { min, max, .. })) => failure.param(min).param(max),
        _ => &mut failure,
    };
}
