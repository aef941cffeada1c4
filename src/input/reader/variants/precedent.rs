//! Gives a row the casts of an earlier one with the same names and the same sorts of text.
//!
//! A search takes a reading for each cast. Its result holds for another row if every variant that
//! failed did so for a name or a sort, and not for a value. One reading then confirms it.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::reading::Reading;
use crate::input::number::{is_integer, trimmed};
use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Found, Result, Sort};
use crate::input::reader::objections::Wants;
use crate::input::reader::state::{CastValue, Precedent, Reader};
use crate::input::text::checkbox;
use crate::input::tree::{Id, NONE};

const MAX_PRECEDENTS: usize = 256;
/// A word may be a tag, which changes what else is wanted. It is taken for none once it has changed
/// this often without changing the result.
const MAX_CHANGES: u8 = 16;

#[derive(Clone, Copy, Hash, PartialEq)]
enum Class {
    Integer,
    Number,
    Blank,
    Word,
    Other,
}

/// What a row was before its search.
pub(super) struct Row {
    /// It need not resist an attack: whatever casts a row is given, the type itself has to accept them.
    hash: u64,
    offers: Vec<(Id, Class)>,
}

impl Reader<'_> {
    fn class_of(&self, id: Id) -> Class {
        match self.text(id).map(trimmed) {
            Some("") => Class::Blank,
            Some(text) if is_integer(text) => Class::Integer,
            Some(text) if text.parse().is_ok_and(f64::is_finite) => Class::Number,
            Some(_) => Class::Word,
            None => Class::Other,
        }
    }

    /// The first of `parts` for each set of names and sorts in them, up to a few.
    pub(in crate::input::reader) fn unlike(&self, parts: &[Id]) -> Vec<Id> {
        const MAX_UNLIKE: usize = 8;
        let mut seen = BTreeSet::new();
        let is_new = |part: &Id| {
            let (mut hasher, mut open) = (FxHasher::default(), alloc::vec![*part]);
            while let Some(id) = open.pop() {
                (self.class_of(id), self.key(id).filter(|_| id != *part)).hash(&mut hasher);
                open.extend(self.tree.borrow().nodes.children(id));
            }
            self.node(*part).is_shown() && seen.insert(hasher.finish())
        };
        parts.iter().copied().filter(is_new).take(MAX_UNLIKE).collect()
    }
}

impl Reading<'_, '_> {
    /// `None` unless an objection has been dropped, and nothing is cast yet.
    pub(super) fn row(&self) -> Option<Row> {
        let (reader, mut hasher) = (self.reader, FxHasher::default());
        if self.objections.len() <= usize::from(!self.is_accepted) {
            return None;
        }
        self.frame.type_name.as_ptr().hash(&mut hasher);
        let classify = |&id: &Id| {
            let (node, class) = (reader.node(id), reader.class_of(id));
            if reader.cast_of(id) != Cast::AsSent || reader.is_beyond_f32(id) {
                return None;
            }
            let name = |id: Id| reader.key(id).filter(|_| id != self.frame.id);
            let outer = (id != self.frame.id).then(|| name(node.parent));
            (class, name(id), outer).hash(&mut hasher);
            Some((id, class))
        };
        let offers = self.offers.iter().map(classify).collect::<Option<_>>()?;
        Some(Row { hash: hasher.finish(), offers })
    }

    /// Whether a text could be a bool, however it is cast.
    fn is_bool(&self, id: Id) -> bool {
        let reader = self.reader;
        let text = reader.tree.borrow().text(reader.node(id).span);
        checkbox(text).is_some() || reader.is_bare(id)
    }

    /// Gives the row the casts of its precedent. False if it has none that holds.
    pub(super) fn follow_precedent(&mut self, row: &Row) -> Result<bool> {
        let (reader, precedents) = (self.reader, self.reader.casting.precedents.borrow());
        let Some(Precedent { values, wants }) = precedents.get(&row.hash) else { return Ok(false) };
        let both = || row.offers.iter().map(|it| it.0).zip(values);
        let is_alike = |(id, value): (Id, &CastValue<'_>)| {
            value.is_bool.is_none_or(|it| it == self.is_bool(id))
                && value.word.is_none_or(|(word, changes)| {
                    changes >= MAX_CHANGES || reader.text(id) == Some(word)
                })
        };
        if values.len() != row.offers.len() || !both().all(is_alike) {
            return Ok(false);
        }
        both().for_each(|(id, value)| reader.cast(id, value.cast));
        self.read()?;
        if self.is_accepted && self.objections.iter().map(|it| &it.wants).eq(wants) {
            return Ok(true);
        }
        both().for_each(|(id, _)| reader.cast(id, Cast::AsSent));
        self.read().map(|()| false)
    }

    /// Notes what the last objections tell of whether the search would go the same way for another row.
    pub(super) fn note_grounds(&mut self) {
        for objection in &self.objections {
            let is_of_a_value = match objection.wants {
                Wants::Other | Wants::Sort(None) => true,
                wants => objection.found == Found::Message && wants != Wants::Variant,
            };
            self.rests_on_a_value |= is_of_a_value;
            if objection.wants == Wants::Sort(Some(Sort::Boolean)) {
                // Whether two values are a checkbox and its twin is not among the sorts.
                self.rests_on_a_value |= objection.found == Found::List;
                self.wanted_as_bools.extend(self.refused(objection));
            }
        }
    }

    pub(super) fn set_precedent(&self, row: Row) {
        let (reader, mut precedents) = (self.reader, self.reader.casting.precedents.borrow_mut());
        let is_plain = |id: &Id| match reader.cast_of(*id) {
            Cast::AsSent => true,
            Cast::Number | Cast::Bool | Cast::Null => reader.node(*id).first == NONE,
            Cast::List | Cast::Map | Cast::Omitted => false,
        };
        let is_whole = self.offers.iter().copied().eq(row.offers.iter().map(|it| it.0));
        if self.rests_on_a_value || !is_whole || !self.offers.iter().all(is_plain) {
            return;
        }
        let value = |(id, class): (Id, Class)| {
            let (cast, text) = (reader.cast_of(id), reader.text(id).unwrap_or_default());
            let is_bool = self.wanted_as_bools.contains(&id).then(|| self.is_bool(id));
            let word = (class == Class::Word && cast == Cast::AsSent).then_some((text, 0));
            CastValue { cast, is_bool, word }
        };
        let wants = self.objections.iter().map(|it| it.wants).collect();
        let mut new = Precedent { values: row.offers.into_iter().map(value).collect(), wants };
        let casts = |it: &Precedent<'_>| it.values.iter().map(|it| it.cast).collect::<Vec<_>>();
        let is_same = |it: &&Precedent<'_>| it.wants == new.wants && casts(it) == casts(&new);
        let old = precedents.get(&row.hash).filter(is_same).map_or(&[][..], |it| &it.values);
        for (new, old) in new.values.iter_mut().zip(old) {
            if let (Some((word, changes)), Some(old)) = (&mut new.word, old.word) {
                *changes = old.1.saturating_add(u8::from(*word != old.0));
            }
        }
        if precedents.len() >= MAX_PRECEDENTS {
            precedents.pop_first();
        }
        precedents.insert(row.hash, new);
    }
}
