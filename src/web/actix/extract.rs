//! From actix-web's request to the sources, and on to the extractors.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::future::{Ready, ready};

use actix_web::dev::Payload;
use actix_web::http::Method;
use actix_web::{FromRequest, HttpRequest};
use percent_encoding::percent_decode_str;

use super::body::Body;
use super::data::{Extraction, FromData};
use super::extractors::*;
use super::rejection::{Language, Rejection};
use crate::Validate;
use crate::input::Source;
use crate::web::{self, Headers, Media, Part, Refusal};

/// One of the extractors that hold a model: `ValidJson`, `ValidForm`, `ValidMultipart`, `ValidQuery`,
/// `ValidPath` or `ValidHeaders`.
pub trait Extractor: Sized {
    /// The model that it holds.
    type Model: Validate;
    #[doc(hidden)]
    const NEW: fn(Self::Model) -> Self;

    #[doc(hidden)]
    fn part(method: &Method) -> Part;

    #[doc(hidden)]
    fn source(
        request: &mut Incoming,
    ) -> impl Future<Output = Result<impl Source + use<Self>, Refusal>>;
}

/// A request, with what has read its body.
pub struct Incoming(pub(super) HttpRequest, Payload, Option<Body>);

impl Incoming {
    /// It takes the payload only if `E` reads that, since a later extractor may.
    pub(super) fn of<E: Extractor>(request: &HttpRequest, payload: &mut Payload) -> Self {
        let is_read = E::part(request.method()) == Part::Body;
        Self(request.clone(), if is_read { payload.take() } else { Payload::None }, None)
    }

    async fn receive(&mut self, media: Media) -> Result<(Vec<u8>, Headers), Refusal> {
        self.2.insert(Body::new(&self.0, &mut self.1, media)).bytes(&self.0).await
    }

    /// Lets the application's error handler answer for a body that cannot be read.
    pub(super) async fn finish<E>(
        &mut self,
        mut read: Result<E, Rejection>,
    ) -> Result<E, Rejection> {
        if let (Err(it), Some(body)) = (&mut read, self.2.take())
            && it.status().as_u16() < 422
        {
            it.handled = body.handled().await.map(Rc::new);
        }
        read
    }

    pub(super) async fn extract<E>(&mut self) -> Result<E, Rejection>
    where
        E: Extractor<Model: Validate<Context: FromData<E::Model, E>>> + 'static,
    {
        let read = match E::source(self).await {
            Ok(source) => <E::Model as Validate>::Context::read(&self.0, source, E::NEW).await,
            Err(refusal) => Err(refusal.into()),
        };
        self.finish(read).await
    }
}

fn query(request: &HttpRequest) -> impl Source + use<> {
    web::query(String::from(request.query_string()))
}

fn path(request: &HttpRequest) -> impl Source + use<> {
    // The router has decoded all but `%`, `/` and `+`, and has replaced bytes that are not UTF-8.
    let is_lossy = || percent_decode_str(request.uri().path()).decode_utf8().is_err();
    let decode = |(name, value): (&str, &str)| match value.contains('\u{fffd}') && is_lossy() {
        true => (String::from(name), Vec::from([0xff])),
        false => (name.into(), percent_decode_str(value).collect()),
    };
    web::path(request.match_info().iter().map(decode).collect())
}

fn headers(request: &HttpRequest) -> impl Source + use<> {
    web::headers(request.headers().iter().map(|it| (it.0.clone(), it.1.clone())).collect())
}

fn of_form(method: &Method) -> Part {
    if matches!(*method, Method::GET | Method::HEAD) { Part::Query } else { Part::Body }
}

macro_rules! extractors {
    ($($(#[$cfg:meta])? $extractor:ident, $part:expr, |$it:ident| $source:expr;)+) => {$(
        $(#[$cfg])?
        impl<T: Validate> Extractor for $extractor<T> {
            type Model = T;
            const NEW: fn(T) -> Self = Self;

            fn part(method: &Method) -> Part {
                $part(method)
            }

            async fn source($it: &mut Incoming) -> Result<impl Source + use<T>, Refusal> {
                $source
            }
        }
    )+};
}

extractors! {
    ValidJson, |_| Part::Body, |it| it.receive(Media::Json).await.map(|(bytes, headers)| headers.json_body(bytes));
    ValidForm, of_form, |it| match of_form(it.0.method()) {
        Part::Query => Ok(Headers::default().form_body(Vec::from(it.0.query_string()))),
        _ => it.receive(Media::Form).await.map(|(bytes, headers)| headers.form_body(bytes)),
    };
    #[cfg(feature = "multipart")]
    ValidMultipart, |_| Part::Body, |it| Ok(super::multipart::receive(&it.0, it.1.take()).await?.finish());
    ValidQuery, |_| Part::Query, |it| Ok(query(&it.0));
    ValidPath, |_| Part::Path, |it| Ok(path(&it.0));
    ValidHeaders, |_| Part::Header, |it| Ok(headers(&it.0));
}

macro_rules! from_request {
    ($($(#[$cfg:meta])? $of_body:ident),+; $($of_head:ident $source:ident),+) => {
        $($(#[$cfg])?
        impl<T: Validate<Context: FromData<T, Self>> + 'static> FromRequest for $of_body<T> {
            type Error = Rejection;
            type Future = Extraction<Self>;

            fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
                let mut request = Incoming::of::<Self>(request, payload);
                Box::pin(async move { request.extract().await })
            }
        })+
        $(impl<T: Validate<Context: FromData<T, Self>>> FromRequest for $of_head<T> {
            type Error = Rejection;
            type Future = <T::Context as FromData<T, Self>>::Future;

            fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
                T::Context::read(request, $source(request), Self)
            }
        })+
    };
}
from_request! {
    ValidJson, ValidForm, #[cfg(feature = "multipart")] ValidMultipart;
    ValidQuery query, ValidPath path, ValidHeaders headers
}

impl FromRequest for Language {
    type Error = Infallible;
    type Future = Ready<Result<Self, Infallible>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(Ok(Self::of(request.headers())))
    }
}
