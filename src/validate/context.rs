//! How a context reaches nested models.

use core::marker::PhantomData;

/// The [`Context`](super::Validate::Context) of a type whose rules need none.
///
/// Such a type nests inside a type with any context.
// It must never be `Clone`: axum's `FromRef` has a blanket impl for all types that are.
#[derive(Debug)]
pub struct NoContext;

/// The context of a model that needs none: only [`NoContext`].
#[diagnostic::on_unimplemented(
    message = "these rules need a context of type `{Self}`",
    label = "no context is given here",
    note = "use `validate_with(&context)`, `is_valid_with(&context)` or `nested_with(&context)`",
    note = "in a derive, put `#[guard(context = ..)]` on the outer type too",
    note = "in generic code, ask for `T: Validate<Context = NoContext>`, since this trait is private"
)]
pub trait Contextless {
    #[doc(hidden)]
    fn get<'c>() -> &'c Self;
}

impl Contextless for NoContext {
    #[inline(always)]
    fn get<'c>() -> &'c Self {
        &NoContext
    }
}

/// Holds if `Self` is `X`. A trait's own message is not shown for a mismatch of types, so a blanket
/// impl asks this before it asks for the type itself.
pub trait Is<X: ?Sized> {}

impl<X: ?Sized> Is<X> for X {}

/// A context that can serve rules which need an `X`.
#[diagnostic::on_unimplemented(
    message = "these rules need a context of type `{X}`, not `{Self}`",
    label = "wrong context",
    note = "give the model its own with `nested_with(&context)`",
    note = "in a derive, write `nested_with(&ctx.part)` in place of `nested`"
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

/// As `dyn Waits`, the [`Context`](crate::Validate::Context) of a model with rules that wait.
///
/// It is a marker, and not for you to implement. No value has this type, so a call that would run
/// those rules without waiting does not compile.
///
/// An adapter for a framework names it to read both kinds of model with one extractor: it is not
/// `Sized`, so an impl for it does not overlap one for all other contexts.
#[diagnostic::on_unimplemented(
    message = "this model has rules that wait, and this would not run them",
    label = "does not wait",
    note = "use `validate_async(&context).await`, `Valid::new_async` or `input::from_json_async`",
    note = "to nest it, put `#[guard(async)]` on the outer type, or use `nested_later` in a hand-written `ValidateAsync`",
    note = "`dyn Waits` is the `Context` that marks such a model, and is not for you to implement"
)]
pub trait Waits {
    /// Stands for the rules, which cannot be called.
    #[doc(hidden)]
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
