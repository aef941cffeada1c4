//! UUIDs.

use super::{Format, Reason, Verdict};

pub(super) const UUID: Format = Format::new(36, uuid);

fn uuid(text: &str) -> Verdict {
    Reason::TooShort.unless(text.len() == 36)?;
    text.bytes().enumerate().try_for_each(|(position, byte)| match position {
        8 | 13 | 18 | 23 => Reason::BadFormat.unless(byte == b'-'),
        _ => Reason::BadCharacter.unless(byte.is_ascii_hexdigit()),
    })
}
