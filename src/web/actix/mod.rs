//! Extractors for actix-web 4 that deserialize a request and validate it.
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the application's data: a `Data<C>`, a `ThinData<C>` or a
//! plain `C`. Without it the answer is 500, and the type's name is logged as an error.
//! [`Settings`] are application data too.
//!
//! The limits and the error handlers of `JsonConfig` and `FormConfig` apply, and a body is
//! decompressed if actix-web's own extractors would do that.

mod body;
mod format;
mod tee;

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::any::{Any, type_name};
use core::convert::Infallible;
use core::future::{Future, Ready, ready};
use core::pin::Pin;

use actix_web::dev::Payload;
use actix_web::http::header::{ACCEPT_LANGUAGE, HeaderMap, HeaderName};
use actix_web::http::{Method, StatusCode};
use actix_web::web::{Data, ThinData};
use actix_web::{FromRequest, HttpRequest, HttpResponse, ResponseError};
use percent_encoding::percent_decode_str;
use serde::de::DeserializeOwned;

use crate::error::GuardError;
use crate::input::form::route;
use crate::input::{Cause, Charset, Fault, Settings, form, json};
use crate::validate::{NoContext, Valid, Validate};
use crate::web::content::Media;
use body::Body;
pub use format::Format;

// `handled` is what the application's error handler made of the request.
adapter!(StatusCode, HeaderMap, handled: Rc<actix_web::Error>);

type Extraction<T> = Pin<Box<dyn Future<Output = Result<T, Rejection>>>>;
type Read<T> = fn(&[u8], Charset, &Settings, &<T as Validate>::Context) -> Result<Valid<T>, Fault>;

fn data<D: 'static>(request: &HttpRequest) -> Option<&D> {
    (request.app_data::<Data<D>>().map(Data::get_ref))
        .or_else(|| request.app_data::<ThinData<D>>().map(|it| &it.0))
        .or_else(|| request.app_data())
}

fn settings(request: &HttpRequest) -> &Settings {
    data(request).unwrap_or(Settings::DEFAULT)
}

fn context<C: 'static>(request: &HttpRequest) -> Result<&C, Fault> {
    let found = (&NoContext as &dyn Any).downcast_ref().or_else(|| data(request));
    found.ok_or_else(|| {
        log::error!("the context `{}` is missing; give it to `App::app_data`", type_name::<C>());
        Fault::syntax(Cause::Miswired, None)
    })
}

fn from_body<T, E: 'static>(
    request: &HttpRequest,
    payload: &mut Payload,
    (media, read): (Media, Read<T>),
    extractor: fn(T) -> E,
) -> Extraction<E>
where
    T: Validate<Context: Sized + 'static> + 'static,
{
    let (request, mut body) = (request.clone(), Body::new(request, payload, media));
    Box::pin(async move {
        let bytes = body.bytes(&request).await;
        let read = bytes.and_then(|(bytes, charset)| {
            read(&bytes, charset, settings(&request), context(&request)?)
        });
        let handled = match &read {
            Err(Fault { cause: Cause::Invalid | Cause::Miswired, .. }) | Ok(_) => None,
            Err(_) => body.handled().await.map(Rc::new),
        };
        extracted(read, request.headers(), extractor).map_err(|it| Rejection { handled, ..it })
    })
}

fn query<T>(request: &HttpRequest) -> Result<Valid<T>, Fault>
where
    T: DeserializeOwned + Validate<Context: Sized + 'static>,
{
    form::read(
        request.query_string().as_bytes(),
        Charset::Utf8,
        settings(request),
        context(request)?,
    )
}

/// The router has decoded all but `%`, `/` and `+`, and has replaced what is not UTF-8.
fn parameters(request: &HttpRequest) -> Result<Vec<(String, String)>, Fault> {
    let is_lossy = || percent_decode_str(request.uri().path()).decode_utf8().is_err();
    let decode = |(name, value): (&str, &str)| match percent_decode_str(value).decode_utf8() {
        Ok(value) if !(value.contains('\u{fffd}') && is_lossy()) => Ok((name.into(), value.into())),
        _ => Err(route::not_utf8(name)),
    };
    request.match_info().iter().map(decode).collect()
}

impl<T> FromRequest for ValidJson<T>
where
    T: DeserializeOwned + Validate<Context: Sized + 'static> + 'static,
{
    type Error = Rejection;
    type Future = Extraction<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        from_body(request, payload, (Media::Json, json::read), Self)
    }
}

impl<T> FromRequest for ValidForm<T>
where
    T: DeserializeOwned + Validate<Context: Sized + 'static> + 'static,
{
    type Error = Rejection;
    type Future = Extraction<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        if matches!(*request.method(), Method::GET | Method::HEAD) {
            return Box::pin(ready(extracted(query(request), request.headers(), Self)));
        }
        from_body(request, payload, (Media::Form, form::read), Self)
    }
}

impl<T: DeserializeOwned + Validate<Context: Sized + 'static>> FromRequest for ValidQuery<T> {
    type Error = Rejection;
    type Future = Ready<Result<Self, Rejection>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(extracted(query(request), request.headers(), Self))
    }
}

impl<T: DeserializeOwned + Validate<Context: Sized + 'static>> FromRequest for ValidPath<T> {
    type Error = Rejection;
    type Future = Ready<Result<Self, Rejection>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        let read = parameters(request)
            .and_then(|all| route::read(&all, settings(request), context(request)?));
        ready(extracted(read, request.headers(), Self))
    }
}

impl FromRequest for Language {
    type Error = Infallible;
    type Future = Ready<Result<Self, Infallible>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(Ok(Self::of(request.headers())))
    }
}

impl ResponseError for Rejection {
    fn status_code(&self) -> StatusCode {
        self.handled.as_ref().map_or(self.status(), |it| it.as_response_error().status_code())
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
