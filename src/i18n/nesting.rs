//! Finds nesting that would overflow the stack of Fluent's parser, which has no limit of its own.

use alloc::vec::Vec;

pub(super) const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy)]
enum Within {
    /// Text, in which quotes and round brackets mean nothing.
    Text,
    Expression,
    Quotes,
}

/// The line, counted from 1, on which `source` nests deeper than [`MAX_DEPTH`].
pub(super) fn too_deep(source: &str) -> Option<usize> {
    let mut open = Vec::new();
    let position = source.lines().position(|line| {
        // After a syntax error, the parser starts afresh at the next entry.
        if starts_entry(line) {
            open.clear();
        }
        !line.starts_with('#') && overflows(line, &mut open)
    });
    position.map(|index| index + 1)
}

fn starts_entry(line: &str) -> bool {
    let is_name = |next: char| next.is_ascii_alphanumeric() || next == '-' || next == '_';
    line.starts_with(is_name) && line.trim_start_matches(is_name).trim_start().starts_with('=')
}

fn overflows(line: &str, open: &mut Vec<Within>) -> bool {
    let mut bytes = line.bytes().peekable();
    while let Some(byte) = bytes.next() {
        match (open.last().copied().unwrap_or(Within::Text), byte) {
            (Within::Quotes, b'\\') => _ = bytes.next(),
            (Within::Quotes, b'"') | (Within::Expression, b')' | b'}') | (Within::Text, b'}') => {
                _ = open.pop()
            }
            (Within::Expression, b'"') => open.push(Within::Quotes),
            (Within::Expression, b'(' | b'{') | (Within::Text, b'{') => {
                open.push(Within::Expression)
            }
            (Within::Expression, b'-') if bytes.peek() == Some(&b'>') => {
                open.pop();
                open.push(Within::Text);
            }
            _ => {}
        }
        if open.len() > MAX_DEPTH {
            return true;
        }
    }
    false
}
