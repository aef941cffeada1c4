//! A type with rules that wait, and how they are entered.

use core::marker::PhantomData;

use super::answer::AsyncError;
use super::futures::{Futures, Within};
use super::later::Later;
use super::settle::Jobs;
use crate::error::GuardError;
use crate::guard::{Guard, Mode, Scope, Sink, Summary};
use crate::validate::{Supplies, Valid, Validate, Waits, enter, enter_with, normalize};

/// A type with rules that wait, such as for a database. `#[derive(Validate)]` implements it for a
/// type with `satisfies_async`, `custom_async` or `#[guard(async)]`.
///
/// They run after the other rules, and their failures come last. One is skipped if its value has
/// failed, or a part of that, or a collection that it is in, or a field that it reads. They run one at
/// a time, unless the type says `#[guard(async(concurrent = N))]` or calls [`Later::concurrent`].
///
/// By hand it takes [`must_await!`](crate::must_await) too:
///
/// ```
/// use sguard::{AsyncError, Later, Scope, SendFutures, ValidateAsync};
/// # struct Db;
/// # impl Db { async fn is_free(&self, name: &str) -> std::io::Result<bool> { Ok(name != "ada") } }
///
/// struct Signup { name: String }
///
/// sguard::must_await!(Signup);
///
/// impl ValidateAsync for Signup {
///     type AsyncContext = Db;
///     type Futures = SendFutures;
///
///     fn rules_async<'a, 's>(&'a self, scope: Scope<'s>, db: &'a Db, later: &Later<'a>) -> Scope<'s> {
///         scope.that(&self.name, "name")
///             .length(3..)
///             .satisfies_later(later, "taken", |name| db.is_free(name))
///             .done()
///     }
/// }
///
/// # pollster::block_on(async {
/// let result = Signup { name: "ada".into() }.validate_async(&Db).await;
/// assert!(matches!(result, Err(AsyncError::Invalid(error)) if error.first().code() == "taken"));
/// # });
/// ```
///
/// It passes through references, `Box`, `Rc`, `Arc`, `Cow`, `Option`, collections, the values of
/// maps, and tuples of up to eight such models with one context.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no rules that wait",
    note = "use the function without `_async`, or put `#[guard(async)]` on the type",
    note = "around a model that waits, it also needs that model's `#[guard(context = ..)]`"
)]
pub trait ValidateAsync: Validate<Context = dyn Waits> {
    /// What the rules need besides the value, such as a pool of connections.
    /// [`NoContext`](crate::NoContext) if they need nothing.
    type AsyncContext: ?Sized;

    /// [`SendFutures`](crate::SendFutures), or [`LocalFutures`](crate::LocalFutures) if the model,
    /// its context or a rule's future cannot go to another thread.
    type Futures: Futures;

    /// All the rules, as in [`Validate::rules`]. Give those that wait to `later`, with
    /// [`satisfies_later`](Guard::satisfies_later), [`custom_later`](Guard::custom_later) and
    /// [`nested_later`](Guard::nested_later).
    fn rules_async<'a, 's>(
        &'a self,
        scope: Scope<'s>,
        context: &'a Self::AsyncContext,
        later: &Later<'a, Self::Futures>,
    ) -> Scope<'s>;

    /// Runs all the rules. It changes nothing, so it does not normalize. It needs no particular
    /// runtime.
    ///
    /// # Errors
    ///
    /// All failures, or the error of the first look-up that fails.
    fn validate_async(
        &self,
        context: &Self::AsyncContext,
    ) -> impl Future<Output = Result<(), AsyncError>> {
        verdict(self, context, Sink::new())
    }
}

/// Implements [`Validate`] for a type with a hand-written [`ValidateAsync`], so that it nests and
/// the extractors take it, and a call that would not wait does not compile.
///
/// Generics go in brackets: `must_await!([T: Debug] Page<T>)`.
#[macro_export]
macro_rules! must_await {
    ([$($generics:tt)*] $model:ty) => {
        impl<$($generics)*> $crate::Validate for $model {
            type Context = dyn $crate::__private::Waits;

            fn rules<'s>(&self, _: $crate::Scope<'s>, context: &Self::Context) -> $crate::Scope<'s> {
                context.never()
            }
        }
    };
    ($model:ty) => {
        $crate::must_await!([] $model);
    };
}

