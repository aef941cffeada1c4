//! From URL-encoded text to pairs.

use alloc::string::String;
use alloc::vec::Vec;

use crate::input::fault::{Fault, Status};
use crate::input::pairs::Pairs;
use crate::input::text::{BARE, Charset};
use crate::input::tree::check_size;

/// As the URL Standard decodes, but bytes that are not UTF-8 are refused and not replaced.
pub(super) fn decode(form: &str, charset: Charset) -> Result<Pairs, Fault> {
    check_size(form)?;
    let (mut text, mut pairs) = (Vec::with_capacity(form.len() + 8), Pairs::default());
    let mut rest = form.as_bytes();
    while let [first, after @ ..] = rest {
        if *first == b'&' {
            rest = after;
            continue;
        }
        rest = part(rest, b'=', &mut text);
        let middle = text.len() as u32;
        if let [b'=', value @ ..] = rest {
            text.push(b'=');
            rest = part(value, b'&', &mut text);
        } else {
            text.push(BARE);
            pairs.has_bare_name = true;
        }
        pairs.marks.push([middle, text.len() as u32]);
        text.push(b'&');
    }
    charset.admit(&text)?;
    // Doubling has left room that a long form would keep for as long as it is read.
    pairs.marks.shrink_to_fit();
    pairs.text = String::from_utf8(text).map_err(|_| Fault::encoding(Status::Malformed, None))?;
    Ok(pairs)
}

/// Decodes up to `end` or a `&`, and gives the rest from there on.
#[inline(always)]
fn part<'f>(mut rest: &'f [u8], end: u8, text: &mut Vec<u8>) -> &'f [u8] {
    let is_special = |byte: &u8| *byte == end || matches!(byte, b'&' | b'%' | b'+');
    let digit = |byte| char::from(byte).to_digit(16);
    loop {
        // Text that is not ASCII has one escape after another.
        while let [b'%', high, low, after @ ..] = rest
            && let (Some(high), Some(low)) = (digit(*high), digit(*low))
        {
            text.push((high << 4 | low) as u8);
            rest = after;
        }
        match rest {
            [b'+', ..] => text.push(b' '),
            // This also takes a `%` that starts no escape.
            [first, ..] if *first != end && *first != b'&' => text.push(*first),
            _ => return rest,
        }
        let after = &rest[1..];
        let (plain, special) =
            after.split_at(after.iter().position(is_special).unwrap_or(after.len()));
        text.extend_from_slice(plain);
        rest = special;
    }
}
