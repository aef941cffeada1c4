//! What a `Content-Type` says.

use super::text::Charset;

const CHARSETS: &[&str] = &["ISO-8859-1", "windows-1252", "US-ASCII", "Shift_JIS", "GBK", "EUC-KR"];

/// The type, and then its parameters.
pub(crate) fn parts(content_type: &[u8]) -> impl Iterator<Item = &str> {
    core::str::from_utf8(content_type).unwrap_or_default().split(';').map(str::trim)
}

impl Charset {
    pub(crate) fn of(content_type: &[u8]) -> Self {
        if !content_type.contains(&b';') {
            return Self::Utf8;
        }
        let mut parameters = parts(content_type).skip(1).filter_map(|it| it.split_once('='));
        let charset = parameters.find(|(name, _)| name.eq_ignore_ascii_case("charset"));
        match charset.map(|(_, name)| name.trim_matches('"')) {
            Some(name) if known(name, &["utf-8", "utf8"]).is_none() => {
                Self::Other(known(name, CHARSETS))
            }
            _ => Self::Utf8,
        }
    }
}

/// Our own spelling of `name`, so that a failure has none of the client's text.
pub(crate) fn known(name: &str, names: &[&'static str]) -> Option<&'static str> {
    names.iter().copied().find(|known| known.eq_ignore_ascii_case(name))
}

/// Whether a type, without its parameters, is `application/json` or is based on it.
pub(crate) fn is_json(name: &str) -> bool {
    let is = |part: Option<&str>, text: &str| part.is_some_and(|it| it.eq_ignore_ascii_case(text));
    is(name.get(..12), "application/")
        && (is(name.get(12..), "json") || is(name.get(name.len() - 5..), "+json"))
}
