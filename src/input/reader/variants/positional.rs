//! Keeps a form's list from filling a struct by position.
//!
//! A struct that reads the form itself is refused a list. From a buffer, serde gives it one. So each
//! list in a buffer is replaced once with what no type takes, to hear which type reads it.

use alloc::vec::Vec;

use super::reading::Reading;
use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Found, Result, Sort};
use crate::input::reader::objections::{Objection, Wants};
use crate::input::tree::*;

impl Reading<'_, '_> {
    pub(super) fn lists_to_check(&self) -> impl Iterator<Item = Id> {
        let reader = self.reader;
        // A blank that is refused will be repaired, and the type then gets to more of the lists.
        let last = self.objections.last().filter(|_| !self.is_accepted);
        let waits = last.and_then(|it| self.refused(it)).is_some_and(|id| reader.is_blank(id));
        let is_copied_list = move |id: &Id| {
            let node = reader.node(*id);
            (node.value, reader.cast_of(*id)) == (Token::List, Cast::AsSent)
                && !node.is(Flag::Settled)
                && node.first != NONE
                && reader.is(node.first, ReadAs::Seeded)
        };
        let offers = if reader.syntax.is_form && !waits { &self.offers[..] } else { &[] };
        offers.iter().copied().filter(is_copied_list)
    }

    /// Makes each list that only structs would take a value that they refuse. True if there was one.
    pub(super) fn refuse_lists_for_structs(&mut self) -> Result<bool> {
        let (reader, mut untyped) = (self.reader, NONE);
        let of_broken = |all: &[Objection]| -> Vec<Wants> {
            all.iter().filter(|it| it.found == Found::Bytes).map(|it| it.wants).collect()
        };
        let usual = of_broken(&self.objections);
        for id in self.lists_to_check().collect::<Vec<_>>() {
            // What is in a list that is ignored, or read as a `serde_json::Value`, is so too.
            if untyped != NONE && reader.is_within(id, untyped) {
                continue;
            }
            let wants = of_broken(&self.probe_broken(id)?.1);
            let takes_list =
                |it: &Wants| matches!(it, Wants::AnyJson | Wants::Sort(None | Some(Sort::List)));
            if wants == usual || wants == [Wants::AnyJson] {
                untyped = id;
                continue;
            }
            reader.set(id, Flag::Settled, wants.len() == 1 && !self.is_accepted);
            if wants.contains(&Wants::Struct) && !wants.iter().any(takes_list) {
                reader.tree.borrow_mut().nodes.at(id).value = Token::Broken;
                return self.read().map(|()| true);
            }
        }
        Ok(false)
    }
}
