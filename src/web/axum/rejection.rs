//! The response to a bad request.

use axum::http::header::{CONTENT_LANGUAGE, CONTENT_TYPE, VARY};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};

use super::language::{Language, source};
use crate::data::Problem;
use crate::error::GuardError;

/// Why a request was refused. It responds with a [`Problem`].
///
/// For a response of your own, take `Result<ValidJson<T>, Rejection>` in the handler:
///
/// ```
/// use axum::http::StatusCode;
/// use sguard::axum::Rejection;
///
/// fn own_response(rejection: Rejection) -> (StatusCode, String) {
///     (rejection.status(), format!("{} things are wrong", rejection.error().len()))
/// }
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
pub struct Rejection {
    error: GuardError,
    status: StatusCode,
    language: Language,
}

impl Rejection {
    pub(super) fn new(error: GuardError, language: Language) -> Self {
        Self { error, status: StatusCode::UNPROCESSABLE_ENTITY, language }
    }

    /// The failures. Input that did not deserialize has one, with a code such as `wrong_type`.
    pub fn error(&self) -> &GuardError {
        &self.error
    }

    /// The failures, without the rest.
    pub fn into_error(self) -> GuardError {
        self.error
    }

    /// The status of the response.
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// Responds with another status, such as 409 for a name that is taken.
    #[must_use]
    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    /// The language that the request asked for.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// The body of the response.
    pub fn problem(&self) -> Problem<'_> {
        Problem::with_messages(&self.error, Some(source()), self.language.header())
            .with_status(self.status.as_u16())
    }
}

impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        let problem = self.problem();
        // A problem has only text keys, so it always serializes.
        let body = serde_json::to_vec(&problem).unwrap_or_default();
        let headers = [(CONTENT_TYPE, Problem::CONTENT_TYPE), (VARY, "Accept-Language")];
        let mut response = (self.status, headers, body).into_response();
        if let Ok(language) = HeaderValue::from_str(problem.language()) {
            response.headers_mut().insert(CONTENT_LANGUAGE, language);
        }
        response
    }
}

/// In the default language, since a response does not see the request. See [`Language`].
impl IntoResponse for GuardError {
    fn into_response(self) -> Response {
        Language::default().reject(self).into_response()
    }
}
