//! The names in a part's `Content-Disposition`.

use alloc::borrow::Cow;
use alloc::string::String;

use percent_encoding::percent_decode_str;

use crate::input::header::parameter;

/// Text in UTF-8, with any other byte read as Latin-1.
pub(super) fn decoded(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks
        .flat_map(|it| it.valid().chars().chain(it.invalid().iter().copied().map(char::from)))
        .collect()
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
