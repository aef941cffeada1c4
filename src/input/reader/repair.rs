//! What is done about a refusal, so that the next attempt gets further.

use super::locate::Culprit;
use super::refusal::{Kind, Refusal};
use super::{Frame, Reader};
use crate::input::tree::{Flag, Id, NONE, ROOT, Value};

/// `Ok` if the frame should be read again, and otherwise what to tell the frame around it.
type Repaired = Result<(), Refusal>;

impl Reader<'_> {
    fn is_idle(&self) -> bool {
        self.is_experiment.get() || self.budget.get() == 0
    }

    pub(super) fn repair(&self, frame: Frame<'_>, refusal: Refusal) -> Repaired {
        if self.is_idle() {
            return Err(refusal);
        }
        self.spend(0)?;
        match refusal.kind {
            Kind::Again => return Ok(()),
            Kind::Unfit(id) => return self.replace(frame, id, refusal.kind),
            Kind::TooDeep => return self.record(ROOT, Kind::TooDeep).and(Err(self.stop())),
            _ => {}
        }
        let culprit = self.locate(frame, refusal);
        self.spend(0)?;
        if let Some(object) = self.guessed_around(frame, refusal, &culprit) {
            self.truncate();
            return self.replace(frame, object, Kind::Unfit(object));
        }
        match (culprit, refusal.kind) {
            (Culprit::Key(entry), _) => self.refuse_entry(frame, entry, refusal),
            (Culprit::Value(id), Kind::Missing(field))
                if matches!(self.node(id).value, Value::Object(_)) =>
            {
                self.add(frame, id, field)
            }
            (Culprit::Value(id), _) => self.refuse_value(frame, id, refusal),
            (Culprit::Within(id), _) => self.refuse_whole(frame, id, refusal),
        }
    }

    /// Leaves out an entry whose key the type has refused.
    pub(super) fn refuse_key(&self, entry: Id, refusal: Refusal) -> Repaired {
        if self.is_idle() || self.node(entry).is(Flag::Added) {
            return Err(refusal);
        }
        self.record(entry, refusal.kind)?;
        if !matches!(refusal.kind, Kind::Unknown | Kind::Duplicate(_)) {
            self.ledger.borrow_mut().mark_as_key(self.recorded() - 1);
        }
        self.set(entry, Flag::Hidden, true);
        Ok(())
    }

    fn refuse_entry(&self, frame: Frame<'_>, entry: Id, refusal: Refusal) -> Repaired {
        let (node, is_variant) = (self.node(entry), matches!(refusal.kind, Kind::OneOf(_)));
        if node.is(Flag::Added) || (is_variant && self.children(node.parent).len() == 1) {
            return self.refuse_value(frame, node.parent, refusal);
        }
        self.refuse_key(entry, refusal)
    }

    fn add(&self, frame: Frame<'_>, object: Id, field: &'static str) -> Repaired {
        let is_tried = |id: &Id| {
            let node = self.node(*id);
            self.key(*id) == Some(field) && !(node.is(Flag::Added) && node.is(Flag::Hidden))
        };
        if self.children(object).iter().any(is_tried) {
            // It was left out for want of a stand-in, or the type asks for it whatever it gets.
            return self.refuse_whole(frame, object, Kind::WrongType(None).into());
        }
        let entry = self.spare_entry(object, field);
        self.set(entry, Flag::Hidden, false);
        if self.node(object).is(Flag::StandIn) {
            Ok(())
        } else {
            self.record(entry, Kind::Missing(field))
        }
    }

    fn refuse_value(&self, frame: Frame<'_>, id: Id, refusal: Refusal) -> Repaired {
        let (node, is_tag) = (self.node(id), self.is_tag(frame, id, refusal));
        if !node.is(Flag::StandIn) {
            let is_vague = refusal.kind == Kind::WrongType(None);
            if is_vague && node.is(Flag::Damaged) {
                return self.refuse_whole(frame, id, refusal);
            }
            if self.coerce_all(frame, refusal) {
                return Ok(());
            }
            let Err(kind) = self.coerce(id, refusal.kind) else { return Ok(()) };
            self.record(id, kind)?;
        }
        if is_tag && node.parent != NONE && !self.node(node.parent).is(Flag::StandIn) {
            // Any variant would be a guess, and so would its failures. Under `flatten`, the object
            // may have had more to say.
            if self.node(node.parent).is(Flag::Map) || node.is(Flag::Untyped) {
                self.truncate();
            }
            self.unsure.borrow_mut().push(node.parent);
            return self.replace_parent(frame, id);
        }
        self.replace(frame, id, refusal.kind)
    }

    /// Whether the node chooses the variant of its object. In a buffer, only a value that is no name
    /// at all makes the type say so.
    fn is_tag(&self, frame: Frame<'_>, id: Id, refusal: Refusal) -> bool {
        if !(matches!(refusal.kind, Kind::OneOf(_)) && self.node(id).is(Flag::Untyped)) {
            return refusal.is_tag;
        }
        self.set(id, Flag::Marked, true);
        let marked = self.experiment(frame.read);
        self.set(id, Flag::Marked, false);
        marked.is_some_and(|refusal| refusal.is_tag)
    }

    /// Replaces a node with something wrong in it. That is not reported if a stand-in may be the
    /// cause, as for a `try_from` on a struct.
    fn refuse_whole(&self, frame: Frame<'_>, id: Id, refusal: Refusal) -> Repaired {
        let node = self.node(id);
        if node.is(Flag::StandIn) {
            return self.replace(frame, id, Kind::Unfit(id));
        }
        if self.coerce_all(frame, refusal) {
            return Ok(());
        }
        if node.is(Flag::Damaged) {
            self.truncate();
        } else {
            self.record(
                id,
                if let Kind::WrongType(_) = refusal.kind {
                    refusal.kind
                } else {
                    Kind::WrongType(None)
                },
            )?;
        }
        self.replace(frame, id, Kind::Unfit(id))
    }

    /// Gives the node its next stand-in. If there is none, it leaves the node out or goes outward.
    fn replace(&self, frame: Frame<'_>, id: Id, kind: Kind) -> Repaired {
        let node = self.node(id);
        if id == ROOT {
            // No rule could say anything true of a stand-in for all of it.
            self.budget.set(0);
            return Err(Kind::Stopped.into());
        }
        if !node.is(Flag::StandIn) {
            self.unsure.borrow_mut().push(id);
        }
        if self.next_stand_in(id, kind) {
            return Ok(());
        }
        let parent = self.node(node.parent);
        if !parent.is(Flag::StandIn) {
            self.truncate();
        }
        // In a buffer, a list may be a tuple.
        let is_needed = parent.is(Flag::Fixed) || (node.is(Flag::Item) && id != frame.id);
        if node.is(Flag::Added) || parent.is(Flag::StandIn) || is_needed {
            return self.replace_parent(frame, id);
        }
        self.set(id, Flag::Hidden, true);
        if node.is(Flag::Item) {
            // The later items have other indices now.
            self.unsure.borrow_mut().push(node.parent);
        }
        if id == frame.id { Err(Kind::Again.into()) } else { Ok(()) }
    }

    fn replace_parent(&self, frame: Frame<'_>, id: Id) -> Repaired {
        let parent = self.node(id).parent;
        if id == frame.id {
            Err(Kind::Unfit(parent).into())
        } else {
            self.replace(frame, parent, Kind::Unfit(parent))
        }
    }

    /// In a buffer, the tag beside a `content` looks like any field that is an enum, and gets a variant as its stand-in.
    /// This gives the object of such a tag, if `refusal` comes with one variant and not with another.
    fn guessed_around(&self, frame: Frame<'_>, refusal: Refusal, culprit: &Culprit) -> Option<Id> {
        let (Culprit::Value(culprit) | Culprit::Key(culprit) | Culprit::Within(culprit)) = *culprit;
        if self.trials.borrow().is_empty() || self.node(culprit).is(Flag::StandIn) {
            return None;
        }
        let around: alloc::vec::Vec<_> = self.tree.borrow().nodes.ancestry(culprit).collect();
        let inside = around.iter().position(|id| *id == frame.id)?;
        let entries =
            around[..=inside].iter().filter(|id| matches!(self.node(**id).value, Value::Object(_)));
        let tag = entries.flat_map(|id| self.children(*id)).find(|id| {
            let (node, trial) = (self.node(*id), self.trials.borrow().get(id).copied());
            let variants =
                trial.filter(|_| node.is(Flag::Untyped)).map_or(&[][..], |it| it.variants);
            let differs = variants.iter().take(4).any(|variant| {
                let word = self.tree.borrow_mut().word(variant);
                self.set_value(*id, Value::Text(word));
                self.experiment(frame.read).is_none_or(|other| !other.is_like(refusal))
            });
            self.set_value(*id, node.value);
            differs
        });
        tag.map(|tag| self.node(tag).parent)
    }
}
