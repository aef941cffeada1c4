//! Finds the node that a mismatch is about, where serde has buffered it.
//!
//! Text is traced by its address, and a value that only one node has is that node's. For the rest,
//! the search goes down from the buffer, and at each level sets aside all that the mismatch does
//! not need. What is left is its cause, and what the type must read to get there.

use alloc::vec::Vec;

use super::mismatch::{Found, Kind, Mismatch, Sort};
use super::state::{Frame, Reader, keeps_digits};
use crate::input::tree::*;

#[derive(Clone, Copy)]
pub(super) enum Culprit {
    Value(Id),
    Key(Id),
    /// The cause is this node or something in it.
    Within(Id),
}

impl Culprit {
    pub(super) fn id(self) -> Id {
        let (Self::Value(id) | Self::Key(id) | Self::Within(id)) = self;
        id
    }
}

/// The nodes that a search has set aside, which come back when it is dropped.
pub(super) struct Focus<'r, 't> {
    reader: &'r Reader<'t>,
    aside: Vec<Id>,
}

impl Focus<'_, '_> {
    pub(super) fn is_narrow(&self) -> bool {
        !self.aside.is_empty()
    }

    /// `len` may be past the end, since `lacking` shows more than the search has come to.
    fn show_from(&mut self, len: usize) {
        self.aside
            .drain(len.min(self.aside.len())..)
            .for_each(|id| self.reader.set(id, Flag::Aside, false));
    }

    fn hide(&mut self, ids: &[Id]) -> usize {
        ids.iter().for_each(|id| self.reader.set(*id, Flag::Aside, true));
        self.aside.extend(ids);
        self.aside.len() - ids.len()
    }
}

impl Drop for Focus<'_, '_> {
    fn drop(&mut self) {
        self.show_from(0);
    }
}

struct Hunt<'h, 'r, 't> {
    reader: &'r Reader<'t>,
    frame: Frame<'h>,
    mismatch: &'h Mismatch,
    focus: Focus<'r, 't>,
}

impl<'t> Reader<'t> {
    /// The culprit, with the focus that keeps further experiments on it small.
    pub(super) fn locate(
        &self,
        frame: Frame<'_>,
        mismatch: &mut Mismatch,
    ) -> (Culprit, Focus<'_, 't>) {
        let (place, focus) = (mismatch.place, Focus { reader: self, aside: Vec::new() });
        if mismatch.is_entry {
            return (Culprit::Key(place), focus);
        }
        let has_buffer = {
            let nodes = &self.tree.borrow().nodes;
            nodes.children(place).any(|it| nodes.get(it).is_buffered() && nodes.get(it).is_shown())
        };
        if !has_buffer {
            if !self.is(place, ReadAs::Untyped) {
                mismatch.distrust();
            }
            let is_unread = mismatch.is_early && mismatch.kind == Kind::WrongType(None);
            return (if is_unread { Culprit::Within(place) } else { Culprit::Value(place) }, focus);
        }
        let mut hunt = Hunt { reader: self, frame, mismatch, focus };
        let culprit = match hunt.at_a_glance() {
            Some(culprit) => culprit,
            None if self.reads_once() => Culprit::Within(place),
            None => hunt.go_down(),
        };
        (culprit, hunt.focus)
    }

    /// A value that no document is likely to have, by which a mismatch is traced to an experiment.
    fn marker(&self, id: Id, is_text: bool) -> (Token, &'static str) {
        match is_text {
            true => (Token::Text, "sguard-marker"),
            // A fraction would reach the type as a map.
            false if self.syntax_at(id) == Syntax::JSON && keeps_digits() => {
                (Token::Number, "-9007199254740881")
            }
            false => (Token::Number, "-987654.25"),
        }
    }

    /// What the type says when the node is a marker, if that is about the marker.
    pub(super) fn trip(&self, frame: Frame<'_>, id: Id) -> Option<Mismatch> {
        let (value, text) = self.marker(id, self.node(id).value == Token::Number);
        self.experiment_with(frame, id, value, text).filter(|it| {
            it.address == text.as_ptr().addr()
                || matches!(it.found, Found::Number(number) if text.parse() == Ok(number))
                || it.said.text().contains(text)
        })
    }

