//! Proof by type that a value passed its rules.

use core::ops::Deref;

use super::Validate;
use super::context::{Contextless, NoContext};
use crate::error::GuardError;
use crate::guard::Scope;

/// A value that has passed its rules. It gives no `&mut`, so it stays that way, short of interior
/// mutability.
///
/// With feature `serde` it deserializes only if it is valid, and serializes as the value.
///
/// There is one exception, while `input` reads on past a `Valid<T>` field that has failed. It then builds
/// that field without its rules, to judge the rest of the model, and drops the model afterwards. Only the
/// `Deserialize` and the rules of the types around the field see it, so they must not store it elsewhere.
/// `Settings::single_pass` rules this out.
///
/// ```
/// # use sguard::{NoContext, Scope, Valid, Validate};
/// # struct Line { qty: u32 }
/// # impl Validate for Line {
/// #     type Context = NoContext;
/// #     fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
/// #         scope.that(&self.qty, "qty").between(1, 100).done()
/// #     }
/// # }
/// fn reserve(line: &Valid<Line>) -> u32 {
///     line.qty
/// }
///
/// assert_eq!(reserve(&Valid::new(Line { qty: 3 })?), 3);
/// assert!(Valid::new(Line { qty: 0 }).is_err());
/// # Ok::<(), sguard::GuardError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Valid<T>(pub(crate) T);

impl<T: Validate> Valid<T> {
    /// [Normalizes](Validate::validate_mut) `value`, and runs its rules.
    ///
    /// # Errors
    ///
    /// All failures.
    #[track_caller]
    pub fn new(value: T) -> Result<Self, GuardError>
    where
        T::Context: Contextless,
    {
        Self::new_with(value, Contextless::get())
    }

    /// [`new`](Self::new) with a context.
    ///
    /// # Errors
    ///
    /// All failures.
    #[track_caller]
    pub fn new_with(mut value: T, context: &T::Context) -> Result<Self, GuardError> {
        value.validate_mut_with(context).map(|()| Self(value))
    }
}

impl<T> Valid<T> {
    /// The value, without its proof.
    pub fn into_inner(self) -> T {
        self.0
    }
}

impl<T> Deref for Valid<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> AsRef<T> for Valid<T> {
    fn as_ref(&self) -> &T {
        &self.0
    }
}

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has passed its rules already, and has none to run",
    label = "leave out the `Valid`",
    note = "read a `Vec<Item>` in place of a `Vec<Valid<Item>>`: the result is a `Valid<Vec<Item>>`, and an error has the failures of all items",
    note = "in a field, write `#[guard(nested)]` on the model itself, or keep the `Valid` and remove `nested`"
)]
pub trait Unchecked {}

// This never applies. It leads the compiler to the message above.
#[doc(hidden)]
impl<T> Validate for Valid<T>
where
    Self: Unchecked,
{
    type Context = NoContext;

    fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
        scope
    }
}
