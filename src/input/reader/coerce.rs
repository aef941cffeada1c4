//! Makes a form's text into the value that a type has asked for too late.
//!
//! A type that asks for a number gets one at once. But serde's buffers take text as text, and only
//! an attempt shows whether an `Option` can hold a blank.

use alloc::vec::Vec;

use super::refusal::{Kind, Refusal, Sort};
use super::{Frame, Reader};
use crate::input::tree::{Flag, Id, NONE, Syntax, Value};

/// Whether `text` is an integer, of any size.
pub(super) fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

impl Reader<'_> {
    /// The value of a form's checkbox. A hidden twin sends `false` whether or not it is ticked.
    pub(super) fn checkbox(&self, id: Id) -> Option<bool> {
        let flag = |id| match (self.node(id).value, self.text(id)?) {
            (Value::Text(_), "true" | "on" | "1") => Some(true),
            (Value::Text(_), "false" | "0") => Some(false),
            _ => None,
        };
        match self.node(id).value {
            _ if self.syntax() != Syntax::Form => None,
            Value::List(_) => {
                let [first, second] = self.children(id)[..] else { return None };
                (flag(first)? != flag(second)?).then_some(true)
            }
            _ => flag(id),
        }
    }

    pub(super) fn wrap_in_list(&self, id: Id) {
        let value = self.node(id).value;
        self.set_value(id, Value::List(NONE));
        let item = self.tree.borrow_mut().nodes.push_item(id, NONE, value);
        self.set(item, Flag::StandIn, self.node(id).is(Flag::StandIn));
    }

    /// Changes the node to fit `kind`, if that loses nothing. Otherwise it gives what to report.
    pub(super) fn coerce(&self, id: Id, kind: Kind) -> Result<(), Kind> {
        let node = self.node(id);
        let is_form = self.syntax() == Syntax::Form;
        match (node.value, kind) {
            (Value::Null, _) if node.is(Flag::Coerced) => Err(Kind::Blank),
            (Value::Text(_), _)
                if is_form
                    && self.text(id) == Some("")
                    && kind != Kind::WrongType(Some(Sort::List)) =>
            {
                self.coerce_to(id, Value::Null);
                Ok(())
            }
            (Value::Text(_), Kind::WrongType(Some(Sort::List)))
                if is_form && node.is(Flag::Untyped) =>
            {
                self.wrap_in_list(id);
                Ok(())
            }
            (_, Kind::WrongType(Some(sort)))
                if node.is(Flag::Untyped) && self.coerce_scalar(id, sort) =>
            {
                // The items of a list have one type, and each attempt reads them all.
                if node.is(Flag::Item) && !node.is(Flag::Coerced) && node.key.as_index() == 0 {
                    self.children(node.parent)
                        .into_iter()
                        .for_each(|it| _ = self.coerce_scalar(it, sort));
                }
                Ok(())
            }
            (Value::List(_), Kind::WrongType(_)) if is_form && !node.is(Flag::Fixed) => {
                Err(Kind::Duplicate(""))
            }
            (Value::Number(_), Kind::WrongType(Some(Sort::Integer)))
                if self.text(id).is_some_and(|it| is_integer(it) && it != "-0") =>
            {
                Err(Kind::OutOfRange)
            }
            _ => Err(kind),
        }
    }

    fn coerce_scalar(&self, id: Id, sort: Sort) -> bool {
        let text = self.text(id).unwrap_or_default();
        let value = match (self.node(id).value, sort) {
            _ if self.syntax() == Syntax::Json => None,
            (Value::Text(span), Sort::Integer) => is_integer(text).then_some(Value::Number(span)),
            (Value::Text(span), Sort::Number) => {
                text.parse().is_ok_and(f64::is_finite).then_some(Value::Number(span))
            }
            (_, Sort::Boolean) => self.checkbox(id).or(text.parse().ok()).map(Value::Bool),
            _ => None,
        };
        value.map(|value| self.coerce_to(id, value)).is_some()
    }

    fn coerce_to(&self, id: Id, value: Value) {
        self.set_value(id, value);
        self.set(id, Flag::Coerced, true);
    }

    /// An untagged enum does not say what it takes. So all that looks like a number or a bool is
    /// made one, if the type then takes the node.
    pub(super) fn coerce_all(&self, frame: Frame<'_>, refusal: Refusal) -> bool {
        if self.syntax() == Syntax::Json || refusal.kind != Kind::WrongType(None) {
            return false;
        }
        let mut ids = self.children(frame.id);
        ids.push(frame.id);
        let before: Vec<_> = ids
            .into_iter()
            .map(|id| (id, self.node(id)))
            .filter(|(_, it)| it.is(Flag::Untyped))
            .collect();
        let coerced =
            |id| self.coerce_scalar(id, Sort::Number) || self.coerce_scalar(id, Sort::Boolean);
        if before.iter().filter(|(id, _)| coerced(*id)).count() == 0 {
            return false;
        }
        let is_taken = self.experiment(frame.read).is_none();
        if !is_taken {
            before.into_iter().for_each(|(id, node)| *self.tree.borrow_mut().nodes.at(id) = node);
        }
        is_taken
    }
}
