//! Reads a request's body, once its headers say that it is what the extractor takes.

use axum::body::Bytes;
use axum::extract::{FromRequest, Request};
use axum::http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use axum::http::{HeaderMap, StatusCode};

use super::fault::Fault;
use crate::error::Rule;

const UNSUPPORTED: StatusCode = StatusCode::UNSUPPORTED_MEDIA_TYPE;

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Json,
    Form,
}

impl Kind {
    fn media_type(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Form => "application/x-www-form-urlencoded",
        }
    }

    fn accepts(self, media_type: &str) -> bool {
        let is_json_based = media_type.starts_with("application/") && media_type.ends_with("+json");
        media_type == self.media_type() || (matches!(self, Self::Json) && is_json_based)
    }
}

pub(super) struct Body {
    bytes: Bytes,
    pub(super) charset: Charset,
}

#[derive(Clone, Copy)]
pub(super) enum Charset {
    Utf8,
    /// With our own name for it, if we know it.
    Other(Option<&'static str>),
}

impl Charset {
    /// Some clients declare a legacy charset for all that they send. While that is ASCII, it is
    /// UTF-8 too.
    pub(super) fn decode(self, bytes: &[u8]) -> Result<&str, Fault> {
        match self {
            Self::Other(name) if !bytes.is_ascii() => Err(Fault::encoding(UNSUPPORTED, name)),
            _ => core::str::from_utf8(bytes)
                .map_err(|_| Fault::encoding(StatusCode::BAD_REQUEST, None)),
        }
    }
}

impl Body {
    /// The text, without a byte-order mark.
    pub(super) fn text(&self) -> Result<&str, Fault> {
        if let Some(name) = crate::encoding::wide(&self.bytes) {
            return Err(Fault::encoding(UNSUPPORTED, Some(name)));
        }
        match self.bytes.strip_prefix("\u{feff}".as_bytes()) {
            Some(marked) => Charset::Utf8.decode(marked),
            None => self.charset.decode(&self.bytes),
        }
    }
}

pub(super) async fn read(request: Request, kind: Kind) -> Result<Body, Fault> {
    let charset = check_headers(request.headers(), kind)?;
    match Bytes::from_request(request, &()).await {
        Ok(bytes) => Ok(Body { bytes, charset }),
        Err(error) if error.status() == StatusCode::PAYLOAD_TOO_LARGE => {
            Err(Fault::new(error.status(), &const { Rule::new("body_too_large", &[]) }, |_| ()))
        }
        Err(error) => Err(Fault::syntax(error.status(), None)),
    }
}

fn check_headers(headers: &HeaderMap, kind: Kind) -> Result<Charset, Fault> {
    let lower_case = |name| Some(headers.get(name)?.to_str().ok()?.to_ascii_lowercase());
    let content_type = lower_case(CONTENT_TYPE).unwrap_or_default();
    let mut parts = content_type.split(';').map(str::trim);
    if !parts.next().is_some_and(|media_type| kind.accepts(media_type)) {
        const RULE: Rule = Rule::new("content_type", &["expected"]);
        return Err(Fault::new(UNSUPPORTED, &RULE, |failure| {
            failure.param(kind.media_type());
        }));
    }
    // A decompression layer removes this header, so a body that has it is still compressed.
    if let Some(name) = lower_case(CONTENT_ENCODING).and_then(|it| known(&it, COMPRESSIONS)) {
        return Err(Fault::encoding(UNSUPPORTED, Some(name)));
    }
    let charset = parts.find_map(|parameter| parameter.strip_prefix("charset="));
    Ok(match charset.map(|name| name.trim_matches('"')) {
        None | Some("utf-8" | "utf8") => Charset::Utf8,
        Some(name) => Charset::Other(known(name, CHARSETS)),
    })
}

const COMPRESSIONS: &[&str] = &["gzip", "deflate", "br", "zstd"];
const CHARSETS: &[&str] = &["ISO-8859-1", "windows-1252", "US-ASCII", "Shift_JIS", "GBK", "EUC-KR"];

fn known(name: &str, names: &[&'static str]) -> Option<&'static str> {
    names.iter().copied().find(|known| known.eq_ignore_ascii_case(name))
}
