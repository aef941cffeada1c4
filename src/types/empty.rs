//! What counts as empty.

use alloc::string::String;
use core::time::Duration;

use crate::error::Draft;

/// A value that can be empty, for [`not_empty`](crate::Guard::not_empty) and [`empty`](crate::Guard::empty).
///
/// Empty are `""`, a collection without items, `None`, `Some` of something empty, zero, `false` and
/// a zero `Duration`. `" "` and NaN are not. Feature `derive` has a derive of this name.
///
/// ```
/// struct Basket { items: Vec<u32> }
///
/// impl sguard::Empty for Basket {
///     fn is_empty_value(&self) -> bool {
///         self.items.is_empty()
///     }
/// }
///
/// assert!(sguard::is::empty(&Basket { items: vec![] }));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no notion of being empty",
    label = "needs `sguard::Empty`",
    note = "use `.not_default()` or `.via(..)`, or derive `sguard::Empty` if the type is yours; for an `Option`, `.required()` asks only that it is `Some`"
)]
pub trait Empty {
    /// Whether the value is empty. The name keeps clear of the types' own `is_empty`.
    fn is_empty_value(&self) -> bool;

    /// A user's type is not recorded, since it may hold secrets.
    #[doc(hidden)]
    fn __record(&self, _: &mut Draft<'_>) {}
}

macro_rules! plain {
    ($($($kind:ty),+ => |$value:ident| $test:expr;)+) => {$($(
        impl Empty for $kind {
            #[inline(always)]
            fn is_empty_value(&self) -> bool {
                let $value = self;
                $test
            }

            #[inline]
            fn __record(&self, failure: &mut Draft<'_>) {
                failure.actual(self);
            }
        }
    )+)+};
}

plain! {
    str, String => |text| text.is_empty();
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => |number| *number == 0;
    f32, f64 => |number| *number == 0.0;
    bool => |flag| !flag;
    char => |character| *character == '\0';
    Duration => |duration| duration.is_zero();
}

macro_rules! counted {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty $(, $item:ty $(, $set:ident)?)?) => {
        $(#[$cfg])*
        impl<$($generics)*> Empty for $kind {
            #[inline(always)]
            fn is_empty_value(&self) -> bool {
                self.is_empty()
            }

            #[inline]
            fn __record(&self, failure: &mut Draft<'_>) {
                failure.count(self.len());
            }
        }
    };
}
for_collections!(counted);
for_maps!(counted);

impl<T: Empty> Empty for Option<T> {
    #[inline(always)]
    fn is_empty_value(&self) -> bool {
        self.as_ref().is_none_or(T::is_empty_value)
    }

    #[inline]
    fn __record(&self, failure: &mut Draft<'_>) {
        if let Some(value) = self {
            value.__record(failure);
        }
    }
}

#[cfg(feature = "std")]
plain! {
    std::path::Path, std::path::PathBuf => |path| path.as_os_str().is_empty();
}

impl<T: ?Sized> Empty for core::marker::PhantomData<T> {
    fn is_empty_value(&self) -> bool {
        true
    }
}

through_pointers!(Empty {
    #[inline(always)]
    fn is_empty_value(&self) -> bool {
        (**self).is_empty_value()
    }

    #[inline]
    fn __record(&self, failure: &mut Draft<'_>) {
        (**self).__record(failure);
    }
});
