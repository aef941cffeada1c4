//! How generated code asks a field for what only a model has.

use core::ops::Deref;

use super::normalize::Pass;
use super::{Outline, Validate};

/// Method look-up finds this type's methods if the value is a model, and otherwise goes on through
/// `Deref` to those of `Unknown`.
pub struct Probe<'a, T: ?Sized>(pub &'a T);
pub struct Unknown;

/// Models can be cycles, and this search has no sink to stop it.
const MAX_DEPTH: u32 = 128;

impl<T: Validate + ?Sized> Probe<'_, T> {
    /// Whether a value in it is sensitive, or may be.
    pub fn has_secrets(&self, depth: u32) -> bool {
        depth >= MAX_DEPTH || self.0.__has_secrets(depth + 1)
    }
}

/// The same for a type.
pub struct Outlined<T: ?Sized>(core::marker::PhantomData<T>);

impl<T: ?Sized> Outlined<T> {
    /// A value to call the method on.
    pub const FIELD: Self = Self(core::marker::PhantomData);
}

impl<T: Validate> Outlined<T> {
    /// What its rules hide and read.
    pub fn outline(&self) -> Outline {
        T::__outline()
    }
}

impl Unknown {
    pub fn outline(&self) -> Outline {
        Outline::UNKNOWN
    }

    pub fn has_secrets(&self, _: u32) -> bool {
        true
    }

    #[inline(always)]
    pub fn normalize(&self, _: &mut Pass) {}
}

/// The same for a field that may be changed.
pub struct ProbeMut<'a, T: ?Sized>(pub &'a mut T);

impl<T: Validate + ?Sized> ProbeMut<'_, T> {
    /// Normalizes the models in it.
    #[inline(always)]
    pub fn normalize(self, pass: &mut Pass) {
        pass.descend(self.0);
    }
}

macro_rules! or_unknown {
    ($($probe:ty),+) => {$(
        impl<T: ?Sized> Deref for $probe {
            type Target = Unknown;

            #[inline(always)]
            fn deref(&self) -> &Unknown {
                &Unknown
            }
        }
    )+};
}
or_unknown!(Probe<'_, T>, ProbeMut<'_, T>, Outlined<T>);
