//! How a model gets its context from the application's data, and whether its rules are awaited.

use alloc::boxed::Box;
use core::any::{Any, type_name};
use core::future::{Ready, ready};
use core::pin::Pin;

use actix_web::HttpRequest;
use actix_web::web::{Data, ThinData};
use serde::de::DeserializeOwned;

use super::rejection::Rejection;
use crate::input::Source;
use crate::web::{Cause, Headers, Refusal};
use crate::{NoContext, Validate, ValidateAsync, Waits};

pub(super) type Extraction<E> = Pin<Box<dyn Future<Output = Result<E, Rejection>>>>;

/// The `Context` of a model `T` that actix-web can read into the extractor `E`: any type that is
/// `'static`. It is looked up in the application's data when a request comes.
#[diagnostic::on_unimplemented(
    message = "actix-web cannot read `{T}` with a context from the application's data",
    label = "cannot be extracted",
    note = "the model must be `Deserialize`, and its context `Sized + 'static`: wrap that in an `Arc` or a `Box`"
)]
pub trait FromData<T, E> {
    /// It is ready at once, unless the model has rules that wait.
    type Future: Future<Output = Result<E, Rejection>>;

    #[doc(hidden)]
    fn read(request: &HttpRequest, source: impl Source + 'static, wrap: fn(T) -> E)
    -> Self::Future;
}

impl<T: DeserializeOwned + Validate<Context = C>, C: 'static, E> FromData<T, E> for C {
    type Future = Ready<Result<E, Rejection>>;

    fn read(request: &HttpRequest, source: impl Source, wrap: fn(T) -> E) -> Self::Future {
        let headers = headers(request);
        let read = context::<C>(request, &headers).and_then(|it| headers.read::<T>(source, it));
        ready(read.map(|it| wrap(it.into_inner())).map_err(Rejection::from))
    }
}

#[diagnostic::do_not_recommend]
impl<T, E: 'static> FromData<T, E> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<AsyncContext: Sized + 'static> + 'static,
{
    type Future = Extraction<E>;

    fn read(
        request: &HttpRequest,
        source: impl Source + 'static,
        wrap: fn(T) -> E,
    ) -> Extraction<E> {
        let (request, headers) = (request.clone(), headers(request));
        Box::pin(async move {
            let valid = headers.read_async::<T>(source, context(&request, &headers)?).await?;
            Ok(wrap(valid.into_inner()))
        })
    }
}

fn data<D: 'static>(request: &HttpRequest) -> Option<&D> {
    (request.app_data::<Data<D>>().map(Data::get_ref))
        .or_else(|| request.app_data::<ThinData<D>>().map(|it| &it.0))
        .or_else(|| request.app_data())
}

pub(super) fn headers(request: &HttpRequest) -> Headers {
    data(request).into_iter().fold(Headers::new(request.headers()), Headers::with_settings)
}

fn context<'r, C: 'static>(request: &'r HttpRequest, headers: &Headers) -> Result<&'r C, Refusal> {
    let found = (&NoContext as &dyn Any).downcast_ref().or_else(|| data(request));
    found.ok_or_else(|| {
        log::error!("the context `{}` is missing; give it to `App::app_data`", type_name::<C>());
        headers.refuse(Cause::Miswired)
    })
}
