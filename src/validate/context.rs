//! How a context reaches nested models.

use core::marker::PhantomData;

/// The [`Context`](super::Validate::Context) of a type whose rules need none.
///
/// Such a type nests inside a type with any context.
// It must never be `Clone`: axum's `FromRef` has a blanket impl for all types that are.
#[derive(Debug)]
pub struct NoContext;

#[diagnostic::on_unimplemented(
    message = "these rules need a context of type `{Self}`",
    label = "no context is given here",
    note = "use `validate_with(&context)`, `is_valid_with(&context)` or `nested_with(&context)`",
    note = "in a derive, put `#[guard(context = ..)]` on the outer type too",
    note = "in generic code, ask for `T: Validate<Context = NoContext>`, since this trait is private"
)]
pub trait Contextless {
    fn get<'c>() -> &'c Self;
}

impl Contextless for NoContext {
    #[inline(always)]
    fn get<'c>() -> &'c Self {
        &NoContext
    }
}

/// A context that can serve rules which need an `X`.
#[diagnostic::on_unimplemented(
    message = "these rules need a context of type `{X}`, not `{Self}`",
    label = "wrong context"
)]
pub trait Supplies<X: ?Sized, M> {
    fn supply(&self) -> &X;
}

pub enum Itself {}
pub enum Nothing {}

#[diagnostic::do_not_recommend]
impl<X: ?Sized> Supplies<X, Itself> for X {
    #[inline(always)]
    fn supply(&self) -> &X {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<X: ?Sized> Supplies<NoContext, Nothing> for X {
    #[inline(always)]
    fn supply(&self) -> &NoContext {
        &NoContext
    }
}

/// As `dyn Waits`, the `Context` of a model with rules that wait. Nothing implements it, so whatever
/// would run those rules without waiting gets this message. Being unsized, it also lets an impl for
/// such models stand beside one for all sized contexts.
#[diagnostic::on_unimplemented(
    message = "this model has rules that wait, and this would not run them",
    label = "does not wait",
    note = "use `validate_async(&context).await`, `Valid::new_async` or `input::from_json_async`",
    note = "to nest it, put `#[guard(async)]` on the outer type, or use `nested_later` in a hand-written `ValidateAsync`"
)]
pub trait Waits {
    /// Stands for the rules, which cannot be called.
    fn never(&self) -> !;
}

// These two never apply. They lead the compiler to the message above.
impl<'w> Contextless for dyn Waits + 'w
where
    &'w (): Waits,
{
    fn get<'c>() -> &'c Self {
        (&()).never()
    }
}

impl<X: ?Sized> Supplies<dyn Waits, ()> for X
where
    PhantomData<X>: Waits,
{
    fn supply(&self) -> &(dyn Waits + 'static) {
        PhantomData::<X>.never()
    }
}
