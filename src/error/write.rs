//! How values and paths are written as text.

use alloc::string::String;
use core::fmt::{self, Write};

/// Escapes whatever could start a new line, or reorder this one, on its way to the inner writer.
pub(crate) struct OneLine<W>(pub(crate) W);

impl<W: Write> Write for OneLine<W> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // `fold` has no early exit, so it vectorizes.
        if text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~')) {
            return self.0.write_str(text);
        }
        escape(&mut self.0, text)
    }
}

fn escape(out: &mut dyn Write, text: &str) -> fmt::Result {
    text.chars().try_for_each(|next| match next {
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{206f}' => {
            write!(out, "{}", next.escape_unicode())
        }
        _ if next.is_control() => write!(out, "{}", next.escape_debug()),
        _ => out.write_char(next),
    })
}

/// Most limits and indices are small, and `write!` takes longer to set up than they take to write.
#[inline]
pub(super) fn write_natural(out: &mut impl Write, number: u128) -> fmt::Result {
    let Ok(small @ ..1000) = usize::try_from(number) else { return write!(out, "{number}") };
    let digit = |place: usize| &"0123456789"[small / place % 10..][..1];
    let mut places = [100, 10, 1].into_iter().filter(|place| small >= *place || *place == 1);
    places.try_for_each(|place| out.write_str(digit(place)))
}

/// Runs `write` so that a width such as `{:<20}` is honoured.
pub(super) fn padded(
    f: &mut fmt::Formatter<'_>,
    write: impl FnOnce(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    if f.width().is_none() {
        return write(f);
    }
    let mut text = String::new();
    write(&mut text)?;
    f.pad(&text)
}

/// What is left of a text after all that was written. Writing anything else is an error.
pub(super) struct Rest<'t>(pub(super) &'t str);

impl Write for Rest<'_> {
    fn write_str(&mut self, next: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(next).ok_or(fmt::Error)?;
        Ok(())
    }
}

/// Whether `value` displays as `text`, found without building the text.
pub(super) fn displays_as(value: &dyn fmt::Display, text: &str) -> bool {
    let mut rest = Rest(text);
    write!(rest, "{value}").is_ok() && rest.0.is_empty()
}