    fn has_entry(&self, object: Id, field: &str) -> bool {
        let tree = self.tree.borrow();
        tree.nodes
            .children(object)
            .any(|it| tree.nodes.get(it).is_shown() && tree.key(it) == Some(field))
    }
}

impl Hunt<'_, '_, '_> {
    /// The culprit, if it takes no experiment to tell.
    fn at_a_glance(&self) -> Option<Culprit> {
        let (reader, mismatch) = (self.reader, self.mismatch);
        let is_at =
            |text: Option<&str>| text.is_some_and(|it| it.as_ptr().addr() == mismatch.address);
        let (mut traced, mut suspects, mut seen) = (Vec::new(), Vec::new(), 0);
        let (mut open, mut has_empty_list) = (alloc::vec![mismatch.place], false);
        while let Some(id) = open.pop() {
            if mismatch.address != 0 && id != mismatch.place && is_at(reader.key(id)) {
                traced.push(Culprit::Key(id));
            } else if mismatch.address != 0 && is_at(reader.text(id)) {
                traced.push(Culprit::Value(id));
            } else if suspects.len() < 2 && self.could_be(id) {
                suspects.push(id);
            }
            let nodes = &reader.tree.borrow().nodes;
            let is_read = |it: &Id| nodes.get(*it).is_shown() && nodes.get(*it).is_buffered();
            open.extend(nodes.children(id).filter(is_read));
            has_empty_list |= is_empty_list(*nodes.get(id));
            seen += 1;
        }
        let _ = reader.spend(seen / 3);
        let is_told = !mismatch.is_vague()
            || (mismatch.kind == Kind::Missing && mismatch.found != Found::Message);
        // A tagged enum takes a list too, and misses its tag in an empty one.
        let may_be_list = mismatch.kind == Kind::Missing && has_empty_list && !reader.reads_once();
        match (&traced[..], &suspects[..]) {
            ([only], _) => Some(*only),
            (_, [only]) if may_be_list && self.with_field(*only, || self.persists()) => None,
            (_, [only]) if is_told => Some(Culprit::Value(*only)),
            _ => None,
        }
    }

    /// Whether the node is of the sort that the mismatch says it has found.
    fn could_be(&self, id: Id) -> bool {
        let (reader, mismatch) = (self.reader, self.mismatch);
        match (reader.node(id).value, mismatch.found, mismatch.kind) {
            (value, _, Kind::Missing) => {
                value == Token::DateTime
                    || (value == Token::Object && !reader.has_entry(id, mismatch.field()))
            }
            (Token::Bool(flag), Found::Bool(other), _) => flag == other,
            (Token::Number, Found::Number(number), _) => {
                // serde_json may round the last digit the other way.
                let own = reader.text(id).and_then(|it| it.parse::<f64>().ok());
                own.is_some_and(|it| it == number || (it / number - 1.0).abs() <= 1e-14)
            }
            (Token::List, Found::List, Kind::Count { found, .. }) => {
                reader.shown(id).len() == found
            }
            (Token::Null, Found::Null, _)
            | (Token::Broken | Token::File | Token::Bytes, Found::Bytes, _) => true,
            (Token::Number, Found::Object, _) => {
                reader.syntax_at(id) == Syntax::JSON
                    && keeps_digits()
                    && reader.text(id).is_some_and(|it| it.parse::<i64>().is_err())
            }
            (Token::List, Found::Object, _) => reader.is(id, Coercion::Keyed),
            (Token::List, Found::List, _) | (Token::Object | Token::DateTime, Found::Object, _) => {
                true
            }
            _ => mismatch.is_vague(),
        }
    }

    /// Whether the type still fails in the same way, with what is aside now.
    fn persists(&self) -> bool {
        self.reader.experiment(self.frame).is_some_and(|it| it.is_like(self.mismatch))
    }

    /// Runs `work` while `object` has the field that is missing.
    fn with_field(&self, object: Id, work: impl FnOnce() -> bool) -> bool {
        let added = self.reader.append(object, self.reader.field_of(self.mismatch));
        let result = work();
        self.reader.remove(added);
        result
    }

    fn go_down(&mut self) -> Culprit {
        let (reader, mismatch) = (self.reader, self.mismatch);
        // Each node on the way, with what was aside when the search came to it.
        let mut path = alloc::vec![(mismatch.place, 0)];
        let mut is_opaque = false;
        while let Some(&(id, _)) = path.last().filter(|_| !reader.has_stopped()) {
            let node = reader.node(id);
            // An untagged enum says the same of anything, and what is left out of it may change
            // its variant.
            let is_doubted = mismatch.found == Found::Message && node.is(ReadAs::Untyped);
            is_opaque =
                node.first_child() != NONE && is_doubted && reader.trip(self.frame, id).is_none();
            let inner = match node.value {
                _ if is_opaque => None,
                Token::List => self.item_of(id),
                Token::Object => self.entry_of(id),
                _ => None,
            };
            let Some(inner) = inner else { break };
            path.push((inner, self.focus.aside.len()));
        }
        // A struct takes TOML's date for a map, whose one entry has no node.
        if let Some(&(id, _)) = path.last().filter(|it| reader.node(it.0).value == Token::DateTime)
            && reader
                .trip(self.frame, id)
                .is_some_and(|it| it.kind == Kind::WrongType(Some(Sort::Object)))
        {
            return Culprit::Value(id);
        }
        let is_sent_list =
            |it: &(Id, _)| is_empty_list(reader.node(it.0)) && reader.is(it.0, Origin::Sent);
        let found = match mismatch.kind {
            Kind::Missing => self.lacking(&path).or_else(|| path.iter().position(is_sent_list)),
            _ => path.iter().rposition(|(id, _)| self.could_be(*id)),
        };
        let (id, aside) = path[found.unwrap_or(if is_opaque { path.len() - 1 } else { 0 })];
        self.focus.show_from(aside);
        let has_parts = reader.node(id).first_child() != NONE;
        match mismatch.kind {
            _ if found.is_none() => Culprit::Within(id),
            Kind::Unknown | Kind::Duplicate if id != mismatch.place => Culprit::Key(id),
            Kind::WrongType(None) | Kind::Own if has_parts && mismatch.is_vague() => {
                let is_untagged = is_opaque && mismatch.said.is_of_untagged();
                if is_untagged { Culprit::Value(id) } else { Culprit::Within(id) }
            }
            _ => Culprit::Value(id),
        }
    }

    /// Sets aside those of `ids` that the mismatch does not need, the later ones first.
    fn shed(&mut self, ids: &[Id]) {
        if ids.is_empty() || self.reader.has_stopped() {
            return;
        }
        let before = self.focus.hide(ids);
        if !self.persists() {
            self.focus.show_from(before);
            if ids.len() > 1 {
                let (earlier, later) = ids.split_at(ids.len() / 2);
                self.shed(later);
                self.shed(earlier);
            }
        }
    }

    /// The item that the cause is in, unless it is the list's own. Items may be those of a tuple,
    /// so only the end of the list is cut until the last item that counts is known.
    fn item_of(&mut self, list: Id) -> Option<Id> {
        let items = self.reader.shown(list);
        let (mut too_few, mut enough) = (None, items.len());
        while too_few.map_or(0, |it| it + 1) < enough && !self.reader.has_stopped() {
            let kept = too_few.map_or(0, |it| (it + enough) / 2);
            let before = self.focus.hide(&items[kept..enough]);
            if self.persists() {
                enough = kept;
            } else {
                self.focus.show_from(before);
                too_few = Some(kept);
            }
        }
        let (last, earlier) = items[..enough].split_last()?;
        let before = self.focus.hide(earlier);
        if earlier.is_empty() || self.persists() {
            return Some(*last);
        }
        self.focus.show_from(before);
        self.focus.hide(&[*last]);
        let is_tuple = self.reader.experiment(self.frame).is_some_and(|it| it.found == Found::List);
        self.focus.show_from(before);
        is_tuple.then_some(*last)
    }

    /// The entry that the cause is in, unless it is the object's own.
    fn entry_of(&mut self, object: Id) -> Option<Id> {
        let (reader, mismatch) = (self.reader, self.mismatch);
        let mut entries = reader.shown(object);
        let is_sought =
            |id: Id| mismatch.kind == Kind::Missing && reader.key(id) == Some(mismatch.field());
        entries.retain(|id| reader.node(*id).is_buffered());
        let (sought, others): (Vec<_>, Vec<_>) = entries.iter().partition(|id| is_sought(**id));
        let before = self.focus.aside.len();
        self.shed(&others);
        // Stand-ins go first: the type has asked for those, so it is sure to read them.
        let mut shed = self.focus.aside[before..].to_vec();
        shed.sort_by_key(|id| reader.is(*id, Origin::Sent));
        let mut needed: Vec<_> =
            others.into_iter().filter(|id| !reader.is(*id, Flag::Aside)).collect();

        // The entry that has the missing field's name may hold the object that lacks it, or only be read before that.
        if let Some(&id) = sought.first().filter(|id| reader.node(**id).is_holder()) {
            let before = self.focus.hide(&[id]);
            let is_elsewhere = self.with_field(object, || self.persists());
            self.focus.show_from(before);
            needed.extend((!is_elsewhere).then_some(id));
        }
        let (last, before_it) = self.read_last(&mut needed)?;
        if !mismatch.is_vague() || mismatch.kind == Kind::Duplicate {
            return Some(last);
        }
        // If the type gets to `last` without the entry before it, then the mismatch needs both.
        if let Some(earlier) = before_it {
            let before = self.focus.hide(&[earlier]);
            let is_related = reader.trip(self.frame, last).is_some();
            self.focus.show_from(before);
            if is_related {
                return None;
            }
        }
        // Nor is it the cause if the type goes on from it to a later entry.
        let is_followed = |sibling: &Id| {
            let Some(key) = reader.key(*sibling) else { return false };
            let after = reader.append(object, key);
            let is_reached = reader.trip(self.frame, after).is_some();
            let is_later = is_reached && {
                let (value, text) = reader.marker(after, reader.node(last).value != Token::Number);
                reader.put(after, value, text);
                reader.trip(self.frame, last).is_some()
            };
            reader.remove(after);
            is_later
        };
        if mismatch.kind != Kind::Missing
            && reader.is(last, Origin::Sent)
            && shed.iter().take(2).any(is_followed)
        {
            return None;
        }
        Some(last)
    }

    /// The one of `needed` that the type reads last, with the one before it. A type asks for them
    /// in that order: a tag first, and then the fields of each flattened struct.
    fn read_last(&mut self, needed: &mut Vec<Id>) -> Option<(Id, Option<Id>)> {
        let (reader, mut asked) = (self.reader, Vec::new());
        if needed.len() > 1 {
            let before = self.focus.hide(needed);
            while let Some(next) =
                reader.experiment(self.frame).filter(|it| it.kind == Kind::Missing)
                && let Some(at) = needed.iter().position(|id| reader.key(*id) == Some(next.field()))
            {
                reader.set(needed[at], Flag::Aside, false);
                asked.push(needed.remove(at));
            }
            self.focus.show_from(before);
        }
        if needed.len() > 1 && self.mismatch.kind != Kind::Duplicate {
            return None;
        }
        asked.append(needed);
        Some((asked.pop()?, asked.pop()))
    }

    /// The position of the innermost object that needs the field once those around it have it.
    fn lacking(&mut self, path: &[(Id, usize)]) -> Option<usize> {
        let reader = self.reader;
        let field = reader.field_of(self.mismatch);
        // An object that names a variant takes no second entry, whatever the variant lacks.
        let refuses = || reader.experiment(self.frame).is_some_and(|it| it.said.wants_one_key());
        let is_variant = |id| reader.children(id).len() == 1 && self.with_field(id, refuses);
        let may_lack = |id| self.could_be(id) && !is_variant(id);
        let lacking: Vec<_> = (0..path.len()).filter(|at| may_lack(path[*at].0)).collect();
        let position = (0..lacking.len()).rev().find(|&at| {
            self.focus.show_from(path[lacking[at]].1);
            let give = |it: &usize| reader.append(path[*it].0, field);
            let mut added: Vec<_> = lacking[..at].iter().map(give).collect();
            let is_cause = (at == 0 || self.persists()) && {
                added.push(give(&lacking[at]));
                !self.persists()
            };
            added.into_iter().rev().for_each(|id| reader.remove(id));
            is_cause
        });
        Some(lacking[position?])
    }
}

impl<'t> Reader<'t> {
    /// The name of the missing field, for a node to keep.
    pub(super) fn field_of(&self, mismatch: &Mismatch) -> &'t str {
        mismatch.static_field().unwrap_or_else(|| self.tree.borrow().texts.keep(mismatch.field()))
    }
}

fn is_empty_list(node: Node) -> bool {
    node.value == Token::List && node.is_empty()
}
