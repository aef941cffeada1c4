//! Makes the nodes of a document whose values have been parsed already.

use core::fmt::{Display, Write};

use super::document::Parsed;
use super::fault::Fault;
use super::tree::*;

/// The text of each key and value goes into `decoded`, with a space after it. That gives an empty text an
/// address of its own, and each node a weight.
#[derive(Default)]
pub(super) struct Builder {
    pub(super) nodes: Nodes,
    pub(super) texts: Texts<'static>,
}

/// Where the next node goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) parent: Id,
    pub(super) last: Id,
    pub(super) key: Extent,
    pub(super) depth: u8,
}

impl Slot {
    pub(super) const ROOT: Self =
        Self { parent: NONE, last: NONE, key: Extent { start: 0, len: 0 }, depth: 0 };
}

impl Builder {
    pub(super) fn write(&mut self, text: impl Display) -> Result<Extent, Fault> {
        let (start, decoded) = (self.texts.decoded.len(), &mut self.texts.decoded);
        // Writing to a `String` cannot fail.
        let _ = write!(decoded, "{text} ");
        check_size(decoded).map(|()| Extent::new(start, decoded.len() - 1 - start))
    }

    /// A number's text has a sign if its type has, and a float's is its `Debug`.
    pub(super) fn add(
        &mut self,
        slot: Slot,
        value: Token,
        text: impl Display,
    ) -> Result<Id, Fault> {
        let mut node = Node::new(value, self.write(text)?);
        node.key = slot.key;
        Ok(self.nodes.push(slot.parent, slot.last, node))
    }

    /// Adds a list or an object. `fill` gets the slot of its first part.
    pub(super) fn holder<E: From<Fault>>(
        &mut self,
        slot: Slot,
        value: Token,
        fill: impl FnOnce(&mut Self, Slot) -> Result<(), E>,
    ) -> Result<Id, E> {
        if slot.depth >= MAX_DEPTH {
            return Err(Fault::too_deep(MAX_DEPTH.into()).into());
        }
        let id = self.add(slot, value, "")?;
        fill(self, Slot { parent: id, depth: slot.depth + 1, ..Slot::ROOT })?;
        let span = &mut self.nodes.at(id).span;
        span.len = self.texts.decoded.len() as u32 - span.start;
        Ok(id)
    }

    pub(super) fn finish(self, dialect: Dialect) -> Parsed<'static> {
        Parsed(self.nodes, self.texts, Syntax { dialect, ..Syntax::JSON })
    }
}
