//! `Display` for errors: one line a failure, for logs and developers. `{:#}` adds the details.

use alloc::borrow::Cow;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::{self, Display, Write};

use arrayvec::ArrayString;

use super::{Audience, Message, english, installed};
use crate::error::{Data, Failure, GuardError, OneLine, OwnedFailure, SIDE, Value, Violation};

impl Display for GuardError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "input")]
        super::relay::offer(self, false);
        if !f.alternate() {
            return self.write_lines(f, write_line);
        }
        self.write_lines(f, write_detailed_line)?;
        self.location().map_or(Ok(()), |location| write!(f, "\n(checked at {location})"))
    }
}

impl GuardError {
    /// Displays each failure as its path and its [message](Failure::message), and no value that was
    /// sent. Unlike the error's own `Display`, that is fit for a client.
    ///
    /// ```
    /// let error = sguard::Guard::that(&7, "age").between(13, 130).ensure().unwrap_err();
    /// assert_eq!(error.without_values().to_string(), "age: must be between 13 and 130");
    /// ```
    pub fn without_values(&self) -> impl Display + '_ {
        WithoutValues(self)
    }

    #[inline]
    fn write_lines(
        &self,
        f: &mut fmt::Formatter<'_>,
        write_line: impl Fn(&mut Buffered<'_>, Failure<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let mut out = Buffered::new(f);
        for (position, failure) in self.iter().enumerate() {
            if position > 0 {
                out.write_str("\n")?;
            }
            write_line(&mut out, failure)?;
        }
        if self.is_truncated() {
            out.write_str("\n(truncated: more failures were found)")?;
        }
        out.flush()
    }
}

struct WithoutValues<'e>(&'e GuardError);

impl Display for WithoutValues<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .write_lines(f, |out, failure| write_message(out, failure, Audience::Reader).map(drop))
    }
}

impl Display for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let write = if f.alternate() { write_detailed_line } else { write_line };
        let mut out = Buffered::new(f);
        write(&mut out, *self)?;
        out.flush()
    }
}

impl Display for OwnedFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_failure().fmt(f)
    }
}

impl Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

/// The path and the message.
#[inline]
fn write_message<'e>(
    out: &mut Buffered<'_>,
    failure: Failure<'e>,
    audience: Audience,
) -> Result<Message<'e>, fmt::Error> {
    if !failure.path().is_empty() {
        failure.path().write_to(out)?;
        out.write_str(": ")?;
    }
    let message = Message::of(installed(), failure, "", audience);
    match &message {
        // A catalog's isolation marks are for a reader's screen, and would be noise once escaped.
        Message::Text(Cow::Owned(text)) => {
            let mut parts = text.split(['\u{2066}', '\u{2068}', '\u{2069}']);
            parts.try_for_each(|part| OneLine(&mut *out).write_str(part))?;
        }
        Message::Text(text) => OneLine(&mut *out).write_str(text)?,
        Message::English(sentence) => sentence.write_to(out)?,
    }
    Ok(message)
}

fn write_line(out: &mut Buffered<'_>, failure: Failure<'_>) -> fmt::Result {
    let message = write_message(out, failure, Audience::Log)?;
    write_actual(out, failure)?;
    if let Message::Text(Cow::Owned(text)) = &message {
        write_unreadable(out, failure, text)?;
    }
    write_named_bounds(out, failure)
}

fn write_detailed_line(out: &mut Buffered<'_>, failure: Failure<'_>) -> fmt::Result {
    let message = write_message(out, failure, Audience::Log)?;
    write_actual(out, failure)?;
    write_named_bounds(out, failure)?;
    write_left_out(out, failure, &message)
}

