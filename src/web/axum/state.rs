//! How a model gets its context from the router's state, and whether its rules are awaited.

use axum::extract::FromRef;
use serde::de::DeserializeOwned;

use crate::input::Source;
use crate::web::{Headers, Refusal};
use crate::{SendFutures, Valid, Validate, ValidateAsync, Waits};

/// The `Context` of a model `T` that a router with the state `S` can read: any type that is
/// `FromRef<S>`, which [`NoContext`](crate::NoContext) is for every state.
///
/// A model with rules that wait must be `Send` and `Sync`, with [`SendFutures`], and so must its context.
#[diagnostic::on_unimplemented(
    message = "the context of `{T}` cannot be taken from the router's state, `{S}`",
    note = "give the router that context with `with_state`, or implement `axum::extract::FromRef<{S}>` for it",
    note = "for a context that is built from the request, use `WithContext`",
    note = "axum needs `Send` futures, so the model cannot have `#[guard(async(?Send))]`",
    label = "cannot be extracted"
)]
pub trait FromState<T, S> {
    #[doc(hidden)]
    fn read(
        headers: &Headers,
        source: impl Source + Send,
        state: &S,
    ) -> impl Future<Output = Read<T>> + Send;
}

pub(super) type Read<T> = Result<Valid<T>, Refusal>;

impl<T: DeserializeOwned + Validate<Context = C>, S: Sync, C: FromRef<S>> FromState<T, S> for C {
    async fn read(headers: &Headers, source: impl Source + Send, state: &S) -> Read<T> {
        headers.read(source, &C::from_ref(state))
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: Sync> FromState<T, S> for dyn Waits
where
    T: DeserializeOwned + ValidateAsync<Futures = SendFutures> + Send + Sync,
    T::AsyncContext: FromRef<S> + Sized + Send + Sync,
{
    async fn read(headers: &Headers, source: impl Source + Send, state: &S) -> Read<T> {
        headers.read_async(source, &T::AsyncContext::from_ref(state)).await
    }
}
