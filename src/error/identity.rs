//! Tells a type of another crate where a signature has no bound to tell it by.

/// Whether `T` is `Known` or a pointer to it. An optimized build has the answer as a constant.
#[cfg(any(feature = "rust_decimal", feature = "secrecy"))]
#[inline(always)]
pub(crate) fn is_or_points_to<T: ?Sized, Known>() -> bool {
    use alloc::{boxed::Box, rc::Rc, sync::Arc};
    use try_specialize::type_eq_ignore_lifetimes as is;
    is::<T, Known>()
        || is::<T, &Known>()
        || is::<T, &&Known>()
        || is::<T, &mut Known>()
        || is::<T, Box<Known>>()
        || is::<T, Rc<Known>>()
        || is::<T, Arc<Known>>()
}

#[inline(always)]
#[allow(clippy::extra_unused_type_parameters, reason = "only a feature has decimals")]
pub(crate) fn is_decimal<T: ?Sized>() -> bool {
    #[cfg(not(feature = "rust_decimal"))]
    return false;
    #[cfg(feature = "rust_decimal")]
    is_or_points_to::<T, rust_decimal::Decimal>()
}
