//! The four extractors: each reads a value its own way, and all validate it alike.

use core::ops::Deref;

use axum::extract::{FromRef, FromRequest, FromRequestParts, Request};
use axum::http::Method;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;

use super::fault::Fault;
use super::{Language, Rejection, body, form, json, path};
use crate::validate::{NoContext, Validate};

/// A JSON body that has passed its rules.
///
/// The content type is `application/json` or ends in `+json`, and the text is UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct ValidJson<T>(pub T);

/// A URL-encoded form that has passed its rules. For `GET` and `HEAD` it is the query string.
///
/// A repeated key fills a list, and an empty field is `None` for an optional number or bool.
#[derive(Clone, Copy, Debug)]
pub struct ValidForm<T>(pub T);

/// A query string that has passed its rules. It is read as a [`ValidForm`] is.
#[derive(Clone, Copy, Debug)]
pub struct ValidQuery<T>(pub T);

/// The parameters of the route's path, which have passed their rules.
#[derive(Clone, Copy, Debug)]
pub struct ValidPath<T>(pub T);

impl<S> FromRef<S> for NoContext {
    fn from_ref(_: &S) -> Self {
        NoContext
    }
}

fn validated<T: Validate<Context: FromRef<S> + Sized>, S>(
    value: Result<T, Fault>,
    state: &S,
    language: &Language,
) -> Result<T, Rejection> {
    let mut value =
        value.map_err(|fault| language.reject(fault.error).with_status(fault.status))?;
    value.validate_mut_with(&FromRef::from_ref(state)).map_err(|error| language.reject(error))?;
    Ok(value)
}

impl<T, S> FromRequest<S> for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        let language = Language::of(request.headers());
        let body = body::read(request, body::Kind::Json).await;
        validated(body.and_then(|body| json::parse(body.text()?)), state, &language).map(Self)
    }
}

impl<T, S> FromRequest<S> for ValidForm<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(request: Request, state: &S) -> Result<Self, Rejection> {
        let language = Language::of(request.headers());
        let value = if matches!(*request.method(), Method::GET | Method::HEAD) {
            form::query(request.uri())
        } else {
            body::read(request, body::Kind::Form).await.and_then(|body| form::body(&body))
        };
        validated(value, state, &language).map(Self)
    }
}

impl<T, S> FromRequestParts<S> for ValidQuery<T>
where
    T: DeserializeOwned + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        validated(form::query(&parts.uri), state, &Language::of(&parts.headers)).map(Self)
    }
}

impl<T, S> FromRequestParts<S> for ValidPath<T>
where
    T: DeserializeOwned + Send + Validate<Context: FromRef<S> + Sized>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Rejection> {
        let value = path::read(parts).await;
        validated(value, state, &Language::of(&parts.headers)).map(Self)
    }
}

macro_rules! deref {
    ($($extractor:ident),+) => {$(
        impl<T> Deref for $extractor<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }
    )+};
}
deref!(ValidJson, ValidForm, ValidQuery, ValidPath);
