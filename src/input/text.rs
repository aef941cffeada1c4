//! From bytes to text, and the words that a form may send for a bool.

use super::fault::{Fault, Status};

/// The charset that the sender has declared.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Charset {
    Utf8,
    /// With our own name for it, if we know it.
    Other(Option<&'static str>),
}

impl Charset {
    /// Some clients declare a legacy charset for all that they send. While that is ASCII, it is
    /// UTF-8 too.
    #[inline]
    pub(super) fn admit(self, bytes: &[u8]) -> Result<(), Fault> {
        match self {
            Self::Other(name) if !bytes.is_ascii() => {
                Err(Fault::encoding(Status::Unsupported, name))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Result<&str, Fault> {
        self.admit(bytes)?;
        simdutf8::basic::from_utf8(bytes).map_err(|_| Fault::encoding(Status::Malformed, None))
    }

    /// The text of a whole body, without a byte-order mark.
    pub(super) fn body(self, bytes: &[u8]) -> Result<&str, Fault> {
        if let Some(name) = crate::encoding::wide(bytes) {
            return Err(Fault::encoding(Status::Unsupported, Some(name)));
        }
        match bytes.strip_prefix("\u{feff}".as_bytes()) {
            Some(marked) => Self::Utf8.decode(marked),
            None => self.decode(bytes),
        }
    }
}

/// Stands in the place of the `=` in the decoded text of a form's name that was sent without one.
pub(super) const BARE: u8 = b'?';

/// The bool that a form's text stands for.
pub(super) fn checkbox(text: &str) -> Option<bool> {
    let is = |words: [&str; 4]| words.iter().any(|it| it.eq_ignore_ascii_case(text));
    let is_ticked = is(["true", "on", "1", "yes"]);
    (is_ticked || is(["false", "off", "0", "no"])).then_some(is_ticked)
}
