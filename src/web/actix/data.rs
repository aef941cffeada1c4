//! How a model gets its context from the application's data, and whether its rules are awaited.

use alloc::boxed::Box;
use core::any::{Any, type_name};
use core::future::{Ready, ready};
use core::pin::Pin;

use actix_web::HttpRequest;
use actix_web::web::{Data, ThinData};
use serde::de::DeserializeOwned;

use crate::input::{Cause, Document, Fault, Settings, read_async};
use crate::validate::{NoContext, Valid, Validate, Waits};
use crate::waiting::ValidateAsync;

/// Makes the result of an extractor from what was read.
type Finish<T, R> = fn(Result<Valid<T>, Fault>, &HttpRequest) -> R;

/// The `Context` of a model `T` that can be read into an `R`.
pub trait FromData<T, R> {
    type Future: Future<Output = R>;

    fn read(
        document: Result<impl Document + 'static, Fault>,
        request: &HttpRequest,
        finish: Finish<T, R>,
    ) -> Self::Future;
}

impl<T: DeserializeOwned + Validate<Context = C>, C: 'static, R> FromData<T, R> for C {
    type Future = Ready<R>;

    fn read(
        document: Result<impl Document + 'static, Fault>,
        request: &HttpRequest,
        finish: Finish<T, R>,
    ) -> Ready<R> {
        let read = document.and_then(|it| it.read(settings(request), context::<C>(request)?));
        ready(finish(read, request))
    }
}

impl<T, R: 'static> FromData<T, R> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<AsyncContext: Sized + 'static> + 'static,
{
    type Future = Pin<Box<dyn Future<Output = R>>>;

    fn read(
        document: Result<impl Document + 'static, Fault>,
        request: &HttpRequest,
        finish: Finish<T, R>,
    ) -> Self::Future {
        let request = request.clone();
        Box::pin(async move {
            let read =
                async { read_async(document?, settings(&request), context(&request)?).await };
            finish(read.await, &request)
        })
    }
}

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
