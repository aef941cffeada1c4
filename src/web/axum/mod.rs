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
//! A type with a context takes it from the router's state, through `FromRef`.
//! [`Settings`] are given as a layer: `router.layer(Extension(settings))`.

mod format;

use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;

use axum::body::Bytes;
use axum::extract::path::ErrorKind;
use axum::extract::rejection::PathRejection;
use axum::extract::{
    FromRef, FromRequest, FromRequestParts, OptionalFromRequest, OptionalFromRequestParts, Path,
    Request,
};
use axum::http::header::{
    ACCEPT_ENCODING, ACCEPT_LANGUAGE, CONTENT_ENCODING, CONTENT_LANGUAGE, CONTENT_TYPE, HeaderName,
};
use axum::http::request::Parts;
use axum::http::{Extensions, HeaderMap, HeaderValue, Method, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use serde::de::DeserializeOwned;

use crate::error::GuardError;
use crate::input::form::route;
use crate::input::{Cause, Charset, Fault, Settings, form, json};
use crate::validate::{NoContext, Valid, Validate};
use crate::web::content::Media;
use crate::web::refusal::FIXED_HEADERS;

pub use format::Format;

adapter!(StatusCode, HeaderMap);

impl<S> FromRef<S> for NoContext {
    fn from_ref(_: &S) -> Self {
        NoContext
    }
}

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

async fn from_body<T: Validate<Context: FromRef<S> + Sized>, S, E>(
    mut request: Request,
    state: &S,
    media: Media,
    read: impl FnOnce(&[u8], Charset, &Settings, &T::Context) -> Result<Valid<T>, Fault>,
    extractor: fn(T) -> E,
) -> Result<E, Rejection> {
    let headers = core::mem::take(request.headers_mut());
    let settings = settings(request.extensions()).clone();
    let body = body(request, &headers, media).await;
    let read =
        body.and_then(|(it, charset)| read(&it, charset, &settings, &FromRef::from_ref(state)));
    extracted(read, &headers, extractor)
}

fn query<T: DeserializeOwned + Validate>(
    uri: &Uri,
    settings: &Settings,
    context: &T::Context,
) -> Result<Valid<T>, Fault> {
    form::read(uri.query().unwrap_or_default().as_bytes(), Charset::Utf8, settings, context)
}

async fn parameters(parts: &mut Parts) -> Result<Vec<(String, String)>, Fault> {
    match <Path<_> as FromRequestParts<()>>::from_request_parts(parts, &()).await {
        Ok(Path(parameters)) => Ok(parameters),
        Err(PathRejection::FailedToDeserializePathParams(error)) => Err(match error.kind() {
            ErrorKind::InvalidUtf8InPathParam { key } => route::not_utf8(key),
            _ => Fault::syntax(Cause::Miswired, None),
        }),
        Err(_) => Err(Fault::syntax(Cause::Miswired, None)),
    }
}

impl<T, S> FromRequest<S> for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        from_body(request, state, Media::Json, json::read, Self).await
    }
}

/// `None` for a request without a `Content-Type`.
impl<T, S> OptionalFromRequest<S> for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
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
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        if matches!(*request.method(), Method::GET | Method::HEAD) {
            let read =
                query(request.uri(), settings(request.extensions()), &FromRef::from_ref(state));
            return extracted(read, request.headers(), Self);
        }
        from_body(request, state, Media::Form, form::read, Self).await
    }
}

impl<T, S> FromRequestParts<S> for ValidQuery<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        let read = query(&parts.uri, settings(&parts.extensions), &FromRef::from_ref(state));
        extracted(read, &parts.headers, Self)
    }
}

impl<T, S> FromRequestParts<S> for ValidPath<T>
where
    T: DeserializeOwned + Send + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        let read = parameters(parts).await.and_then(|all| {
            route::read(&all, settings(&parts.extensions), &FromRef::from_ref(state))
        });
        extracted(read, &parts.headers, Self)
    }
}

/// `None` for a route without parameters.
impl<T, S> OptionalFromRequestParts<S> for ValidPath<T>
where
    T: DeserializeOwned + Send + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Rejection> {
        let all = parameters(parts).await;
        let has_none = all.as_ref().is_ok_and(Vec::is_empty);
        match all.and_then(|all| {
            route::read(&all, settings(&parts.extensions), &FromRef::from_ref(state))
        }) {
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
