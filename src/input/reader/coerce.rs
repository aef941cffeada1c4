//! Casts a form's text after a type has refused it, as happens in a buffer.
//!
//! A type that asks for a number gets one at once. But serde's buffers take text as text, and only
//! an attempt shows whether an `Option` can hold a blank. Text is changed only where the type has
//! refused it, since a type that takes both might keep fewer digits of the number.

use alloc::string::ToString;
use alloc::vec::Vec;

use super::cast::Cast;
use super::mismatch::{Found, Kind, Mismatch, Sort};
use super::objections::{Objection, Wants};
use super::state::{Frame, Reader};
use crate::input::number::is_integer;
use crate::input::tree::*;

/// The most values whose combinations are tried on a type that does not say what it wants.
const MAX_GUESSED: usize = 10;

/// What a node's text could stand for.
#[derive(Clone, Copy)]
struct Guess {
    id: Id,
    cast: Cast,
    /// The value would be written as the same text.
    is_exact: bool,
}

impl Reader<'_> {
    /// Changes the node to fit the type, if that loses nothing. Otherwise it gives what to report.
    pub(super) fn coerce(&self, id: Id, mismatch: &Mismatch) -> Result<(), Kind> {
        let (node, text) = (self.node(id), self.text(id));
        let has_items = self.syntax.is_form && node.first != NONE && !node.is(Coercion::Wrapped);
        // A type that has asked for a list, and then refuses it with a message, does not mind the repeated name.
        let is_list = node.is(ReadAs::Fixed)
            || (mismatch.found == Found::Message && !node.is(ReadAs::Untyped));
        let is_repeated = has_items && !is_list && node.is(Spelling::Plain);
        // Outside a buffer, the type has been given the value in the way that it has asked for.
        let cast = self.cast_for(id, mismatch.wants()).filter(|_| node.is(ReadAs::Untyped));
        // A tuple asks for a list too, and then refuses the one that a blank was put in.
        let is_wrapped = node.is(Coercion::Wrapped) && node.first != NONE;
        let is_blank = self.is_blank(if is_wrapped { node.first } else { id });
        if let Some(cast) = cast.or(is_blank.then_some(Cast::Null)) {
            self.cast(id, cast);
            self.settle(id);
            return Ok(());
        }
        let wants_f32 = self.syntax_at(id).is_textual && mismatch.wants() == Wants::F32;
        Err(match (node.value, mismatch.kind) {
            (Token::Null, _) if node.is(Coercion::Coerced) => Kind::Blank,
            (Token::List | Token::Broken, Kind::WrongType(_)) if is_repeated => Kind::Duplicate,
            (Token::Text, _) if wants_f32 && self.is_beyond_f32(id) => Kind::OutOfRange(None),
            (Token::Number, Kind::WrongType(Some(Sort::Integer)))
                if text.is_some_and(|it| is_integer(it) && it != "-0") =>
            {
                Kind::OutOfRange(mismatch.said.integer())
            }
            // From a buffer, text takes bytes and then refuses them as a value.
            (Token::File | Token::Bytes, Kind::WrongType(None)) => {
                Kind::WrongType(mismatch.said.sort())
            }
            (_, Kind::Missing | Kind::Duplicate | Kind::Unknown) => Kind::WrongType(None),
            (_, kind) => kind,
        })
    }

    /// A type that reads a `serde_json::Value` first gives only a message, and the search for a
    /// variant may lose its place among nested enums. So this tries numbers and
    /// bools for the text in the node, and keeps the fewest with which the type gets further.
    pub(super) fn coerce_by_trial(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> bool {
        if !self.syntax.is_textual
            || mismatch.kind != Kind::WrongType(None)
            || self.has_said_what_it_wants(frame, mismatch)
        {
            return false;
        }
        if mismatch.said.is_of_untagged() {
            self.uncast_within(id);
        }
        let gets_further = || {
            self.experiment(frame).is_none_or(|next| {
                let is_ours = matches!(next.found, Found::Number(_) | Found::Bool(_));
                !is_ours && !next.is_like(mismatch) && next.kind != Kind::Stopped
            })
        };
        let apply =
            |it: &Guess, is_on: bool| self.cast(it.id, if is_on { it.cast } else { Cast::AsSent });
        let cost = self.node(id).weight() / 8 + 8;
        let may_try =
            || self.budget.guesses.replace(self.budget.guesses.get().saturating_sub(cost)) > 0;
        for sorts in [[Sort::Number, Sort::Boolean], [Sort::Boolean, Sort::Number]] {
            let guesses = self.guesses(id, sorts);
            if guesses.is_empty() {
                break;
            }
            let fits = |is_on: &dyn Fn(usize, &Guess) -> bool| {
                guesses.iter().enumerate().for_each(|(at, guess)| apply(guess, is_on(at, guess)));
                gets_further()
            };
            let mut masks =
                (1..1_usize << guesses.len().min(MAX_GUESSED)).take_while(|_| may_try());
            let is_taken = fits(&|_, it| it.is_exact)
                || fits(&|_, _| true)
                || masks.any(|mask| fits(&|at, _| at >= MAX_GUESSED || mask >> at & 1 == 0));
            let is_cast = |it: &Guess| self.is(it.id, Coercion::Coerced);
            let changed: Vec<_> = guesses.iter().copied().filter(is_cast).collect();
            // What may lose digits must not stay unless it is shown to be needed.
            let is_decided = |(at, guess): (usize, &Guess)| {
                let may_go_back = at < MAX_GUESSED || may_try();
                if may_go_back {
                    apply(guess, false);
                    apply(guess, !gets_further());
                }
                if is_cast(guess) {
                    self.settle(guess.id);
                }
                may_go_back || guess.is_exact
            };

            if is_taken && changed.iter().enumerate().all(is_decided) && changed.iter().any(is_cast)
            {
                return true;
            }
            guesses.iter().for_each(|it| apply(it, false));
        }
        false
    }

    /// A search that has failed leaves the casts of the last variant. Its blanks may stay.
    fn uncast_within(&self, id: Id) {
        let (node, cast) = (self.node(id), self.cast_of(id));
        if node.may_be_recast() && matches!(cast, Cast::Number | Cast::Bool | Cast::List) {
            self.cast(id, Cast::AsSent);
        }
        self.shown(id).into_iter().for_each(|it| self.uncast_within(it));
    }

    /// Whether `mismatch` sums up objections that were overheard, so that the search for a variant has
    /// tried what could be tried.
    fn has_said_what_it_wants(&self, frame: Frame<'_>, mismatch: &Mismatch) -> bool {
        let says = |it: &Objection| it.found != Found::Message || it.wants == Wants::Variant;
        mismatch.said.is_of_untagged()
            && !self.casting.has_inner_enums.get()
            && self.experiment(frame).is_some()
            && self.objections(frame).iter().rev().nth(1).is_some_and(says)
    }

    /// The node and its children, where their text could be one of `sorts`. The inexact come first.
    fn guesses(&self, id: Id, sorts: [Sort; 2]) -> Vec<Guess> {
        let guess = |id| {
            let (sent, text) = (self.node(id), self.text(id).unwrap_or_default());
            let cast = sorts.iter().find_map(|sort| self.cast_for(id, Wants::Sort(Some(*sort))));
            let is_exact = matches!(text, "true" | "false")
                || text.parse().is_ok_and(|it: i64| it.to_string() == text)
                || (!is_integer(text) && text.parse().is_ok_and(|it: f64| it.to_string() == text));
            let is_open =
                sent.is(ReadAs::Untyped) && sent.is(Origin::Sent) && !sent.is(Flag::Folded);
            Some(Guess { id, cast: cast.filter(|_| is_open)?, is_exact })
        };
        let (mut guesses, mut open) = (Vec::new(), alloc::vec![id]);
        while let Some(id) = open.pop() {
            match guess(id) {
                Some(guess) => guesses.push(guess),
                None => open.extend(self.shown(id)),
            }
        }
        guesses.sort_by_key(|it| it.is_exact);
        guesses
    }
}
