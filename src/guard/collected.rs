//! What a collector takes: chains, and the options that it turns back into values.

use crate::error::GuardError;

#[diagnostic::on_unimplemented(
    message = "`merge` cannot take `{Self}`",
    label = "needs an unfinished chain, or a `Result<(), GuardError>`",
    note = "leave out `.check()`; for a `Result` with a value or with another error, use `take`"
)]
pub trait Chain {
    fn finish(self) -> Result<(), GuardError>;
}

#[diagnostic::do_not_recommend]
impl<T: Into<Result<(), GuardError>>> Chain for T {
    #[inline(always)]
    fn finish(self) -> Result<(), GuardError> {
        self.into()
    }
}

#[diagnostic::on_unimplemented(
    message = "`values` cannot take `{Self}`",
    label = "needs an `Option`, or a tuple of them",
    note = "give it what `take` gave, as in `all.values((port, retries))`; a value that is no `Option` can stay outside"
)]
pub trait Taken {
    type Values;

    /// `None` if any of the options is.
    fn values(self) -> Option<Self::Values>;
}

impl<T> Taken for Option<T> {
    type Values = T;

    fn values(self) -> Self {
        self
    }
}

/// Implements it for a tuple, and for each shorter one.
macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$first, $($rest),*> Taken for (Option<$first>, $(Option<$rest>,)*) {
            type Values = ($first, $($rest,)*);

            #[allow(non_snake_case, reason = "a type's name serves for its value")]
            fn values(self) -> Option<Self::Values> {
                let ($first, $($rest,)*) = self;
                Some(($first?, $($rest?,)*))
            }
        }
        tuples!($($rest)*);
    };
}
tuples!(A B C D E F G H I J K L);
