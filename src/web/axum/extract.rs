//! From axum's request to the sources, and on to the extractors.

use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::mem::take;

use axum::RequestPartsExt;
use axum::body::{Body, Bytes};
use axum::extract::{FromRequest, FromRequestParts, OptionalFromRequest, OptionalFromRequestParts};
use axum::extract::{Path, Request, path::ErrorKind, rejection::PathRejection};
use axum::http::{Method, StatusCode, request::Parts};

use super::extractors::*;
use super::rejection::{Language, Rejection};
use super::state::FromState;
use crate::Validate;
use crate::input::Source;
use crate::web::{self, Cause, Headers, Media, Part, Refusal};

/// One of the extractors that hold a model: `ValidJson`, `ValidForm`, `ValidMultipart`, `ValidQuery`,
/// `ValidPath` or `ValidHeaders`.
pub trait Extractor: Sized {
    /// The model that it holds.
    type Model: Validate;
    #[doc(hidden)]
    const NEW: fn(Self::Model) -> Self;
    #[doc(hidden)]
    const PART: Part;

    #[doc(hidden)]
    fn source(it: Incoming<'_>) -> impl Future<Output = Received<impl Source + Send>> + Send;

    #[doc(hidden)]
    fn part(_: &Method) -> Part {
        Self::PART
    }
}

type Received<T> = Result<T, Refusal>;

/// A request while one extractor reads it.
pub struct Incoming<'r> {
    pub(super) parts: &'r mut Parts,
    pub(super) body: &'r mut Body,
    pub(super) headers: &'r Headers,
}

impl Incoming<'_> {
    /// Takes the body, and the extensions, which have its limit.
    fn limited(&mut self) -> Request {
        let mut request = Request::new(take(self.body));
        *request.extensions_mut() = take(&mut self.parts.extensions);
        request
    }

    async fn receive(&mut self, media: Media) -> Received<Bytes> {
        self.headers.expect(media)?;
        Bytes::from_request(self.limited(), &()).await.map_err(|error| match error.status() {
            StatusCode::PAYLOAD_TOO_LARGE => self.headers.refuse(Cause::TooLarge),
            _ => self.headers.refuse(Cause::Broken),
        })
    }
}

pub(super) fn headers(parts: &Parts) -> Headers {
    match parts.extensions.get() {
        Some(settings) => Headers::new(&parts.headers).with_settings(settings),
        None => Headers::new(&parts.headers),
    }
}

pub(super) async fn extract<E, S>(parts: &mut Parts, body: &mut Body, state: &S) -> Received<E>
where
    E: Extractor<Model: Validate<Context: FromState<E::Model, S>>>,
{
    let headers = headers(parts);
    let source = E::source(Incoming { parts, body, headers: &headers }).await?;
    Ok(E::NEW(<E::Model as Validate>::Context::read(&headers, source, state).await?.into_inner()))
}

async fn parameters(parts: &mut Parts) -> Result<Vec<(String, Vec<u8>)>, Cause> {
    match parts.extract::<Path<Vec<(String, String)>>>().await {
        Ok(Path(all)) => Ok(all.into_iter().map(|(name, it)| (name, it.into_bytes())).collect()),
        Err(PathRejection::FailedToDeserializePathParams(error)) => match error.into_kind() {
            // axum does not give the bytes, and any that are not UTF-8 get the same answer.
            ErrorKind::InvalidUtf8InPathParam { key } => Ok([(key, [0xff].into())].into()),
            _ => Err(Cause::Miswired),
        },
        Err(_) => Err(Cause::Miswired),
    }
}

#[cfg(feature = "multipart")]
fn cause(error: &(dyn core::error::Error + 'static)) -> Cause {
    let is_limit = error.is::<http_body_util::LengthLimitError>();
    if is_limit { Cause::TooLarge } else { error.source().map_or(Cause::Broken, cause) }
}

impl<T: Validate> Extractor for ValidJson<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Body;

    async fn source(mut it: Incoming<'_>) -> Received<impl Source + Send> {
        Ok(it.headers.json_body(it.receive(Media::Json).await?))
    }
}

