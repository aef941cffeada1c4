//! Rules for floats and for integers.

use core::fmt::Debug;

use crate::error::Rule;
use crate::guard::{Guard, State};

#[diagnostic::on_unimplemented(
    message = "`finite` is for `f32` and `f64`, not `{Self}`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Float: Debug {
    fn is_a_number(&self) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`multiple_of` is for integers, not `{Self}`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Integer: Debug {
    type Factor: Debug + Copy;
    fn has_factor(&self, factor: Self::Factor) -> bool;
}

macro_rules! numbers {
    ($($float:ty),+; $($integer:ty),+) => {
        $(impl Float for $float {
            #[inline(always)]
            fn is_a_number(&self) -> bool {
                self.is_finite()
            }
        })+

        $(impl Integer for $integer {
            type Factor = Self;

            #[inline(always)]
            fn has_factor(&self, factor: Self) -> bool {
                // `MIN % -1` would overflow.
                factor != 0 && self.wrapping_rem(factor) == 0
            }
        })+
    };
}
numbers!(f32, f64; u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

through_pointers!(@each Float {
    #[inline(always)]
    fn is_a_number(&self) -> bool {
        (**self).is_a_number()
    }
} &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);

through_pointers!(@each Integer {
    type Factor = P::Factor;

    #[inline(always)]
    fn has_factor(&self, factor: P::Factor) -> bool {
        (**self).has_factor(factor)
    }
} &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);

/// # Numbers
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The float is neither NaN nor infinite.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&f64::NAN, "ratio").finite().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finite(self) -> Self
    where
        T: Float,
    {
        self.value_rule(&const { Rule::new("finite", &[]) }, finite)
    }

    /// The integer is a multiple of `factor`. Nothing is a multiple of 0.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&45, "minutes").multiple_of(15).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn multiple_of(self, factor: T::Factor) -> Self
    where
        T: Integer,
    {
        const RULE: Rule = Rule::new("multiple_of", &["factor"]);
        match self.value {
            Some(value) if !multiple_of(value, factor) => self.fail(&RULE, move |failure| {
                failure.actual(value).param(&factor);
            }),
            _ => self.pass(),
        }
    }
}

/// The test of [`Guard::finite`].
#[inline]
pub fn finite(value: &(impl Float + ?Sized)) -> bool {
    value.is_a_number()
}

/// The test of [`Guard::multiple_of`].
#[inline]
pub fn multiple_of<T: Integer + ?Sized>(value: &T, factor: T::Factor) -> bool {
    value.has_factor(factor)
}
