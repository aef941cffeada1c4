//! Deserializes JSON.

use alloc::format;
use alloc::string::ToString;

use axum::http::StatusCode;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::fault::Fault;
use super::mismatch;

pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Fault> {
    // Tracking the path allocates for every key, so only a bad request pays for it.
    serde_json::from_str(text).map_err(|error| explain::<T>(text, &error))
}

fn explain<T: DeserializeOwned>(text: &str, error: &serde_json::Error) -> Fault {
    // serde_json calls some wrong types syntax errors, and a wrong type hides a later syntax error.
    // So the syntax is judged alone.
    if let Err(broken) = serde_json::from_str::<IgnoredAny>(text) {
        return syntax(text, &broken);
    }
    let message = error.to_string();
    let position = format!(" at line {} column {}", error.line(), error.column());
    let message = message.strip_suffix(&position).unwrap_or(&message);
    if error.is_syntax() && message == "recursion limit exceeded" {
        return mismatch::too_deep();
    }
    let tracked = serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(text));
    let tracked: Option<serde_path_to_error::Error<_>> = tracked.map(drop::<T>).err();
    mismatch::at_path(message, tracked.as_ref().map(serde_path_to_error::Error::path))
}

fn syntax(text: &str, error: &serde_json::Error) -> Fault {
    // serde_json's column counts bytes, and an editor's counts characters.
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let column = line.char_indices().take_while(|(at, _)| *at < error.column()).count();
    Fault::syntax(StatusCode::BAD_REQUEST, Some((error.line(), column.max(1))))
}
