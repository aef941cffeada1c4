//! A number by its decimal digits, in which 19.99 is a multiple of 0.01.

use core::fmt::{LowerExp, Write};
use core::ops::RangeInclusive;

use arrayvec::ArrayString;

/// The size of a number, as `digits` times ten to the `exponent`.
#[derive(Clone, Copy)]
pub struct Digits {
    /// Has no trailing zero, and at most 29 digits.
    digits: u128,
    exponent: i32,
    /// The decimal places as written, with any trailing zeros.
    scale: usize,
}

impl Digits {
    pub(super) fn new(mut digits: u128, mut exponent: i32) -> Self {
        let scale = places(exponent);
        while digits != 0 && digits.is_multiple_of(10) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        Self { digits, exponent: if digits == 0 { 0 } else { exponent }, scale }
    }

    /// The shortest digits that read back as `float`, which are those that a client wrote.
    pub(super) fn of_float(float: &dyn LowerExp) -> Option<Self> {
        let mut text = ArrayString::<32>::new();
        write!(text, "{float:e}").ok()?;
        let (mantissa, exponent) = text.split_once('e')?;
        let digits = mantissa.chars().filter_map(|next| next.to_digit(10));
        let (digits, count) =
            digits.fold((0, 0), |(all, count), it| (all * 10 + u128::from(it), count + 1));
        Some(Self::new(digits, exponent.parse::<i32>().ok()? + 1 - count))
    }

    /// The decimal places that it needs, up to those that it was written with.
    pub(crate) fn places(self) -> RangeInclusive<usize> {
        places(self.exponent)..=self.scale
    }

    pub(super) fn has_factor(self, factor: Self) -> bool {
        let Some(rest) = self.digits.checked_rem(factor.digits) else { return false };
        let shifted =
            (factor.exponent..self.exponent).fold(rest, |rest, _| rest * 10 % factor.digits);
        self.digits == 0 || (self.exponent >= factor.exponent && shifted == 0)
    }
}

fn places(exponent: i32) -> usize {
    usize::try_from(-exponent).unwrap_or(0)
}
