//! The extractors that are made of others: a context for each request, and one answer for several parts.

use axum::body::Body;
use axum::extract::{FromRequest, FromRequestParts, Request};
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use serde::de::DeserializeOwned;

use super::extract::{Extractor, Incoming, extract, headers};
use super::extractors::*;
use super::rejection::Rejection;
use super::state::{FromState, Read};
use crate::input::Source;
use crate::web::{Headers, Lends, Refusal};
use crate::{SendFutures, Validate, ValidateAsync, Waits};

/// The `Context` of a model `T`, if the extractor `X` [lends](Lends) what the model needs.
#[diagnostic::on_unimplemented(
    message = "`{X}` is not the context of `{T}`",
    label = "cannot be extracted",
    note = "extract the type that `#[guard(context = ..)]` names, or implement `sguard::web::Lends` of it for `{X}`"
)]
pub trait FromExtractor<T, X> {
    #[doc(hidden)]
    fn read(
        headers: &Headers,
        source: impl Source + Send,
        lender: &X,
    ) -> impl Future<Output = Read<T>> + Send;
}

impl<T: DeserializeOwned + Validate<Context = C>, X: Lends<C> + Sync, C> FromExtractor<T, X> for C {
    async fn read(headers: &Headers, source: impl Source + Send, lender: &X) -> Read<T> {
        headers.read(source, lender.lend())
    }
}

#[diagnostic::do_not_recommend]
impl<T, X: Lends<T::AsyncContext> + Sync> FromExtractor<T, X> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<Futures = SendFutures, AsyncContext: Sync> + Send + Sync,
{
    async fn read(headers: &Headers, source: impl Source + Send, lender: &X) -> Read<T> {
        headers.read_async(source, lender.lend()).await
    }
}

/// What a `ValidRequest` can have: an [`Extractor`], or one in a `WithContext`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a part of a `ValidRequest` on a router with the state `{S}`",
    note = "a part is one of sguard's extractors, and takes its model's context from the state or from a `WithContext`"
)]
pub trait RequestPart<S>: Sized + Send {
    #[doc(hidden)]
    type Lender: Send;
    #[doc(hidden)]
    type Inner: Extractor;

    #[doc(hidden)]
    fn lender(
        parts: &mut Parts,
        state: &S,
    ) -> impl Future<Output = Result<Self::Lender, Response>> + Send;

    #[doc(hidden)]
    fn read(
        lender: Self::Lender,
        parts: &mut Parts,
        body: &mut Body,
        state: &S,
    ) -> impl Future<Output = Result<Self, Refusal>> + Send;
}

impl<E, S: Sync> RequestPart<S> for E
where
    E: Extractor<Model: Validate<Context: FromState<E::Model, S>>> + Send,
{
    type Lender = ();
    type Inner = E;

    async fn lender(_: &mut Parts, _: &S) -> Result<(), Response> {
        Ok(())
    }

    async fn read((): (), parts: &mut Parts, body: &mut Body, state: &S) -> Result<E, Refusal> {
        extract(parts, body, state).await
    }
}

impl<X: FromRequestParts<S> + Send + Sync, E, S: Sync> RequestPart<S> for WithContext<X, E>
where
    E: Extractor<Model: Validate<Context: FromExtractor<E::Model, X>>> + Send,
{
    type Lender = X;
    type Inner = E;

    async fn lender(parts: &mut Parts, state: &S) -> Result<X, Response> {
        X::from_request_parts(parts, state).await.map_err(IntoResponse::into_response)
    }

    async fn read(lender: X, parts: &mut Parts, body: &mut Body, _: &S) -> Result<Self, Refusal> {
        let headers = headers(parts);
        let source = E::source(Incoming { parts, body, headers: &headers }).await?;
        let valid = <E::Model as Validate>::Context::read(&headers, source, &lender).await?;
        Ok(Self(lender, E::NEW(valid.into_inner())))
    }
}

fn respond(refusal: Refusal) -> Response {
    Rejection::from(refusal).into_response()
}

async fn alone<P: RequestPart<S>, S>(
    parts: &mut Parts,
    mut body: Body,
    state: &S,
) -> Result<P, Response> {
    let lender = P::lender(parts, state).await?;
    P::read(lender, parts, &mut body, state).await.map_err(respond)
}

macro_rules! with_context {
    ($($(#[$cfg:meta])? $of_body:ident),+; $($of_parts:ident),+) => {
        $($(#[$cfg])?
        impl<X, T, S: Sync> FromRequest<S> for WithContext<X, $of_body<T>> where Self: RequestPart<S> {
            type Rejection = Response;

            async fn from_request(request: Request, state: &S) -> Result<Self, Response> {
                let (mut parts, body) = request.into_parts();
                alone(&mut parts, body, state).await
            }
        })+
        $(impl<X, T, S: Sync> FromRequestParts<S> for WithContext<X, $of_parts<T>> where Self: RequestPart<S> {
            type Rejection = Response;

            async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Response> {
                alone(parts, Body::empty(), state).await
            }
        })+
    };
}
with_context!(ValidJson, ValidForm, #[cfg(feature = "multipart")] ValidMultipart; ValidQuery, ValidPath, ValidHeaders);

/// Reads one part, and adds its failures to `refused`. The outer error is a refusal that answers alone.
async fn join<P: RequestPart<S>, S>(
    lender: P::Lender,
    (parts, body, state): (&Parts, &mut Body, &S),
    refused: &mut Option<Refusal>,
) -> Result<Result<P, Refusal>, Refusal> {
    // Each part gets a copy, since a body's takes the extensions that a path's needs.
    let refusal = match P::read(lender, &mut parts.clone(), body, state).await {
        Ok(part) => return Ok(Ok(part)),
        Err(refusal) => refusal,
    };
    let joined = headers(parts).join(refused.take(), P::Inner::part(&parts.method), refusal)?;
    Ok(Err(refused.insert(joined).clone()))
}

macro_rules! tuples {
    () => {};
    ($first:ident $value:ident $($rest:ident $values:ident)*) => {
        tuples!(@ $first $value $($rest $values)*);
        tuples!($($rest $values)*);
    };
    (@ $($part:ident $value:ident)+) => {
        impl<S: Sync, $($part: RequestPart<S>),+> FromRequest<S> for ValidRequest<($($part,)+)> {
            type Rejection = Response;

            async fn from_request(request: Request, state: &S) -> Result<Self, Response> {
                let ((mut parts, mut body), mut refused) = (request.into_parts(), None);
                $(let $value = $part::lender(&mut parts, state).await?;)+
                $(let $value = join::<$part, S>($value, (&parts, &mut body, state), &mut refused).await.map_err(respond)?;)+
                let all = (|| Ok(($($value?,)+)))();
                all.map(Self).map_err(|first| respond(refused.unwrap_or(first)))
            }
        }
    };
}
tuples!(A a B b C c D d E e);
