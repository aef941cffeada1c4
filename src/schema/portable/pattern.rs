//! Patterns that mean the same to JavaScript, Python and Java.

use alloc::format;
use alloc::string::String;

const ANYTHING: &str = r"[\s\S]*";

/// A pattern in pieces: a class in its brackets, an escape, or a character.
fn pieces(mut rest: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        let (mut is_escaped, is_class) = (false, rest.starts_with('['));
        let (at, last) = rest
            .char_indices()
            .find(|(_, next)| {
                let was_escaped = is_escaped;
                is_escaped = *next == '\\' && !was_escaped;
                !is_escaped && (!is_class || (*next == ']' && !was_escaped))
            })
            .or(rest.char_indices().last())?;
        let piece;
        (piece, rest) = rest.split_at(at + last.len_utf8());
        Some(piece)
    })
}

/// One pattern that matches the whole text, for all of `patterns`. Java and Python clients look for
/// a pattern only at the text's start, or over all of it.
pub(super) fn whole(patterns: &[String]) -> Option<String> {
    let (first, others) = patterns.split_first()?;
    let others: String = others.iter().map(|it| format!("(?={})", anchored(it))).collect();
    Some(format!("^{others}{}", anchored(first)))
}

/// The pattern that matches from the text's start to its end.
fn anchored(pattern: &str) -> String {
    let mut depth = 0;
    let has_choice = pieces(pattern).any(|piece| {
        depth += i32::from(piece == "(") - i32::from(piece == ")");
        piece == "|" && depth == 0
    });
    if has_choice {
        return format!("{ANYTHING}(?:{pattern}){ANYTHING}$");
    }
    let started =
        pattern.strip_prefix('^').map_or_else(|| [ANYTHING, pattern].concat(), String::from);
    if pieces(pattern).last() == Some("$") { started } else { format!("{started}{ANYTHING}$") }
}

/// Python has no `\p{..}`. A class with one keeps its ASCII members, and admits all other characters.
pub(super) fn without_properties(pattern: &str) -> Option<String> {
    fn has_property(piece: &str) -> bool {
        let inside = piece.strip_prefix('[');
        matches!(piece, r"\p" | r"\P") || inside.is_some_and(|it| pieces(it).any(has_property))
    }
    // Under a negative look-around, a looser class would make the pattern stricter.
    let is_monotone = !pattern.contains("(?!") && !pattern.contains("(?<!");
    let plain = |piece| {
        if has_property(piece) {
            loosened(piece).filter(|_| is_monotone)
        } else {
            Some(piece.into())
        }
    };
    pieces(pattern).map(plain).collect()
}

#[cfg(feature = "regex")]
fn loosened(class: &str) -> Option<String> {
    use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};
    let HirKind::Class(Class::Unicode(mut refused)) = regex_syntax::parse(class).ok()?.into_kind()
    else {
        return None;
    };
    refused.negate();
    refused.intersect(&ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7f')]));
    let range = |it: &ClassUnicodeRange| {
        format!(r"\x{:02X}-\x{:02X}", u32::from(it.start()), u32::from(it.end()))
    };
    let refused: String = refused.iter().map(range).collect();
    Some(if refused.is_empty() { r"[\s\S]".into() } else { format!("[^{refused}]") })
}

#[cfg(not(feature = "regex"))]
fn loosened(_: &str) -> Option<String> {
    None
}
