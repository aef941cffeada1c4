//! What serde's English messages mean. No other file reads them.
//!
//! serde tells a deserializer what a type expected only in words, and some of its own errors arrive only
//! as text. The tests hold each of these against the real serde, so a release that rewords one fails there.

use core::fmt::{self, Write};

use arrayvec::ArrayString;

use super::kind::{Kind, Sort};
use crate::input::number::Integer;
use crate::input::tree::Token;

const UNKNOWN_FIELD: &str = "unknown field `";

/// The start of what a type expected, or of its message.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Said {
    text: ArrayString<160>,
    /// The address of the name that follows [`UNKNOWN_FIELD`], which is how a struct with `flatten` says that.
    address: usize,
    /// The message is the error of a well-known parser, and not that of a later check on its value.
    is_of_parser: bool,
}

impl Write for Said {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.text() == UNKNOWN_FIELD && self.address == 0 {
            self.address = text.as_ptr().addr();
        }
        if self.text.try_push_str(text).is_err() {
            let _ = text.chars().try_for_each(|next| self.text.try_push(next));
        }
        Ok(())
    }
}

impl Said {
    /// Notes that the text is that of a message of type `T`.
    pub(super) fn note_type<T>(&mut self) {
        let name = core::any::type_name::<T>().trim_start_matches('&');
        self.is_of_parser =
            ["chrono::", "time::", "jiff::", "core::net::"].iter().any(|it| name.starts_with(it));
    }

