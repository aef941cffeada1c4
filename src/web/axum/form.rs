//! Deserializes a URL-encoded form or a query string.

use alloc::borrow::Cow;
use alloc::string::ToString;

use axum::http::Uri;
use serde::de::DeserializeOwned;

use super::body::{Body, Charset};
use super::fault::Fault;
use super::mismatch;

pub(super) fn query<T: DeserializeOwned>(uri: &Uri) -> Result<T, Fault> {
    parse(uri.query().unwrap_or_default(), Charset::Utf8)
}

pub(super) fn body<T: DeserializeOwned>(body: &Body) -> Result<T, Fault> {
    // A form encodes its own line breaks, so a bare one at the end came from a file or a shell.
    parse(body.text()?.trim_end_matches(['\r', '\n']), body.charset)
}

fn parse<T: DeserializeOwned>(text: &str, charset: Charset) -> Result<T, Fault> {
    // The form parser would silently put U+FFFD for what is not UTF-8.
    charset.decode(&Cow::from(percent_encoding::percent_decode_str(text)))?;
    serde_path_to_error::deserialize(serde_html_form::Deserializer::from_bytes(text.as_bytes()))
        .map_err(|error| mismatch::at_path(&error.inner().to_string(), Some(error.path())))
}