impl<T: Validate> Extractor for ValidForm<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Body;

    async fn source(mut it: Incoming<'_>) -> Received<impl Source + Send> {
        if Self::part(&it.parts.method) == Part::Query {
            let query = Bytes::copy_from_slice(it.parts.uri.query().unwrap_or_default().as_bytes());
            return Ok(Headers::default().form_body(query));
        }
        Ok(it.headers.form_body(it.receive(Media::Form).await?))
    }

    fn part(method: &Method) -> Part {
        if matches!(*method, Method::GET | Method::HEAD) { Part::Query } else { Part::Body }
    }
}

#[cfg(feature = "multipart")]
impl<T: Validate> Extractor for ValidMultipart<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Body;

    async fn source(mut it: Incoming<'_>) -> Received<impl Source + Send> {
        let mut received = it.headers.multipart_body()?;
        let mut body = axum::RequestExt::into_limited_body(it.limited());
        while let Some(frame) = http_body_util::BodyExt::frame(&mut body).await {
            let frame = frame.map_err(|error| it.headers.refuse(cause(&error)))?;
            received = received.push(frame.data_ref().map_or(&[], |it| it))?;
        }
        Ok(received.finish())
    }
}

impl<T: Validate> Extractor for ValidQuery<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Query;

    async fn source(it: Incoming<'_>) -> Received<impl Source + Send> {
        Ok(web::query(it.parts.uri.query().unwrap_or_default()))
    }
}

impl<T: Validate> Extractor for ValidPath<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Path;

    async fn source(it: Incoming<'_>) -> Received<impl Source + Send> {
        parameters(it.parts).await.map(web::path).map_err(|cause| it.headers.refuse(cause))
    }
}

impl<T: Validate> Extractor for ValidHeaders<T> {
    type Model = T;
    const NEW: fn(T) -> Self = Self;
    const PART: Part = Part::Header;

    async fn source(it: Incoming<'_>) -> Received<impl Source + Send> {
        Ok(web::headers(it.parts.headers.iter().collect()))
    }
}

macro_rules! from_request {
    ($($(#[$cfg:meta])? $of_body:ident),+; $($of_parts:ident),+) => {
        $($(#[$cfg])?
        impl<T: Validate<Context: FromState<T, S>>, S: Send + Sync> FromRequest<S> for $of_body<T> {
            type Rejection = Rejection;

            async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
                let (mut parts, mut body) = request.into_parts();
                Ok(extract(&mut parts, &mut body, state).await?)
            }
        })+
        $(impl<T: Validate<Context: FromState<T, S>>, S: Send + Sync> FromRequestParts<S> for $of_parts<T> {
            type Rejection = Rejection;

            async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
                Ok(extract(parts, &mut Body::empty(), state).await?)
            }
        })+
    };
}
from_request!(ValidJson, ValidForm, #[cfg(feature = "multipart")] ValidMultipart; ValidQuery, ValidPath, ValidHeaders);

/// `None` for a request without a `Content-Type`.
impl<T: Validate<Context: FromState<T, S>>, S: Send + Sync> OptionalFromRequest<S>
    for ValidJson<T>
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Rejection> {
        if !request.headers().contains_key("content-type") {
            return Ok(None);
        }
        <Self as FromRequest<S>>::from_request(request, state).await.map(Some)
    }
}

/// `None` for a route without parameters.
impl<T: Validate<Context: FromState<T, S>>, S: Send + Sync> OptionalFromRequestParts<S>
    for ValidPath<T>
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Rejection> {
        let has_none = parameters(parts).await.is_ok_and(|it| it.is_empty());
        let is_miswired =
            |it: &Rejection| it.status().is_server_error() && it.lookup_error().is_none();
        match <Self as FromRequestParts<S>>::from_request_parts(parts, state).await {
            Err(it) if has_none && is_miswired(&it) => Ok(None),
            read => read.map(Some),
        }
    }
}

impl<S: Sync> FromRequestParts<S> for Language {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Self::of(&parts.headers))
    }
}
