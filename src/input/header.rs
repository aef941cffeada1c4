//! What a `Content-Type` says, and the parameters of a header like it.

use super::text::Charset;

const CHARSETS: &[&str] = &["ISO-8859-1", "windows-1252", "US-ASCII", "Shift_JIS", "GBK", "EUC-KR"];

/// What stands before the parameters.
pub(crate) fn essence(header: &str) -> &str {
    header.split(';').next().unwrap_or_default().trim()
}

pub(super) fn parameter<'h>(header: &'h str, wanted: &str) -> Option<&'h str> {
    let mut rest = header.split_once(';')?.1;
    loop {
        let (name, value) = rest.split_once('=')?;
        let (value, after) = match value.trim_start().strip_prefix('"') {
            Some(quoted) => quoted.split_at(closing_quote(quoted)?),
            None => {
                value.split_once(';').map_or((value.trim(), ""), |(it, rest)| (it.trim(), rest))
            }
        };
        if name.rsplit(';').next()?.trim().eq_ignore_ascii_case(wanted) {
            return Some(value);
        }
        rest = after;
    }
}

/// Older clients write a quote as `\"`, and browsers leave a backslash as it is, also at the end.
fn closing_quote(quoted: &str) -> Option<usize> {
    let quotes = || quoted.match_indices('"').map(|(at, _)| at);
    quotes().find(|at| !quoted[..*at].ends_with('\\')).or_else(|| quotes().next_back())
}

impl Charset {
    pub(crate) fn of(content_type: &[u8]) -> Self {
        if !content_type.contains(&b';') {
            return Self::Utf8;
        }
        match parameter(str::from_utf8(content_type).unwrap_or_default(), "charset") {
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
