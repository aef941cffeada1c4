//! Leaves out a form's blank that its type has refused, where that loses nothing.
//!
//! A field then gets its default. A list loses the hidden blank that Rails sends before a multiple
//! select, which has no index. An entry of a map stays, since its key would be lost without a word.

use alloc::vec::Vec;

use super::cast::Cast;
use super::mismatch::{Kind, Mismatch};
use super::state::{Frame, Reader};
use crate::input::tree::*;

impl Reader<'_> {
    /// Whether the node is a form's text that is empty or only white space.
    pub(super) fn is_blank(&self, id: Id) -> bool {
        self.syntax_at(id).is_form
            && self.node(id).value == Token::Text
            && !self.is(id, Flag::Folded)
            && self.text(id).is_some_and(|it| it.trim().is_empty())
    }

    /// Whether the node is a field that has taken `ids[]` as its whole name.
    pub(super) fn is_named_as_a_list(&self, id: Id) -> bool {
        self.key(id).is_some_and(|it| it.ends_with("[]"))
    }

    /// Whether the node is an item that its list can do without, if it is blank.
    pub(super) fn is_loose_item(&self, id: Id) -> bool {
        let node = self.node(id);
        node.is(Position::Item) && node.key.len == 0 && {
            let list = self.node(node.parent);
            // The outermost list has names with their values.
            let is_pair = list.parent == NONE || list.is(ReadAs::Fixed);
            !is_pair && (!list.is(Coercion::Wrapped) || self.is_named_as_a_list(node.parent))
        }
    }

    /// Leaves out a blank that its type has refused as text and then as `null`, which the node now is. False if
    /// it has to stay: it is no field of a struct and no item without an index, or has been tried before.
    pub(super) fn leave_out(&self, frame: Frame<'_>, id: Id, mismatch: &Mismatch) -> bool {
        if self.is_loose_item(id) && !self.is_in_tuple(frame, id) {
            // The items of a list have one type, which would refuse the other blanks too.
            let others = self.children(self.node(id).parent).into_iter();
            let blanks = others.filter(|it| self.is_blank(*it) && self.is_loose_item(*it));
            blanks.chain([id]).for_each(|it| self.omit(it));
            return true;
        }
        let node = self.node(id);
        // If a cast has put the blank into a list, it may stand for the lack of that list.
        if self.wraps(id) > 0 && self.node(node.parent).span.len == 0 {
            self.cast(node.parent, Cast::Null);
            self.settle(node.parent);
            return true;
        }
        if node.parent == NONE || node.is(Position::Item) || !node.is(Showing::Shown) {
            return false;
        }
        let is_field = if node.is_buffered() {
            // Try it with an empty key. A map refuses the blank again, or the key. A struct ignores the key,
            // or calls it unknown.
            self.without_name(id, |name| {
                let is_of_name = |it: &Mismatch| it.address == name && it.kind != Kind::Unknown;
                self.experiment(frame).is_none_or(|it| !it.is_like(mismatch) && !is_of_name(&it))
            })
        } else {
            self.is(node.parent, ReadAs::Struct) && !self.is(node.parent, ReadAs::Fixed)
        };
        self.set(id, if is_field { Showing::Omitted } else { Showing::Needed }, true);
        self.settle(id);
        is_field
    }

    /// Whether the item is one of a tuple in a buffer, whose later items would move up without it.
    fn is_in_tuple(&self, frame: Frame<'_>, item: Id) -> bool {
        let list = self.node(item).parent;
        self.is(list, ReadAs::Untyped)
            && self.trip(frame, list).is_some_and(|it| it.said.is_of_tuple())
    }

    /// Runs `work` while the entry's key is empty, and gives it the address of that key.
    pub(super) fn without_name<R>(&self, id: Id, work: impl FnOnce(usize) -> R) -> R {
        let key = self.node(id).key;
        self.tree.borrow_mut().nodes.at(id).key.len = 0;
        let result = work(self.key(id).unwrap_or_default().as_ptr().addr());
        self.tree.borrow_mut().nodes.at(id).key = key;
        result
    }

    pub(super) fn omit(&self, id: Id) {
        self.set(id, Showing::Omitted, true);
        self.casting.has_omitted_items.update(|it| it || self.is(id, Position::Item));
    }

    /// Takes the blank items that were left out from their lists, so that the others have the
    /// positions that the rules see.
    pub(super) fn close_ranks(&self) {
        if !self.casting.has_omitted_items.take() {
            return;
        }
        let nodes = &mut self.tree.borrow_mut().nodes;
        let mut kept = Vec::new();
        for list in 0..nodes.0.len() as Id {
            if nodes.get(list).value == Token::List {
                kept.extend(nodes.children(list).filter(|it| !nodes.get(*it).is(Showing::Omitted)));
                (0..).zip(&kept).for_each(|(position, id)| nodes.at(*id).key.start = position);
                nodes.link(list, kept.drain(..));
            }
        }
    }
}