    /// Whether a well-known type may have failed to parse a text. url and uuid give only a string.
    pub(super) fn is_of_parser(&self) -> bool {
        self.is_of_parser
            || self.text.starts_with("UUID parsing failed")
            || self.text.contains(": \"")
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// The type's description of itself, also where that ends a message.
    fn expected(&self) -> &str {
        self.text.rsplit(", expected ").next().unwrap_or_default()
    }

    pub(super) fn sort(&self) -> Option<Sort> {
        sort(&self.text)
    }

    /// The parameter `expected` for a type of std, chrono, time, jiff, toml, uuid, url or rust_decimal.
    pub(super) fn well_known(&self) -> Option<&'static &'static str> {
        let ends = |ends: &[&str]| ends.iter().any(|end| self.text.ends_with(end));
        Some(match self.text() {
            "IP address" => &"ip",
            "IPv4 address" => &"ipv4",
            "IPv6 address" => &"ipv6",
            "a string representing an URL" => &"url",
            "a Decimal type representing a fixed-point number" => &"number",
            "a formatted date string" | "a date string" | "a `Date`" => &"date",
            "a formatted time string" | "a time string" | "a `Time`" => &"time",
            it if it.contains("formatted date and time string") => &"date_time",
            _ if ends(&["datetime string", "a timestamp string", "DateTime`", "TOML datetime"]) => {
                &"date_time"
            }
            _ => return ends(&["UUID string"]).then_some(&"uuid"),
        })
    }

    pub(super) fn integer(&self) -> Option<Integer> {
        integer(self.expected())
    }

    /// What it means that the type has refused the value of a whole number.
    pub(super) fn out_of_range(&self) -> Kind {
        self.integer().map_or(Kind::WrongType(None), |it| Kind::OutOfRange(Some(it)))
    }

    /// What it means that the type has refused `found` parts.
    pub(super) fn other_length(&self, found: usize) -> Kind {
        let is_list = self.sort() == Some(Sort::List) || self.text.ends_with("in sequence");
        match self.text.split(' ').find_map(|word| word.parse().ok()).filter(|_| is_list) {
            Some(expected) => Kind::Count { expected, found },
            None => Kind::WrongType(self.sort().filter(|sort| *sort == Sort::Object)),
        }
    }

    /// What a message means if it is one of serde's own, with the address of the text that it is about.
    pub(super) fn as_relayed(&self) -> (Kind, usize) {
        let kind = match self.text() {
            // The message is about JSON in a string, and not about the document.
            it if it.contains(" at line ") => Kind::WrongType(None),
            it if it.starts_with("missing field `") && it.ends_with('`') => Kind::Missing,
            it if it.starts_with("duplicate field `") => Kind::Duplicate,
            it if it.starts_with(UNKNOWN_FIELD) => Kind::Unknown,
            it if it.starts_with("invalid type: ") => Kind::WrongType(sort(self.expected())),
            it if it.starts_with("invalid value: integer") => self.out_of_range(),
            _ => Kind::WrongType(None),
        };
        (kind, self.address)
    }

    /// The field that a message says is missing or repeated.
    pub(super) fn field(&self) -> Option<&str> {
        self.text.split('`').nth(1)
    }

    /// A value that an enum says it takes: "expected 10 or 20", "expected `up` or `down`".
    pub(super) fn hint(&self, tried: Token) -> Option<&str> {
        let expected = self.text.rsplit("expected").next()?;
        let mut words = expected.split(|it: char| !it.is_ascii_alphanumeric() && it != '-');
        match tried {
            Token::Number => words.find(|it| it.parse::<i64>().is_ok()),
            Token::Text if self.is_unknown_variant() => expected.split('`').nth(1),
            _ => None,
        }
    }

    pub(super) fn is_unknown_variant(&self) -> bool {
        self.text.starts_with("unknown variant")
    }

    pub(super) fn is_of_tag(&self) -> bool {
        self.text.ends_with("variant identifier")
    }

    /// Whether an enum in a buffer has refused an object that has more than the name of its variant.
    pub(super) fn wants_one_key(&self) -> bool {
        self.text.ends_with("map with a single key")
    }

    pub(super) fn is_of_tuple(&self) -> bool {
        ["a tuple", "tuple ", "an array of length"].iter().any(|it| self.text.starts_with(it))
    }

    pub(super) fn is_of_untagged(&self) -> bool {
        self.text.starts_with("data did not match any variant of untagged enum")
    }

    /// The types that a search for a form's variant must tell from others of their sort.
    pub(super) fn reader(&self) -> Option<Special> {
        match self.text() {
            "f32" => Some(Special::F32),
            "any valid JSON value" => Some(Special::AnyJson),
            it => it.starts_with("a map").then_some(Special::Map),
        }
    }
}

#[derive(Debug, PartialEq)]
pub(super) enum Special {
    F32,
    AnyJson,
    Map,
}

fn sort(expected: &str) -> Option<Sort> {
    let starts = |starts: &[&str]| starts.iter().any(|start| expected.starts_with(start));
    match expected {
        "f32" | "f64" => Some(Sort::Number),
        "a boolean" => Some(Sort::Boolean),
        "a string" => Some(Sort::Text),
        "an uploaded file" => Some(Sort::File),
        _ if integer(expected).is_some() => Some(Sort::Integer),
        _ if starts(&["a sequence", "an array", "a tuple", "tuple "]) => Some(Sort::List),
        _ => starts(&["a map", "struct ", "internally tagged", "adjacently tagged"])
            .then_some(Sort::Object),
    }
}

fn integer(expected: &str) -> Option<Integer> {
    let name = expected.trim_start_matches("a nonzero ");
    Integer::named(name, name != expected)
}

/// The line and the column in the error of a deserializer, as serde_json and the YAML crates write them.
pub(in crate::input) fn position(message: &str) -> Option<(usize, usize)> {
    let (line, rest) = message.rsplit_once(" at line ")?.1.split_once(" column ")?;
    Some((line.parse().ok()?, rest.split(|it: char| !it.is_ascii_digit()).next()?.parse().ok()?))
}

/// Whether `S` is the seed by which serde reads the tag beside a `content`.
pub(super) fn is_tag_seed<S>() -> bool {
    core::any::type_name::<S>().contains("AdjacentlyTaggedEnumVariantSeed")
}

#[cfg(feature = "json")]
pub(in crate::input) fn is_too_deep(error: &serde_json::Error) -> bool {
    error.is_syntax() && alloc::string::ToString::to_string(error).starts_with("recursion limit")
}

#[cfg(all(test, feature = "json"))]
#[path = "../../../tests/unit/serde_messages.rs"]
mod tests;
