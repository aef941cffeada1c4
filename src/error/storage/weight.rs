//! Keeps an error's text in proportion to its limit on failures.
//!
//! Failures share the nodes of their paths, so a small ledger can stand for a great deal of text.

use super::ledger::{Edit, Ledger, Record, Step};
use super::store::{Slot, Span};

/// What each failure that a chain may keep adds to the cap.
const BYTES_PER_FAILURE: usize = 1024;
/// A lower limit on failures does not lower the cap.
const MIN_BYTES: usize = 1000 * BYTES_PER_FAILURE;
/// The most that escaping makes of one byte: `\u{1b}`.
const ESCAPED: usize = 6;
/// An index in its brackets, or a number.
const NUMBER: usize = 8;

impl Ledger {
    /// Drops the failures past the cap, but never the first, and none while records are pending.
    #[inline(always)]
    pub(crate) fn cap(&mut self, max_failures: u32) {
        if self.records.spilled() || self.shared.store.has_spilled() {
            self.trim_to(MIN_BYTES.max(BYTES_PER_FAILURE.saturating_mul(max_failures as usize)));
        }
    }

    #[inline(never)]
    fn trim_to(&mut self, max_bytes: usize) {
        if self.pending > 0 {
            return;
        }
        // Most errors would fit with every byte escaped, which takes no reading to find out.
        if self.fitting(max_bytes, |span| ESCAPED * span.len()) == self.len() {
            return;
        }
        let fitting = self.fitting(max_bytes, |span| escaped_len(self.shared.store.get(span)));
        if fitting.max(1) < self.len() {
            self.trim(fitting.max(1));
            self.truncated = true;
        }
    }

    fn fitting(&self, max_bytes: usize, len: impl Fn(Span) -> usize) -> usize {
        let mut bytes = 0_usize;
        let fits = |record: &&Record| {
            bytes = bytes.saturating_add(self.weigh(record, &len));
            bytes <= max_bytes
        };
        self.records.iter().take_while(fits).count()
    }

    fn weigh(&self, record: &Record, len: &impl Fn(Span) -> usize) -> usize {
        let slot = |slot: Slot| slot.span().map_or(NUMBER, len);
        let steps = self.steps_of(record).map(|step| match step {
            Step::Field(span) | Step::Key(span) => len(span) + 1,
            _ => NUMBER,
        });
        let edits = self.edits_of(record).map(|edit| match edit {
            Edit::Param { value, .. } => slot(value),
            _ => 0,
        });
        let values = record.params.into_iter().chain([record.actual]).map(slot);
        len(record.name) + steps.sum::<usize>() + edits.sum::<usize>() + values.sum::<usize>()
    }
}

fn escaped_len(text: &str) -> usize {
    text.chars().map(|next| next.escape_debug().len().max(next.len_utf8())).sum()
}
