//! [`web::AcceptLanguage`] and [`Refusal`], with the framework's types and traits.

use alloc::rc::Rc;

use actix_web::http::{StatusCode, header::HeaderMap};
use actix_web::{HttpResponse, ResponseError};

use crate::web::{self, Refusal, Submitted};
use crate::{AsyncError, Failure, GuardError};

/// An extractor for the request's `Accept-Language`, so that a handler's own chain is answered
/// in that language. A `GuardError` that is returned as it is gets the default language.
#[derive(Clone, Debug, Default)]
pub struct Language(pub(super) web::AcceptLanguage);

impl Language {
    pub(super) fn of(headers: &HeaderMap) -> Self {
        Self(web::AcceptLanguage::new(headers.get_all("accept-language")))
    }

    /// The tag of the language that answers this request.
    pub fn tag(&self) -> &'static str {
        self.0.tag()
    }

    /// The message of `failure` in this language, as the usual response has it.
    pub fn message(&self, failure: Failure<'_>) -> alloc::string::String {
        self.0.message(failure)
    }

    /// A 422 response for `error`, in this language.
    pub fn reject(&self, error: GuardError) -> Rejection {
        self.0.reject(error).into()
    }

    /// [`reject`](Self::reject) for the failures, or a 500 response for a failed look-up.
    pub fn reject_or_fail(&self, error: AsyncError) -> Rejection {
        self.0.reject_or_fail(error).into()
    }

    // cargo-semver-checks guards a hidden item only if it is deprecated, and a real warning would fail some builds.
    #[cfg_attr(doc, deprecated = "use `reject_or_fail`")]
    #[doc(hidden)]
    pub fn reject_async(&self, error: AsyncError) -> Rejection {
        self.reject_or_fail(error)
    }
}

/// Why a request was refused: a [`Refusal`] that responds with its [`Problem`](crate::data::Problem).
///
/// For a response of your own, set a [`Format`](super::Format), or take `Result<ValidJson<T>, Rejection>` in a handler.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{refusal}")]
pub struct Rejection {
    pub(super) refusal: Refusal,
    language: Language,
    /// What the application's error handler has made of the request.
    pub(super) handled: Option<Rc<actix_web::Error>>,
}

impl From<Refusal> for Rejection {
    fn from(refusal: Refusal) -> Self {
        Self { language: Language(refusal.language().clone()), refusal, handled: None }
    }
}

/// In the default language, or under a [`Format`](super::Format) in the request's.
impl From<GuardError> for Rejection {
    fn from(error: GuardError) -> Self {
        Language::default().reject(error)
    }
}

impl Rejection {
    /// The failures.
    pub fn error(&self) -> &GuardError {
        self.refusal.error()
    }

    /// The failures, without the rest.
    pub fn into_error(self) -> GuardError {
        self.refusal.into_error()
    }

    /// The error of a rule that waits, if its look-up has failed. The response does not have it.
    pub fn lookup_error(&self) -> Option<&(dyn core::error::Error + Send + Sync + 'static)> {
        self.refusal.lookup_error()
    }

    /// The text and the messages of a form, for a page that shows it again.
    pub fn submitted(&self) -> Submitted {
        self.refusal.submitted()
    }

    /// The status of the response.
    pub fn status(&self) -> StatusCode {
        let own =
            StatusCode::from_u16(self.refusal.status()).unwrap_or(StatusCode::UNPROCESSABLE_ENTITY);
        self.handled.as_ref().map_or(own, |it| it.as_response_error().status_code())
    }

    /// Responds with another status, such as 409 for a name that is taken.
    #[must_use]
    pub fn with_status(self, status: StatusCode) -> Self {
        self.refusal.with_status(status.as_u16()).into()
    }

    /// The language that the request asked for.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// The body of the response.
    pub fn problem(&self) -> crate::data::Problem<'_> {
        self.refusal.problem()
    }
}

/// The response has the rejection among its extensions, for middleware to find.
impl ResponseError for Rejection {
    fn status_code(&self) -> StatusCode {
        self.status()
    }

    fn error_response(&self) -> HttpResponse {
        let usual = || {
            let mut response = HttpResponse::build(self.status());
            self.refusal.headers().for_each(|header| _ = response.insert_header(header));
            // Under a `Format` too, since a handler or middleware may take the bytes of this response.
            response.body(self.refusal.body())
        };
        let mut response = self.handled.as_ref().map_or_else(usual, |it| it.error_response());
        response.extensions_mut().insert(self.clone());
        response
    }
}
