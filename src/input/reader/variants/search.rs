//! Answers a type's objections in their order, each with a cast, until none is left that can be answered.
//!
//! A cursor stands at the objection of the variant whose turn it is. An answer lets that variant get
//! further, so the cursor stays until the variant fits or has no answer left. A later variant may
//! refuse what was cast for an earlier one, and then gets it back as it was sent.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::cmp::Ordering;

use smallvec::SmallVec;

use super::reading::Reading;
use crate::input::reader::cast::{Cast, Casts};
use crate::input::reader::mismatch::{Found, Result, Sort};
use crate::input::reader::objections::{Objection, Wants};
use crate::input::reader::repair::Repaired;
use crate::input::tree::*;

type Answer = (Id, Cast);
type Answers = SmallVec<[Answer; 4]>;

#[derive(Default)]
struct Progress {
    cursor: usize,
    /// The answers to the objections at the cursor.
    tried: BTreeSet<AnswerKey>,
    /// All answers. One that is new is given in front of the cursor too.
    given: BTreeSet<AnswerKey>,
}

/// An answer by the value that was sent and the lists around it, since each wrapping makes a new node.
type AnswerKey = (Id, u8, Cast);

impl Reading<'_, '_> {
    pub(super) fn search(&mut self) -> Repaired {
        let (reader, mut progress) = (self.reader, Progress::default());
        let mut accepted = self.is_accepted.then(|| self.casts());
        self.note_grounds();
        while let Some((at, (id, cast))) = self.next_answer(&progress)? {
            if at != progress.cursor {
                progress.tried.clear();
            }
            let group = self.group_of(id);
            if cast != Cast::AsSent {
                progress.tried.extend(group.iter().map(|id| self.given((*id, cast))));
                progress.given.extend(group.iter().map(|id| self.given((*id, cast))));
            }
            let (wants, failed_after) = (self.objections[at].wants, self.failed_after());
            self.give(at, (id, cast), &group)?;
            self.read()?;
            self.note_grounds();
            // The variant that has asked for a sort takes it. If the value is refused at the cursor
            // all the same, an enum inside an earlier variant has left more objections than before.
            let is_taken = wants.sort().is_some() && matches!(cast, Cast::Number | Cast::Bool);
            let is_of_it = |it: &&Objection| {
                is_taken && it.wants != Wants::Other && self.is_only(id, it.found)
            };
            let moved = self.objections.iter().skip(at).take_while(is_of_it).count();
            progress.cursor = at + moved;
            let has_moved =
                moved > 0 || failed_after.zip(self.failed_after()).is_some_and(|it| it.0 != it.1);
            reader.casting.has_inner_enums.update(|it| it || has_moved);
            if self.is_accepted && accepted.is_none() {
                accepted = Some(self.casts());
            }
        }
        // Two flattened types may read one value, and only the first has wanted it cast.
        if let Some(casts) = accepted.filter(|_| !self.is_accepted) {
            self.casts().iter().for_each(|(id, _)| reader.cast(*id, Cast::AsSent));
            casts.iter().for_each(|(id, casts)| reader.recast(*id, casts));
            self.read()?;
        }
        self.keep_f32_finite()
    }

    /// The values that are cast, with how.
    fn casts(&self) -> Vec<(Id, Casts)> {
        let cast = self.undecided().filter(|id| self.is_cast(*id));
        cast.map(|id| (id, self.reader.casts_of(id))).collect()
    }

    fn given(&self, (id, cast): Answer) -> AnswerKey {
        let wraps = self.reader.wraps(id);
        (self.reader.tree.borrow().nodes.ancestry(id).nth(wraps.into()).unwrap_or(id), wraps, cast)
    }

    /// How many objections it has taken the type to fail. Without an inner enum that is always the same.
    fn failed_after(&self) -> Option<usize> {
        (!self.is_accepted).then_some(self.objections.len())
    }

