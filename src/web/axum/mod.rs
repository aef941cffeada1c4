//! Extractors for axum 0.8 that deserialize a request and validate it.
//!
//! ```
//! use axum::{Router, routing::post};
//! use sguard::axum::{Language, Rejection, ValidJson};
//! # use sguard::{NoContext, Scope, Validate};
//! # #[derive(serde::Deserialize)]
//! # struct Signup { name: String }
//! # impl Validate for Signup {
//! #     type Context = NoContext;
//! #     fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
//! #         scope.that(&self.name, "name").not_blank().done()
//! #     }
//! # }
//!
//! async fn sign_up(language: Language, ValidJson(signup): ValidJson<Signup>) -> Result<(), Rejection> {
//!     sguard::Guard::that(&signup.name, "name").none_of(["admin"]).or_else_err(|it| language.reject(it))
//! }
//!
//! let app: Router = Router::new().route("/users", post(sign_up));
//! ```
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the router's state, through `FromRef`. Without that
//! impl, the compiler says only that your function is no `Handler`. Rules that
//! [wait](crate::ValidateAsync) are awaited.
//! [`Settings`] are given as a layer: `router.layer(Extension(settings))`.

mod format;
#[cfg(feature = "multipart")]
mod multipart;
mod state;

use core::convert::Infallible;

use axum::body::Bytes;
use axum::extract::path::ErrorKind;
use axum::extract::rejection::PathRejection;
use axum::extract::{
    FromRequest, FromRequestParts, OptionalFromRequest, OptionalFromRequestParts, Path, Request,
};
use axum::http::header::{
    ACCEPT_ENCODING, ACCEPT_LANGUAGE, CONTENT_ENCODING, CONTENT_LANGUAGE, CONTENT_TYPE, HeaderName,
};
use axum::http::request::Parts;
use axum::http::{Extensions, HeaderMap, HeaderValue, Method, StatusCode};
use axum::response::{IntoResponse, Response};
use serde::de::DeserializeOwned;

use crate::error::GuardError;
use crate::input::form::route::{self, Route};
use crate::input::{Cause, Charset, Document, Fault, Settings, form::page::Form, json::Json};
use crate::validate::Validate;
use crate::web::content::Media;
use crate::web::refusal::FIXED_HEADERS;

pub use format::Format;
use state::FromState;

adapter!(StatusCode, HeaderMap);

fn settings(extensions: &Extensions) -> &Settings {
    extensions.get().unwrap_or(Settings::DEFAULT)
}

async fn body(
    request: Request,
    headers: &HeaderMap,
    media: Media,
) -> Result<(Bytes, Charset), Fault> {
    let encodings = lines(headers, CONTENT_ENCODING);
    let charset = media.check(headers.get(CONTENT_TYPE).map(HeaderValue::as_bytes), encodings)?;
    match Bytes::from_request(request, &()).await {
        Ok(bytes) => Ok((bytes, charset)),
        Err(error) if error.status() == StatusCode::PAYLOAD_TOO_LARGE => Err(Fault::too_large()),
        Err(_) => Err(Fault::syntax(Cause::Malformed, None)),
    }
}

async fn from_body<T: Validate<Context: FromState<T, S>>, S, D: Document + Send, E>(
    mut request: Request,
    state: &S,
    media: Media,
    document: fn(Bytes, Charset) -> D,
    extractor: fn(T) -> E,
) -> Result<E, Rejection> {
    let headers = core::mem::take(request.headers_mut());
    let settings = settings(request.extensions()).clone();
    let read = match body(request, &headers, media).await {
        Ok((bytes, charset)) => T::Context::read(document(bytes, charset), &settings, state).await,
        Err(fault) => Err(fault),
    };
    extracted(read, &headers, extractor)
}

async fn from_parts<T: Validate<Context: FromState<T, S>>, S>(
    document: Result<impl Document + Send, Fault>,
    parts: &Parts,
    state: &S,
) -> Result<crate::Valid<T>, Fault> {
    T::Context::read(document?, settings(&parts.extensions), state).await
}

