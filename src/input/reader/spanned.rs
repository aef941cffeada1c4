//! A node as toml's `Spanned<T>` reads it: a map of the start, the end and the value.

use serde::de::value::{BorrowedStrDeserializer, UsizeDeserializer};
use serde::de::{DeserializeSeed, MapAccess, Visitor};

use super::deserializer::At;
use super::mismatch::{Mismatch, Result};

const KEYS: [&str; 3] = [
    "$__serde_spanned_private_start",
    "$__serde_spanned_private_end",
    "$__serde_spanned_private_value",
];

/// With the position of its next entry.
struct Spanned<'r, 't>(At<'r, 't>, usize);

impl<'t> At<'_, 't> {
    pub(super) fn visit_spanned<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Spanned(self.passed_on()?, 0))
    }
}

impl<'t> MapAccess<'t> for Spanned<'_, 't> {
    type Error = Mismatch;

    fn next_key_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        KEYS.get(self.1).map(|key| seed.deserialize(BorrowedStrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<S::Value> {
        let (at, texts) = (self.0, self.0.reader.tree.borrow().texts);
        // A stand-in has no span.
        let span =
            texts.spans.get(at.id as usize).map_or(0..0, |it| it[usize::from(!at.is_key)].clone());
        self.1 += 1;
        match [span.start, span.end].get(self.1 - 1) {
            Some(end) => seed.deserialize(UsizeDeserializer::new(*end as usize)),
            None => seed.deserialize(at),
        }
    }
}
