//! The text that all failures of one error share, and the slots that point into it.

use alloc::string::{String, ToString};
use core::ops::Range;

use arrayvec::ArrayString;

use crate::error::value::{Data, Value};

/// The most characters kept of a value, a name or a map key.
pub(in crate::error) const MAX_CHARS: usize = 256;

/// A piece of a [`Store`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Span {
    start: u32,
    len: u32,
}

impl Span {
    #[inline]
    pub(in crate::error) fn is_empty(self) -> bool {
        self.len == 0
    }

    #[inline]
    pub(super) fn len(self) -> usize {
        self.len as usize
    }

    #[inline]
    fn spilled(self) -> Option<Self> {
        Some(Self { start: self.start.checked_sub(INLINE as u32)?, ..self })
    }

    #[inline]
    fn range(self) -> Range<usize> {
        let start = self.start as usize;
        start..start + self.len as usize
    }
}

/// A recorded value. It is two words wide, so the rare 128-bit integer is kept as its digits.
#[derive(Clone, Copy)]
pub(crate) enum Slot {
    Absent,
    Bool(bool),
    Signed(i64),
    Unsigned(u64),
    Digits(Span),
    Decimal(Span),
    /// Text of our own, which needs no copy.
    Word(&'static &'static str),
    F32(f32),
    F64(f64),
    /// The size of a collection, which stands in for its items.
    Count(usize),
    Text {
        span: Span,
        cut: bool,
    },
    Debug {
        span: Span,
        cut: bool,
    },
}

impl Slot {
    #[inline]
    pub(super) fn span(self) -> Option<Span> {
        match self {
            Self::Digits(span)
            | Self::Decimal(span)
            | Self::Text { span, .. }
            | Self::Debug { span, .. } => Some(span),
            _ => None,
        }
    }
}

const INLINE: usize = 224;

/// Spans from `INLINE` on are in `spilled`. Both parts are text, so reading checks no UTF-8.
#[derive(Clone, Default)]
pub(crate) struct Store {
    inline: ArrayString<INLINE>,
    spilled: String,
}

impl Store {
    /// Whether to stop recording, which leaves room for spans to stay within 32 bits.
    #[inline]
    pub(in crate::error) fn is_full(&self) -> bool {
        self.spilled.len() > 1 << 30
    }

    #[inline]
    pub(super) fn has_spilled(&self) -> bool {
        !self.spilled.is_empty()
    }

    /// Copies `text` whole.
    #[inline]
    pub(crate) fn push(&mut self, text: &str) -> Span {
        let start = self.inline.len() as u32;
        match self.inline.try_push_str(text) {
            Ok(()) => Span { start, len: text.len() as u32 },
            Err(_) => self.spill(text),
        }
    }

    /// Text that a span cannot address is recorded as empty.
    fn spill(&mut self, text: &str) -> Span {
        let start = INLINE + self.spilled.len();
        if u32::try_from(start + text.len()).is_err() {
            return Span::default();
        }
        if self.spilled.is_empty() {
            self.spilled.reserve(4 * INLINE);
        }
        self.spilled.push_str(text);
        Span { start: start as u32, len: text.len() as u32 }
    }

    /// Copies a name or a key, with the mark in the text if it had to be cut.
    #[inline]
    pub(in crate::error) fn push_name(&mut self, name: &str) -> Span {
        if name.len() <= MAX_CHARS { self.push(name) } else { self.push_long_name(name) }
    }

