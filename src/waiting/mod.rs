//! Rules that wait, on a model.
//!
//! A model's rules run once and in order, as any model's do. One that waits only leaves a pending
//! record and a job. Afterwards the jobs whose values are still sound are awaited, each in
//! its turn. Where a model allows it, later jobs run ahead meanwhile, and keep their answers until theirs.

mod answer;
mod futures;
mod limits;
mod later;
mod failed;
mod turns;
mod claims;
mod running;
mod ahead;
mod settle;
mod model;
mod containers;

pub use answer::AsyncError;
pub use futures::{LocalFutures, SendFutures};
pub use later::Later;
pub use model::ValidateAsync;

#[cfg(feature = "input")]
pub(crate) use {
    answer::{Answer, LookupError},
    futures::Futures,
    model::ask,
    settle::Jobs,
};
