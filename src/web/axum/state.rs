//! How a model gets its context from the router's state, and whether its rules are awaited.

use axum::extract::FromRef;
use serde::de::DeserializeOwned;

use crate::input::{Document, Fault, Settings, read_async};
use crate::validate::{NoContext, Valid, Validate, Waits};
use crate::waiting::{SendFutures, ValidateAsync};

impl<S> FromRef<S> for NoContext {
    fn from_ref(_: &S) -> Self {
        NoContext
    }
}

/// The `Context` of a model `T` that a router with the state `S` can read.
#[diagnostic::on_unimplemented(
    message = "the context of `{T}` cannot be taken from the router's state, `{S}`",
    note = "give the router that context with `with_state`, or implement `axum::extract::FromRef<{S}>` for it"
)]
pub trait FromState<T, S> {
    fn read(
        document: impl Document + Send,
        settings: &Settings,
        state: &S,
    ) -> impl Future<Output = Result<Valid<T>, Fault>> + Send;
}

impl<T, S, C> FromState<T, S> for C
where
    T: DeserializeOwned + Validate<Context = C>,
    C: FromRef<S>,
    S: Sync,
{
    async fn read(
        document: impl Document + Send,
        settings: &Settings,
        state: &S,
    ) -> Result<Valid<T>, Fault> {
        document.read(settings, &C::from_ref(state))
    }
}

impl<T, S> FromState<T, S> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<Futures = SendFutures> + Send + Sync,
    T::AsyncContext: FromRef<S> + Sized + Send + Sync,
    S: Sync,
{
    async fn read(
        document: impl Document + Send,
        settings: &Settings,
        state: &S,
    ) -> Result<Valid<T>, Fault> {
        read_async(document, settings, &T::AsyncContext::from_ref(state)).await
    }
}
