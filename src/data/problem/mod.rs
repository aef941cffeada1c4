//! Problem details (RFC 9457), free of any web framework.

#[cfg(feature = "web")]
pub(crate) mod json;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::data::value::Value;
use crate::data::wire::Params;
use crate::error::{Failure, GuardError};
use crate::messages::{self, Messages};

/// The most bytes of JSON that the `errors` of one problem take.
const MAX_BYTES: usize = 256 * 1024;
/// A name's quotes, and a number or the object around a text.
const PARAM_FRAME: &str = r#""":{"integer":"-170141183460469231731687303715884105728"},"#;

/// The body of an HTTP error response, as problem details (RFC 9457). It has no submitted value.
///
/// It serializes to at most 257 KiB of compact JSON, and says `"truncated": true` if failures were
/// left out for that or by the chain. It has at least one.
///
/// ```
/// use sguard::data::Problem;
///
/// let error = sguard::Guard::that(&7, "age").between(13, 130).ensure().unwrap_err();
/// let problem = Problem::new(&error, "en-GB,en;q=0.8");
///
/// // Send these with any framework, and `Vary: Accept-Language`.
/// assert_eq!((problem.status(), problem.language()), (422, "en"));
/// assert_eq!(Problem::CONTENT_TYPE, "application/problem+json");
/// assert_eq!(serde_json::to_value(&problem)?["errors"][0]["pointer"], "/age");
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Problem<'e> {
    status: u16,
    errors: Vec<Entry<'e>>,
    truncated: bool,
    /// The language's tag, and then the texts of all entries.
    texts: String,
    tag_len: usize,
}

#[derive(Clone, Debug)]
struct Entry<'e> {
    pointer: Range<usize>,
    path: Range<usize>,
    code: &'e str,
    detail: Range<usize>,
    params: Params<'e>,
}

impl<'e> Problem<'e> {
    /// The media type to send it as.
    pub const CONTENT_TYPE: &'static str = "application/problem+json";

    /// A problem with status 422. Its details are in `language`, which may be an `Accept-Language`
    /// header, from the [installed](messages::install) messages.
    pub fn new(error: &'e GuardError, language: &str) -> Self {
        Self::with_messages(error, messages::installed(), language)
    }

    pub(crate) fn with_messages(
        error: &'e GuardError,
        source: Option<&dyn Messages>,
        language: &str,
    ) -> Self {
        let language = source.map_or(language, |source| source.__shorten(language));
        let tag = source.map_or("en", |source| source.language(language));
        let (mut texts, mut bytes) = (String::with_capacity(128 * error.len().min(512)), 0);
        texts.push_str(tag);
        let mut errors = Vec::with_capacity(error.len().min(512));
        for failure in error.iter() {
            let entry = Entry::new(failure, source, language, &mut texts);
            bytes += entry.most_bytes(&texts);
            if bytes > MAX_BYTES {
                errors.extend(errors.is_empty().then(|| entry.shortened(&mut texts)));
                break;
            }
            errors.push(entry);
        }
        let truncated = error.is_truncated() || bytes > MAX_BYTES;
        Self { status: 422, errors, truncated, texts, tag_len: tag.len() }
    }

    /// Sets another HTTP status, and the title that goes with it.
    #[must_use]
    pub fn with_status(self, status: u16) -> Self {
        Self { status, ..self }
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The tag of the language of the details, for `Content-Language`.
    pub fn language(&self) -> &str {
        &self.texts[..self.tag_len]
    }
}

impl Serialize for Problem<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut problem = serializer.serialize_struct("Problem", 5)?;
        problem.serialize_field("type", "about:blank")?;
        problem.serialize_field("title", crate::data::status::phrase(self.status))?;
        problem.serialize_field("status", &self.status)?;
        problem.serialize_field("errors", &Errors(self))?;
        problem.serialize_field("truncated", &self.truncated)?;
        problem.end()
    }
}

struct Errors<'p>(&'p Problem<'p>);

impl Serialize for Errors<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Entry<'p> {
            pointer: &'p str,
            path: &'p str,
            code: &'p str,
            detail: &'p str,
            params: &'p Params<'p>,
        }
        let text = |range: &Range<usize>| &self.0.texts[range.clone()];
        serializer.collect_seq(self.0.errors.iter().map(|it| Entry {
            pointer: text(&it.pointer),
            path: text(&it.path),
            code: it.code,
            detail: text(&it.detail),
            params: &it.params,
        }))
    }
}

