//! Phone numbers.

use smallvec::SmallVec;

use super::reason::{is_group_space, stray};
use super::{Format, Judgement, Reason};

pub(super) const PHONE: Format = Format::spaced(phone);
pub(super) const E164: Format = Format::new(16, e164);

fn phone(text: &str) -> Judgement {
    Reason::Whitespace.unless(text.trim().len() == text.len())?;
    let number = without_extension(text);
    // The country code may stand in brackets with its plus: `(+49) 30 1234567`.
    let plus_at = usize::from(number.starts_with('('));
    let mut open = SmallVec::<[char; 4]>::new();
    let mut digits = 0;
    for (position, next) in number.char_indices() {
        match next {
            '0'..='9' => {
                digits += 1;
                Reason::TooLong.unless(digits <= 15)?;
            }
            '+' if position == plus_at => {}
            '-' | '.' | '/' => {}
            '(' | '[' => {
                Reason::BadBrackets.unless(open.len() < open.inline_size())?;
                open.push(if next == '(' { ')' } else { ']' });
            }
            ')' | ']' => Reason::BadBrackets.unless(open.pop() == Some(next))?,
            _ => stray(next).unless(is_group_space(next))?,
        }
    }
    Reason::BadBrackets.unless(open.is_empty())?;
    Reason::TooShort.unless(digits >= 5)?;
    // No country code starts with 0.
    let first_digit = number.bytes().find(u8::is_ascii_digit);
    Reason::BadFormat.unless(!(number[plus_at..].starts_with('+') && first_digit == Some(b'0')))
}

/// The text before a trailing `x12`, `ext 12` or `ext. 12`, in any letter case.
fn without_extension(text: &str) -> &str {
    let before_digits = text.trim_end_matches(|next: char| next.is_ascii_digit());
    if before_digits.len() == text.len() {
        return text;
    }
    let marked = before_digits.trim_end_matches(is_group_space);
    let strip = |mark: &str| {
        let (number, end) = marked.split_at_checked(marked.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some(number)
    };
    ["ext.", "ext", "x"].into_iter().find_map(strip).unwrap_or(text)
}

fn e164(text: &str) -> Judgement {
    let digits = text.strip_prefix('+').ok_or(Reason::MissingPlus)?;
    Reason::BadCharacter.unless(digits.bytes().all(|byte| byte.is_ascii_digit()))?;
    Reason::TooShort.unless(digits.len() >= 6)?;
    Reason::BadFormat.unless(!digits.starts_with('0'))
}
