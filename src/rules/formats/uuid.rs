//! UUIDs.

use super::{Format, Judgement, Reason};

pub(super) const UUID: Format = Format::new(36, uuid);

fn uuid(text: &str) -> Judgement {
    Reason::TooShort.unless(text.len() == 36)?;
    text.bytes().enumerate().try_for_each(|(position, byte)| match position {
        8 | 13 | 18 | 23 => Reason::BadFormat.unless(byte == b'-'),
        _ => Reason::BadCharacter.unless(byte.is_ascii_hexdigit()),
    })
}
