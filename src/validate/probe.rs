//! How generated code asks a field for what only a model has.

use core::ops::Deref;

use super::Validate;
use super::normalize::Pass;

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

impl Unknown {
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
    ($($probe:ident),+) => {$(
        impl<T: ?Sized> Deref for $probe<'_, T> {
            type Target = Unknown;

            #[inline(always)]
            fn deref(&self) -> &Unknown {
                &Unknown
            }
        }
    )+};
}
or_unknown!(Probe, ProbeMut);
