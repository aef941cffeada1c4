//! [`web::AcceptLanguage`] and [`Refusal`], with the framework's types and traits.

use core::cell::{Cell, OnceCell};
use core::pin::Pin;
use core::task::{Context, Poll};

use axum::body::{Body, Bytes, HttpBody};
use axum::http::header::{CONTENT_LANGUAGE, CONTENT_TYPE, InvalidHeaderValue, VARY};
use axum::http::{HeaderMap, HeaderName, HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use http_body::{Frame, SizeHint};

use crate::data::Problem;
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

/// Why a request was refused: a [`Refusal`] that responds with its [`Problem`].
///
/// For a response of your own, set a [`Format`](super::Format), or take `Result<ValidJson<T>, Rejection>` in a handler.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{refusal}")]
pub struct Rejection {
    pub(super) refusal: Refusal,
    language: Language,
}

impl From<Refusal> for Rejection {
    fn from(refusal: Refusal) -> Self {
        Self { language: Language(refusal.language().clone()), refusal }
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
        StatusCode::from_u16(self.refusal.status()).unwrap_or(StatusCode::UNPROCESSABLE_ENTITY)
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
    pub fn problem(&self) -> Problem<'_> {
        self.refusal.problem()
    }
}

/// The response has the rejection among its extensions, for a layer to find.
impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        // An application's messages may use what only its layers have set, so they cannot wait until the body is sent.
        let mut response = Response::new(match UnderFormat::is_on() {
            true => Body::new(LazyBody(Some(self.refusal.clone()), OnceCell::new())),
            false => self.refusal.body().into(),
        });
        *response.status_mut() = self.status();
        for (name, value) in self.refusal.headers() {
            // Those of every response are parsed when this is compiled.
            let (name, value) = match (name, value) {
                ("content-type", Problem::CONTENT_TYPE) => {
                    (CONTENT_TYPE, Ok(const { HeaderValue::from_static(Problem::CONTENT_TYPE) }))
                }
                ("vary", "Accept-Language") => {
                    (VARY, Ok(const { HeaderValue::from_static("Accept-Language") }))
                }
                ("content-language", _) => (CONTENT_LANGUAGE, parsed(value)),
                _ => (HeaderName::from_static(name), parsed(value)),
            };
            value.into_iter().for_each(|value| _ = response.headers_mut().insert(&name, value));
        }
        response.extensions_mut().insert(self);
        response
    }
}

fn parsed(value: &'static str) -> Result<HeaderValue, InvalidHeaderValue> {
    HeaderValue::from_maybe_shared(Bytes::from_static(value.as_bytes()))
}

std::thread_local! {
    static IS_UNDER_FORMAT: Cell<bool> = const { Cell::new(false) };
}

/// Lives while a `Format` polls the code that makes a response, since `into_response` cannot see the request.
pub(super) struct UnderFormat(bool);

impl UnderFormat {
    pub(super) fn new() -> Self {
        Self(IS_UNDER_FORMAT.replace(true))
    }

    fn is_on() -> bool {
        IS_UNDER_FORMAT.get()
    }
}

impl Drop for UnderFormat {
    fn drop(&mut self) {
        IS_UNDER_FORMAT.set(self.0);
    }
}

/// A problem that is written only when it is asked for, since a `Format` will answer in its place.
struct LazyBody(Option<Refusal>, OnceCell<Bytes>);

impl HttpBody for LazyBody {
    type Data = Bytes;
    type Error = core::convert::Infallible;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Self::Error>>> {
        let bytes = self.0.take().map(|it| self.1.take().unwrap_or_else(|| it.body().into()));
        Poll::Ready(bytes.map(|it| Ok(Frame::data(it))))
    }

    fn size_hint(&self) -> SizeHint {
        let len = self.0.as_ref().map_or(0, |it| self.1.get_or_init(|| it.body().into()).len());
        SizeHint::with_exact(len as u64)
    }
}
