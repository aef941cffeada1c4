//! From a request's bytes to the value, or to the response's bytes, through axum's extractors.

use axum::Json;
use axum::body::{Body, Bytes};
use axum::extract::{FromRequest, Request};
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::de::DeserializeOwned;
use sguard::axum::ValidJson;

use super::models::Models;
use crate::contenders::{Derive, Garde, Validator};

pub trait Endpoint {
    type Of: Models;
    /// What a failure adds to the response once, so that they can be counted.
    const MARK: &str;

    async fn one(request: Request) -> Result<<Self::Of as Models>::Customer, Response>;
    async fn many(request: Request) -> Result<<Self::Of as Models>::Batch, Response>;
}

pub fn request(body: &Bytes, language: &'static str) -> Request {
    let mut request = Request::new(Body::from(body.clone()));
    let headers = request.headers_mut();
    headers.insert(header::CONTENT_TYPE, HeaderValue::from_static("application/json"));
    headers.insert(header::ACCEPT_LANGUAGE, HeaderValue::from_static(language));
    request
}

pub async fn bytes(response: Response) -> Bytes {
    axum::body::to_bytes(response.into_body(), usize::MAX).await.unwrap()
}

async fn valid<T>(request: Request) -> Result<T, Response>
where
    T: DeserializeOwned + sguard::Validate<Context = sguard::NoContext>,
{
    ValidJson::from_request(request, &()).await.map(|it| it.0).map_err(IntoResponse::into_response)
}

async fn checked<T: DeserializeOwned, E: serde::Serialize>(
    request: Request,
    validate: impl Fn(&T) -> Result<(), E>,
) -> Result<T, Response> {
    let Json(value) =
        Json::from_request(request, &()).await.map_err(IntoResponse::into_response)?;
    match validate(&value) {
        Ok(()) => Ok(value),
        Err(error) => Err((StatusCode::UNPROCESSABLE_ENTITY, Json(error)).into_response()),
    }
}

/// The fastest way that we know to the value, with no rule and no look at the headers.
pub struct Parsing;

async fn parsed<T: DeserializeOwned>(request: Request) -> Result<T, Response> {
    let body = Bytes::from_request(request, &()).await.unwrap();
    Ok(serde_json::from_str(simdutf8::basic::from_utf8(&body).unwrap()).unwrap())
}

macro_rules! endpoints {
    ($($name:ident, $of:ident, $mark:literal: |$request:ident| $one:expr, $many:expr;)+) => {$(
        impl Endpoint for $name {
            type Of = $of;
            const MARK: &str = $mark;

            async fn one($request: Request) -> Result<<$of as Models>::Customer, Response> {
                $one.await
            }

            async fn many($request: Request) -> Result<<$of as Models>::Batch, Response> {
                $many.await
            }
        }
    )+};
}

endpoints! {
    Derive, Derive, "\"pointer\"": |it| valid(it), valid(it);
    Garde, Garde, "\"message\"": |it| checked(it, Garde::customer), checked(it, Garde::batch);
    Validator, Validator, "\"code\"": |it| checked(it, Validator::customer), checked(it, Validator::batch);
    Parsing, Derive, "": |it| parsed(it), parsed(it);
}
