//! Finds the nodes of JSON, and checks its syntax as serde_json does for a value that it ignores.
//!
//! `serde_json::Value` would lose duplicate keys, their order, and the digits of large numbers.

use alloc::string::String;

use serde::de::IgnoredAny;

use super::tree::*;

/// Adds the values in `text` to `nodes`, and gives the outermost. `None` if the syntax is broken.
///
/// Strings with escapes go into `decoded`. Spans start at `offsets`: for `text`, and for `decoded`.
pub(super) fn scan(
    text: &str,
    offsets: [usize; 2],
    decoded: &mut String,
    nodes: &mut Nodes,
) -> Option<Id> {
    let mut scanner = Scanner { text, at: 0, offsets, decoded };
    let (root, mut parent, mut last, mut depth) = (nodes.0.len() as Id, NONE, NONE, 0);
    let mut closer = 0;
    loop {
        let (key, is_broken) = if closer == b'}' { scanner.key()? } else { Default::default() };
        let mut node = scanner.value(depth > MAX_DEPTH)?.under(key);
        if is_broken {
            node.set(Position::BrokenKey, true);
        }
        last = nodes.push(parent, last, node);
        if node.span.len == 0 && node.is_holder() {
            (parent, last, depth, closer) = (last, NONE, depth + 1, closer_of(node.value));
            if scanner.peek()? != closer {
                continue;
            }
        }
        loop {
            if parent == NONE {
                return scanner.peek().is_none().then_some(root);
            }
            match scanner.next()? {
                b',' => break,
                byte if byte != closer => return None,
                _ => {}
            }
            let closed = nodes.at(parent);
            closed.span.len = (offsets[0] + scanner.at) as u32 - closed.span.start;
            (last, parent, depth) = (parent, closed.parent, depth - 1);
            closer = nodes.0.get(parent as usize).map_or(0, |it| closer_of(it.value));
        }
    }
}

/// Adds more JSON to the nodes, outside the document, and gives its outermost node.
pub(super) fn add(json: &str, texts: &mut Texts<'_>, nodes: &mut Nodes) -> Option<Id> {
    let start = texts.source.len() + texts.decoded.len();
    texts.decoded.push_str(json);
    scan(json, [start, texts.source.len()], &mut texts.decoded, nodes)
}

fn closer_of(value: Token) -> u8 {
    if value == Token::List { b']' } else { b'}' }
}

struct Scanner<'s> {
    text: &'s str,
    at: usize,
    offsets: [usize; 2],
    decoded: &'s mut String,
}

impl Scanner<'_> {
    /// The next byte that is not white space.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.text.as_bytes().get(self.at)? {
                byte @ b'!'.. => return Some(byte),
                b' ' | b'\n' | b'\r' | b'\t' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    #[inline]
    fn next(&mut self) -> Option<u8> {
        self.peek().inspect(|_| self.at += 1)
    }

    #[inline]
    fn key(&mut self) -> Option<(Extent, bool)> {
        (self.peek()? == b'"').then_some(())?;
        let key = self.string()?;
        (self.next()? == b':').then_some((key.span, key.value == Token::Broken))
    }

    /// A list or an object is only opened, unless it `is_too_deep` for any type to read.
    #[inline]
    fn value(&mut self, is_too_deep: bool) -> Option<Node> {
        let first = self.peek()?;
        if first == b'"' {
            return self.string();
        }
        let (start, rest) = (self.at, &self.text[self.at..]);
        let word = |word: &str| rest.starts_with(word).then_some(word.len());
        let (value, len) = match first {
            b'[' | b'{' => {
                let value = if first == b'[' { Token::List } else { Token::Object };
                (value, if is_too_deep { ignored_len(rest)? } else { 0 })
            }
            b'n' => (Token::Null, word("null")?),
            b't' => (Token::Bool(true), word("true")?),
            b'f' => (Token::Bool(false), word("false")?),
            _ => (Token::Number, super::number::len(rest)?),
        };
        self.at += len.max(1);
        Some(Node::new(value, Extent::new(self.offsets[0] + start, len)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string(&mut self) -> Option<Node> {
        let (start, quote) = (self.at + 1, (self.offsets[0] + self.at) as Id);
        let end = start + plain_len(&self.text.as_bytes()[start..]);
        let mut node = if self.text.as_bytes().get(end) == Some(&b'"') {
            self.at = end + 1;
            Node::new(Token::Text, Extent::new(self.offsets[0] + start, end - start))
        } else {
            self.escaped()?
        };
        node.first = quote;
        Some(node)
    }

    #[inline(never)]
    fn escaped(&mut self) -> Option<Node> {
        let (start, rest) = (self.at, &self.text[self.at..]);
        let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
        let Some(Ok(text)) = strings.next() else {
            self.at += ignored_len(rest)?;
            let inside = Extent::new(self.offsets[0] + start + 1, self.at - start - 2);
            return Some(Node::new(Token::Broken, inside));
        };
        self.at += strings.byte_offset();
        let span = Extent::new(self.offsets[1] + self.decoded.len(), text.len());
        self.decoded.push_str(&text);
        Some(Node::new(Token::Text, span))
    }
}

/// The length of the list, the object or the string that `text` starts with.
pub(super) fn ignored_len(text: &str) -> Option<usize> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    values.next()?.ok().map(|_| values.byte_offset())
}

/// How many bytes come before a quote, a backslash or a control character.
#[cfg_attr(not(debug_assertions), inline(always))]
fn plain_len(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let (words, rest) = bytes.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(*word);
        // The lowest high bit is that of the first byte under `limit`.
        let below = |word: u64, limit: u64| word.wrapping_sub(ONES * limit) & !word;
        let is = |byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
        let found = (below(word, 0x20) | is(b'"') | is(b'\\')) & (ONES << 7);
        if found != 0 {
            return 8 * index + found.trailing_zeros() as usize / 8;
        }
    }
    let is_plain = |byte: &&u8| !matches!(byte, ..0x20 | b'"' | b'\\');
    8 * words.len() + rest.iter().take_while(is_plain).count()
}
