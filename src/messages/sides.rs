//! The messages of the sides of an `either`.

use alloc::string::String;
use alloc::vec::Vec;

use super::english::Audience;
use super::{Message, Messages};
use crate::error::Failure;

/// What all sides but the last wanted, and what the last did. `None` for a failure without sides.
pub(crate) fn halves(
    messages: Option<&dyn Messages>,
    failure: Failure<'_>,
    language: &str,
    audience: Audience,
) -> Option<[String; 2]> {
    let sides = failure.sides();
    let texts = sides.iter().map(|side| {
        let text = Message::of(messages, side.error.first(), language, audience).into_string();
        side.path.map_or_else(|| text.clone(), |path| [path, ": ", &text].concat())
    });
    let mut texts: Vec<_> = texts.collect();
    let last = texts.pop().filter(|_| !texts.is_empty())?;
    Some([texts.join(", "), last])
}