    #[cold]
    fn push_long_name(&mut self, name: &str) -> Span {
        let kept = head(name);
        self.push(&[kept, if kept.len() < name.len() { "…" } else { "" }].concat())
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> Slot {
        let kept = head(text);
        Slot::Text { span: self.push(kept), cut: kept.len() < text.len() }
    }

    #[inline]
    pub(in crate::error) fn get(&self, span: Span) -> &str {
        match span.spilled() {
            None => &self.inline[span.range()],
            Some(span) => &self.spilled[span.range()],
        }
    }

    pub(in crate::error) fn wipe(&mut self, span: Span) {
        let zeros = "\0".repeat(span.len as usize);
        if let Some(span) = span.spilled() {
            return self.spilled.replace_range(span.range(), &zeros);
        }
        // Safe code cannot write into the middle, so it writes the end again.
        let whole = self.inline;
        self.inline.truncate(span.range().start);
        self.inline.push_str(&zeros);
        self.inline.push_str(&whole[span.range().end..]);
    }

    /// Empties `slot` and overwrites its text, so that a secret does not linger in the buffer. True if
    /// it had a value.
    pub(in crate::error) fn erase(&mut self, slot: &mut Slot) -> bool {
        if let Some(span) = slot.span() {
            self.wipe(span);
        }
        !matches!(core::mem::replace(slot, Slot::Absent), Slot::Absent)
    }

    #[inline]
    pub(crate) fn read(&self, slot: Slot) -> Option<Value<'_>> {
        Some(Value::new(match slot {
            Slot::Absent => return None,
            Slot::Bool(value) => Data::Bool(value),
            Slot::Signed(value) => Data::signed(value.into()),
            Slot::Unsigned(value) => Data::Natural(value.into()),
            Slot::Count(count) => Data::Natural(count as u128),
            Slot::Word(text) => Data::Text { text, cut: false },
            Slot::Digits(span) => Data::parse_integer(self.get(span))?,
            Slot::Decimal(span) => Data::Decimal(self.get(span)),
            // Widening by way of the digits keeps `0.1_f32` from showing as 0.10000000149011612.
            Slot::F32(value) => Data::Float(value.to_string().parse().ok()?),
            Slot::F64(value) => Data::Float(value),
            Slot::Text { span, cut } => Data::Text { text: self.get(span), cut },
            Slot::Debug { span, cut } => Data::Debug { text: self.get(span), cut },
        }))
    }

    /// Records a value that was read from elsewhere.
    pub(crate) fn write(&mut self, data: Data<'_>) -> Slot {
        match data {
            Data::Withheld => Slot::Absent,
            Data::Bool(value) => Slot::Bool(value),
            Data::Negative(value) => self.integer(value),
            Data::Natural(value) => self.integer(value),
            Data::Float(value) => Slot::F64(value),
            Data::Decimal(digits) => Slot::Decimal(self.push(digits)),
            Data::Text { text, cut } | Data::Debug { text, cut } => {
                let kept = head(text);
                let (span, cut) = (self.push(kept), cut || kept.len() < text.len());
                match data {
                    Data::Text { .. } => Slot::Text { span, cut },
                    _ => Slot::Debug { span, cut },
                }
            }
        }
    }

    pub(in crate::error) fn integer<N: Copy + ToString + TryInto<i64>>(
        &mut self,
        value: N,
    ) -> Slot {
        match value.try_into() {
            Ok(small) => Slot::Signed(small),
            Err(_) => Slot::Digits(self.push(&value.to_string())),
        }
    }

    /// Copies a slot of another store into this one.
    pub(in crate::error) fn adopt(&mut self, from: &Store, mut slot: Slot) -> Slot {
        if let Slot::Digits(span)
        | Slot::Decimal(span)
        | Slot::Text { span, .. }
        | Slot::Debug { span, .. } = &mut slot
        {
            *span = self.push(from.get(*span));
        }
        slot
    }
}

/// The first [`MAX_CHARS`] characters, found without reading the rest.
#[inline]
pub(super) fn head(text: &str) -> &str {
    #[cold]
    fn cut(text: &str) -> &str {
        // `nth` on `Chars` skips whole chunks.
        let mut rest = text.chars();
        rest.nth(MAX_CHARS - 1);
        &text[..text.len() - rest.as_str().len()]
    }
    if text.len() <= MAX_CHARS { text } else { cut(text) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn erasing_overwrites_the_text_and_leaves_its_neighbours() {
        for padding in [0, INLINE] {
            let mut store = Store::default();
            store.push(&"-".repeat(padding));
            let (before, mut secret, after) = (store.push("é"), store.text("pïn"), store.push("z"));
            store.erase(&mut secret);
            assert!([&*store.inline, &store.spilled].concat().ends_with("é\0\0\0\0z"));
            assert_eq!((store.get(before), store.get(after)), ("é", "z"));
            assert!(store.read(secret).is_none());
        }
    }
}
