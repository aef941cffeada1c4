//! Numbers as text.

pub(super) use crate::rules::parse::{is_integer, is_number};

/// The length of the JSON number that `text` starts with.
#[inline]
pub(super) fn len(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let digits = |at: usize| {
        let count = bytes[at..].iter().take_while(|it| it.is_ascii_digit()).count();
        (count > 0).then_some(at + count)
    };
    let start = usize::from(bytes.first() == Some(&b'-'));
    let mut end = digits(start).filter(|end| *end == start + 1 || bytes[start] != b'0')?;
    if bytes.get(end) == Some(&b'.') {
        end = digits(end + 1)?;
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        end = digits(end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-'))))?;
    }
    Some(end)
}

/// A form's number without the spaces around it.
#[inline]
pub(super) fn trimmed(text: &str) -> &str {
    let is_tight = |end: Option<&u8>| end.is_some_and(u8::is_ascii_digit);
    let bytes = text.as_bytes();
    if is_tight(bytes.first()) && is_tight(bytes.last()) { text } else { text.trim() }
}

/// One of Rust's integer types.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Integer {
    bits: u8,
    is_signed: bool,
    is_nonzero: bool,
}

impl Integer {
    /// The type with this name in Rust, or its `NonZero`.
    pub(super) fn named(name: &str, is_nonzero: bool) -> Option<Self> {
        let bits = match name.strip_prefix(['u', 'i'])? {
            "size" => usize::BITS as u8,
            bits @ ("8" | "16" | "32" | "64" | "128") => bits.parse().ok()?,
            _ => return None,
        };
        Some(Self { bits, is_signed: name.starts_with('i'), is_nonzero })
    }

    /// Its least and its greatest value, if it has all between them.
    pub(super) fn range(self) -> Option<(i128, u128)> {
        let max = u128::MAX >> (128 - self.bits + u8::from(self.is_signed));
        match (self.is_signed, self.is_nonzero) {
            (true, true) => None,
            (true, false) => Some((-1 - max as i128, max)),
            (false, is_nonzero) => Some((is_nonzero.into(), max)),
        }
    }
}
