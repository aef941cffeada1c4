//! Finds the node that a refusal is about, where serde has buffered it.
//!
//! Under `flatten` and in a tagged enum, serde first copies the nodes and then reads the copy, so a
//! refusal comes without a place. Text is traced by its address. For the rest, all nodes that could
//! be meant are made to read as markers, and put back in the order in which the type trips over
//! them. The one that brings the refusal back is its cause.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::node::marker;
use super::refusal::{Found, Kind, Refusal};
use super::stand_in::TEXTS;
use super::{Frame, Reader};
use crate::input::tree::{Flag, Id, Value};

/// Up to here, suspects are put back one at a time.
const FEW: usize = 32;

pub(super) enum Culprit {
    Value(Id),
    Key(Id),
    /// It is this node or something in it.
    Within(Id),
}

impl Reader<'_> {
    pub(super) fn locate(&self, frame: Frame<'_>, refusal: Refusal) -> Culprit {
        let (id, start) = refusal.place.unwrap_or((frame.id, usize::MAX));
        let buffered = self.buffered.borrow().get(start..).map(<[Id]>::to_vec);
        // The type has refused an entry that it was given.
        let Some(mut suspects) = buffered else { return Culprit::Key(id) };
        if suspects.is_empty() {
            return Culprit::Value(id);
        }
        let is_at =
            |text: Option<&str>| text.is_some_and(|it| it.as_ptr().addr() == refusal.address);
        if let Some(&entry) = suspects.iter().find(|it| is_at(self.key(**it))) {
            return Culprit::Key(entry);
        }
        let is_traced = suspects.iter().any(|it| is_at(self.text(*it)));
        let is_vague = !is_traced && matches!(refusal.found, Found::Unknown(_) | Found::Text(_));
        let found = match refusal.kind {
            Kind::Missing(field) => {
                self.lacking(frame, refusal, field, [suspects, [id].into()].concat())
            }
            Kind::Duplicate(field) => {
                return suspects
                    .into_iter()
                    .find(|it| self.repeats(*it, field))
                    .map_or(Culprit::Within(id), Culprit::Key);
            }
            _ => {
                suspects.retain(|it| {
                    if is_traced {
                        is_at(self.text(*it))
                    } else {
                        self.could_be(*it, refusal.found)
                    }
                });
                let mark = |id, is_on| self.set(id, Flag::Marked, is_on);
                match suspects[..] {
                    [only] if !is_vague => Some(only),
                    _ => self.search(frame, refusal, &suspects, &mark, |it| {
                        !is_vague || self.is_cause(frame, refusal, it)
                    }),
                }
            }
        };
        found.map_or(Culprit::Within(id), Culprit::Value)
    }

    fn could_be(&self, id: Id, found: Found) -> bool {
        match (self.node(id).value, found) {
            (Value::Bool(flag), Found::Bool(other)) => flag == other,
            (Value::Number(_), Found::Number(bits)) => {
                self.text(id).and_then(|it| it.parse().ok()).map(f64::to_bits) == Some(bits)
            }
            (Value::Null, Found::Null) | (Value::Probe, Found::Probe) => true,
            (Value::List(_), Found::List) | (Value::Object(_), Found::Object) => true,
            (Value::Text(_), Found::Unknown(_) | Found::Text(_)) => true,
            // An enum does not say which value it has found in place of a name.
            (_, Found::Unknown(_)) => self.node(id).is(Flag::StandIn),
            _ => false,
        }
    }

    fn repeats(&self, id: Id, field: &str) -> bool {
        let is_named = |it: &Id| self.key(*it) == Some(field) && !self.node(*it).is(Flag::Hidden);
        is_named(&id) && self.children(self.node(id).parent).into_iter().find(is_named) != Some(id)
    }

    /// The one of `nodes` that lacks `field`. Each is given it as a marker.
    fn lacking(
        &self,
        frame: Frame<'_>,
        refusal: Refusal,
        field: &'static str,
        mut nodes: Vec<Id>,
    ) -> Option<Id> {
        let has_it = |id| {
            self.children(id)
                .into_iter()
                .any(|it| self.key(it) == Some(field) && !self.node(it).is(Flag::Hidden))
        };
        nodes.retain(|id| matches!(self.node(*id).value, Value::Object(_)) && !has_it(*id));
        if let [only] = nodes[..] {
            return Some(only);
        }
        let entries: Vec<_> = nodes.into_iter().map(|id| self.spare_entry(id, field)).collect();
        let mark = |id, is_on: bool| {
            self.set(id, Flag::Marked, is_on);
            self.set(id, Flag::Hidden, !is_on);
        };
        self.search(frame, refusal, &entries, &mark, |_| true).map(|entry| self.node(entry).parent)
    }

    /// The suspect that brings `refusal` back, if `confirm` agrees while the later ones are marked.
    fn search(
        &self,
        frame: Frame<'_>,
        refusal: Refusal,
        suspects: &[Id],
        mark: &dyn Fn(Id, bool),
        confirm: impl Fn(Id) -> bool,
    ) -> Option<Id> {
        // `None` if the refusal is back, and otherwise what the type has tripped over.
        let run = || match self.experiment(frame.read) {
            Some(other) if other.is_like(refusal) || other.kind == Kind::Stopped => None,
            other => Some(other.map(|it| it.found)),
        };
        suspects.iter().for_each(|id| mark(*id, true));
        let (mut marked, mut stride) = (VecDeque::from(suspects.to_vec()), 1);
        let mut tripped = if suspects.is_empty() { None } else { run() };
        let mut culprit = None;
        while let Some(found) = tripped.filter(|_| !marked.is_empty()) {
            let named = marked.iter().position(|id| found == Some(Found::Marker(marker(*id))));
            marked.make_contiguous()[..=named.unwrap_or(0)].rotate_right(1);
            let batch: Vec<_> = marked.drain(..stride.min(marked.len())).collect();
            batch.iter().for_each(|id| mark(*id, false));
            match (run(), &batch[..]) {
                (None, [only]) => (culprit, tripped) = (Some(*only), None),
                (None, _) => {
                    for id in batch.iter().rev() {
                        mark(*id, true);
                        marked.push_front(*id);
                    }
                    stride = batch.len() / 2;
                }
                (next, _) => {
                    (tripped, stride) = (next, if suspects.len() > FEW { 2 * stride } else { 1 })
                }
            }
        }
        let culprit = culprit.filter(|id| self.budget.get() > 0 && confirm(*id));
        marked.into_iter().for_each(|id| mark(id, false));
        culprit
    }

    /// Whether another text in its place gets the type further. If none does, the refusal may be of
    /// the struct that this node happens to be the last of.
    fn is_cause(&self, frame: Frame<'_>, refusal: Refusal, id: Id) -> bool {
        let node = self.node(id);
        let gets_further = |text: &&'static str| {
            let word = self.tree.borrow_mut().word(text);
            self.set_value(id, Value::Text(word));
            self.experiment(frame.read).is_none_or(|next| {
                let is_vague = next.kind == Kind::WrongType(None)
                    && matches!(next.found, Found::Unknown(_) | Found::Text(_));
                let is_elsewhere = !is_vague && next.address != text.as_ptr().addr();
                is_elsewhere && !next.is_like(refusal) && next.kind != Kind::Stopped
            })
        };
        let is_cause = node.is(Flag::StandIn) || TEXTS.iter().any(gets_further);
        self.set_value(id, node.value);
        is_cause
    }
}
