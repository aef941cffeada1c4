//! Finds the value that an objection is about, where that has no address as text does.

use alloc::vec::Vec;

use super::reading::{MAX_TUPLE, Reading};
use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Found, Result};
use crate::input::reader::objections::{Objection, Wants};
use crate::input::tree::*;

impl Reading<'_, '_> {
    /// Whether what a type has `found` can only be the node.
    pub(super) fn is_only(&self, id: Id, found: Found) -> bool {
        self.could_be(id, found)
            && self.copied.iter().all(|it| *it == id || !self.could_be(*it, found))
    }

    /// Whether what a type has `found` may be the node as it is cast.
    fn could_be(&self, id: Id, found: Found) -> bool {
        let node = self.reader.node(id);
        match (node.value, found) {
            (Token::Number, Found::Number(number)) => {
                self.reader.text(id).is_some_and(|it| it.trim().parse() == Ok(number))
            }
            (Token::Bool(flag), Found::Bool(other)) => flag == other,
            (Token::Null, Found::Null) => true,
            (Token::List, Found::List) => node.is(Coercion::Wrapped),
            (Token::List, Found::Object) => node.is(Coercion::Keyed),
            _ => false,
        }
    }

    /// Whether the same type would refuse the value at the same point, if no type took it. Of the
    /// values for which that holds, the objection at `at` is about the last.
    pub(super) fn is_about(&mut self, at: usize, id: Id) -> Result<bool> {
        let (broken, objection) = (self.probe_broken(id)?.1, self.objections[at]);
        let is_alike =
            |(new, old): (&Objection, &Objection)| new == old || new.found == Found::Bytes;
        let takes_its_place = |it: &Objection| {
            it.found == Found::Bytes
                && (it.wants == objection.wants || objection.found == Found::Message)
        };
        Ok(broken.get(at).is_some_and(takes_its_place)
            && broken.iter().zip(&self.objections[..at]).all(is_alike))
    }

    /// The value whose cast the objection at `at` is about, if that can be taken back.
    pub(super) fn miscast(&mut self, at: usize) -> Result<Option<Id>> {
        let (reader, Objection { found, wants, .. }) = (self.reader, self.objections[at]);
        if let Wants::Field(name) = wants {
            return self.missed(at, name);
        }
        let is_alike = |id: &Id| self.could_be(*id, found);
        if matches!(wants, Wants::Other | Wants::Variant) || !self.offers.iter().any(is_alike) {
            return Ok(None);
        }
        // One of a long list stands for all.
        let mut alike: Vec<_> = self.copied.iter().rev().copied().filter(is_alike).collect();
        let list = |id: &Id| reader.is(*id, Position::Item).then(|| reader.node(*id).parent);
        let lists = alike.chunk_by(|a, b| list(a).is_some() && list(a) == list(b));
        alike = lists
            .flat_map(|it| if it.len() > MAX_TUPLE { &it[it.len() - 1..] } else { it })
            .copied()
            .collect();
        // Unless the form has sent such a value itself, one of these is meant.
        let is_sent = |id: &Id| match (reader.node(*id).value, found) {
            (Token::List, Found::List) | (Token::Object, Found::Object) => !is_alike(id),
            _ => false,
        };
        let is_among = !self.copied.iter().any(is_sent);
        let mut culprit = alike.first().copied().filter(|_| is_among);
        for id in alike.iter().copied().filter(|_| alike.len() > 1 || !is_among) {
            if self.is_about(at, id)? {
                culprit = Some(id);
                break;
            }
        }
        Ok(culprit.filter(|id| self.offers.contains(id)))
    }

    /// The blank that has been left out, and that the objection at `at` misses under this `name`.
    fn missed(&mut self, at: usize, name: &str) -> Result<Option<Id>> {
        let reader = self.reader;
        let last = self.omitted.iter().rev().copied().find(|id| reader.key(*id) == Some(name));
        let Some(id) = last else { return Ok(None) };
        // It may be that of another object. If not, the type misses one field less with it.
        reader.cast(id, Cast::AsSent);
        let (objections, missing) = (self.probe()?.1, self.objections[at]);
        reader.cast(id, Cast::Omitted);
        let count = |all: &[Objection]| all.iter().filter(|it| **it == missing).count();
        Ok((objections.len() > at && count(&objections) < count(&self.objections)).then_some(id))
    }
}
