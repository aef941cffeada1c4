//! From bytes to text.

use super::fault::{Cause, Fault};

/// The charset that the sender has declared.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Charset {
    Utf8,
    /// With our own name for it, if we know it.
    #[cfg(feature = "web")]
    Other(Option<&'static str>),
}

impl Charset {
    #[cfg(feature = "form")]
    pub(super) fn is_utf8(self) -> bool {
        matches!(self, Self::Utf8)
    }

    /// Some clients declare a legacy charset for all that they send. While that is ASCII, it is
    /// UTF-8 too.
    pub(super) fn decode(self, bytes: &[u8]) -> Result<&str, Fault> {
        match self {
            #[cfg(feature = "web")]
            Self::Other(name) if !bytes.is_ascii() => {
                Err(Fault::encoding(Cause::Unsupported, name))
            }
            _ => simdutf8::basic::from_utf8(bytes)
                .map_err(|_| Fault::encoding(Cause::Malformed, None)),
        }
    }

    /// The text of a whole body, without a byte-order mark.
    pub(super) fn body(self, bytes: &[u8]) -> Result<&str, Fault> {
        if let Some(name) = crate::encoding::wide(bytes) {
            return Err(Fault::encoding(Cause::Unsupported, Some(name)));
        }
        match bytes.strip_prefix("\u{feff}".as_bytes()) {
            Some(marked) => Self::Utf8.decode(marked),
            None => self.decode(bytes),
        }
    }
}
