//! An application's own responses, as a layer.

use alloc::boxed::Box;
use core::pin::Pin;
use core::sync::atomic::{AtomicBool, Ordering};
use core::task::{Context, Poll};

use axum::http::Request;
use axum::response::{IntoResponse, Response};
use tower_layer::Layer;
use tower_service::Service;

use super::{Language, Rejection};
use crate::web::refusal::is_of_the_body;

/// A response carries its rejection only in a process that has a format, since that allocates.
static IS_IN_USE: AtomicBool = AtomicBool::new(false);

/// Leaves `rejection` in its response, for a [`Format`] to find.
pub(super) fn attach(rejection: Rejection, response: &mut Response) {
    if IS_IN_USE.load(Ordering::Relaxed) {
        response.extensions_mut().insert(rejection);
    }
}

/// A layer that answers with your function in place of problem details.
///
/// It answers for the extractors of the routes under it, and for a [`Rejection`] or a
/// [`GuardError`](crate::GuardError) that their handlers return. Of two formats, the inner one answers.
/// Headers that other code has put on the response stay, unless they describe the body or yours has them.
/// `Content-Language` describes the body, so set it from `rejection.language().tag()`.
///
/// ```
/// use sguard::axum::{Format, Rejection};
///
/// let format = Format::new(|it: Rejection| (it.status(), it.error().first().message()));
/// let app: axum::Router = axum::Router::new().layer(format);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Format<F>(F);

impl<F: Fn(Rejection) -> R + Clone, R: IntoResponse> Format<F> {
    /// A format that answers with `respond`.
    pub fn new(respond: F) -> Self {
        IS_IN_USE.store(true, Ordering::Relaxed);
        Self(respond)
    }
}

impl<S, F: Clone> Layer<S> for Format<F> {
    type Service = Formatted<S, F>;

    fn layer(&self, inner: S) -> Self::Service {
        Formatted { inner, respond: self.0.clone() }
    }
}

#[derive(Clone, Debug)]
pub struct Formatted<S, F> {
    inner: S,
    respond: F,
}

impl<S, F, R, B> Service<Request<B>> for Formatted<S, F>
where
    S: Service<Request<B>, Response: IntoResponse, Future: Send + 'static>,
    F: Fn(Rejection) -> R + Clone + Send + 'static,
    R: IntoResponse,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: Request<B>) -> Self::Future {
        let (language, respond) = (Language::of(request.headers()), self.respond.clone());
        let response = self.inner.call(request);
        Box::pin(async move { Ok(formatted(response.await?.into_response(), language, respond)) })
    }
}

fn formatted<R: IntoResponse>(
    mut usual: Response,
    language: Language,
    respond: impl Fn(Rejection) -> R,
) -> Response {
    let Some(rejection) = usual.extensions_mut().remove::<Rejection>() else { return usual };
    let mut own = respond(rejection.or_in(language).with_status(usual.status())).into_response();
    for name in usual.headers().keys().filter(|name| !is_of_the_body(name.as_str())) {
        if !own.headers().contains_key(name) {
            let lines = usual.headers().get_all(name).into_iter();
            lines.for_each(|line| _ = own.headers_mut().append(name, line.clone()));
        }
    }
    own
}
