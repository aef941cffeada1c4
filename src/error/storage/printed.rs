//! Reads a value back from its `Debug` text.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Debug, Write};

use super::store::MAX_CHARS;
use crate::error::value::Data;

/// The bool or number that prints as exactly `text`, so a decimal's `1.50` stays as it is.
pub(super) fn scalar(text: &str) -> Option<Data<'static>> {
    let float = || text.parse().ok().filter(|n: &f64| format!("{n:?}") == text);
    (text.parse().ok().map(Data::Bool))
        .or_else(|| Data::parse_integer(text))
        .or_else(|| float().map(Data::Float))
}

/// The start of a value's `Debug` text.
pub(super) struct Printed {
    pub(super) text: String,
    pub(super) cut: bool,
}

impl Printed {
    /// Room for every kept character in its longest form, `\u{10ffff}`, and for the quotes.
    const MAX_BYTES: usize = MAX_CHARS * 10 + 2;

    pub(super) fn of(value: &dyn Debug) -> Self {
        let mut printed = Self { text: String::new(), cut: false };
        // An error is either the cut, or a broken `Debug`, whose text so far is all there is.
        let _ = write!(printed, "{value:?}");
        printed
    }

    /// The text that prints as this string or `char` literal, if it is one.
    pub(super) fn unquoted(&self) -> Option<String> {
        let letter = || unquote(&self.text, '\'', false).filter(|it| it.chars().count() == 1);
        unquote(&self.text, '"', self.cut).or_else(letter)
    }
}

/// The text that prints as `literal`, which has no closing quote if it `is_cut`.
pub(super) fn unquote(literal: &str, quote: char, is_cut: bool) -> Option<String> {
    let mut chars = literal.strip_prefix(quote)?.chars();
    let mut text = String::new();
    while let Some(next) = chars.next() {
        text.push(match next {
            _ if next == quote => return chars.as_str().is_empty().then_some(text),
            '\\' => match unescape(&mut chars) {
                Some(escaped) => escaped,
                None => break,
            },
            plain => plain,
        });
    }
    (is_cut && chars.as_str().is_empty()).then_some(text)
}

/// Reads what follows a backslash. An escape that ends early uses up `chars`.
fn unescape(chars: &mut core::str::Chars<'_>) -> Option<char> {
    Some(match chars.next()? {
        '0' => '\0',
        't' => '\t',
        'n' => '\n',
        'r' => '\r',
        'u' => {
            let rest = chars.as_str();
            let digits = chars.position(|c| c == '}').and_then(|end| rest.get(1..end))?;
            char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
        }
        quoted @ ('\\' | '"' | '\'') => quoted,
        _ => return None,
    })
}

impl Write for Printed {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for next in text.chars() {
            if self.text.len() >= Self::MAX_BYTES {
                self.cut = true;
                return Err(fmt::Error);
            }
            self.text.push(next);
        }
        Ok(())
    }
}