    /// Whether a value that is as it was sent may be cast for one of the objections.
    pub(super) fn has_answerable_objection(&self) -> bool {
        let suspects = OnceCell::new();
        self.objections.iter().enumerate().any(|(at, objection)| match objection.found {
            Found::Text(_) => {
                self.refused(objection).is_some_and(|id| !self.for_text(at, id).is_empty())
            }
            _ => self.guesses(at, suspects.get_or_init(|| self.suspects())).next().is_some(),
        })
    }

    /// The offers that an objection without an address may be about, the last first.
    fn suspects(&self) -> Vec<Id> {
        let is_plain =
            |id: Id| self.reader.node(id).value == Token::Text && !self.reader.is_blank(id);
        self.offers.iter().rev().copied().filter(|id| !is_plain(*id)).collect()
    }

    /// The first objection that has an answer left, with that answer.
    fn next_answer(&mut self, progress: &Progress) -> Result<Option<(usize, Answer)>> {
        let (Progress { cursor, tried, given }, suspects) = (progress, OnceCell::new());
        for at in 0..self.objections.len() {
            let is_new = |reading: &Self, it: &Answer| match at.cmp(cursor) {
                Ordering::Less => !given.contains(&reading.given(*it)),
                Ordering::Equal => !tried.contains(&reading.given(*it)),
                Ordering::Greater => true,
            };
            let mut answer = None;
            if let Found::Text(_) = self.objections[at].found {
                let answers = self.refused(&self.objections[at]).map(|id| self.for_text(at, id));
                answer = answers.into_iter().flatten().find(|it| is_new(self, it));
            } else if at >= *cursor {
                answer = self.miscast(at)?.map(|id| (id, Cast::AsSent));
                let guesses = self.guesses(at, suspects.get_or_init(|| self.suspects()));
                for guess in guesses.filter(|it| is_new(self, it)).collect::<Vec<_>>() {
                    if answer.is_none() && self.is_about(at, guess.0)? {
                        answer = Some(guess);
                    }
                }
            }
            if let Some(answer) = answer {
                return Ok(Some((at, answer)));
            }
        }
        Ok(None)
    }

    pub(super) fn is_returned(&self, at: usize) -> bool {
        !self.is_accepted && at + 1 == self.objections.len()
    }

    /// The answers to the objection at `at`, which is of the text of `id`.
    fn for_text(&self, at: usize, id: Id) -> Answers {
        let (reader, wants) = (self.reader, self.objections[at].wants);
        let sorts = match wants {
            Wants::Sort(None) => &[Sort::Number, Sort::Boolean].map(|it| Wants::Sort(Some(it)))[..],
            _ => &[wants],
        };
        let casts = sorts.iter().filter_map(|it| reader.cast_for(id, *it));
        // What is returned has one reader, and is repaired as any mismatch is unless it says its sort.
        if self.is_returned(at) {
            let is_plain =
                |it: &Cast| wants.sort().is_some() && (*it == Cast::Bool || !reader.is_blank(id));
            return casts.filter(is_plain).map(|it| (id, it)).collect();
        }
        let mut answers: Answers = casts.map(|it| (id, it)).collect();
        if reader.is_blank(id) {
            // A blank that has been put in lists may also stand for the lack of one. The frame's own
            // blank is repaired as any is, if no variant takes it.
            let nodes = &reader.tree.borrow().nodes;
            let outer = nodes.ancestry(id).take(1 + usize::from(reader.wraps(id)));
            let outer =
                outer.take_while(|it| !nodes.get(*it).is(Flag::Settled) && *it != self.frame.id);
            answers.extend(outer.flat_map(|it| [(it, Cast::Null), (it, Cast::Omitted)]));
        }
        answers
    }

