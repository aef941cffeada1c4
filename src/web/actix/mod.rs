//! Extractors for actix-web 4 that deserialize a request and validate it.
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the application's data: a `Data<C>`, a `ThinData<C>` or a
//! plain `C`. Without it the answer is 500, and the type's name is logged as an error.
//! [`Settings`](crate::input::Settings) are application data too. Rules that
//! [wait](crate::ValidateAsync) are awaited, and their futures need not be `Send`.
//!
//! The limits and the error handlers of `JsonConfig` and `FormConfig` apply, and a body is
//! decompressed if actix-web's own extractors would do that.

mod body;
mod data;
mod encoding;
mod format;
#[cfg(feature = "multipart")]
mod multipart;
mod tee;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::future::{Future, Ready, ready};
use core::pin::Pin;

use actix_web::dev::Payload;
use actix_web::http::header::{ACCEPT_LANGUAGE, HeaderMap, HeaderName};
use actix_web::http::{Method, StatusCode};
use actix_web::{FromRequest, HttpRequest, HttpResponse, ResponseError};
use percent_encoding::percent_decode_str;
use serde::de::DeserializeOwned;

use crate::error::GuardError;
use crate::input::form::route::{self, Route};
use crate::input::{Cause, Charset, Document, Fault, form::page::Form, json::Json};
use crate::validate::{Valid, Validate};
use crate::web::content::Media;
use body::Body;
use data::FromData;
pub use format::Format;

// `handled` is what the application's error handler made of the request.
adapter!(StatusCode, HeaderMap, handled: Rc<actix_web::Error>);

type Extraction<T> = Pin<Box<dyn Future<Output = Result<T, Rejection>>>>;
type Read<T> = Result<Valid<T>, Fault>;
type ToDocument<D> = fn(Vec<u8>, Charset) -> D;

fn from_body<T, D: Document + 'static, E: 'static>(
    request: &HttpRequest,
    payload: &mut Payload,
    (media, document): (Media, ToDocument<D>),
    extractor: fn(T) -> E,
) -> Extraction<E>
where
    T: Validate<Context: FromData<T, Read<T>>> + 'static,
{
    let (request, mut body) = (request.clone(), Body::new(request, payload, media));
    Box::pin(async move {
        let document = body.bytes(&request).await.map(|(bytes, charset)| document(bytes, charset));
        let read = T::Context::read(document, &request, |read, _| read).await;
        let handled = match &read {
            Err(Fault { cause: Cause::Invalid | Cause::Miswired | Cause::Lookup, .. }) | Ok(_) => {
                None
            }
            Err(_) => body.handled().await.map(Rc::new),
        };
        extracted(read, request.headers(), extractor).map_err(|it| Rejection { handled, ..it })
    })
}

fn query(request: &HttpRequest) -> Result<Form<String>, Fault> {
    Ok(Form(request.query_string().into(), Charset::Utf8))
}

/// The router has decoded all but `%`, `/` and `+`, and has replaced what is not UTF-8.
fn parameters(request: &HttpRequest) -> Result<Route, Fault> {
    let is_lossy = || percent_decode_str(request.uri().path()).decode_utf8().is_err();
    let decode = |(name, value): (&str, &str)| match percent_decode_str(value).decode_utf8() {
        Ok(value) if !(value.contains('\u{fffd}') && is_lossy()) => Ok((name.into(), value.into())),
        _ => Err(route::not_utf8(name)),
    };
    request.match_info().iter().map(decode).collect::<Result<_, _>>().map(Route)
}

impl<T> FromRequest for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: FromData<T, Read<T>>> + 'static,
{
    type Error = Rejection;
    type Future = Extraction<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        from_body(request, payload, (Media::Json, Json), Self)
    }
}

impl<T> FromRequest for ValidForm<T>
where
    T: DeserializeOwned + Validate<Context: FromData<T, Read<T>>> + 'static,
{
    type Error = Rejection;
    type Future = Extraction<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        if matches!(*request.method(), Method::GET | Method::HEAD) {
            let request = request.clone();
            return Box::pin(async move {
                let read = T::Context::read(query(&request), &request, |read, _| read).await;
                extracted(read, request.headers(), Self)
            });
        }
        from_body(request, payload, (Media::Form, Form), Self)
    }
}

macro_rules! without_body {
    ($($extractor:ident $document:ident),+) => {$(
        impl<T> FromRequest for $extractor<T>
        where
            T: DeserializeOwned + Validate<Context: FromData<T, Result<Self, Rejection>>>,
        {
            type Error = Rejection;
            type Future = <T::Context as FromData<T, Result<Self, Rejection>>>::Future;

            fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
                T::Context::read($document(request), request, |it, request| extracted(it, request.headers(), Self))
            }
        }
    )+};
}
without_body!(ValidQuery query, ValidPath parameters);

impl FromRequest for Language {
    type Error = Infallible;
    type Future = Ready<Result<Self, Infallible>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(Ok(Self::of(request.headers())))
    }
}

impl ResponseError for Rejection {
    fn status_code(&self) -> StatusCode {
        self.status()
    }

    fn error_response(&self) -> HttpResponse {
        if let Some(handled) = &self.handled {
            return handled.error_response();
        }
        let (headers, body) = self.refusal.response();
        let mut response = HttpResponse::build(self.status());
        headers.into_iter().fold(&mut response, |it, header| it.insert_header(header)).body(body)
    }
}

/// In the default language, since a response does not see the request. See [`Language`] and [`Format`].
impl ResponseError for GuardError {
    fn status_code(&self) -> StatusCode {
        StatusCode::UNPROCESSABLE_ENTITY
    }

    fn error_response(&self) -> HttpResponse {
        Language::default().reject(self.clone()).error_response()
    }
}
