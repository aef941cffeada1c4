//! Whether the futures of a model can go to another thread.
//!
//! axum and tonic must know that of any model, and a trait cannot ask it of an `async fn`.

use alloc::boxed::Box;
use core::pin::Pin;

use super::answer::Answer;

/// The [`Futures`](super::ValidateAsync::Futures) of a model that any runtime can await.
#[derive(Debug)]
#[non_exhaustive]
pub enum SendFutures {}

/// The [`Futures`](super::ValidateAsync::Futures) of a model that stays on its thread, as in
/// actix-web. The derive takes them with `#[guard(async(?Send))]`.
#[derive(Debug)]
#[non_exhaustive]
pub enum LocalFutures {}

pub trait Futures: Sized + 'static {
    type Job<'a>: Future<Output = Answer> + 'a;
}

impl Futures for SendFutures {
    type Job<'a> = Pin<Box<dyn Future<Output = Answer> + Send + 'a>>;
}

impl Futures for LocalFutures {
    type Job<'a> = Pin<Box<dyn Future<Output = Answer> + 'a>>;
}

pub trait Awaits<'a, T: ?Sized + 'a, R, F: Future>: Futures {
    /// It calls `rule` only when it is awaited, and is small until then.
    fn job(value: &'a T, rule: R, answer: fn(F::Output) -> Answer) -> Self::Job<'a>;
}

macro_rules! awaits {
    ($($futures:ident $($shared:ident $sent:ident)?;)+) => {$(
        impl<'a, T, R, F> Awaits<'a, T, R, F> for $futures
        where
            T: ?Sized $(+ $shared)? + 'a,
            R: FnOnce(&'a T) -> F $(+ $sent)? + 'a,
            F: Future $(+ $sent)? + 'a,
        {
            fn job(value: &'a T, rule: R, answer: fn(F::Output) -> Answer) -> Self::Job<'a> {
                Box::pin(async move { answer(Box::pin(rule(value)).await) })
            }
        }
    )+};
}

awaits! {
    SendFutures Sync Send;
    LocalFutures;
}

#[diagnostic::on_unimplemented(
    message = "the futures of this nested model are not `Send`",
    note = "put `#[guard(async(?Send))]` on the outer type too"
)]
pub trait Within<Outer: Futures>: Futures {
    fn lift(job: Self::Job<'_>) -> Outer::Job<'_>;
}

#[diagnostic::do_not_recommend]
impl<M: Futures> Within<M> for M {
    fn lift(job: Self::Job<'_>) -> M::Job<'_> {
        job
    }
}

#[diagnostic::do_not_recommend]
impl Within<LocalFutures> for SendFutures {
    fn lift(job: Self::Job<'_>) -> <LocalFutures as Futures>::Job<'_> {
        job
    }
}