/// The parameters that `message` does not show. Named bounds are on the line already.
#[cold]
fn write_left_out(
    out: &mut Buffered<'_>,
    failure: Failure<'_>,
    message: &Message<'_>,
) -> fmt::Result {
    let sides = if failure.own_message(false).is_none() { failure.sides() } else { Vec::new() };
    for side in sides.iter().map(|it| it.error.first()) {
        write_left_out(out, side, &Message::of(installed(), side, "", Audience::Log))?;
    }
    let is_shown = |name, value: Value<'_>| match message {
        Message::English(_) => english::shows(failure, name),
        // Installed messages may word it in any way.
        Message::Text(Cow::Owned(text)) => {
            english::shows(failure, name) && has_word(text, &value.to_string())
        }
        Message::Text(Cow::Borrowed(_)) => false,
    };
    for (name, value) in failure.params() {
        let is_of_side = !sides.is_empty() && name.starts_with(SIDE);
        if value.name().is_none() && !is_of_side && !is_shown(name, value) {
            write_param(out, name, value)?;
        }
    }
    Ok(())
}

/// Whether `word` is in `text`, and not as a part of a longer one.
fn has_word(text: &str, word: &str) -> bool {
    let joins = |next: char| next.is_ascii_alphanumeric();
    text.match_indices(word)
        .any(|(at, _)| !text[..at].ends_with(joins) && !text[at + word.len()..].starts_with(joins))
}

#[inline]
fn write_actual(out: &mut Buffered<'_>, failure: Failure<'_>) -> fmt::Result {
    if let Some(actual) = failure.actual() {
        out.write_str(", got ")?;
        write_quoted(out, actual)?;
        if let Some(count) = failure.item_count() {
            out.write_str(if count == 1 { " item" } else { " items" })?;
        }
    }
    Ok(())
}

#[inline]
fn write_named_bounds(out: &mut Buffered<'_>, failure: Failure<'_>) -> fmt::Result {
    if failure.is_plain() {
        return Ok(());
    }
    for (_, value) in failure.params() {
        if let Some(name) = value.name().filter(|_| value.data != Data::Withheld) {
            write_param(out, name, value)?;
        }
    }
    Ok(())
}

fn write_param(out: &mut Buffered<'_>, name: &str, value: Value<'_>) -> fmt::Result {
    write!(OneLine(&mut *out), " ({name} = ")?;
    write_quoted(out, value)?;
    out.write_str(")")
}

/// The bounds that an installed `message` has left out for its readers.
fn write_unreadable(out: &mut Buffered<'_>, failure: Failure<'_>, message: &str) -> fmt::Result {
    let unreadable = failure.params().filter(|(name, it)| !it.public().is_readable(name));
    let mut missing = unreadable.filter(|(_, value)| !message.contains(&value.to_string()));
    missing.try_for_each(|(name, value)| write!(OneLine(&mut *out), " ({name} = {value})"))
}

/// Quotes text, so that white space at its ends shows and it cannot pose as the rest of the line.
fn write_quoted(out: &mut Buffered<'_>, value: Value<'_>) -> fmt::Result {
    let Some(mut rest) = value.as_str() else { return value.write_to(out) };
    out.write_str("\"")?;
    while let Some(at) = rest.bytes().position(|byte| byte == b'"' || byte == b'\\') {
        OneLine(&mut *out).write_str(&rest[..at])?;
        write!(out, "\\{}", &rest[at..=at])?;
        rest = &rest[at + 1..];
    }
    OneLine(&mut *out).write_str(rest)?;
    out.write_str(if value.is_cut() { "…\"" } else { "\"" })
}

/// A line is many short pieces, and each write to a `Formatter` is a dynamic call that may grow a
/// `String`.
struct Buffered<'f> {
    pending: ArrayString<1024>,
    out: &'f mut dyn Write,
}

impl<'f> Buffered<'f> {
    fn new(out: &'f mut dyn Write) -> Self {
        Self { pending: ArrayString::new(), out }
    }

    fn flush(&mut self) -> fmt::Result {
        self.out.write_str(&self.pending)?;
        self.pending.clear();
        Ok(())
    }

    #[cold]
    fn overflow(&mut self, text: &str) -> fmt::Result {
        self.flush()?;
        self.out.write_str(text)
    }
}

impl Write for Buffered<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.pending.try_push_str(text).or_else(|_| self.overflow(text))
    }
}
