//! The ways in which a form's value can be read, each of which can be taken back.

use alloc::vec::Vec;

pub(super) use super::kind::Cast;
use super::kind::Sort;
use super::objections::Wants;
use super::state::Reader;
use crate::input::number::{is_integer, trimmed};
use crate::input::text::{BARE, checkbox};
use crate::input::tree::*;

/// The casts of one value, outermost first: `"7"` read as `[7]` is cast to a list, and then to a number.
pub(super) type Casts = smallvec::SmallVec<[Cast; 2]>;

impl Reader<'_> {
    /// The value of a form's checkbox, by the words of `text::checkbox`. A page may pair it with a hidden
    /// `false` of the same name, so one true and one false mean that it is ticked.
    pub(super) fn checkbox(&self, id: Id) -> Option<bool> {
        let flag = |id| match self.text(id).filter(|_| self.node(id).value == Token::Text)? {
            "" => self.is_bare(id).then_some(true),
            text => checkbox(text),
        };
        match self.node(id).value {
            _ if !self.syntax_at(id).is_form => None,
            Token::List => {
                let nodes = &self.tree.borrow().nodes;
                let items: Vec<_> = nodes.children(id).take(3).collect();
                let [first, second] = items[..] else { return None };
                (flag(first)? != flag(second)?).then_some(true)
            }
            _ => flag(id),
        }
    }

    /// Whether a blank was sent without a `=`, as `?verbose` is.
    pub(super) fn is_bare(&self, id: Id) -> bool {
        let (span, source) = (self.node(id).span, self.tree.borrow().texts.source);
        let before = source.as_bytes().get(..span.start as usize).and_then(<[u8]>::last);
        span.len == 0 && before == Some(&BARE)
    }

    /// How many lists a form's single value has been put in.
    pub(super) fn wraps(&self, id: Id) -> u8 {
        let nodes = &self.tree.borrow().nodes;
        nodes.ancestry(id).skip(1).take_while(|it| nodes.get(*it).is(Coercion::Wrapped)).count()
            as u8
    }

    /// The value as the form has sent it, if it can be put in no more lists.
    pub(super) fn overwrapped(&self, id: Id) -> Option<Id> {
        let nodes = &self.tree.borrow().nodes;
        nodes.ancestry(id).nth(MAX_WRAPS.into()).filter(|_| self.wraps(id) >= MAX_WRAPS)
    }

    /// Whether the node is a number, or the text of one, that an `f32` would take as infinite.
    pub(super) fn is_beyond_f32(&self, id: Id) -> bool {
        let is_beyond =
            |it: &str| trimmed(it).parse().is_ok_and(|it: f64| (it as f32).is_infinite());
        // Only an exponent or 39 digits get there.
        self.text(id).is_some_and(|it| (it.len() > 38 || it.contains(['e', 'E'])) && is_beyond(it))
    }

    /// The cast that makes the node, as it was sent, what a type `wants`.
    pub(super) fn cast_for(&self, id: Id, wants: Wants) -> Option<Cast> {
        let (value, text) = (self.node(id).value, self.text(id).unwrap_or_default());
        let numeral = if self.syntax.is_form { trimmed(text) } else { text };
        let (cast, fits) = match (value, wants.sort()?) {
            (Token::Text, Sort::Integer) => (Cast::Number, is_integer(numeral)),
            (Token::Text, Sort::Number) => {
                let is_beyond = wants == Wants::F32 && self.is_beyond_f32(id);
                (Cast::Number, numeral.parse().is_ok_and(f64::is_finite) && !is_beyond)
            }
            (Token::Text | Token::List, Sort::Boolean) => (Cast::Bool, self.as_bool(id).is_some()),
            (Token::Text | Token::File, Sort::List) => {
                (Cast::List, self.syntax.is_form && self.wraps(id) < MAX_WRAPS)
            }
            // A struct would ignore such keys.
            (Token::List, Sort::Object) => {
                (Cast::Map, wants != Wants::Struct && self.is_numbered(id))
            }
            _ => return None,
        };
        (fits && self.syntax_at(id).is_textual && self.cast_of(id) == Cast::AsSent).then_some(cast)
    }

    fn as_bool(&self, id: Id) -> Option<bool> {
        self.checkbox(id).or_else(|| self.text(id)?.parse().ok())
    }

    pub(super) fn cast_of(&self, id: Id) -> Cast {
        let node = self.node(id);
        match node.value {
            _ if node.is_left_out() => Cast::Omitted,
            _ if node.is(Coercion::Wrapped) => Cast::List,
            _ if node.is(Coercion::Keyed) => Cast::Map,
            _ if !node.is(Coercion::Coerced) => Cast::AsSent,
            Token::Bool(_) => Cast::Bool,
            Token::Null => Cast::Null,
            _ => Cast::Number,
        }
    }

    /// Reads the node in this way from now on, in place of any other.
    pub(super) fn cast(&self, id: Id, cast: Cast) {
        self.uncast(id);
        let value = match cast {
            Cast::AsSent => return,
            Cast::List => return self.wrap_in_list(id),
            Cast::Map => return self.set(id, Coercion::Keyed, true),
            Cast::Omitted => return self.omit(id),
            Cast::Number => Token::Number,
            Cast::Bool => Token::Bool(self.as_bool(id) == Some(true)),
            Cast::Null => Token::Null,
        };
        let nodes = &mut self.tree.borrow_mut().nodes;
        nodes.at(id).value = value;
        nodes.at(id).set(Coercion::Coerced, true);
    }

    /// Keeps a search from changing how the node is read. A new list around it would make another node.
    pub(super) fn settle(&self, id: Id) {
        self.set(id, Flag::Settled, true);
        if self.wraps(id) > 0 {
            self.settle(self.node(id).parent);
        }
    }

    pub(super) fn casts_of(&self, mut id: Id) -> Casts {
        let mut casts = Casts::from_elem(self.cast_of(id), 1);
        while self.is(id, Coercion::Wrapped) && self.node(id).first != NONE {
            id = self.node(id).first;
            casts.push(self.cast_of(id));
        }
        casts
    }

    /// Gives the node the casts that it has had, which may be none.
    pub(super) fn recast(&self, id: Id, casts: &Casts) {
        self.uncast(id);
        casts.iter().fold(id, |id, cast| {
            self.cast(id, *cast);
            self.node(id).first
        });
    }

    fn uncast(&self, id: Id) {
        let mut node = self.node(id);
        if node.is(Coercion::Wrapped) && node.first == NONE {
            // Its item was a blank that is left out.
            node.value = Token::Text;
        } else if node.is(Coercion::Wrapped) {
            self.uncast(node.first);
            (node.value, node.first) = (self.node(node.first).value, NONE);
        } else if node.is(Coercion::Coerced) {
            node.value = if node.first == NONE { Token::Text } else { Token::List };
        }
        node.set(Coercion::None, true);
        node.set(Showing::Shown, true);
        *self.tree.borrow_mut().nodes.at(id) = node;
    }

    /// Makes the node a list, whose one item has the node's value. The item of a sent value is `Sent`
    /// too, since `repair.rs` replaces a stand-in without a cast or a finding.
    pub(super) fn wrap_in_list(&self, id: Id) {
        let nodes = &mut self.tree.borrow_mut().nodes;
        let node = *nodes.get(id);
        let mut item = Node::new(node.value, node.span);
        item.set(Origin::Replaced, !node.is(Origin::Sent));
        nodes.at(id).value = Token::List;
        nodes.at(id).set(Coercion::Wrapped, true);
        nodes.push(id, NONE, item);
    }
}
