//! International domains, as they are written.

use alloc::borrow::Cow;

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

pub(super) struct Domain<'t> {
    /// The form that is sent.
    #[cfg_attr(not(feature = "email"), allow(dead_code))]
    pub(super) ascii: Cow<'t, str>,
    /// The form that is read, in lower case.
    pub(super) unicode: Cow<'t, str>,
}

impl<'t> Domain<'t> {
    /// `None` unless UTS 46 accepts `text`, and changes nothing in it but the letter case.
    pub(super) fn read(text: &'t str, deny: AsciiDenyList, hyphens: Hyphens) -> Option<Self> {
        let (idna, bytes) = (Uts46::new(), text.as_bytes());
        let ascii = idna.to_ascii(bytes, deny, hyphens, DnsLength::Verify).ok()?;
        let domain = Self { ascii, unicode: idna.to_unicode(bytes, deny, hyphens).0 };
        let (written, read) = (text.split('.'), domain.unicode.split('.'));
        let is_kept = written.clone().count() == read.clone().count()
            && written
                .zip(read)
                .all(|(written, read)| written.is_ascii() || is_same(written, read));
        is_kept.then_some(domain)
    }
}

fn is_same(written: &str, read: &str) -> bool {
    /// Symbols whose lower case is that of the letter that they look like.
    const SIGNS: [char; 4] = ['\u{3f4}', '\u{2126}', '\u{212a}', '\u{212b}'];
    let [written_lower, read_lower] =
        [written, read].map(|it| it.chars().flat_map(char::to_lowercase));
    written_lower.eq(read_lower) && !written.contains(SIGNS)
}
