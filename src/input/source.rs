//! The formats as values, for [`Settings::read`](super::Settings::read).

use super::document::Source;
use super::text::Charset;

/// JSON in UTF-8, as [`from_json`](super::from_json) reads it.
#[cfg(feature = "json")]
pub fn json(bytes: impl AsRef<[u8]>) -> impl Source {
    super::json::JsonBytes(bytes, Charset::Utf8)
}

/// A URL-encoded form or a query string, as [`from_form`](super::from_form) reads it.
#[cfg(feature = "form")]
pub fn form(bytes: impl AsRef<[u8]>) -> impl Source {
    super::form::UrlEncoded { bytes, charset: Charset::Utf8, is_of_page: false }
}

/// TOML in UTF-8, as [`from_toml`](super::from_toml) reads it.
#[cfg(feature = "toml")]
pub fn toml(text: impl AsRef<[u8]>) -> impl Source {
    super::toml::TomlBytes(text)
}

/// Names and values, as [`from_pairs`](super::from_pairs) reads them.
#[cfg(feature = "form")]
pub fn pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> impl Source {
    super::form::given::Given::new(pairs.into_iter())
}

/// What a deserializer has, as [`from_deserializer`](super::from_deserializer) reads it. This runs the
/// deserializer at once.
pub fn deserializer<'de>(deserializer: impl serde::Deserializer<'de>) -> impl Source {
    super::deserializer::Data::new(deserializer)
}
