//! Whether a request's headers say that its body is what an extractor takes.

use crate::error::Rule;
use crate::input::header::{known, parts};
use crate::input::{Cause, Charset, Fault};

const COMPRESSIONS: &[&str] = &["gzip", "deflate", "br", "zstd", "compress"];

#[derive(Clone, Copy)]
pub(crate) enum Media {
    Json,
    Form,
    #[cfg(feature = "multipart")]
    Multipart,
}

impl Media {
    fn name(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Form => "application/x-www-form-urlencoded",
            #[cfg(feature = "multipart")]
            Self::Multipart => "multipart/form-data",
        }
    }

    fn accepts(self, name: &str) -> bool {
        let is =
            |part: Option<&str>, text: &str| part.is_some_and(|it| it.eq_ignore_ascii_case(text));
        let is_json_based =
            || is(name.get(..12), "application/") && is(name.get(name.len() - 5..), "+json");
        is(Some(name), self.name()) || (matches!(self, Self::Json) && is_json_based())
    }

    /// The charset of a body with this `Content-Type` and these `Content-Encoding` lines. A layer
    /// that decompresses removes those, so a body that has one is still compressed.
    #[inline]
    pub(crate) fn check<'h>(
        self,
        content_type: Option<&[u8]>,
        encodings: impl Iterator<Item = &'h [u8]>,
    ) -> Result<Charset, Fault> {
        if !self.is_named_by(content_type) {
            return Err(self.expected());
        }
        match compressions(encodings).next() {
            Some(name) => Err(compressed(name)),
            None => Ok(Charset::of(content_type)),
        }
    }

    pub(crate) fn is_named_by(self, content_type: Option<&[u8]>) -> bool {
        content_type == Some(self.name().as_bytes())
            || parts(content_type).next().is_some_and(|name| self.accepts(name))
    }

    pub(crate) fn expected(self) -> Fault {
        const RULE: Rule = Rule::new("content_type", &["expected"]);
        Fault::new(Cause::Unsupported, &RULE, |failure| {
            failure.param(self.name());
        })
    }
}

/// The names in `Content-Encoding` lines, but for `identity`.
pub(crate) fn compressions<'h>(
    lines: impl Iterator<Item = &'h [u8]>,
) -> impl Iterator<Item = &'h [u8]> {
    let names = lines.flat_map(|line| line.split(|it| *it == b',')).map(<[u8]>::trim_ascii);
    names.filter(|it| !it.is_empty() && !it.eq_ignore_ascii_case(b"identity"))
}

pub(crate) fn compressed(name: &[u8]) -> Fault {
    Fault::encoding(Cause::Encoded, known(name.strip_prefix(b"x-").unwrap_or(name), COMPRESSIONS))
}
