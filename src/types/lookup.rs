//! Finds a value in a set without walking it.
//!
//! `Collection` asks no `Ord` or `Hash` of a set's items, so the set's own search can only be called
//! once its type is known. These recognize the sets of text and of integers, at compile time.

use alloc::collections::BTreeSet;
use alloc::string::String;

use try_specialize::TrySpecialize;

macro_rules! look_up {
    ($set:ident as $kind:ident, $value:ident) => {
        look_up!($set as $kind, $value: String => String, String => str, u8 => u8, u16 => u16,
            u32 => u32, u64 => u64, u128 => u128, usize => usize, i8 => i8, i16 => i16, i32 => i32,
            i64 => i64, i128 => i128, isize => isize, char => char)
    };
    ($set:ident as $kind:ident, $value:ident: $($item:ty => $sought:ty),+) => {{
        $(if let Some(value) = V::try_specialize_ref::<$sought>($value)
            && let Some(set) = TrySpecialize::try_specialize_ref::<$kind<$item>>($set)
        {
            return Some(set.contains(value));
        })+
        None
    }};
}

#[inline]
pub(super) fn tree<T, V: ?Sized>(set: &BTreeSet<T>, value: &V) -> Option<bool> {
    look_up!(set as BTreeSet, value)
}

#[cfg(feature = "std")]
#[inline]
pub(super) fn hash<T, H, V: ?Sized>(
    set: &std::collections::HashSet<T, H>,
    value: &V,
) -> Option<bool> {
    use std::collections::HashSet;
    look_up!(set as HashSet, value)
}

/// For a set that cannot be recognized.
#[inline(always)]
pub(super) fn other<S, V: ?Sized>(_: &S, _: &V) -> Option<bool> {
    None
}
