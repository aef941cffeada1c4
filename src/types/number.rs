//! What counts as a number.

use core::cmp::Ordering;
use core::fmt::Debug;
use core::num::NonZero;
use core::time::Duration;

use super::Digits;

#[diagnostic::on_unimplemented(
    message = "`finite` is for `f32` and `f64`, not `{Self}`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Float: Debug {
    fn is_a_number(&self) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`multiple_of` is for integers, floats and decimals, not `{Self}`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Divisible: Debug {
    type Factor: Debug + Copy;
    fn has_factor(&self, factor: Self::Factor) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`decimal_places` is for floats and decimals, not `{Self}`",
    note = "on an `Option`, call `.optional()` or `.required()` first; `Decimal` needs feature `rust_decimal`"
)]
pub trait Fractional: Debug {
    /// `None` for NaN and the infinities.
    fn digits(&self) -> Option<Digits>;
}

#[diagnostic::on_unimplemented(
    message = "this rule is for integers, floats, `Duration` and `Decimal`, not `{Self}`",
    label = "needs a number",
    note = "on an `Option`, call `.optional()` or `.required()` first; on a collection, use `.each(..)`",
    note = "for another ordered type, use `.greater_than(zero)` and its kin; `Decimal` needs feature `rust_decimal`"
)]
pub trait Signed: Debug {
    /// How it stands to zero, or `None` for NaN.
    fn sign(&self) -> Option<Ordering>;
}

impl Signed for Duration {
    #[inline(always)]
    fn sign(&self) -> Option<Ordering> {
        self.partial_cmp(&Self::ZERO)
    }
}

macro_rules! numbers {
    ($($float:ty),+; $($integer:ty),+) => {
        $(impl Float for $float {
            #[inline(always)]
            fn is_a_number(&self) -> bool {
                self.is_finite()
            }
        }

        #[diagnostic::do_not_recommend]
        impl Signed for $float {
            #[inline(always)]
            fn sign(&self) -> Option<Ordering> {
                self.partial_cmp(&0.0)
            }
        }

        impl Fractional for $float {
            fn digits(&self) -> Option<Digits> {
                Digits::of_float(self)
            }
        }

        impl Divisible for $float {
            type Factor = Self;

            fn has_factor(&self, factor: Self) -> bool {
                self.digits().zip(factor.digits()).is_some_and(|(value, it)| value.has_factor(it))
            }
        })+

        $(#[diagnostic::do_not_recommend]
        impl Signed for $integer {
            #[inline(always)]
            fn sign(&self) -> Option<Ordering> {
                self.partial_cmp(&0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Signed for NonZero<$integer> {
            #[inline(always)]
            fn sign(&self) -> Option<Ordering> {
                self.get().sign()
            }
        }

        impl Divisible for $integer {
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

through_pointers!(@each Divisible {
    type Factor = P::Factor;

    #[inline(always)]
    fn has_factor(&self, factor: P::Factor) -> bool {
        (**self).has_factor(factor)
    }
} &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);

through_pointers!(@each Fractional {
    fn digits(&self) -> Option<Digits> {
        (**self).digits()
    }
} &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);

through_pointers!(@each Signed {
    #[inline(always)]
    fn sign(&self) -> Option<Ordering> {
        (**self).sign()
    }
} &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);
