//! What the derive asks of a type parameter in a `nested` field.
//!
//! Each trait says no more than its supertrait. It is there for its message: the compiler's own for a
//! bound such as `Context = NoContext` names no fix.

use crate::guard::{Guard, Scope};
use crate::validate::{Is, NoContext, Validate};
use crate::waiting::ValidateAsync;

/// A model in a generic type that names no context.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit a generic model that has no context and does not wait",
    label = "`{Self}` must derive `Validate`, with no context and no rules that wait",
    note = "if it has a context, put `#[guard(context = ..)]` on the generic type too",
    note = "if it has rules that wait, put `#[guard(async)]` on the generic type, with that context"
)]
// For a method call, the compiler quotes the next line in place of that message.
pub trait NestsAlone: Validate<Context = NoContext> {} // Or add `#[guard(async, context = ..)]` to the generic type.

#[diagnostic::do_not_recommend]
impl<T: ?Sized> NestsAlone for T
where
    T: Validate<Context: Is<NoContext>>,
    T: Validate<Context = NoContext>,
{
}

/// A model in a generic type whose context is an `X`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit the generic model that it is nested in",
    label = "`{Self}` must derive `Validate`, with the same context or none, and no rules that wait",
    note = "if it has another context, write `nested_with(&ctx.part)` in place of `nested`, and give a type parameter the bound `Validate<Context = ..>`",
    note = "if it has rules that wait, put `#[guard(async)]` on the generic type"
)]
pub trait NestsWith<X: ?Sized, Owner>: Validate<Context: Needs<X, Owner>> {}

#[diagnostic::do_not_recommend]
impl<T: Validate<Context: Needs<X, Owner>> + ?Sized, X: ?Sized, Owner> NestsWith<X, Owner> for T {}

/// A model in a generic type that waits, with the context `X` and the futures `M`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit a generic model that waits with the context `{X}`",
    label = "`{Self}` must wait too, with the same context",
    note = "give both types the same `#[guard(async, context = ..)]`, and `?Send` on both or on neither"
)]
pub trait NestsWaiting<X: ?Sized, M>: ValidateAsync<AsyncContext = X, Futures = M> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, X: ?Sized, M> NestsWaiting<X, M> for T
where
    T: ValidateAsync<AsyncContext: Is<X>, Futures: Is<M>>,
    T: ValidateAsync<AsyncContext = X, Futures = M>,
{
}

/// A context that a generic type's own context `X` can serve: none, or `X` itself.
///
/// Those two impls would overlap here, so the derive writes the second, for an `Owner` of its own.
pub trait Needs<X: ?Sized, Owner> {
    /// This context, given the outer one.
    fn from_outer(context: &X) -> &Self;
}

impl<X: ?Sized, Owner> Needs<X, Owner> for NoContext {
    #[inline(always)]
    fn from_outer(_: &X) -> &Self {
        &NoContext
    }
}

#[doc(hidden)]
impl<T: ?Sized, C> Guard<'_, T, Scope<'_>, C> {
    /// `nested_with` in a generic type. See [`Needs`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __nested_in<X: ?Sized, Owner>(self, context: &X, _: Owner) -> Self
    where
        T: NestsWith<X, Owner>,
    {
        self.descend(Needs::from_outer(context))
    }
}
