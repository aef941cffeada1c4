//! The fast path for domains that IDNA would accept as they are.

use super::host::LABEL;

const MAX_LABEL: usize = 63;

/// Labels of letters, digits and inner hyphens, at the start of a text.
pub(super) struct PlainDomain<'t> {
    pub(super) last_label_at: usize,
    /// No less than the bytes that its ASCII form has more.
    pub(super) growth: usize,
    pub(super) rest: &'t str,
}

impl<'t> PlainDomain<'t> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(text: &'t str) -> Option<Self> {
        let (bytes, mut at, mut growth) = (text.as_bytes(), 0, 0);
        loop {
            let mut end =
                at + bytes[at..].iter().take_while(|byte| LABEL[usize::from(**byte)]).count();
            if bytes.get(end).is_some_and(|byte| !byte.is_ascii()) {
                let (label, encoded) = international(&text[at..])?;
                (end, growth) = (at + label, growth + encoded.saturating_sub(label));
            } else if end - at > MAX_LABEL
                || matches!(bytes[at..end], [] | [b'-', ..] | [.., b'-'] | [_, _, b'-', b'-', ..])
            {
                return None;
            }
            if bytes.get(end) != Some(&b'.') {
                return Some(Self { last_label_at: at, growth, rest: text.get(end..)? });
            }
            at = end + 1;
        }
    }
}

/// The bytes of the label that starts `text`, and no less than those of its Punycode.
#[inline(never)]
fn international(text: &str) -> Option<(usize, usize)> {
    let (mut bytes, mut ascii, mut letters, mut lowest, mut highest) = (0, 0, 0, u32::MAX, 0);
    for next in text.chars().take(MAX_LABEL) {
        match next {
            'a'..='z' | 'A'..='Z' | '0'..='9' | '-' => ascii += 1,
            '\0'..='\x7f' => break,
            _ if !is_kept(next) => return None,
            _ => {
                (letters, lowest, highest) =
                    (letters + 1, lowest.min(next.into()), highest.max(next.into()))
            }
        }
        bytes += next.len_utf8();
    }
    let label = &text.as_bytes()[..bytes];
    if letters == 0
        || matches!(label, [b'-', ..] | [.., b'-'])
        || label.windows(2).any(|it| it == b"--")
    {
        return None;
    }
    // Punycode spells each letter's distance from the one before. However its bias stands, so many
    // digits hold such a distance. The first letter takes six at most.
    let digits = match ((highest - lowest) as usize + 2) * (ascii + letters + 1) {
        ..1_200 => 3,
        1_200..26_000 => 4,
        26_000..260_000 => 5,
        _ => 7,
    };
    let encoded = "xn--".len() + ascii + "-".len() + 6 + (letters - 1) * digits;
    (encoded <= MAX_LABEL).then_some((bytes, encoded))
}

/// Letters that IDNA keeps, that compose with no neighbour, and that are written left to right.
fn is_kept(letter: char) -> bool {
    match letter {
        'ß'..='ö' | 'ø'..='ÿ' | 'ơ' | 'ư' | 'ș' | 'ț' | 'ά'..='ώ' | 'а'..='џ' | 'ґ' => {
            true
        }
        'ぁ'..='ゖ' | 'ァ'..='ヺ' | 'ー' | '一'..='\u{9fa5}' | '가'..='힣' => true,
        'ĳ' | 'ŀ' | 'ŉ' => false,
        'Ā'..='ž' | 'Ạ'..='ỹ' => letter.is_lowercase(),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_domains_take_it() {
        for text in ["mail.Example.COM", "bücher-ß.de", "президент.рф", "東京大学.jp", "łódź.pl"]
        {
            assert!(PlainDomain::read(text).is_some_and(|it| it.rest.is_empty()), "{text}");
        }
    }
}
