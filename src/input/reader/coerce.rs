//! Makes a form's text into the value that a type has asked for too late.
//!
//! A type that asks for a number gets one at once. But serde's buffers take text as text, and only
//! an attempt shows whether an `Option` can hold a blank. Text is changed only where the type has
//! refused it, since a type that takes both might keep fewer digits of the number.

use alloc::string::ToString;
use alloc::vec::Vec;

use super::mismatch::{Found, Kind, Mismatch, Sort};
use super::state::{Frame, Reader};
use crate::input::number::{Integer, is_integer, trimmed};
use crate::input::text::{BARE, checkbox};
use crate::input::tree::{Flag, Id, MAX_WRAPS, NONE, Node, Token};

/// The most combinations of text and numbers that are tried on an untagged enum.
const MAX_GUESSES: usize = 1024;

/// A node as it was sent, and what its text could stand for.
#[derive(Clone, Copy)]
struct Guess {
    id: Id,
    sent: Node,
    value: Token,
    /// The value would be written as the same text.
    is_exact: bool,
}

impl Reader<'_> {
    /// The value of a form's checkbox. A hidden twin sends `false` whether or not it is ticked.
    pub(super) fn checkbox(&self, id: Id) -> Option<bool> {
        let flag = |id| match self.text(id).filter(|_| self.node(id).value == Token::Text)? {
            "" => self.is_bare(id).then_some(true),
            text => checkbox(text),
        };
        match self.node(id).value {
            _ if !self.syntax.is_form => None,
            Token::List => {
                let [first, second] = self.children(id)[..] else { return None };
                (flag(first)? != flag(second)?).then_some(true)
            }
            _ => flag(id),
        }
    }

    /// Whether a blank was sent without a `=`, as `?verbose` is.
    fn is_bare(&self, id: Id) -> bool {
        let (span, source) = (self.node(id).span, self.tree.borrow().texts.source);
        span.len == 0
            && source.as_bytes().get(..span.start as usize).and_then(<[u8]>::last) == Some(&BARE)
    }

    pub(super) fn wrap_in_list(&self, id: Id) {
        let nodes = &mut self.tree.borrow_mut().nodes;
        let node = *nodes.get(id);
        let mut item = Node::new(node.value, node.span);
        item.set(Flag::StandIn, node.is(Flag::StandIn));
        nodes.at(id).value = Token::List;
        nodes.at(id).set(Flag::Wrapped, true);
        nodes.push(id, NONE, item);
    }

    /// How many lists a form's single value has been put in.
    pub(super) fn wraps(&self, id: Id) -> u8 {
        let nodes = &self.tree.borrow().nodes;
        nodes.ancestry(id).skip(1).take_while(|it| nodes.get(*it).is(Flag::Wrapped)).count() as u8
    }

    /// The value as the form has sent it, if it can be put in no more lists.
    pub(super) fn overwrapped(&self, id: Id) -> Option<Id> {
        let nodes = &self.tree.borrow().nodes;
        nodes.ancestry(id).nth(MAX_WRAPS.into()).filter(|_| self.wraps(id) >= MAX_WRAPS)
    }

    /// Changes the node to fit the type, if that loses nothing. Otherwise it gives what to report.
    pub(super) fn coerce(&self, id: Id, mismatch: &Mismatch) -> Result<(), Kind> {
        let (node, is_form, text) = (self.node(id), self.syntax.is_form, self.text(id));
        // Outside a buffer, a list has been offered the value already.
        let wants_list =
            mismatch.kind == Kind::WrongType(Some(Sort::List)) && node.is(Flag::Untyped);
        match (node.value, mismatch.kind) {
            (Token::Null, _) if node.is(Flag::Coerced) => return Err(Kind::Blank),
            (_, Kind::WrongType(Some(sort)))
                if node.is(Flag::Untyped) && self.as_scalar(id, sort).is_some() =>
            {
                self.as_scalar(id, sort).into_iter().for_each(|value| self.coerce_to(id, value))
            }
            (Token::Text | Token::File, _) if is_form && wants_list => self.wrap_in_list(id),
            _ if self.is_blank(id) => self.coerce_to(id, Token::Null),
            (Token::List, Kind::WrongType(Some(Sort::Object)))
                if node.is(Flag::Untyped) && self.is_numbered(id) && !node.is(Flag::Keyed) =>
            {
                self.set(id, Flag::Keyed, true)
            }
            (Token::List, Kind::WrongType(_))
                if is_form && !node.is(Flag::Fixed) && !node.is(Flag::Bracketed) =>
            {
                return Err(Kind::Duplicate);
            }
            (Token::Number, Kind::WrongType(Some(Sort::Integer)))
                if text.is_some_and(|it| is_integer(it) && it != "-0") =>
            {
                let expected = mismatch.said.text.rsplit(", expected ").next();
                return Err(Kind::OutOfRange(expected.and_then(Integer::of)));
            }
            (_, Kind::Missing | Kind::Duplicate | Kind::Unknown) => {
                return Err(Kind::WrongType(None));
            }
            (_, kind) => return Err(kind),
        }
        Ok(())
    }

    fn as_scalar(&self, id: Id, sort: Sort) -> Option<Token> {
        let text = self.text(id).unwrap_or_default();
        let numeral = if self.syntax.is_form { trimmed(text) } else { text };
        match (self.node(id).value, sort) {
            _ if !self.syntax.is_textual => None,
            (Token::Text, Sort::Integer) => is_integer(numeral).then_some(Token::Number),
            (Token::Text, Sort::Number) => {
                numeral.parse().is_ok_and(f64::is_finite).then_some(Token::Number)
            }
            (_, Sort::Boolean) => self.checkbox(id).or(text.parse().ok()).map(Token::Bool),
            _ => None,
        }
    }

    fn coerce_to(&self, id: Id, value: Token) {
        let nodes = &mut self.tree.borrow_mut().nodes;
        nodes.at(id).value = value;
        nodes.at(id).set(Flag::Coerced, true);
    }

    /// An untagged enum does not say what it takes. So this tries numbers and bools for the text in
    /// the node, and keeps the fewest with which the type gets further.
    pub(super) fn coerce_by_trial(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> bool {
        if !self.syntax.is_textual || mismatch.kind != Kind::WrongType(None) {
            return false;
        }
        let gets_further = || {
            self.experiment(frame).is_none_or(|next| {
                let is_ours = matches!(next.found, Found::Number(_) | Found::Bool(_));
                !is_ours && !next.is_like(mismatch) && next.kind != Kind::Stopped
            })
        };
        let apply = |guess: &Guess, is_on: bool| {
            *self.tree.borrow_mut().nodes.at(guess.id) = guess.sent;
            if is_on {
                self.coerce_to(guess.id, guess.value);
            }
        };
        let mut tries = self.budget.max_work / (self.node(id).weight() / 8 + 8);
        let mut is_enough = || {
            tries = tries.saturating_sub(1);
            tries > 0 && gets_further()
        };
        for sorts in [[Sort::Number, Sort::Boolean], [Sort::Boolean, Sort::Number]] {
            let guesses = self.guesses(id, sorts);
            if guesses.is_empty() {
                break;
            }
            let choose = |is_on: &dyn Fn(usize, &Guess) -> bool| {
                guesses.iter().enumerate().for_each(|(at, guess)| apply(guess, is_on(at, guess)));
            };
            let masks =
                1..if guesses.len() > 1 { MAX_GUESSES.min(1 << guesses.len().min(16)) } else { 1 };
            let is_taken = {
                choose(&|_, it| it.is_exact);
                is_enough()
            } || {
                choose(&|_, _| true);
                is_enough()
            } || masks.into_iter().any(|mask| {
                choose(&|at, _| at >= 10 || mask >> at & 1 == 0);
                is_enough()
            });
            // What may lose digits goes back first, and must not stay unless it is shown to be needed.
            let is_needed = |guess: &Guess, is_enough: &mut dyn FnMut() -> bool| {
                apply(guess, false);
                let is_needed = !is_enough();
                apply(guess, is_needed);
            };
            if is_taken {
                let changed: Vec<_> =
                    guesses.iter().filter(|it| self.is(it.id, Flag::Coerced)).collect();
                let inexact = changed.iter().filter(|it| !it.is_exact).count();
                if inexact < MAX_GUESSES {
                    let count = changed.len().min(MAX_GUESSES);
                    changed[..inexact].iter().for_each(|it| is_needed(it, &mut || gets_further()));
                    changed[inexact..count].iter().for_each(|it| is_needed(it, &mut is_enough));
                    return true;
                }
            }
            choose(&|_, _| false);
        }
        false
    }

    /// The node and its children, where their text could be one of `sorts`. The inexact come first.
    fn guesses(&self, id: Id, sorts: [Sort; 2]) -> Vec<Guess> {
        let guess = |id| {
            let (sent, text) = (self.node(id), self.text(id).unwrap_or_default());
            let value = sorts.iter().find_map(|sort| self.as_scalar(id, *sort));
            let is_exact = matches!(text, "true" | "false")
                || text.parse().is_ok_and(|it: i64| it.to_string() == text)
                || (!is_integer(text) && text.parse().is_ok_and(|it: f64| it.to_string() == text));
            let is_open =
                sent.is(Flag::Untyped) && !sent.is(Flag::StandIn) && !sent.is(Flag::Folded);
            Some(Guess { id, sent, value: value.filter(|_| is_open)?, is_exact })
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
