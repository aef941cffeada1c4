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

    /// The same place, counted as one level further in.
    pub(super) fn deeper(self) -> Result<Self, Fault> {
        let deeper = (self.depth < MAX_DEPTH).then(|| Self { depth: self.depth + 1, ..self });
        deeper.ok_or_else(|| Fault::too_deep(MAX_DEPTH.into()))
    }
}

impl Builder {
    pub(super) fn write(&mut self, text: impl Display) -> Result<Extent, Fault> {
        let (start, decoded) = (self.texts.decoded.len(), &mut self.texts.decoded);
        // Writing to a `String` cannot fail.
        let _ = write!(decoded, "{text} ");
        check_size(decoded).map(|()| Extent::new(start, decoded.len() - 1 - start))
    }

    /// A number's text has a sign if its type has, and a float's is its `Debug`.
    pub(super) fn add(&mut self, at: Slot, value: Token, text: impl Display) -> Result<Id, Fault> {
        let node = Node::new(value, self.write(text)?).under(at.key);
        Ok(self.nodes.push(at.parent, at.last, node))
    }

    /// Adds a list or an object, and gives the slot of its first part.
    pub(super) fn open(&mut self, slot: Slot, value: Token) -> Result<Slot, Fault> {
        let depth = slot.deeper()?.depth;
        Ok(Slot { parent: self.add(slot, value, "")?, depth, ..Slot::ROOT })
    }

    /// Ends the list or the object that `slot` is in, and gives its node.
    pub(super) fn close(&mut self, slot: Slot) -> Id {
        let span = &mut self.nodes.at(slot.parent).span;
        span.len = self.texts.decoded.len() as u32 - span.start;
        slot.parent
    }

    pub(super) fn finish(self, dialect: Dialect) -> Parsed<'static> {
        Parsed(self.nodes, self.texts, Syntax { dialect, ..Syntax::JSON })
    }
}
