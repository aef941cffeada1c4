//! Lets a signature take an argument with a marker, and gain no type parameter for it.

/// Any value as itself. `impl Trait` nests only in a bound on an associated type, and that keeps
/// a marker out of the parameters that a caller can name.
pub trait Given {
    type As;
    fn given(self) -> Self::As;
}

impl<T> Given for T {
    type As = T;

    #[inline(always)]
    fn given(self) -> T {
        self
    }
}
