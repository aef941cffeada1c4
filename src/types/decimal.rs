//! `Decimal` is a number with digits.

use rust_decimal::Decimal;

use super::{Digits, Divisible, Empty, Fractional, Signed};
use crate::error::Draft;

fn digits(value: &Decimal) -> Digits {
    Digits::new(value.mantissa().unsigned_abs(), -value.scale().cast_signed())
}

impl Fractional for Decimal {
    fn digits(&self) -> Option<Digits> {
        Some(digits(self))
    }
}

impl Signed for Decimal {
    fn sign(&self) -> Option<core::cmp::Ordering> {
        Some(self.mantissa().cmp(&0))
    }
}

impl Divisible for Decimal {
    type Factor = Self;

    fn has_factor(&self, factor: Self) -> bool {
        digits(self).has_factor(digits(&factor))
    }
}

impl Empty for Decimal {
    fn is_empty_value(&self) -> bool {
        self.is_zero()
    }

    fn __record(&self, failure: &mut Draft<'_>) {
        failure.actual(self);
    }
}
