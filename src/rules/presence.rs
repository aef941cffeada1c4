//! Whether there is anything there.

use alloc::string::String;
use core::fmt::Debug;
use core::time::Duration;

use crate::error::{Draft, Rule};
use crate::guard::{Guard, State, Text};

/// A value that can be empty, for [`not_empty`](Guard::not_empty) and [`empty`](Guard::empty).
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
    note = "use `.not_default()`, or derive or implement `sguard::Empty`; for an `Option`, `.required()` asks only that it is `Some`"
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
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty $(, $item:ty)?) => {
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

/// # Presence
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The value is not [empty](Empty).
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&Some(""), "name").not_empty().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_empty(self) -> Self
    where
        T: Empty,
    {
        const RULE: Rule = Rule::new("not_empty", &[]);
        match self.subject() {
            Some(value) if empty(value) => self.fail(&RULE, move |failure| value.__record(failure)),
            None if self.is_absent() => self.fail_bare(&RULE),
            _ => self.pass(),
        }
    }

    /// The value is [empty](Empty).
    ///
    /// ```
    /// assert!(sguard::Guard::that("", "honeypot").empty().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty(self) -> Self
    where
        T: Empty,
    {
        const RULE: Rule = Rule::new("empty", &[]);
        match self.subject() {
            Some(value) if !empty(value) => {
                self.fail(&RULE, move |failure| value.__record(failure))
            }
            _ => self.pass(),
        }
    }

    /// The text has a character that is not Unicode white space.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(" \t", "name").not_blank().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_blank(self) -> Self
    where
        T: Text,
    {
        self.text_rule(&const { Rule::new("not_blank", &[]) }, not_blank)
    }

    /// The value differs from its type's default, such as a nil UUID or a zero decimal.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&(0, 0), "position").not_default().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_default(self) -> Self
    where
        T: Default + PartialEq + Debug,
    {
        self.value_rule(&const { Rule::new("not_default", &[]) }, not_default)
    }
}

/// The test of [`Guard::empty`].
#[inline(always)]
pub fn empty(value: &(impl Empty + ?Sized)) -> bool {
    value.is_empty_value()
}

/// The test of [`Guard::not_empty`].
#[inline]
pub fn not_empty(value: &(impl Empty + ?Sized)) -> bool {
    !empty(value)
}

/// The test of [`Guard::not_blank`].
#[inline]
pub fn not_blank(text: &str) -> bool {
    #[inline(never)]
    fn search(text: &str) -> bool {
        !text.trim_start().is_empty()
    }
    text.as_bytes().first().is_some_and(u8::is_ascii_graphic) || search(text)
}

/// The test of [`Guard::not_default`].
#[inline]
pub fn not_default<T: Default + PartialEq>(value: &T) -> bool {
    *value != T::default()
}
