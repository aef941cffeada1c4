//! How generated code finds the value inside a field's `Option`s.

use core::ops::Deref;

/// Looks through up to four `Option`s, by type and not by spelling, so aliases work.
///
/// Method look-up tries each layer's `get` in turn, through `Deref`, and takes the first whose
/// type fits.
pub struct Peel<'a, T: ?Sized>(Three<'a, T>);
pub struct Three<'a, T: ?Sized>(Two<'a, T>);
pub struct Two<'a, T: ?Sized>(One<'a, T>);
pub struct One<'a, T: ?Sized>(Bare<'a, T>);
pub struct Bare<'a, T: ?Sized>(Option<&'a T>);

impl<'a, T: ?Sized> Peel<'a, T> {
    /// Wraps a value, or `None` if its rules are skipped.
    #[inline(always)]
    pub fn new(value: Option<&'a T>) -> Self {
        Self(Three(Two(One(Bare(value)))))
    }
}

impl<'a, T: ?Sized> Bare<'a, T> {
    #[inline(always)]
    pub fn get(&self) -> Option<&'a T> {
        self.0
    }
}

macro_rules! layers {
    ($($layer:ident<$options:ty> -> $next:ident;)+) => {$(
        impl<'a, T> $layer<'a, $options> {
            /// The value inside the `Option`s.
            #[inline(always)]
            pub fn get(&self) -> Option<&'a T> {
                self.0.get()?.as_ref()
            }
        }

        impl<'a, T: ?Sized> Deref for $layer<'a, T> {
            type Target = $next<'a, T>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )+};
}

layers! {
    Peel<Option<Option<Option<Option<T>>>>> -> Three;
    Three<Option<Option<Option<T>>>> -> Two;
    Two<Option<Option<T>>> -> One;
    One<Option<T>> -> Bare;
}
