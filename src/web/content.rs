//! Whether a request's headers say that its body is what an extractor takes.

use crate::error::Rule;
use crate::input::{Cause, Charset, Fault};

const COMPRESSIONS: &[&str] = &["gzip", "deflate", "br", "zstd", "compress"];
const CHARSETS: &[&str] = &["ISO-8859-1", "windows-1252", "US-ASCII", "Shift_JIS", "GBK", "EUC-KR"];

#[derive(Clone, Copy)]
pub(crate) enum Media {
    Json,
    Form,
}

impl Media {
    fn name(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Form => "application/x-www-form-urlencoded",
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
            None => Ok(charset(content_type)),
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

fn parts(content_type: Option<&[u8]>) -> impl Iterator<Item = &str> {
    let text = content_type.and_then(|it| core::str::from_utf8(it).ok());
    text.unwrap_or_default().split(';').map(str::trim)
}

pub(crate) fn charset(content_type: Option<&[u8]>) -> Charset {
    let with_parameters = content_type.filter(|it| it.contains(&b';'));
    let mut parameters = parts(with_parameters).skip(1).filter_map(|it| it.split_once('='));
    let charset = parameters.find(|(name, _)| name.eq_ignore_ascii_case("charset"));
    match charset.map(|(_, name)| name.trim_matches('"').as_bytes()) {
        Some(name) if known(name, &["utf-8", "utf8"]).is_none() => {
            Charset::Other(known(name, CHARSETS))
        }
        _ => Charset::Utf8,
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

pub(crate) fn known(name: &[u8], names: &[&'static str]) -> Option<&'static str> {
    names.iter().copied().find(|known| known.as_bytes().eq_ignore_ascii_case(name))
}
