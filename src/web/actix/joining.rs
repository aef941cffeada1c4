//! The extractors that are made of others: a context for each request, and one answer for several parts.

use alloc::boxed::Box;
use core::pin::Pin;

use actix_web::dev::Payload;
use actix_web::{Error, FromRequest, HttpRequest};
use serde::de::DeserializeOwned;

use super::data::{FromData, headers};
use super::extract::{Extractor, Incoming};
use super::extractors::{ValidRequest, WithContext};
use super::rejection::Rejection;
use crate::input::Source;
use crate::web::{Headers, Lends, Refusal};
use crate::{Valid, Validate, ValidateAsync, Waits};

/// The `Context` of a model `T`, if the extractor `X` [lends](Lends) what the model needs.
#[diagnostic::on_unimplemented(
    message = "`{X}` is not the context of `{T}`",
    label = "cannot be extracted",
    note = "extract the type that `#[guard(context = ..)]` names, or implement `sguard::web::Lends` of it for `{X}`"
)]
pub trait FromExtractor<T, X> {
    #[doc(hidden)]
    fn read(headers: &Headers, source: impl Source, lender: &X) -> impl Future<Output = Read<T>>;
}

type Read<T> = Result<Valid<T>, Refusal>;

impl<T: DeserializeOwned + Validate<Context = C>, X: Lends<C>, C> FromExtractor<T, X> for C {
    async fn read(headers: &Headers, source: impl Source, lender: &X) -> Read<T> {
        headers.read(source, lender.lend())
    }
}

#[diagnostic::do_not_recommend]
impl<T: DeserializeOwned + ValidateAsync, X: Lends<T::AsyncContext>> FromExtractor<T, X>
    for dyn Waits
{
    async fn read(headers: &Headers, source: impl Source, lender: &X) -> Read<T> {
        headers.read_async(source, lender.lend()).await
    }
}

/// What a `ValidRequest` can have: an [`Extractor`], or one in a `WithContext`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a part of a `ValidRequest`",
    note = "a part is one of sguard's extractors, alone or in a `WithContext` that has its model's context"
)]
pub trait RequestPart: Sized + 'static {
    #[doc(hidden)]
    type Lender;
    #[doc(hidden)]
    type Inner: Extractor;

    #[doc(hidden)]
    fn lender(request: &HttpRequest) -> impl Future<Output = Result<Self::Lender, Error>>;

    #[doc(hidden)]
    fn read(
        lender: Self::Lender,
        request: &mut Incoming,
    ) -> impl Future<Output = Result<Self, Rejection>>;
}

impl<E: Extractor<Model: Validate<Context: FromData<E::Model, E>>> + 'static> RequestPart for E {
    type Lender = ();
    type Inner = E;

    async fn lender(_: &HttpRequest) -> Result<(), Error> {
        Ok(())
    }

    async fn read((): (), request: &mut Incoming) -> Result<E, Rejection> {
        request.extract().await
    }
}

impl<X: FromRequest + 'static, E> RequestPart for WithContext<X, E>
where
    E: Extractor<Model: Validate<Context: FromExtractor<E::Model, X>>> + 'static,
{
    type Lender = X;
    type Inner = E;

    async fn lender(request: &HttpRequest) -> Result<X, Error> {
        X::extract(request).await.map_err(Into::into)
    }

    async fn read(lender: X, request: &mut Incoming) -> Result<Self, Rejection> {
        let headers = headers(&request.0);
        let read = async {
            let source = E::source(request).await?;
            <E::Model as Validate>::Context::read(&headers, source, &lender).await
        };
        let read = read.await.map(|it| E::NEW(it.into_inner())).map_err(Rejection::from);
        request.finish(read).await.map(|it| Self(lender, it))
    }
}

type Joining<P> = Pin<Box<dyn Future<Output = Result<P, Error>>>>;

impl<X, E> FromRequest for WithContext<X, E>
where
    Self: RequestPart,
{
    type Error = Error;
    type Future = Joining<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Joining<Self> {
        let mut request = Incoming::of::<<Self as RequestPart>::Inner>(request, payload);
        Box::pin(async move {
            Ok(<Self as RequestPart>::read(Self::lender(&request.0).await?, &mut request).await?)
        })
    }
}

/// Reads one part, and adds its failures to `refused`. The outer error is a refusal that answers alone.
async fn join<P: RequestPart>(
    lender: P::Lender,
    mut request: Incoming,
    refused: &mut Option<Refusal>,
) -> Result<Result<P, Refusal>, Rejection> {
    let rejection = match P::read(lender, &mut request).await {
        Ok(part) => return Ok(Ok(part)),
        Err(rejection) => rejection,
    };
    let (part, refusal) = (P::Inner::part(request.0.method()), rejection.refusal.clone());
    let joined = headers(&request.0).join(refused.take(), part, refusal).map_err(|refusal| {
        // The application's error handler may have answered.
        let mut alone = Rejection::from(refusal);
        alone.handled = rejection.handled;
        alone
    })?;
    Ok(Err(refused.insert(joined).clone()))
}

macro_rules! tuples {
    () => {};
    ($first:ident $value:ident $($rest:ident $values:ident)*) => {
        tuples!(@ $first $value $($rest $values)*);
        tuples!($($rest $values)*);
    };
    (@ $($part:ident $value:ident)+) => {
        impl<$($part: RequestPart),+> FromRequest for ValidRequest<($($part,)+)> {
            type Error = Error;
            type Future = Joining<Self>;

            fn from_request(request: &HttpRequest, payload: &mut Payload) -> Joining<Self> {
                $(let $value = Incoming::of::<$part::Inner>(request, payload);)+
                Box::pin(async move {
                    let mut refused = None;
                    $(let $value = ($part::lender(&$value.0).await?, $value);)+
                    $(let $value = join::<$part>($value.0, $value.1, &mut refused).await?;)+
                    let all = (|| Ok(($($value?,)+)))();
                    all.map(Self).map_err(|first| Rejection::from(refused.unwrap_or(first)).into())
                })
            }
        }
    };
}
tuples!(A a B b C c D d E e);
