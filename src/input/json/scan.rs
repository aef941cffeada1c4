//! Finds the nodes of JSON whose syntax is known to be right.
//!
//! `serde_json::Value` would lose duplicate keys, their order, and the digits of large numbers.

use alloc::string::String;

use crate::input::tree::{NONE, Nodes, ROOT, Span, Value};

/// Strings with escapes go into `decoded`.
pub(super) fn nodes(text: &str, decoded: &mut String) -> Nodes {
    let count = Tokens { text, at: 0 }.filter(|(_, it)| !it.starts_with([']', '}']));
    let values = count.map(|(_, it)| if it == ":" { -1 } else { 1 }).sum::<isize>();
    let mut nodes = Nodes::new(Value::Null, values.unsigned_abs());
    let (mut parent, mut last, mut key) = (NONE, NONE, None);
    for (at, token) in (Tokens { text, at: 0 }) {
        let value = match token.as_bytes()[0] {
            b':' => continue,
            b']' | b'}' => {
                (last, parent) = (parent, nodes.get(parent).parent);
                continue;
            }
            b'[' => Value::List(NONE),
            b'{' => Value::Object(NONE),
            b'n' => Value::Null,
            b't' | b'f' => Value::Bool(token == "true"),
            b'"' => string(at, token, text.len(), decoded).map_or(Value::Broken, Value::Text),
            _ => Value::Number(Span::new(at, token.len())),
        };
        last = match (parent, key.take()) {
            (NONE, _) => {
                nodes.at(ROOT).value = value;
                ROOT
            }
            (_, Some(key)) => nodes.push(parent, last, key, value),
            _ if matches!(nodes.get(parent).value, Value::List(_)) => {
                nodes.push_item(parent, last, value)
            }
            _ => {
                key = Some(if let Value::Text(span) = value {
                    span
                } else {
                    Span::new(at + 1, token.len() - 2)
                });
                continue;
            }
        };
        if matches!(value, Value::List(_) | Value::Object(_)) {
            (parent, last) = (last, NONE);
        }
    }
    nodes
}

fn string(at: usize, token: &str, end: usize, decoded: &mut String) -> Option<Span> {
    if !token.contains('\\') {
        return Some(Span::new(at + 1, token.len() - 2));
    }
    let (start, text) = (end + decoded.len(), serde_json::from_str::<String>(token).ok()?);
    decoded.push_str(&text);
    Some(Span::new(start, text.len()))
}

/// Each token but the commas, with where it starts.
struct Tokens<'t> {
    text: &'t str,
    at: usize,
}

impl<'t> Iterator for Tokens<'t> {
    type Item = (usize, &'t str);

    fn next(&mut self) -> Option<Self::Item> {
        let is_gap = |byte: &u8| *byte <= b' ' || *byte == b',';
        let start = self.at + self.text.as_bytes()[self.at..].iter().position(|it| !is_gap(it))?;
        let (first, rest) = self.text.as_bytes()[start..].split_first()?;
        let mut is_escaped = false;
        let len = match first {
            b'[' | b']' | b'{' | b'}' | b':' => 0,
            b'"' => {
                1 + rest.iter().position(|byte| {
                    let ends = *byte == b'"' && !is_escaped;
                    is_escaped = *byte == b'\\' && !is_escaped;
                    ends
                })?
            }
            _ => rest.iter().take_while(|it| !is_gap(it) && !matches!(it, b']' | b'}')).count(),
        };
        self.at = start + 1 + len;
        Some((start, &self.text[start..self.at]))
    }
}