fn query(parts: &Parts) -> Form<&str> {
    Form(parts.uri.query().unwrap_or_default(), Charset::Utf8)
}

async fn parameters(parts: &mut Parts) -> Result<Route, Fault> {
    match <Path<_> as FromRequestParts<()>>::from_request_parts(parts, &()).await {
        Ok(Path(parameters)) => Ok(Route(parameters)),
        Err(PathRejection::FailedToDeserializePathParams(error)) => Err(match error.kind() {
            ErrorKind::InvalidUtf8InPathParam { key } => route::not_utf8(key),
            _ => Fault::syntax(Cause::Miswired, None),
        }),
        Err(_) => Err(Fault::syntax(Cause::Miswired, None)),
    }
}

impl<T, S> FromRequest<S> for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        from_body(request, state, Media::Json, Json, Self).await
    }
}

/// `None` for a request without a `Content-Type`.
impl<T, S> OptionalFromRequest<S> for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Rejection> {
        if !request.headers().contains_key(CONTENT_TYPE) {
            return Ok(None);
        }
        <Self as FromRequest<S>>::from_request(request, state).await.map(Some)
    }
}

impl<T, S> FromRequest<S> for ValidForm<T>
where
    T: DeserializeOwned + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        if matches!(*request.method(), Method::GET | Method::HEAD) {
            let parts = request.into_parts().0;
            return extracted(
                from_parts(Ok(query(&parts)), &parts, state).await,
                &parts.headers,
                Self,
            );
        }
        from_body(request, state, Media::Form, Form, Self).await
    }
}

impl<T, S> FromRequestParts<S> for ValidQuery<T>
where
    T: DeserializeOwned + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        extracted(from_parts(Ok(query(parts)), parts, state).await, &parts.headers, Self)
    }
}

impl<T, S> FromRequestParts<S> for ValidPath<T>
where
    T: DeserializeOwned + Send + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        let all = parameters(parts).await;
        extracted(from_parts(all, parts, state).await, &parts.headers, Self)
    }
}

/// `None` for a route without parameters.
impl<T, S> OptionalFromRequestParts<S> for ValidPath<T>
where
    T: DeserializeOwned + Send + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Rejection> {
        let all = parameters(parts).await;
        let has_none = all.as_ref().is_ok_and(|it| it.0.is_empty());
        match from_parts(all, parts, state).await {
            Err(Fault { cause: Cause::Miswired, .. }) if has_none => Ok(None),
            read => extracted(read, &parts.headers, Self).map(Some),
        }
    }
}

impl<S: Sync> FromRequestParts<S> for Language {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Self::of(&parts.headers))
    }
}

impl IntoResponse for Rejection {
    fn into_response(self) -> Response {
        // The same as `Refusal::response`, with the headers parsed when this is compiled.
        const fn fixed(index: usize) -> (HeaderName, HeaderValue) {
            (
                HeaderName::from_static(FIXED_HEADERS[index].0),
                HeaderValue::from_static(FIXED_HEADERS[index].1),
            )
        }
        let (language, body) = self.refusal.language_and_body();
        let mut response = Response::new(body.into());
        *response.status_mut() = self.status();
        let headers = response.headers_mut();
        for (name, value) in const { [fixed(0), fixed(1)] } {
            headers.insert(name, value);
        }
        if let Ok(language) =
            HeaderValue::from_maybe_shared(Bytes::from_static(language.as_bytes()))
        {
            headers.insert(CONTENT_LANGUAGE, language);
        }
        if let Some(encoding) = self.refusal.accept_encoding() {
            headers.insert(ACCEPT_ENCODING, HeaderValue::from_static(encoding));
        }
        format::attach(self, &mut response);
        response
    }
}

/// In the default language, since a response does not see the request. See [`Language`] and [`Format`].
impl IntoResponse for GuardError {
    fn into_response(self) -> Response {
        Language::default().reject(self).into_response()
    }
}
