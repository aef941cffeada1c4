//! The language of a request.

use alloc::string::String;
use core::convert::Infallible;

use axum::extract::FromRequestParts;
use axum::http::HeaderMap;
use axum::http::header::ACCEPT_LANGUAGE;
use axum::http::request::Parts;
use once_cell::sync::Lazy;

use super::Rejection;
use crate::error::GuardError;
use crate::i18n::Catalog;
use crate::messages::{self, Messages};

/// An extractor for the request's `Accept-Language`, so that a handler's own chain is answered in
/// that language. A `GuardError` that is returned as it is gets the default language.
///
/// ```
/// use sguard::axum::{Language, Rejection};
///
/// # async fn is_free(name: &str) -> bool { name != "ada" }
/// async fn rename(language: Language, name: String) -> Result<(), Rejection> {
///     // The path goes to the client, so give the name that it sent.
///     sguard::Guard::that(&name, "userName")
///         .satisfies_async("taken", |name| is_free(name))
///         .await
///         .or_else_err(|error| language.reject(error))
/// }
/// # let _: axum::Router = axum::Router::new().route("/", axum::routing::post(rename));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Language(String);

impl Language {
    pub(super) fn of(headers: &HeaderMap) -> Self {
        /// More than a catalog reads, so that it still sees that the header goes on.
        const MAX_BYTES: usize = 2048;
        let mut header = String::new();
        for line in headers.get_all(ACCEPT_LANGUAGE) {
            if !header.is_empty() {
                header.push(',');
            }
            let room = MAX_BYTES.saturating_sub(header.len());
            header.push_str(&String::from_utf8_lossy(&line.as_bytes()[..room.min(line.len())]));
        }
        Self(header)
    }

    /// The tag of the language that answers this request.
    pub fn tag(&self) -> &'static str {
        source().language(&self.0)
    }

    /// A 422 response for `error`, in this language.
    pub fn reject(&self, error: GuardError) -> Rejection {
        Rejection::new(error, self.clone())
    }

    pub(super) fn header(&self) -> &str {
        &self.0
    }
}

impl<S: Sync> FromRequestParts<S> for Language {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Self::of(&parts.headers))
    }
}

pub(super) fn source() -> &'static dyn Messages {
    static BUILTIN: Lazy<Catalog> = Lazy::new(Catalog::builtin);
    messages::installed().unwrap_or_else(|| &*BUILTIN)
}
