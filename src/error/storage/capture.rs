//! Turns any `Debug` value into typed data.
//!
//! Rules take any `Debug` type, and stable Rust cannot specialize on it. `castaway` recognizes the
//! owned primitives at compile time. A number or text behind `&`, `Cow`, `Box`, `Rc` or `Arc` cannot
//! be cast safely, but all those wrappers print as their content, so it is recognized by its
//! `Debug` text instead.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use core::fmt::{self, Debug, Write};

use castaway::cast;

use super::store::{MAX_CHARS, Slot, Store};
use crate::error::value::Data;

impl Store {
    /// Records `value`, as its `Debug` text if it is not a number, a bool or text.
    #[inline(always)]
    pub(crate) fn capture<T: Debug + ?Sized>(&mut self, value: &T) -> Slot {
        self.primitive(value).unwrap_or_else(|| self.printed(&value, true))
    }

    /// Records `value` only if it is a number, a bool or text, which cannot hold a secret field.
    pub(super) fn capture_plain<T: Debug + ?Sized>(&mut self, value: &T) -> Slot {
        self.primitive(value).unwrap_or_else(|| self.printed(&value, false))
    }

    /// Records `values` as one text, separated by commas.
    pub(super) fn capture_list<T: Debug>(&mut self, values: impl Iterator<Item = T>) -> Slot {
        let mut list = String::new();
        for (index, value) in values.enumerate() {
            if list.len() > MAX_CHARS * 4 {
                break;
            }
            if index > 0 {
                list.push_str(", ");
            }
            let printed = Printed::of(&value);
            list.push_str(printed.unquoted().as_ref().unwrap_or(&printed.text));
        }
        self.text(&list)
    }

    #[inline(always)]
    fn primitive<T: ?Sized>(&mut self, value: &T) -> Option<Slot> {
        macro_rules! recognize {
            ($($($kind:ty),+ => |$found:ident| $slot:expr;)+) => {$($(
                if let Ok($found) = cast!(value, &$kind) {
                    return Some($slot);
                }
            )+)+};
        }
        recognize! {
            str, String => |text| self.text(text);
            u8, u16, u32, usize => |n| Slot::Unsigned(*n as u64);
            i8, i16, i32, isize => |n| Slot::Signed(*n as i64);
            u64 => |n| Slot::Unsigned(*n);
            i64 => |n| Slot::Signed(*n);
            f32 => |n| Slot::F32(*n);
            f64 => |n| Slot::F64(*n);
        }
        None
    }

    fn printed(&mut self, value: &dyn Debug, keep_other: bool) -> Slot {
        let printed = Printed::of(value);
        let (text, cut) = (printed.text.as_str(), printed.cut);
        if let Some(text) = &printed.unquoted() {
            self.write(Data::Text { text, cut })
        } else if let Some(data) = scalar(text) {
            self.write(data)
        } else if keep_other {
            self.write(Data::Debug { text, cut })
        } else {
            Slot::Absent
        }
    }
}

/// A map key as a document would have it: text without its quotes, and a newtype as its content.
pub(super) fn key_text<K: Debug + ?Sized>(key: &K) -> Cow<'_, str> {
    if let Ok(text) = cast!(key, &String) {
        return text.into();
    }
    let printed = Printed::of(&key);
    let is_name = |name: &str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
    let content = printed.text.split_once('(').filter(|(name, _)| is_name(name));
    let plain = |text: &str| unquote(text, '"', printed.cut).or_else(|| unquote(text, '\'', false));
    let inside = content
        .and_then(|(_, rest)| rest.strip_suffix(')'))
        .and_then(|text| plain(text).or_else(|| scalar(text).map(|_| text.into())));
    let mut text = inside.or_else(|| plain(&printed.text)).unwrap_or(printed.text);
    if printed.cut {
        text.push('…');
    }
    text.into()
}

/// The bool or number that prints as exactly `text`, so a decimal's `1.50` stays as it is.
fn scalar(text: &str) -> Option<Data<'static>> {
    let float = || text.parse().ok().filter(|n: &f64| format!("{n:?}") == text);
    (text.parse().ok().map(Data::Bool))
        .or_else(|| Data::parse_integer(text))
        .or_else(|| float().map(Data::Float))
}

/// The start of a value's `Debug` text.
struct Printed {
    text: String,
    cut: bool,
}

impl Printed {
    /// Room for every kept character in its longest form, `\u{10ffff}`, and for the quotes.
    const MAX_BYTES: usize = MAX_CHARS * 10 + 2;

    fn of(value: &dyn Debug) -> Self {
        let mut printed = Self { text: String::new(), cut: false };
        // An error is either the cut, or a broken `Debug`, whose text so far is all there is.
        let _ = write!(printed, "{value:?}");
        printed
    }

    /// The text that prints as this string literal, if it is one.
    fn unquoted(&self) -> Option<String> {
        unquote(&self.text, '"', self.cut)
    }
}

/// The text that prints as `literal`, which has no closing quote if it `is_cut`.
fn unquote(literal: &str, quote: char, is_cut: bool) -> Option<String> {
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
