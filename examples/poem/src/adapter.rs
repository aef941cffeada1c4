//! Validating extractors for poem.

use poem::error::ReadBodyError;
use poem::http::StatusCode;
use poem::{FromRequest, PathPattern, Request, RequestBody, Response, Result};
use serde::de::DeserializeOwned;
use sguard::input::Source;
use sguard::web::{self, Cause, Headers, Media, Refusal};
use sguard::{NoContext, SendFutures, Valid, Validate, ValidateAsync, Waits};

const MAX_BODY: usize = 2 << 20;

pub struct ValidJson<T>(pub T);
pub struct ValidForm<T>(pub T);
pub struct ValidQuery<T>(pub T);
pub struct ValidPath<T>(pub T);

/// A refusal as poem's response.
pub fn reject(refusal: Refusal) -> poem::Error {
    let status = StatusCode::from_u16(refusal.status()).unwrap_or(StatusCode::BAD_REQUEST);
    let response = Response::builder().status(status);
    let response = refusal.headers().fold(response, |it, (name, value)| it.header(name, value));
    poem::Error::from_response(response.body(refusal.body()))
}

fn headers(request: &Request) -> Headers {
    request.data().into_iter().fold(Headers::new(request.headers()), Headers::with_settings)
}

async fn receive(body: &mut RequestBody, headers: &Headers, media: Media) -> Result<Vec<u8>> {
    headers.expect(media).map_err(reject)?;
    match body.take()?.into_bytes_limit(MAX_BODY).await {
        Ok(bytes) => Ok(bytes.into()),
        Err(ReadBodyError::PayloadTooLarge) => Err(reject(headers.refuse(Cause::TooLarge))),
        Err(_) => Err(reject(headers.refuse(Cause::Broken))),
    }
}

/// A model's context is data of the endpoint.
fn context<C: Send + Sync + 'static>(request: &Request) -> Result<&C, Refusal> {
    let found = (&NoContext as &dyn std::any::Any).downcast_ref().or_else(|| request.data());
    found.ok_or_else(|| headers(request).refuse(Cause::Miswired))
}

/// Implemented by the `Context` of a model `T`, which tells whether `T` has rules that wait.
pub trait Reads<T> {
    fn read(
        request: &Request,
        source: impl Source + Send,
    ) -> impl Future<Output = Result<Valid<T>, Refusal>> + Send;
}

impl<T: DeserializeOwned + Validate<Context = C>, C: Send + Sync + 'static> Reads<T> for C {
    async fn read(request: &Request, source: impl Source + Send) -> Result<Valid<T>, Refusal> {
        headers(request).read(source, context::<C>(request)?)
    }
}

impl<T> Reads<T> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<Futures = SendFutures> + Send + Sync,
    T::AsyncContext: Sized + Send + Sync + 'static,
{
    async fn read(request: &Request, source: impl Source + Send) -> Result<Valid<T>, Refusal> {
        headers(request).read_async(source, context::<T::AsyncContext>(request)?).await
    }
}

async fn read<T>(request: &Request, source: impl Source + Send) -> Result<T>
where
    T: Validate<Context: Reads<T>>,
{
    T::Context::read(request, source).await.map(Valid::into_inner).map_err(reject)
}

impl<'r, T: Validate<Context: Reads<T>>> FromRequest<'r> for ValidJson<T> {
    async fn from_request(request: &'r Request, body: &mut RequestBody) -> Result<Self> {
        let headers = headers(request);
        let source = headers.json_body(receive(body, &headers, Media::Json).await?);
        read(request, source).await.map(Self)
    }
}

impl<'r, T: Validate<Context: Reads<T>>> FromRequest<'r> for ValidForm<T> {
    async fn from_request(request: &'r Request, body: &mut RequestBody) -> Result<Self> {
        let headers = headers(request);
        let source = headers.form_body(receive(body, &headers, Media::Form).await?);
        read(request, source).await.map(Self)
    }
}

impl<'r, T: Validate<Context: Reads<T>>> FromRequest<'r> for ValidQuery<T> {
    async fn from_request(request: &'r Request, _: &mut RequestBody) -> Result<Self> {
        read(request, web::query(request.uri().query().unwrap_or_default())).await.map(Self)
    }
}

impl<'r, T: Validate<Context: Reads<T>>> FromRequest<'r> for ValidPath<T> {
    async fn from_request(request: &'r Request, _: &mut RequestBody) -> Result<Self> {
        // poem leaves out a parameter that is not UTF-8, so the names come from the route.
        let route = request.data::<PathPattern>().map_or("", |it| &it.0);
        let names =
            route.split('/').filter_map(|it| it.strip_prefix([':', '*'])?.split('<').next());
        let value = |name| request.raw_path_param(name).map_or(&[0xff][..], str::as_bytes);
        read(request, web::path(names.map(|it| (it, value(it))).collect())).await.map(Self)
    }
}
