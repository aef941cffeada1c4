//! How much work and memory a bad document may take. Both are counted in nodes that are read.

use core::cell::Cell;

use crate::input::tree::*;

/// The bytes of text that count as one node.
pub(super) const BYTES_PER_NODE: usize = 32;
/// The work that any document may take, however small.
const MIN_WORK: usize = 60_000;
/// What an application adds to that by asking for more failures.
const WORK_PER_FAILURE: usize = MIN_WORK / 1000;
/// A value of a form can go into each of its lists and out again, and then be left out and put back.
const REPAIRS_PER_NODE: usize = 4 * MAX_WRAPS as usize + 8;
const MIN_COPIES: usize = 8_000;

pub(super) struct Budget {
    /// Zero once the reader has stopped.
    pub(super) work: Cell<usize>,
    pub(super) max_work: usize,
    /// What is left for trying combinations of casts. It is for the whole form, valid or not.
    pub(super) guesses: Cell<usize>,
    /// The repairs that are left while the document has no finding. No `work` stops the reader then.
    pub(super) repairs: Cell<usize>,
    /// How many copies of nodes serde may be holding. It may copy a buffer again at each level.
    pub(super) copies: Cell<usize>,
    pub(super) max_copies: usize,
}

impl Budget {
    /// The budget is in proportion to what a `serde_json::Value` takes, for which objects and text cost the most.
    pub(super) fn of(tree: &Tree<'_>, max_failures: u32) -> Self {
        let asked = WORK_PER_FAILURE.saturating_mul(max_failures as usize);
        let (mut max_work, mut max_copies) = (asked.clamp(MIN_WORK, usize::MAX / 2), MIN_COPIES);
        for node in &tree.nodes.0 {
            let is_cheap =
                node.is(Position::Item) && node.value != Token::Text && node.first_child() == NONE;
            max_work += if is_cheap { 5 } else { 16 };
            max_copies += if node.value == Token::Object && !is_cheap { 16 } else { 3 };
        }
        max_work += 12 * (tree.texts.source.len() + tree.texts.decoded.len()) / BYTES_PER_NODE;
        let (work, guesses) = (max_work.into(), max_work.into());
        let repairs = REPAIRS_PER_NODE.saturating_mul(tree.nodes.0.len()).into();
        Self { work, max_work, guesses, repairs, copies: 0.into(), max_copies }
    }

    pub(super) fn refill(&self) {
        self.work.set(self.max_work);
    }
}
