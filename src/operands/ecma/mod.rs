//! Patterns in the syntax of ECMA-262, for its `u` flag, which JSON Schema asks for.

#[cfg(feature = "regex")]
mod translate;

use alloc::format;
use alloc::string::String;

#[cfg(feature = "regex")]
pub(crate) use translate::whole;

/// The pattern that finds `text`.
pub(crate) fn literal(text: &str) -> String {
    text.chars().map(|next| character(next, r"^$\.*+?()[]{}|")).collect()
}

/// The same in any case of its ASCII letters.
#[cfg(feature = "url")]
pub(crate) fn caseless(text: &str) -> String {
    let either = |it: char| format!("[{}{}]", it.to_ascii_lowercase(), it.to_ascii_uppercase());
    text.chars()
        .map(|it| {
            if it.is_ascii_alphabetic() { either(it) } else { literal(it.encode_utf8(&mut [0; 4])) }
        })
        .collect()
}

/// `next` where these characters have a meaning.
fn character(next: char, special: &str) -> String {
    match next {
        '\t' | '\n' | '\r' => next.escape_default().collect(),
        _ if special.contains(next) => format!(r"\{next}"),
        ' '..='~' | '\u{10000}'.. => next.into(),
        _ if next.is_alphanumeric() && !crate::types::is_mark(next) => next.into(),
        _ => format!(r"\u{:04X}", u32::from(next)),
    }
}
