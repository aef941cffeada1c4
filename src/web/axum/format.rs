//! An application's own responses, as a layer.

use alloc::boxed::Box;
use core::future::poll_fn;
use core::pin::{Pin, pin};
use core::task::{Context, Poll};

use axum::http::Request;
use axum::response::{IntoResponse, Response};
use tower_layer::Layer;
use tower_service::Service;

use super::rejection::{Language, Rejection, UnderFormat};

/// The headers that would be wrong for another body.
const OF_THE_BODY: [&str; 4] =
    ["content-type", "content-length", "content-language", "content-encoding"];

/// A layer that answers with your function in place of problem details.
///
/// It answers for the extractors of the routes under it, and for a [`Rejection`] or a
/// [`GuardError`](crate::GuardError) that their handlers return. Of two formats, the inner one answers.
/// Headers that other code has put on the response stay, unless they describe the body or yours has them.
/// The rejection stays among its extensions.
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
        Box::pin(async move {
            let mut response = pin!(response);
            let usual = poll_fn(|context| {
                let _under = UnderFormat::new();
                response.as_mut().poll(context).map_ok(IntoResponse::into_response)
            });
            Ok(formatted(usual.await?, language, respond))
        })
    }
}

/// Tells a format further out that the rejection in a response has had its answer.
#[derive(Clone)]
struct Answered;

fn formatted<R: IntoResponse>(
    mut usual: Response,
    language: Language,
    respond: impl Fn(Rejection) -> R,
) -> Response {
    let is_open = usual.extensions().get::<Answered>().is_none();
    let found = is_open.then(|| usual.extensions_mut().remove::<Rejection>()).flatten();
    let Some(Rejection { refusal, .. }) = found else { return usual };
    let rejection = Rejection::from(refusal.or_in(&language.0)).with_status(usual.status());
    let mut own = respond(rejection.clone()).into_response();
    // A function that has returned a rejection leaves it to the next format out.
    if own.extensions().get::<Rejection>().is_none() {
        own.extensions_mut().insert(rejection);
        own.extensions_mut().insert(Answered);
    }
    for name in usual.headers().keys().filter(|name| !OF_THE_BODY.contains(&name.as_str())) {
        if !own.headers().contains_key(name) {
            let lines = usual.headers().get_all(name).into_iter();
            lines.for_each(|line| _ = own.headers_mut().append(name, line.clone()));
        }
    }
    own
}
