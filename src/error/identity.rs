//! Tells a type of another crate where a signature has no bound to tell it by.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;

use try_specialize::type_eq_ignore_lifetimes as is;

/// Whether `T` is `Known` or a pointer to it. An optimized build has the answer as a constant.
#[inline(always)]
pub(crate) fn is_or_points_to<T: ?Sized, Known>() -> bool {
    is::<T, Known>()
        || is::<T, &Known>()
        || is::<T, &&Known>()
        || is::<T, &mut Known>()
        || is::<T, Box<Known>>()
        || is::<T, Rc<Known>>()
        || is::<T, Arc<Known>>()
}
