//! Payment card numbers.

use super::reason::{is_group_space, stray};
use super::{Format, Judgement, Reason};

pub(super) const CARD: Format = Format::spaced(card);

fn card(text: &str) -> Judgement {
    let (mut digits, mut sum) = (0, 0);
    for next in text.chars().rev() {
        if let Some(digit) = next.to_digit(10) {
            // Luhn doubles every second digit from the right, and adds the digits of the result.
            sum += if digits % 2 == 0 { digit } else { digit * 2 % 10 + digit / 5 };
            digits += 1;
            Reason::TooLong.unless(digits <= 19)?;
        } else {
            stray(next).unless(next == '-' || is_group_space(next))?;
        }
    }
    Reason::TooShort.unless(digits >= 12)?;
    let is_digit = |end: char| end.is_ascii_digit();
    Reason::BadFormat.unless(text.starts_with(is_digit) && text.ends_with(is_digit))?;
    Reason::BadChecksum.unless(sum % 10 == 0 && sum > 0)
}
