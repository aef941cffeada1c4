//! A file of a multipart body.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt;

use bytes::Bytes;
use serde::de::{Deserialize, Deserializer, Error, Unexpected, Visitor};

use super::media_type::{self, MediaType};
use crate::input::header::essence;
use crate::input::pairs::Pairs;
use crate::input::tree::file_number;

/// A file of a multipart body, in memory. A clone shares its bytes.
///
/// It is a field of a model like any other, and has the rules [`file_size`](crate::Guard::file_size)
/// and [`media_type`](crate::Guard::media_type). Only a multipart body gives one: in JSON or a
/// URL-encoded form it is `wrong_type`.
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    name: Arc<str>,
    declared_type: Arc<str>,
    bytes: Bytes,
}

impl Upload {
    /// A file as a client would send it, for your tests.
    pub fn new(file_name: &str, content_type: &str, bytes: impl Into<Bytes>) -> Self {
        let declared_type = essence(content_type).to_ascii_lowercase().into();
        Self { name: file_name.into(), declared_type, bytes: bytes.into() }
    }

    /// The content.
    pub fn bytes(&self) -> &Bytes {
        &self.bytes
    }

    /// The name as the client sent it, or `""` if it sent none. It is a user's text, and may have `../` or a line break.
    pub fn file_name(&self) -> &str {
        &self.name
    }

    /// The name without directories, control characters and direction marks, and with `_` for what
    /// Windows forbids. It has at most 255 bytes, and no dot or space at either end. `None` if
    /// nothing is left. Two uploads can still have one name.
    ///
    /// ```
    /// let upload = sguard::input::Upload::new("../../etc/\u{202e}pass:wd\n", "", "");
    /// assert_eq!(upload.safe_name().as_deref(), Some("pass_wd"));
    /// ```
    pub fn safe_name(&self) -> Option<String> {
        let is_hidden = |it: char| {
            it.is_control()
                || matches!(it, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
        };
        let last = self.name.rsplit(['/', '\\']).next()?;
        let name = last.replace(is_hidden, "").replace(['<', '>', ':', '"', '|', '?', '*'], "_");
        // The end is kept, since it has the extension. One byte is left for the mark of a device.
        let start = (name.len().saturating_sub(254)..).find(|at| name.is_char_boundary(*at))?;
        let name = name[start..].trim_matches(|it: char| it == '.' || it.is_whitespace());
        let mark = if is_device(name) { "_" } else { "" };
        (!name.is_empty()).then(|| [mark, name].concat())
    }

    /// The [media type](crate::guide::forms#media-types), by its registered name in lower case. It is
    /// what the content shows, and for a type without a signature what the client has declared. A file
    /// that is not what it is declared as, and shows no other type, is `application/octet-stream`.
    ///
    /// ```
    /// let upload = sguard::input::Upload::new("notes.md", "text/x-markdown", "# Notes");
    /// assert_eq!(upload.media_type(), "text/markdown");
    /// ```
    pub fn media_type(&self) -> &str {
        self.judged().name
    }

    pub(super) fn judged(&self) -> MediaType<'_> {
        media_type::of(&self.bytes, &self.declared_type, &self.name)
    }
}

/// Whether Windows would open a device for this name.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    matches!(&*stem, "CON" | "PRN" | "AUX" | "NUL")
        || port.is_some_and(|it| matches!(it.as_bytes(), [b'0'..=b'9']))
}

/// Leaves out the bytes.
impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload")
            .field("file_name", &self.name)
            .field("size", &self.bytes.len())
            .finish()
    }
}

/// The files of one body.
#[derive(Default)]
pub(super) struct Files {
    /// By their numbers, which start at 1.
    pub(super) numbered: Vec<Upload>,
    /// The parts that may be text or a file, by the position of their pair.
    pub(super) or_text: Vec<(usize, Upload)>,
}

std::thread_local! {
    /// serde can give a type only a copy of bytes, so it gives a number, by which the file is found here.
    static FILES: RefCell<Files> = RefCell::default();
}

/// The files of a body, for as long as it is read. It holds those of any outer reading.
pub(super) struct Lent(Files);

impl Lent {
    pub(super) fn new(mut files: Files, pairs: &Pairs) -> Self {
        // Number 0 is the stand-in.
        files.numbered.insert(0, Upload::new("", "", Bytes::new()));
        // serde's buffers borrow a text, so its address tells an `Upload` which part it is.
        files.or_text.iter_mut().for_each(|it| it.0 = pairs.get(it.0).value.as_ptr().addr());
        Self(FILES.replace(files))
    }
}

impl Drop for Lent {
    fn drop(&mut self) {
        FILES.set(core::mem::take(&mut self.0));
    }
}

impl<'de> Deserialize<'de> for Upload {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Handle;

        impl Visitor<'_> for Handle {
            type Value = Upload;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an uploaded file")
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<Upload, E> {
                let file = FILES.with_borrow(|Files { or_text, .. }| {
                    let at = or_text.binary_search_by_key(&text.as_ptr().addr(), |it| it.0);
                    at.map(|at| or_text[at].1.clone())
                });
                file.map_err(|_| E::invalid_type(Unexpected::Str(text), &self))
            }

            fn visit_bytes<E: Error>(self, handle: &[u8]) -> Result<Upload, E> {
                let file = file_number(handle)
                    .and_then(|it| FILES.with_borrow(|all| all.numbered.get(it).cloned()));
                file.ok_or_else(|| E::invalid_type(Unexpected::Bytes(&[]), &self))
            }
        }
        deserializer.deserialize_any(Handle)
    }
}
