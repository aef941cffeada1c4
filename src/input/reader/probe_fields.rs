//! Asks a type what it would make of an entry that a form does not have.

use alloc::boxed::Box;

use serde::Deserialize;

use super::deserializer::At;
use super::mismatch::{Found, Kind, Mismatch};
use super::state::{Frame, Reader};
use super::sweep::{Folds, Shows};
use crate::input::tree::*;

/// Given a key in the source, a value and how often to add them: what the type says of that. The
/// first question is of a `Token::Broken` under a key that is no field.
pub(in crate::input) type Ask<'a> = dyn FnMut(Extent, Token, usize) -> Option<Reply> + 'a;

#[derive(PartialEq)]
pub(in crate::input) struct Reply {
    pub(in crate::input) kind: Kind,
    /// What the type expected, which tells one type from another.
    said: Option<Box<str>>,
}

impl<'t> Reader<'t> {
    /// Lets `questions` try entries on the outermost object, which has been read.
    pub(in crate::input) fn try_entries<T: Deserialize<'t>>(
        &self,
        questions: &mut dyn FnMut(&mut Ask<'_>),
    ) {
        let read = || T::deserialize(At::value(self, ROOT)).err().map(|it| it.at(ROOT));
        let type_name = core::any::type_name::<T>();
        let frame = Frame { id: ROOT, read: &read, type_name, start: self.start() };
        self.contain(&mut || self.ask(frame, questions));
    }

    fn ask(&self, frame: Frame<'_>, questions: &mut dyn FnMut(&mut Ask<'_>)) {
        // The answers decide whether the form is valid, so they are not cut short.
        self.budget.refill();
        let mut folds = Folds::new(self, frame, Shows::Needed);
        let usual = folds.outcome();
        // An untagged enum drops what its variants say, so their objections are counted.
        let refusers =
            || self.objections(frame).iter().filter(|it| it.found == Found::Bytes).count();
        let mut of_stranger = None;
        questions(&mut |key, value, count| {
            self.budget.refill();
            let key = self.tree.borrow().text(key);
            let mut twins = self.shown(ROOT);
            twins.retain(|id| self.key(*id) == Some(key));
            twins.iter().for_each(|id| self.set(*id, Flag::Aside, true));
            // A variant stops at its first objection, so the entries go in front of the others.
            let first = core::mem::replace(&mut self.tree.borrow_mut().nodes.at(ROOT).first, NONE);
            let added: alloc::vec::Vec<_> = (0..count).map(|_| self.append(ROOT, key)).collect();
            added.iter().for_each(|id| self.put(*id, value, ""));
            added.last().inspect(|id| self.tree.borrow_mut().nodes.at(**id).next = first);
            let outcome = self.experiment(frame);
            added.into_iter().rev().for_each(|id| self.remove(id));
            self.tree.borrow_mut().nodes.at(ROOT).first = first;
            twins.iter().for_each(|id| self.set(*id, Flag::Aside, false));
            // The type has missed a key that has a stand-in. If none has fitted, the usual mismatch is of that key.
            let usual =
                usual.as_ref().filter(|_| !twins.iter().any(|id| self.is(*id, Origin::Added)));
            let is_new = |it: &Mismatch| usual.is_none_or(|usual| !it.is_like(usual));
            // A message is a check of the value, unless it says that no variant takes its sort.
            let is_check = |it: &Mismatch| {
                it.found == Found::Message
                    && it.kind == Kind::WrongType(None)
                    && !it.said.is_of_untagged()
            };
            let reply = |it: Mismatch| {
                let is_told = matches!(it.kind, Kind::WrongType(_)) && it.found != Found::Message;
                let said = is_told.then(|| it.said.text().into());
                Reply { kind: if is_check(&it) { Kind::Own } else { it.kind }, said }
            };
            let is_overheard =
                value == Token::Broken && refusers() > *of_stranger.get_or_insert(refusers());
            let overheard = Reply { kind: Kind::WrongType(None), said: None };
            (outcome.filter(is_new).map(reply))
                .filter(|it| !matches!(it.kind, Kind::Unknown | Kind::Missing))
                .or(is_overheard.then_some(overheard))
        });
    }
}