impl<T: ValidateAsync> Valid<T> {
    /// [`new_with`](Self::new_with) for a model with rules that wait.
    ///
    /// # Errors
    ///
    /// All failures, or the error of the first look-up that fails.
    pub async fn new_async(mut value: T, context: &T::AsyncContext) -> Result<Self, AsyncError> {
        let mut sink = Sink::new();
        normalize(&mut value, &mut sink);
        verdict(&value, context, sink).await.map(|()| Self(value))
    }
}

async fn verdict<T: ValidateAsync + ?Sized>(
    model: &T,
    context: &T::AsyncContext,
    sink: Sink,
) -> Result<(), AsyncError> {
    let (Some(found), jobs) = ask(model, context, sink) else { return Ok(()) };
    jobs.settle(found).await
}

/// Runs the rules that do not wait. The error has a pending record for each job.
pub(crate) fn ask<'a, T: ValidateAsync + ?Sized>(
    model: &'a T,
    context: &'a T::AsyncContext,
    mut sink: Sink,
) -> (Option<GuardError>, Jobs<<T::Futures as Futures>::Job<'a>>) {
    let later = Later::new();
    sink.mode.0 |= Mode::WAITING.0;
    enter_async(model, Scope { sink: &mut sink, depth: 0 }, context, &later);
    *sink.normalized = None;
    let (list, limits) = later.into_jobs();
    let jobs = Jobs { list, limits, wanted: sink.wanted() };
    (sink.into_result().err(), jobs)
}

pub(super) fn enter_async<'a, T: ValidateAsync + ?Sized>(
    model: &'a T,
    scope: Scope<'_>,
    context: &'a T::AsyncContext,
    later: &Later<'a, T::Futures>,
) {
    later.in_model(|| {
        enter_with(model, scope, |scope| _ = model.rules_async(scope, context, later))
    });
}

/// A model that can be nested in one that waits, whose context is an `X`. `K` says how.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be nested in a model whose context is `{X}`",
    note = "it needs `#[derive(Validate)]`, and either no context or that of the outer type",
    note = "if the outer type names no context, give it one with `#[guard(context = ..)]`",
    note = "if the two differ, write `nested_with(&ctx.part)` in place of `nested`",
    note = "a generic type around a model that waits needs `#[guard(async)]`, and so does each model in a tuple with one",
    note = "if it has `#[guard(async(?Send))]`, the outer type needs that too"
)]
pub trait Nests<X: ?Sized, M: Futures, K> {
    fn nest<'a>(&'a self, scope: Scope<'_>, context: &'a X, later: &Later<'a, M>);
}

pub struct AtOnce<K>(PhantomData<K>);
pub struct Awaited<K>(PhantomData<K>);

#[diagnostic::do_not_recommend]
impl<T, X, M: Futures, K> Nests<X, M, AtOnce<K>> for T
where
    T: Validate + ?Sized,
    X: Supplies<T::Context, K> + ?Sized,
{
    fn nest<'a>(&'a self, scope: Scope<'_>, context: &'a X, _: &Later<'a, M>) {
        enter(self, scope, context.supply());
    }
}

#[diagnostic::do_not_recommend]
impl<T, X, M: Futures, K> Nests<X, M, Awaited<K>> for T
where
    T: ValidateAsync<Futures: Within<M>> + ?Sized,
    X: Supplies<T::AsyncContext, K> + ?Sized,
{
    fn nest<'a>(&'a self, scope: Scope<'_>, context: &'a X, later: &Later<'a, M>) {
        later.nested(|later| enter_async(self, scope, context.supply(), later));
    }
}

impl<'a, T: ?Sized, C> Guard<'a, T, Scope<'_>, C> {
    /// [`nested_with`](Self::nested_with) in a hand-written [`ValidateAsync`], for a model that may
    /// have rules that wait. Give `&()` if there is no context.
    pub fn nested_later<X: ?Sized, M: Futures, K>(
        self,
        later: &Later<'a, M>,
        context: &'a X,
    ) -> Self
    where
        T: Nests<X, M, K>,
    {
        self.in_model(|model, scope| model.nest(scope, context, later))
    }

    pub(super) fn in_model(self, rules: impl FnOnce(&'a T, Scope<'_>)) -> Self {
        let guard = self.opaque();
        let Some(model) = guard.subject() else { return guard.pass() };
        guard.scope(|scope| {
            rules(model, scope);
            Summary::default()
        })
    }
}
