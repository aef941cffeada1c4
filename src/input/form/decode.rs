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
    loop {
        let is_special = |byte: &u8| *byte == end || matches!(byte, b'&' | b'%' | b'+');
        let (plain, special) =
            rest.split_at(rest.iter().position(is_special).unwrap_or(rest.len()));
        text.extend_from_slice(plain);
        let digit = |at: usize| char::from(*special.get(at)?).to_digit(16);
        let (byte, len) = match (special.first(), digit(1), digit(2)) {
            (Some(b'+'), ..) => (b' ', 1),
            (Some(b'%'), Some(high), Some(low)) => ((high << 4 | low) as u8, 3),
            (Some(b'%'), ..) => (b'%', 1),
            _ => return special,
        };
        text.push(byte);
        rest = &special[len..];
    }
}
