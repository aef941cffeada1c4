//! Problem details (RFC 9457), free of any web framework.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::Serialize;

use super::value::Value;
use super::wire::Params;
use crate::error::{Failure, GuardError};
use crate::messages::{self, Messages};

/// The most bytes of JSON that the `errors` of one problem take.
const MAX_BYTES: usize = 256 * 1024;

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
#[derive(Clone, Debug, Serialize)]
pub struct Problem<'e> {
    r#type: &'static str,
    title: &'static str,
    status: u16,
    errors: Vec<Entry<'e>>,
    truncated: bool,
    #[serde(skip)]
    language: String,
}

#[derive(Clone, Debug, Serialize)]
struct Entry<'e> {
    pointer: String,
    path: String,
    code: &'e str,
    detail: String,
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
        let mut bytes = 0;
        let entries = error.iter().map(|failure| Entry::new(failure, source, language));
        let fitting = entries.take_while(|entry| {
            bytes += entry.most_bytes();
            bytes <= MAX_BYTES
        });
        let mut errors: Vec<_> = fitting.collect();
        let truncated = error.is_truncated() || errors.len() < error.len();
        if errors.is_empty() {
            errors.push(Entry::new(error.first(), source, language).shortened());
        }
        Self {
            r#type: "about:blank",
            title: "",
            status: 0,
            truncated,
            errors,
            language: source.map_or("en", |source| source.language(language)).into(),
        }
        .with_status(422)
    }

    /// Sets another HTTP status, and the title that goes with it.
    #[must_use]
    pub fn with_status(self, status: u16) -> Self {
        Self { title: super::status::phrase(status), status, ..self }
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The tag of the language of the details, for `Content-Language`.
    pub fn language(&self) -> &str {
        &self.language
    }
}

impl<'e> Entry<'e> {
    fn new(failure: Failure<'e>, source: Option<&dyn Messages>, language: &str) -> Self {
        Self {
            pointer: failure.path().pointer().to_string(),
            path: failure.path().to_string(),
            code: failure.code(),
            detail: messages::resolve(source, failure, language),
            params: Params::new(failure, false),
        }
    }

    /// What is left of an entry that is too large alone. Its pointer leads to a parent.
    fn shortened(mut self) -> Self {
        /// Four texts of this length fit with every byte escaped.
        const MAX_TEXT: usize = 8 * 1024;
        let end = |text: &str| (0..=MAX_TEXT).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
        if self.pointer.len() > MAX_TEXT {
            self.pointer.truncate(self.pointer[..end(&self.pointer)].rfind('/').unwrap_or(0));
        }
        for text in [&mut self.path, &mut self.detail] {
            if text.len() > MAX_TEXT {
                text.replace_range(end(text).., "…");
            }
        }
        Self { code: &self.code[..end(self.code)], params: Params::default(), ..self }
    }

    /// No less than its length as JSON.
    fn most_bytes(&self) -> usize {
        const FRAME: &str = r#"{"pointer":"","path":"","code":"","detail":"","params":{}},"#;
        /// A name's quotes, and a number or the object around a text.
        const PARAM_FRAME: &str = r#""":{"integer":"-170141183460469231731687303715884105728"},"#;
        let params = self.params.0.iter().map(|(name, value)| {
            let text: &str = match value {
                Value::Text(text) | Value::Cut { text, .. } => text,
                Value::Spelled { float } => float,
                Value::Named { name: text, .. } | Value::Debug { debug: text, .. } => text,
                _ => "",
            };
            PARAM_FRAME.len() + escaped_len(name) + escaped_len(text)
        });
        let texts = [&self.pointer, &self.path, self.code, &self.detail].map(escaped_len);
        params.chain(texts).sum::<usize>() + FRAME.len()
    }
}

fn escaped_len(text: &str) -> usize {
    let len = |byte| match byte {
        ..b' ' => r"\u0000".len(),
        b'"' | b'\\' => 2,
        _ => 1,
    };
    text.bytes().map(len).sum()
}
