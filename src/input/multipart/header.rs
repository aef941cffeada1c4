//! The parameters of a `Content-Disposition` or a `Content-Type`.

use alloc::borrow::Cow;
use alloc::string::String;

use percent_encoding::percent_decode_str;

/// Text in UTF-8, with any other byte read as Latin-1.
pub(super) fn decoded(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks
        .flat_map(|it| it.valid().chars().chain(it.invalid().iter().copied().map(char::from)))
        .collect()
}

/// What stands before the parameters.
pub(super) fn essence(header: &str) -> &str {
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

/// Undoes what the HTML Standard does to a name, and the older `\"`.
pub(super) fn unescaped(name: &str) -> String {
    let escapes = [("%22", "\""), ("%0D", "\r"), ("%0A", "\n"), ("\\\"", "\"")];
    escapes.iter().fold(name.into(), |name, (escape, text)| name.replace(escape, text))
}

/// `None` for a part that is not a file.
pub(super) fn file_name(disposition: &str) -> Option<String> {
    let extended = parameter(disposition, "filename*").map(|value| {
        let (charset, rest) = value.split_once('\'').unwrap_or_default();
        let is_known = ["utf-8", "iso-8859-1"].iter().any(|it| charset.eq_ignore_ascii_case(it));
        let encoded = rest.split_once('\'').filter(|_| is_known);
        encoded.map(|(_, it)| decoded(&Cow::from(percent_decode_str(it)))).ok_or(value)
    });
    match extended {
        Some(Ok(name)) => Some(name),
        other => parameter(disposition, "filename").or(other.and_then(Result::err)).map(unescaped),
    }
}
