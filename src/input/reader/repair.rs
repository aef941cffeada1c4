//! What is done about a mismatch, so that the next attempt gets further.

use alloc::vec::Vec;
use core::iter::successors;

use super::locate::{Culprit, Focus};
use super::mismatch::{Found, Kind, Mismatch, Result, Sort};
use super::state::{Frame, Reader};
use crate::input::number::{is_integer, is_number};
use crate::input::tree::*;

/// `Ok` if the frame should be read again, and otherwise what to tell the frame around it.
pub(super) type Repaired = Result<()>;

impl<'t> Reader<'t> {
    pub(super) fn repair(&self, frame: Frame<'_>, mut mismatch: Mismatch) -> Repaired {
        match mismatch.kind {
            Kind::Again => Ok(()),
            Kind::Unfit(id) if self.is_within(id, frame.id) => self.replace(frame, id, &mismatch),
            Kind::Unfit(_) => Err(mismatch),
            Kind::TooDeep => {
                self.record(ROOT, Kind::TooDeep, false, Some(&mismatch)).and(Err(self.stop()))
            }
            Kind::TooLarge | Kind::Stopped => Err(self.stop()),
            _ => {
                let (culprit, focus) = self.locate(frame, &mut mismatch);
                self.repair_in_focus(frame, culprit, mismatch, &focus)
            }
        }
    }

    /// Repairs the culprit, and tries its stand-ins while reading the frame is cheap.
    pub(super) fn repair_in_focus(
        &self,
        frame: Frame<'_>,
        culprit: Culprit,
        mismatch: Mismatch,
        focus: &Focus<'_, 't>,
    ) -> Repaired {
        self.repair_at(frame, culprit, mismatch)?;
        let is_open = |id| self.node(id).is_shown() && !self.node(id).is(Health::Sound);
        while focus.is_narrow()
            && is_open(culprit.id())
            && let Some(mut next) = self
                .experiment(frame)
                .filter(|it| !matches!(it.kind, Kind::TooLarge | Kind::TooDeep | Kind::Stopped))
        {
            let (inner, _focus) = self.locate(frame, &mut next);
            if self.is(inner.id(), Origin::Sent) || !self.is_within(inner.id(), culprit.id()) {
                break;
            }
            self.repair_at(frame, inner, next)?;
        }
        Ok(())
    }

    /// Chooses the repair by what the culprit is: a key, an object that lacks a field, or a value.
    fn repair_at(&self, frame: Frame<'_>, culprit: Culprit, mismatch: Mismatch) -> Repaired {
        self.spend(1)?;
        // Each cast settles its node. Should two still undo each other, this ends the reading.
        let repairs = &self.budget.repairs;
        if self.may_accept() && repairs.replace(repairs.get().saturating_sub(1)) == 0 {
            return Err(self.stop());
        }
        let (id, node) = (culprit.id(), self.node(culprit.id()));
        if mismatch.own.as_ref().is_some_and(|it| it.is_of_valid)
            && (id == frame.id || !node.is(Origin::Sent))
        {
            return self.excuse(frame, id, &mismatch);
        }
        if node.is(Flag::Copied) {
            let copied = |it: &Id| self.is(*it, Flag::Copied);
            let whole =
                self.tree.borrow().nodes.ancestry(id).take_while(copied).last().unwrap_or(id);
            return match whole == id {
                true => self.replace(frame, id, &mismatch),
                false => self.give_up(frame, whole),
            };
        }
        let guessed = self.guessed_around(frame, &mismatch, id);
        if let Some(object) = guessed.or_else(|| self.list_with_guess(id)) {
            self.truncate();
            return self.give_up(frame, object);
        }
        let is_of_fields = matches!(mismatch.kind, Kind::Missing | Kind::Unknown);
        match culprit {
            Culprit::Key(_) => {
                let is_variant = matches!(mismatch.kind, Kind::OneOf(_));
                if node.is(Origin::Added) || (is_variant && self.children(node.parent).len() == 1) {
                    return self.refuse_value(frame, node.parent, &mismatch);
                }
                self.refuse_key(id, mismatch)
            }
            Culprit::Value(_) if mismatch.kind == Kind::Missing && node.value == Token::Object => {
                self.add(frame, id, &mismatch)
            }
            // A struct takes TOML's date for a map with one private entry.
            Culprit::Value(_) if node.value == Token::DateTime && is_of_fields => {
                self.refuse_value(frame, id, &Kind::WrongType(Some(Sort::Object)).into())
            }
            Culprit::Value(_) => self.refuse_value(frame, id, &mismatch),
            Culprit::Within(_) => self.refuse_whole(frame, id, &mismatch),
        }
    }

