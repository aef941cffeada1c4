//! What counts as a number.

use core::fmt::Debug;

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