    /// The answers to the objection at `at`, which does not say what it is about.
    fn guesses<'g>(&'g self, at: usize, suspects: &'g [Id]) -> impl Iterator<Item = Answer> + 'g {
        let (reader, Objection { found, wants, .. }) = (self.reader, self.objections[at]);
        let suspects =
            move |is_any: bool| if is_any && !self.is_returned(at) { suspects } else { &[] };
        let is_found = move |id: &&Id| {
            matches!(
                (reader.node(**id).value, found),
                (Token::List, Found::List) | (Token::File, Found::Bytes)
            )
        };
        // A checkbox and its twin have no indices.
        let is_indexed =
            move |id: &&Id| wants.sort() == Some(Sort::Boolean) && reader.is_numbered(**id);
        let fits = move |id: &&Id| is_found(id) && !is_indexed(id);
        let casts = suspects(wants.sort().is_some()).iter().filter(fits);
        // A date, say, refuses a blank with a message.
        let blanks = move |cast| {
            let all = suspects(found == Found::Message && wants != Wants::Variant).iter();
            all.filter(move |id| reader.is_blank(**id) && **id != self.frame.id)
                .map(move |id| (*id, cast))
        };
        (casts.filter_map(move |id| Some((*id, reader.cast_for(*id, wants)?))))
            .chain(blanks(Cast::Null))
            .chain(blanks(Cast::Omitted))
    }

    /// Gives the answer to the objection at `at`, for all of `group` that can have it.
    fn give(&mut self, at: usize, (id, cast): Answer, group: &[Id]) -> Repaired {
        let (reader, wants, from) =
            (self.reader, self.objections[at].wants, self.reader.cast_of(id));
        if cast == Cast::Omitted && !self.may_omit(at, id)? {
            return Ok(());
        }
        let sort =
            wants.sort().or(Some(if cast == Cast::Bool { Sort::Boolean } else { Sort::Number }));
        let wants = if wants == Wants::F32 { wants } else { Wants::Sort(sort) };
        let follows = |other: Id| match cast {
            Cast::AsSent => reader.cast_of(other) == from,
            Cast::Null => reader.is_blank(other),
            Cast::Omitted => reader.is_blank(other) && reader.is_loose_item(other),
            _ => reader.cast_for(other, wants) == Some(cast),
        };
        // No variant has dropped an objection that was returned, so there is no other way to read it.
        let is_certain = cast != Cast::AsSent && self.is_returned(at);
        for other in group.iter().copied().filter(|it| *it == id || follows(*it)) {
            reader.cast(other, cast);
            reader.set(other, Flag::Settled, is_certain);
            self.omitted.extend((cast == Cast::Omitted).then_some(other));
        }
        Ok(())
    }

    /// Whether the blank, which the objection at `at` may be about, is a field or an item without an index.
    fn may_omit(&mut self, at: usize, id: Id) -> Result<bool> {
        let (reader, objection) = (self.reader, self.objections[at]);
        if reader.is(id, Position::Item) {
            return Ok(reader.is_loose_item(id));
        }
        // Try it with an empty key. A map refuses the blank again, or the key. A struct ignores the key, or
        // calls it unknown.
        reader.without_name(id, |name| {
            let is_of_map = |it: &Objection| {
                *it == objection || (it.address == name && it.wants != Wants::KnownField)
            };
            Ok(!self.probe()?.1.get(at).is_some_and(is_of_map))
        })
    }

    /// An `f32` takes any number from a buffer without a word, also one that was cast for an `f64`.
    fn keep_f32_finite(&mut self) -> Repaired {
        let reader = self.reader;
        let is_huge = |id: &Id| reader.cast_of(*id) == Cast::Number && reader.is_beyond_f32(*id);
        let huge: Vec<_> =
            self.groups().filter_map(|it| it.iter().copied().find(is_huge)).collect();
        for id in huge {
            reader.cast(id, Cast::AsSent);
            let address = reader.text(id).unwrap_or_default().as_ptr().addr();
            let objections = self.probe()?.1.into_iter().take(self.objections.len() + 1);
            match objections.filter(|it| it.address == address).any(|it| it.wants == Wants::F32) {
                true => self.read()?,
                false => reader.cast(id, Cast::Number),
            }
        }
        Ok(())
    }
}
