//! Email addresses by RFC 5321 and 6531.

use icu_properties::props::{
    DefaultIgnorableCodePoint, GeneralCategory, GeneralCategoryGroup, Script,
};
use icu_properties::{CodePointMapData, CodePointSetData};
use idna::uts46::{AsciiDenyList, Hyphens};

use super::domain::PlainDomain;
use super::host::ATOM;
use super::idn::Domain;
use super::{Format, Judgement, Reason};

const MAX_ADDRESS: usize = 254;
const MAX_LOCAL_PART: usize = 64;

pub(super) const EMAIL: Format =
    Format::new(MAX_ADDRESS, |text| ordinary(text).unwrap_or_else(|| parse(text)));

/// The fast path: one pass over an ASCII address. `None` leaves it to `parse`.
fn ordinary(text: &str) -> Option<Judgement> {
    let mut rest = text.as_bytes();
    let domain = loop {
        let length = rest.iter().take_while(|byte| ATOM[usize::from(**byte)]).count();
        match &rest[length..] {
            [] => return Some(Err(Reason::MissingAt)),
            [b'.', next @ ..] if length > 0 => rest = next,
            [b'@', domain @ ..] if length > 0 => break domain,
            _ => return None,
        }
    };
    let domain = text.get(text.len() - domain.len()..)?;
    let is_valid = text.len() - domain.len() <= MAX_LOCAL_PART + 1
        && domain.bytes().last().is_some_and(|last| last.is_ascii_alphabetic() || !last.is_ascii())
        && PlainDomain::read(domain).is_some_and(|it| {
            it.rest.is_empty() && it.last_label_at > 0 && text.len() + it.growth <= MAX_ADDRESS
        });
    is_valid.then_some(Ok(()))
}

fn parse(text: &str) -> Judgement {
    let at = text.bytes().rposition(|byte| byte == b'@').ok_or(Reason::MissingAt)?;
    let (local, domain) = (&text[..at], &text[at + 1..]);
    Reason::BadCharacter.unless(text.chars().all(is_visible))?;
    Reason::TooLong.unless(local.len() <= MAX_LOCAL_PART)?;
    Reason::BadLocalPart.unless(local.split('.').all(is_atom))?;

    let domain =
        Domain::read(domain, AsciiDenyList::STD3, Hyphens::Check).ok_or(Reason::BadDomain)?;
    // The limit is for the form that is sent, too.
    Reason::TooLong.unless(local.len() + 1 + domain.ascii.len() <= MAX_ADDRESS)?;
    Reason::BadDomain
        .unless(has_top_level(&domain.ascii) && domain.unicode.split('.').all(is_registrable))
}

/// A top-level domain is never a number, and none ends in one after a hyphen.
fn has_top_level(domain: &str) -> bool {
    let before_digits = domain.trim_end_matches(|next: char| next.is_ascii_digit());
    domain.contains('.') && !before_digits.ends_with(['.', '-'])
}

fn is_atom(atom: &str) -> bool {
    // A mark at the start would combine with whatever is shown before the atom.
    atom.starts_with(|first| !is_in(GeneralCategoryGroup::Mark, first))
        && atom.bytes().all(|byte| !byte.is_ascii() || ATOM[usize::from(byte)])
}

fn is_visible(next: char) -> bool {
    next.is_ascii_graphic()
        || !(is_in(GeneralCategoryGroup::Other.union(GeneralCategoryGroup::Separator), next)
            || CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(next))
}

/// UTS 46 lets symbols and emoji through. IDNA2008, which RFC 6531 asks for, takes only letters,
/// marks and digits, with the exceptions of RFC 5892.
fn is_registrable(label: &str) -> bool {
    let word = GeneralCategoryGroup::Letter
        .union(GeneralCategoryGroup::Mark)
        .union(GeneralCategoryGroup::DecimalNumber);
    let script = |next| CodePointMapData::<Script>::new().get(next);
    let is_japanese =
        |next| matches!(script(next), Script::Hiragana | Script::Katakana | Script::Han);
    label.char_indices().all(|(at, next)| {
        let (before, after) = (&label[..at], &label[at + next.len_utf8()..]);
        match next {
            '\0'..='\x7f' | '\u{6fd}' | '\u{6fe}' | '\u{f0b}' | '\u{3007}' => true,
            '\u{b7}' => before.ends_with('l') && after.starts_with('l'),
            '\u{375}' => after.starts_with(|it| script(it) == Script::Greek),
            '\u{5f3}' | '\u{5f4}' => before.ends_with(|it| script(it) == Script::Hebrew),
            '\u{30fb}' => label.contains(is_japanese),
            '\u{640}'
            | '\u{7fa}'
            | '\u{302e}'
            | '\u{302f}'
            | '\u{3031}'..='\u{3035}'
            | '\u{303b}' => false,
            // Old Hangul jamo, and the marks of symbols and of music.
            '\u{1100}'..='\u{11ff}' | '\u{a960}'..='\u{a97f}' | '\u{d7b0}'..='\u{d7ff}' => false,
            '\u{20d0}'..='\u{20ff}' | '\u{1d100}'..='\u{1d24f}' => false,
            _ => is_in(word, next),
        }
    })
}

fn is_in(group: GeneralCategoryGroup, next: char) -> bool {
    group.contains(CodePointMapData::<GeneralCategory>::new().get(next))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_addresses_take_the_fast_path() {
        let longest = std::format!("{}@{}.org", "a".repeat(64), "b".repeat(63));
        for text in ["Ada.Lovelace+tag@mail.Example.COM", &longest] {
            assert!(ordinary(text) == Some(Ok(())), "{text}");
        }
    }
}
