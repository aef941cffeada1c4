//! Rules that wait, on a model.
//!
//! A model's rules run once and in order, as any model's do. One that waits only leaves a pending
//! record and a job. Afterwards the jobs whose values are still sound are awaited, one at a time.

mod answer;
mod futures;
mod later;
mod failed;
mod settle;
mod model;
mod containers;

pub use answer::AsyncError;
pub use futures::{LocalFutures, SendFutures};
pub use later::Later;
pub use model::ValidateAsync;

#[cfg(any(feature = "json", feature = "form"))]
pub(crate) use {
    answer::{Answer, LookupError},
    futures::Futures,
    model::ask,
    settle::Jobs,
};
