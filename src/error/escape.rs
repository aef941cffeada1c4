//! Writers that make users' text safe to show.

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
        text.chars().try_for_each(|next| match next {
            '\u{2028}'..='\u{202e}' | '\u{2066}' | '\u{2067}' => {
                write!(self.0, "{}", next.escape_unicode())
            }
            _ if next.is_control() => write!(self.0, "{}", next.escape_debug()),
            _ => self.0.write_char(next),
        })
    }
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

/// Whether `value` displays as `text`, found without building the text.
pub(super) fn displays_as(value: &dyn fmt::Display, text: &str) -> bool {
    struct Rest<'t>(&'t str);
    impl Write for Rest<'_> {
        fn write_str(&mut self, next: &str) -> fmt::Result {
            self.0 = self.0.strip_prefix(next).ok_or(fmt::Error)?;
            Ok(())
        }
    }
    let mut rest = Rest(text);
    write!(rest, "{value}").is_ok() && rest.0.is_empty()
}
