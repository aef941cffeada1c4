//! What a `Content-Type` says.

use super::text::Charset;

const CHARSETS: &[&str] = &["ISO-8859-1", "windows-1252", "US-ASCII", "Shift_JIS", "GBK", "EUC-KR"];

pub(crate) fn parts(content_type: Option<&[u8]>) -> impl Iterator<Item = &str> {
    let text = content_type.and_then(|it| core::str::from_utf8(it).ok());
    text.unwrap_or_default().split(';').map(str::trim)
}

impl Charset {
    pub(crate) fn of(content_type: Option<&[u8]>) -> Self {
        let with_parameters = content_type.filter(|it| it.contains(&b';'));
        let mut parameters = parts(with_parameters).skip(1).filter_map(|it| it.split_once('='));
        let charset = parameters.find(|(name, _)| name.eq_ignore_ascii_case("charset"));
        match charset.map(|(_, name)| name.trim_matches('"').as_bytes()) {
            Some(name) if known(name, &["utf-8", "utf8"]).is_none() => {
                Self::Other(known(name, CHARSETS))
            }
            _ => Self::Utf8,
        }
    }
}

pub(crate) fn known(name: &[u8], names: &[&'static str]) -> Option<&'static str> {
    names.iter().copied().find(|known| known.as_bytes().eq_ignore_ascii_case(name))
}
