//! The built-in English messages.
//!
//! A message is named after its code, or else starts with `sguard-`. Those belong to a rule and not
//! to a code: a program may have its own code `negative`, which need not mean "must be negative".
//! So a new rule's message gets the prefix.

use core::fmt::{self, Write};

use crate::error::{Failure, Rule, Value};

/// Declares each code once, for both the look-up and the list that the translations are tested by.
macro_rules! table {
    ($(#[$doc:meta])* $list:ident $(if $cfg:meta)?, $find:ident -> $found:ty { $($id:literal => $text:expr,)+ }) => {
        $(#[cfg($cfg)])?
        pub(crate) const $list: &[&str] = &[$($id),+];

        $(#[$doc])*
        fn $find(id: &str) -> Option<$found> {
            match id {
                $($id => Some($text),)+
                _ => None,
            }
        }
    };
}

/// The forms of a message. A parameter that is missing, such as one that was hidden, leaves a
/// form with nothing to show.
enum Form {
    Plain(&'static str),
    /// Text, a parameter; and the whole message where that parameter is missing.
    One(&'static str, &'static str, Option<&'static str>),
    /// Text, and the bound of an ordering.
    Limit(&'static str, &'static str),
    /// Text and a parameter, twice; and the whole message where either is missing.
    Two([&'static str; 4], &'static str),
    /// Text, a parameter, and the noun for what it counts.
    Counted(&'static str, &'static str, Noun),
    /// The bound that the `limit` parameter of `decimal_places` names.
    Places,
    /// Text, and what the `reason` parameter means.
    Format(&'static str),
    /// What the `expected` parameter of `wrong_type` means.
    Type,
}

#[derive(Clone, Copy)]
enum Noun {
    Length,
    Item,
    Level,
}

use Form::{Counted, Format, Limit, One, Places, Plain, Two, Type};

const OUT_OF_RANGE: &str = "is out of range";
const NOT_ALLOWED: &str = "is not an allowed value";

table! { CODES, form -> Form {
    "required" => Plain("is required"),
    "not_empty" => Plain("must not be empty"),
    "empty" => Plain("must be empty"),
    "not_blank" => Plain("must not be blank"),
    "not_default" => Plain("must not be the default value"),
    "between" => Two(["must be between ", "min", " and ", "max"], OUT_OF_RANGE),
    "between_exclusive" =>
        Two(["must be greater than ", "min", " and less than ", "max"], OUT_OF_RANGE),
    "not_between" => Two(["must not be between ", "min", " and ", "max"], NOT_ALLOWED),
    "less_than" => Limit("must be less than ", "max"),
    "less_than_or_equal" => Limit("must be at most ", "max"),
    "greater_than" => Limit("must be greater than ", "min"),
    "greater_than_or_equal" => Limit("must be at least ", "min"),
    "equal_to" => One("must be equal to ", "other", Some("does not match")),
    "not_equal_to" => One("must not be equal to ", "other", Some(NOT_ALLOWED)),
    "one_of" => One("must be one of: ", "values", Some(NOT_ALLOWED)),
    "none_of" => One("must not be any of: ", "values", Some(NOT_ALLOWED)),
    "finite" => Plain("must be a finite number"),
    "multiple_of" => One("must be a multiple of ", "factor", None),
    "decimal_places" => Places,
    "min_length" => Counted("must have at least ", "min", Noun::Length),
    "max_length" => Counted("must have at most ", "max", Noun::Length),
    "min_count" => Counted("must have at least ", "min", Noun::Item),
    "max_count" => Counted("must have at most ", "max", Noun::Item),
    "any" => Plain("must have an item that meets the condition"),
    "all" => Plain("must have only items that meet the condition"),
    "none" => Plain("must have no item that meets the condition"),
    "unique" => Plain("must not have duplicates"),
    "contains" => One("must contain ", "expected", Some("lacks a required part")),
    "not_contains" => One("must not contain ", "expected", Some("has a part that is not allowed")),
    "contains_key" => One("must have the key ", "expected", Some("lacks a required key")),
    "starts_with" => One("must start with ", "expected", Some("does not start as required")),
    "ends_with" => One("must end with ", "expected", Some("does not end as required")),
    "ascii" => Plain("must have only ASCII characters"),
    "alphanumeric" => Plain("must have only letters and digits"),
    "no_control_chars" => Plain("must not have control characters"),
    "too_deep" => Counted("is nested deeper than ", "max", Noun::Level),
    "matches" => Plain("is not in the required format"),
    "not_normalized" => Plain("cannot be checked because it could not be normalized"),
    "invalid_pattern" => Plain("cannot be checked because its pattern is invalid"),
    "email" => Format("must be a valid email address"),
    "html_email" => Format("must be a valid email address"),
    "url" => Format("must be a valid URL"),
    "url_with_schemes" => Format("must be a valid URL"),
    "phone" => Format("must be a valid phone number"),
    "e164" => Format("must be a phone number in international format"),
    "credit_card" => Format("must be a valid card number"),
    "ip" => Format("must be a valid IP address"),
    "ipv4" => Format("must be a valid IPv4 address"),
    "ipv6" => Format("must be a valid IPv6 address"),
    "uuid" => Format("must be a valid UUID"),
    "hostname" => Format("must be a valid host name"),
    "date" => Format("must be a date like 2030-12-31"),
    "time" => Format("must be a time like 23:59:00Z"),
    "date_time" => Format("must be a date and time like 2030-12-31T23:59:00Z"),
    "local_time" => Format("must be a time like 23:59"),
    "local_date_time" => Format("must be a date and time like 2030-12-31T23:59"),
    "min_size" => Two(["must be at least ", "size", " ", "size_unit"], "is too small"),
    "max_size" => Two(["must be at most ", "size", " ", "size_unit"], "is too large"),
    "media_type" => One(
        "must be a file of one of these types: ",
        "values",
        Some("is not an allowed type of file"),
    ),
    "wrong_type" => Type,
    "out_of_range" => Two(["must be between ", "min", " and ", "max"], OUT_OF_RANGE),
    "unknown_field" => Plain("is not a known field"),
    "duplicate_field" => Plain("must be given only once"),
    "bad_syntax" => Two(
        ["the request has a syntax error at line ", "line", ", column ", "column"],
        "the request cannot be read",
    ),
    "content_type" => One("the content type must be ", "expected", None),
    "encoding" => One(
        "the request must be encoded as UTF-8, not ",
        "encoding",
        Some("the request must be encoded as UTF-8"),
    ),
    "body_too_large" => Plain("the request is too large"),
    "lookup_failed" => Plain("the request could not be checked"),
    "sguard-exact_length" => Counted("must have exactly ", "min", Noun::Length),
    "sguard-exact_count" => Counted("must have exactly ", "min", Noun::Item),
    "sguard-any_character" => Plain("must have a character that meets the condition"),
    "sguard-all_characters" => Plain("must have only characters that meet the condition"),
    "sguard-no_character" => Plain("must have no character that meets the condition"),
    "sguard-positive" => Plain("must be positive"),
    "sguard-negative" => Plain("must be negative"),
    "sguard-not_negative" => Plain("must not be negative"),
    "sguard-not_zero" => Plain("must not be zero"),
    "sguard-is_true" => Plain("must be accepted"),
    "sguard-is_false" => Plain("must not be set"),
    "sguard-absent" => Plain("must not be given"),
    "sguard-within" => Two(["must be at least ", "min", " and less than ", "max"], OUT_OF_RANGE),
    "sguard-within_above" => Two(["must be greater than ", "min", " and at most ", "max"], OUT_OF_RANGE),
    "sguard-not_matches" => Plain("is in a format that is not allowed"),
    "sguard-each_unique" => Plain("must not repeat an earlier item"),
    "sguard-exactly_one_of" => One("must have exactly one of: ", "fields", None),
    "sguard-at_least_one_of" => One("must have at least one of: ", "fields", None),
    "sguard-document_syntax" => Two(
        ["the document has a syntax error at line ", "line", ", column ", "column"],
        "the document cannot be read",
    ),
    "sguard-document_encoding" => One(
        "the document must be encoded as UTF-8, not ",
        "encoding",
        Some("the document must be encoded as UTF-8"),
    ),
    "sguard-document_too_large" => Plain("the document is too large"),
    "sguard-unknown_field_closest" =>
        One("is not a known field; the closest is ", "suggestion", Some("is not a known field")),
    "sguard-one_of_closest" => Two(["must be one of: ", "values", "; the closest is ", "suggestion"], NOT_ALLOWED),
    "sguard-either" => Plain("meets none of the alternatives"),
}}

table! {
    /// `bad_format` is not here: it adds nothing to the format's own message.
    REASONS if all(test, feature = "i18n"), reason -> &'static str {
        "empty" => "it is empty",
        "whitespace" => "it contains stray white space",
        "too_short" => "it is too short",
        "too_long" => "it is too long",
        "bad_character" => "it contains a character that is not allowed",
        "missing_at" => "the @ is missing",
        "bad_local_part" => "the part before the @ is not valid",
        "bad_domain" => "the domain is not valid",
        "missing_scheme" => "the scheme, such as https://, is missing",
        "bad_scheme" => "the scheme is not allowed",
        "bad_host" => "the host is missing or not valid",
        "missing_plus" => "the leading + is missing",
        "bad_brackets" => "the brackets do not match",
        "bad_checksum" => "a digit is wrong",
        "bad_date" => "there is no such day",
        "bad_time" => "there is no such time",
        "missing_offset" => "the time zone offset is missing",
    }
}

table! { TYPES if all(test, feature = "i18n"), expected_type -> &'static str {
    "integer" => "must be a whole number",
    "number" => "must be a number",
    "text" => "must be text",
    "boolean" => "must be true or false",
    "list" => "must be a list",
    "object" => "must be an object",
    "file" => "must be a file",
    "date" => "must be a date",
    "time" => "must be a time",
    "date_time" => "must be a date and time",
    "uuid" => "must be a valid UUID",
    "url" => "must be a valid URL",
    "ip" => "must be a valid IP address",
    "ipv4" => "must be a valid IPv4 address",
    "ipv6" => "must be a valid IPv6 address",
}}

impl Rule {
    /// A built-in rule. It does not compile without an English message, and the tests fail until
    /// every language has what English has.
    pub(crate) const fn new(code: &'static str, params: &'static [&'static str]) -> Self {
        let rule = Self::unchecked(code, params);
        match (entry("", code), entry("sguard-", code)) {
            (Some(_), _) => rule,
            (_, Some(wording)) => rule.worded(wording),
            _ => panic!("this code has no message in english.rs"),
        }
    }

    /// The same rule with another message.
    pub(crate) const fn worded(mut self, wording: &'static str) -> Self {
        self.wording = entry("", wording);
        assert!(self.wording.is_some(), "english.rs has no such message");
        self
    }
}

/// The name of the message that is `prefix` and then `name`.
const fn entry(prefix: &str, name: &str) -> Option<&'static str> {
    let mut codes = CODES;
    while let [known, rest @ ..] = codes {
        if let Some((start, end)) = known.as_bytes().split_at_checked(prefix.len())
            && same(start, prefix.as_bytes())
            && same(end, name.as_bytes())
        {
            return Some(known);
        }
        codes = rest;
    }
    None
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn form_of(failure: Failure<'_>) -> Option<Form> {
    failure.wording().and_then(form).or_else(|| form(failure.message_code()))
}

/// `==` is not yet `const` on text.
const fn same(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) => *x == *y && same(a, b),
        _ => a.is_empty() && b.is_empty(),
    }
}

/// Whether this is an ordering that has its bound. If no message can show that, it is out of range.
#[cfg(feature = "i18n")]
pub(crate) fn has_limit(failure: Failure<'_>) -> bool {
    matches!(form_of(failure), Some(Limit(_, name)) if failure.param(name).is_some())
}

/// Whether the English message of `failure` shows its parameter `name`, or says what it means.
pub(super) fn shows(failure: Failure<'_>, name: &str) -> bool {
    let word = |name| failure.param(name).and_then(|value| value.as_str());
    match form_of(failure) {
        None | Some(Plain(_)) => false,
        Some(One(_, shown, _) | Limit(_, shown)) => name == shown,
        Some(Two([_, a, _, b], _)) => {
            [a, b].contains(&name) && [a, b].iter().all(|it| failure.param(it).is_some())
        }
        Some(Counted(_, shown, _)) => {
            name == shown || (name == "unit" && word("unit") == Some("bytes"))
        }
        Some(Places) => name == "limit" || word("limit") == Some(name),
        Some(Format(_)) => name == "reason" && word(name).and_then(reason).is_some(),
        Some(Type) => name == "expected" && word(name).and_then(expected_type).is_some(),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Audience {
    Reader,
    /// It may show a bound in Rust's syntax.
    Log,
}

/// An English message whose parameters are all at hand.
pub(super) enum Sentence<'e> {
    Plain(&'static str),
    One(&'static str, Value<'e>, &'static str),
    Two(&'static str, Value<'e>, &'static str, Value<'e>),
    Explained(&'static str, &'static str),
}

impl<'e> Sentence<'e> {
    /// `None` if the code is unknown, or if it was given to a failure without its parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(failure: Failure<'e>, audience: Audience) -> Option<Self> {
        let is_shown =
            |value: &Value<'_>, name| audience == Audience::Log || value.is_readable(name);
        let param = |name| failure.param(name).map(Value::public).filter(|it| is_shown(it, name));
        let word = |name| failure.param(name).and_then(|value| value.as_str());
        Some(match form_of(failure)? {
            Plain(text) => Self::Plain(text),
            One(text, name, bare) => match param(name) {
                Some(value) => Self::One(text, value, ""),
                None => Self::Plain(bare?),
            },
            Limit(text, name) => match param(name) {
                Some(value) => Self::One(text, value, ""),
                None => failure.param(name).map(|_| Self::Plain(OUT_OF_RANGE))?,
            },
            Two([first, a, second, b], bare) => match (param(a), param(b)) {
                (Some(a), Some(b)) => Self::Two(first, a, second, b),
                _ => Self::Plain(bare),
            },
            Counted(text, name, noun) => {
                let count = param(name)?;
                let (one, many) = match (noun, word("unit")) {
                    (Noun::Length, Some("bytes")) => (" byte", " bytes"),
                    (Noun::Length, _) => (" character", " characters"),
                    (Noun::Item, _) => (" item", " items"),
                    (Noun::Level, _) => (" level", " levels"),
                };
                Self::One(text, count, if count.as_u128() == Some(1) { one } else { many })
            }
            Places => {
                let (text, name) = match word("limit") {
                    Some("min") => ("must have at least ", "min"),
                    _ => ("must have at most ", "max"),
                };
                match param(name) {
                    Some(one) if one.as_u128() == Some(1) => Self::One(text, one, " decimal place"),
                    Some(many) => Self::One(text, many, " decimal places"),
                    None => Self::Plain("has the wrong number of decimal places"),
                }
            }
            Format(text) => match word("reason").and_then(reason) {
                Some(reason) => Self::Explained(text, reason),
                None => Self::Plain(text),
            },
            Type => Self::Plain(
                word("expected").and_then(expected_type).unwrap_or("has the wrong type or form"),
            ),
        })
    }

    #[inline]
    pub(super) fn write_to(&self, out: &mut impl Write) -> fmt::Result {
        match *self {
            Self::Plain(text) => out.write_str(text),
            Self::One(before, value, after) => {
                out.write_str(before)?;
                value.write_to(out)?;
                out.write_str(after)
            }
            Self::Two(first, a, second, b) => {
                out.write_str(first)?;
                a.write_to(out)?;
                out.write_str(second)?;
                b.write_to(out)
            }
            Self::Explained(text, reason) => {
                [text, " (", reason, ")"].into_iter().try_for_each(|piece| out.write_str(piece))
            }
        }
    }
}