    /// No stand-in can be known to pass the rules of a `Valid<T>`. The value is dropped in the end,
    /// so it is built without them.
    fn excuse(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> Repaired {
        let node = self.node(id);
        if node.is(Origin::Sent) && node.is(Health::Sound) {
            self.record(id, Kind::Own, false, Some(mismatch))?;
        } else if id != frame.id || node.is(Origin::Sent) {
            // Failures may be lost: the excuse skips the rules of each `Valid<T>` in the frame's buffer, or
            // those of this one have run on a stand-in.
            self.truncate();
        }
        if self.is(frame.id, Flag::Excused) {
            return Err(self.stop());
        }
        self.set(frame.id, Flag::Excused, true);
        Ok(())
    }

    /// Leaves out an entry whose key the type has refused.
    pub(super) fn refuse_key(&self, entry: Id, mismatch: Mismatch) -> Repaired {
        let node = self.node(entry);
        if self.is_experiment.get() || self.has_stopped() || !node.is(Origin::Sent) {
            return Err(mismatch);
        }
        let is_key = !matches!(mismatch.kind, Kind::Unknown | Kind::Duplicate);
        // The entry's value goes unread and may have had failures, unless it is an empty list or object.
        if is_key && !node.is_empty() {
            self.truncate();
        }
        let key = self.key(entry).unwrap_or_default();
        let is_as_wanted = match mismatch.kind {
            Kind::WrongType(Some(Sort::Integer)) => is_integer(key),
            Kind::WrongType(Some(Sort::Number)) => is_number(key),
            Kind::WrongType(Some(Sort::Boolean)) => matches!(key, "true" | "false"),
            _ => false,
        };
        match is_as_wanted && node.is_buffered() {
            true => self.record(entry, Kind::Unreadable, false, Some(&mismatch))?,
            false => self.record(entry, mismatch.kind, is_key, Some(&mismatch))?,
        }
        self.set(entry, Showing::Dropped, true);
        Ok(())
    }

    /// Adds the field that the type has missed, as `null`. That is a finding only if the client has sent
    /// `object`.
    fn add(&self, frame: Frame<'_>, object: Id, mismatch: &Mismatch) -> Repaired {
        let field = self.field_of(mismatch);
        if let Some(id) = self.entry(object, field) {
            let node = self.node(id);
            if node.is(Showing::Omitted) && node.is(Health::Sound) {
                // The blank's field has no default. Unless it is settled, a search for a variant leaves it out again.
                self.set(id, Showing::Needed, true);
                self.settle(id);
                return Ok(());
            }
            // The field was left out for want of a stand-in, or the type misses it though it is there.
            return self.refuse_whole(frame, object, &Kind::WrongType(None).into());
        }
        let (entry, is_sent) = (self.append(object, field), self.is(object, Origin::Sent));
        if is_sent { self.record(entry, Kind::Missing, false, Some(mismatch)) } else { Ok(()) }
    }

    /// Records a value that was sent, unless a cast makes it fit, and gives it the next stand-in.
    /// A node that is a stand-in already gets the next one, with no cast and no finding.
    fn refuse_value(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> Repaired {
        let (node, wants_list) =
            (self.node(id), mismatch.kind == Kind::WrongType(Some(Sort::List)));
        if let Some(sent) = self.overwrapped(id).filter(|_| wants_list) {
            if node.is(Origin::Sent) {
                self.record(sent, mismatch.kind, false, Some(mismatch))?;
            }
            return self.give_up(frame, sent);
        }
        if node.is(Origin::Sent) {
            if matches!(mismatch.kind, Kind::WrongType(None) | Kind::Own) && !node.is(Health::Sound)
            {
                return self.refuse_whole(frame, id, mismatch);
            }
            if self.coerce_by_trial(frame, id, mismatch) {
                return Ok(());
            }
            let Err(kind) = self.coerce(id, mismatch) else { return Ok(()) };
            if kind == Kind::Blank && self.leave_out(frame, id, mismatch) {
                return if id == frame.id { Err(Kind::Again.into()) } else { Ok(()) };
            }
            let named = self.by_name(frame, id, mismatch).filter(|_| kind == mismatch.kind);
            self.record(id, named.unwrap_or(kind), false, Some(mismatch))?;
        }
        let is_in_sent = node.parent != NONE && self.is(node.parent, Origin::Sent);
        if is_in_sent && self.is_tag(frame, id, mismatch) {
            // Any variant would be a guess, and so would its failures. Under `flatten`, the object
            // may have had more to say.
            if self.is(node.parent, ReadAs::Map) || node.is(ReadAs::Untyped) {
                self.truncate();
            }
            self.doubt(node.parent);
            return self.give_up(frame, node.parent);
        }
        self.replace(frame, id, mismatch)
    }

    /// The finding of a well-known type. Such a type does not name itself when it refuses a text, so it is
    /// also shown a bool.
    fn by_name(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> Option<Kind> {
        (mismatch.kind == Kind::WrongType(None)).then_some(())?;
        let of_bool = || {
            let may_ask = !self.reads_once()
                && self.node(id).value == Token::Text
                && mismatch.said.is_of_parser();
            let said =
                may_ask.then(|| self.experiment_with(frame, id, Token::Bool(false), ""))??;
            // Outside a buffer the mismatch has the node, and in one it has the value.
            (said.place == id || said.found == Found::Bool(false))
                .then(|| said.said.well_known())?
        };
        let name = mismatch.said.well_known().or_else(of_bool)?;
        // Other crates' dates take only TOML's strings, and "must be a date" would not tell what is wrong.
        let needs_quotes =
            self.node(id).value == Token::DateTime && ["date", "time", "date_time"].contains(name);
        Some(if needs_quotes { Kind::WrongType(Some(Sort::Text)) } else { Kind::NotA(name) })
    }

    /// Whether the node chooses the variant of its object. In a buffer, only a value that is no name
    /// at all makes the type say so.
    fn is_tag(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> bool {
        let says_so = |it: &Mismatch| it.is_tag || it.said.is_of_tag();
        let is_name = matches!(mismatch.kind, Kind::OneOf(_)) || mismatch.said.is_unknown_variant();
        says_so(mismatch)
            || (is_name
                && self.is(id, ReadAs::Untyped)
                && self.trip(frame, id).is_some_and(|it| says_so(&it)))
    }

    /// Replaces a node with something wrong in it. That is not reported if a stand-in may be the
    /// cause, as for a `try_from` on a struct.
    fn refuse_whole(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> Repaired {
        let node = self.node(id);
        if node.is(Origin::Sent) {
            if self.coerce_by_trial(frame, id, mismatch) {
                return Ok(());
            }
            self.truncate();
            if node.is(Health::Sound) {
                let kind =
                    if mismatch.kind == Kind::Own { Kind::Own } else { Kind::WrongType(None) };
                self.record(id, kind, false, Some(mismatch))?;
            }
        }
        self.give_up(frame, id)
    }

    /// Replaces a node that cannot be repaired from within. It may be outside the frame.
    fn give_up(&self, frame: Frame<'_>, id: Id) -> Repaired {
        self.repair(frame, Kind::Unfit(id).into())
    }

    /// Gives the node its next stand-in. If there is none, it leaves the node out or goes outward.
    fn replace(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> Repaired {
        let node = self.node(id);
        if id == ROOT {
            // A stand-in for the whole document would leave the rules nothing to judge.
            self.budget.work.set(0);
            return Err(Kind::Stopped.into());
        }
        if node.is(Origin::Sent) {
            self.doubt(id);
        }
        if self.next_stand_in(id, mismatch) {
            return Ok(());
        }
        let parent = self.node(node.parent);
        if parent.is(Origin::Sent) {
            self.truncate();
        }
        // In a buffer, a list may be a tuple.
        let is_needed = parent.is(ReadAs::Fixed) || (node.is(Position::Item) && id != frame.id);
        if node.is(Origin::Added) || !parent.is(Origin::Sent) || is_needed {
            return self.give_up(frame, node.parent);
        }
        self.set(id, Showing::Dropped, true);
        if node.is(Position::Item) {
            // The later items have other indices now.
            self.doubt(node.parent);
        }
        if id == frame.id { Err(Kind::Again.into()) } else { Ok(()) }
    }

    /// A type may look at what a list starts with, and choose by that how it reads the rest. This
    /// gives such a list around `culprit`, if it starts with a stand-in.
    pub(super) fn list_with_guess(&self, culprit: Id) -> Option<Id> {
        let nodes = &self.tree.borrow().nodes;
        let is_looked_at =
            |it: &&Node| it.is(Position::Item) && it.is(ReadAs::Untyped) && !it.is(ReadAs::Seeded);
        let first = |it: &Node| nodes.0.get(it.first_child() as usize).filter(is_looked_at);
        let starts_with_guess =
            |list| successors(first(list), |it| first(it)).any(|it| !it.is(Origin::Sent));
        let mut items = nodes.ancestry(culprit).map(|id| nodes.get(id));
        let is_chosen =
            |it: &&Node| it.is(Position::Item) && !it.is(ReadAs::Untyped) && it.is(Origin::Sent);
        let item = items.find(|it| {
            is_chosen(it)
                && !nodes.get(it.parent).is(ReadAs::Fixed)
                && starts_with_guess(nodes.get(it.parent))
        });
        item.map(|it| it.parent)
    }

    /// In a buffer, the tag beside a `content` looks like any field that is an enum, and gets a
    /// variant as its stand-in. This gives the object of such a tag, if `mismatch` comes with one
    /// variant and not with another.
    fn guessed_around(&self, frame: Frame<'_>, mismatch: &Mismatch, culprit: Id) -> Option<Id> {
        let node = self.node(culprit);
        if self.is_clean() || !node.is(Origin::Sent) || !node.is_buffered() {
            return None;
        }
        let around: Vec<_> = self.tree.borrow().nodes.ancestry(culprit).collect();
        let inside = around.iter().position(|id| *id == frame.id)?;
        let is_suspect =
            |id: &&Id| self.node(**id).value == Token::Object && !self.is(**id, Health::Sound);
        let tag =
            around[..=inside].iter().filter(is_suspect).flat_map(|id| self.shown(*id)).find(|id| {
                let is_guess = !self.is(*id, Origin::Sent) && self.is(*id, ReadAs::Untyped);
                let trial =
                    is_guess.then(|| self.trials.by_node.borrow().get(id).copied()).flatten();
                trial.iter().flat_map(|it| it.variants).take(4).any(|variant| {
                    let other = self.experiment_with(frame, *id, Token::Text, variant);
                    other.is_none_or(|other| !other.is_like(mismatch))
                })
            });
        tag.map(|tag| self.node(tag).parent)
    }
}
