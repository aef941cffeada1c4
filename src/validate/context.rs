//! How a context reaches nested models.

/// The [`Context`](super::Validate::Context) of a type whose rules need none.
///
/// Such a type nests inside a type with any context.
// It must never be `Clone`: axum's `FromRef` has a blanket impl for all types that are.
#[derive(Debug)]
#[non_exhaustive]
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
