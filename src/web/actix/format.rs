//! An application's own responses, as middleware.

use alloc::boxed::Box;
use core::future::{Ready, ready};
use core::pin::Pin;

use actix_web::body::EitherBody;
use actix_web::dev::{Service, ServiceRequest, ServiceResponse, Transform, forward_ready};
use actix_web::error::InternalError;
use actix_web::{Error, HttpResponse};

use super::rejection::{Language, Rejection};
use crate::GuardError;

/// The headers that would be wrong for another body.
const OF_THE_BODY: [&str; 4] =
    ["content-type", "content-length", "content-language", "content-encoding"];

/// Middleware that answers with your function in place of problem details.
///
/// It answers for the extractors of the routes under it, and for a [`Rejection`] or a [`GuardError`]
/// that their handlers return. Of two formats, the inner one answers. Headers that other code has put
/// on the response stay, unless they describe the body or yours has them. The rejection stays among its extensions.
///
/// ```
/// use actix_web::{App, HttpResponse};
/// use sguard::actix::Format;
///
/// let format = Format::new(|it| HttpResponse::build(it.status()).body(it.error().first().message()));
/// let app = App::new().wrap(format);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Format<F>(F);

impl<F: Fn(Rejection) -> HttpResponse + Clone> Format<F> {
    /// A format that answers with `respond`.
    pub fn new(respond: F) -> Self {
        Self(respond)
    }
}

impl<S, F, B> Transform<S, ServiceRequest> for Format<F>
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = Error, Future: 'static>,
    F: Fn(Rejection) -> HttpResponse + Clone + 'static,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = Error;
    type Transform = Formatted<S, F>;
    type InitError = ();
    type Future = Ready<Result<Self::Transform, ()>>;

    fn new_transform(&self, inner: S) -> Self::Future {
        ready(Ok(Formatted { inner, respond: self.0.clone() }))
    }
}

#[derive(Debug)]
pub struct Formatted<S, F> {
    inner: S,
    respond: F,
}

impl<S, F, B> Service<ServiceRequest> for Formatted<S, F>
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = Error, Future: 'static>,
    F: Fn(Rejection) -> HttpResponse + Clone + 'static,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = Error;
    type Future = Pin<Box<dyn Future<Output = Result<Self::Response, Error>>>>;

    forward_ready!(inner);

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let (language, respond) = (Language::of(request.headers()), self.respond.clone());
        let response = self.inner.call(request);
        let own = move |error: &Error| {
            let rejection = Rejection::from(rejection(error)?.refusal.or_in(&language.0));
            let mut own = respond(rejection.clone());
            own.extensions_mut().insert(rejection);
            Some(own)
        };
        Box::pin(async move {
            // Middleware fails with an `Err`, and a handler with a response that holds the error.
            let usual = response.await.map_err(|error| match own(&error) {
                Some(own) => InternalError::from_response(error, own).into(),
                None => error,
            })?;
            let Some(mut own) = usual.response().error().and_then(own) else {
                return Ok(usual.map_into_left_body());
            };
            for name in usual.headers().keys().filter(|name| !OF_THE_BODY.contains(&name.as_str()))
            {
                if !own.headers().contains_key(name) {
                    let lines = usual.headers().get_all(name);
                    lines.for_each(|line| own.headers_mut().append(name.clone(), line.clone()));
                }
            }
            Ok(usual.into_response(own).map_into_right_body())
        })
    }
}

fn rejection(error: &Error) -> Option<Rejection> {
    error.as_error().cloned().or_else(|| Some(error.as_error::<GuardError>()?.clone().into()))
}