fn appended(texts: &mut String, write: impl FnOnce(&mut String) -> fmt::Result) -> Range<usize> {
    let start = texts.len();
    // Writing to a `String` cannot fail.
    let _ = write(texts);
    start..texts.len()
}

impl<'e> Entry<'e> {
    fn new(
        failure: Failure<'e>,
        source: Option<&dyn Messages>,
        language: &str,
        texts: &mut String,
    ) -> Self {
        Self {
            pointer: appended(texts, |out| failure.path().pointer().write_to(out)),
            path: appended(texts, |out| failure.path().write_to(out)),
            code: failure.code(),
            detail: appended(texts, |out| messages::write(source, failure, language, out)),
            params: Params::new(failure, false),
        }
    }

    /// What is left of an entry that is too large alone. Its pointer leads to a parent.
    fn shortened(mut self, texts: &mut String) -> Self {
        /// Four texts of this length fit with every byte escaped.
        const MAX_TEXT: usize = 8 * 1024;
        let end = |text: &str| (0..=MAX_TEXT).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
        if self.pointer.len() > MAX_TEXT {
            let pointer = &texts[self.pointer.clone()];
            self.pointer.end = self.pointer.start + pointer[..end(pointer)].rfind('/').unwrap_or(0);
        }
        for text in [&mut self.path, &mut self.detail] {
            if text.len() > MAX_TEXT {
                let (kept, start) =
                    (text.start..text.start + end(&texts[text.clone()]), texts.len());
                texts.extend_from_within(kept);
                texts.push('…');
                *text = start..texts.len();
            }
        }
        Self { code: &self.code[..end(self.code)], params: Params::default(), ..self }
    }

    /// No less than its length as JSON.
    fn most_bytes(&self, texts: &str) -> usize {
        const FRAME: &str = r#"{"pointer":"","path":"","code":"","detail":"","params":{}},"#;
        let params = self.params.0.iter().map(|(name, value)| {
            let text: &str = match value {
                Value::Text(text) | Value::Cut { text, .. } => text,
                Value::Spelled { float } => float,
                Value::Named { name: text, .. } | Value::Debug { debug: text, .. } => text,
                _ => "",
            };
            PARAM_FRAME.len() + escaped_len(name) + escaped_len(text)
        });
        let texts = [&texts[self.pointer.start..self.detail.end], self.code].map(escaped_len);
        params.chain(texts).sum::<usize>() + FRAME.len()
    }
}

/// Whether JSON needs no escape for it.
#[inline(always)]
fn is_plain(bytes: &[u8]) -> bool {
    /// `fold` has no early exit, so this is a few vector instructions. Once inlined, it is not.
    #[inline(never)]
    fn has_escape(block: &[u8; 16]) -> bool {
        block.iter().fold(false, |any, &it| any | (it < b' ') | (it == b'"') | (it == b'\\'))
    }
    /// A block that is filled with the first and the last `N` bytes of a short text.
    fn ends<const N: usize>(bytes: &[u8]) -> Option<[u8; 16]> {
        let ends: [[u8; N]; 2] = [*bytes.first_chunk()?, *bytes.last_chunk()?];
        Some(core::array::from_fn(|at| ends[at / N % 2][at % N]))
    }
    if let Some(last) = bytes.last_chunk() {
        return !has_escape(last) && !bytes.as_chunks().0.iter().any(has_escape);
    }
    match ends::<8>(bytes).or_else(|| ends::<4>(bytes)) {
        Some(block) => !has_escape(&block),
        None => bytes.iter().all(|&it| it >= b' ' && it != b'"' && it != b'\\'),
    }
}

fn escaped_len(text: &str) -> usize {
    if is_plain(text.as_bytes()) {
        return text.len();
    }
    let len = |byte| match byte {
        ..b' ' => r"\u0000".len(),
        b'"' | b'\\' => 2,
        _ => 1,
    };
    text.bytes().map(len).sum()
}

#[cfg(test)]
mod tests {
    use super::is_plain;

    #[test]
    fn every_byte_that_needs_an_escape_is_found_in_every_place() {
        for (len, at) in (1..=50).flat_map(|len| (0..len).map(move |at| (len, at))) {
            for byte in 0..=u8::MAX {
                let mut bytes = [b'a'; 50];
                bytes[at] = byte;
                let needs_escape = matches!(byte, ..0x20 | b'"' | b'\\');
                assert_eq!(is_plain(&bytes[..len]), !needs_escape, "{byte} at {at} of {len}");
            }
        }
    }
}
