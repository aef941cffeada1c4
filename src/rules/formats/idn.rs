//! International domains, as they are written.

use alloc::borrow::Cow;
use alloc::string::String;

use icu_normalizer::DecomposingNormalizerBorrowed;
use idna::uts46::{
    AsciiDenyList, ErrorPolicy, Hyphens, ProcessingSuccess, Uts46, verify_dns_length,
};

pub(super) struct Domain<'t> {
    /// The form that is sent.
    pub(super) ascii: Cow<'t, str>,
    /// The form that is read, in lower case.
    pub(super) unicode: Cow<'t, str>,
}

impl<'t> Domain<'t> {
    /// `None` unless UTS 46 accepts `text`, and changes nothing in it but the letter case and how
    /// its accents are composed.
    pub(super) fn read(text: &'t str, deny: AsciiDenyList, hyphens: Hyphens) -> Option<Self> {
        let (mut unicode, mut ascii) = (String::new(), String::new());
        let (policy, as_unicode) = (ErrorPolicy::FailFast, |_: &[char], _: &[char], _| true);
        let read = Uts46::new().process(
            text.as_bytes(),
            deny,
            hyphens,
            policy,
            as_unicode,
            &mut unicode,
            Some(&mut ascii),
        );
        let domain = match read.ok()? {
            ProcessingSuccess::Passthrough => Self { ascii: text.into(), unicode: text.into() },
            // The second form is written only if it differs.
            _ if ascii.is_empty() => {
                Self { ascii: unicode.clone().into(), unicode: unicode.into() }
            }
            _ => Self { ascii: ascii.into(), unicode: unicode.into() },
        };
        verify_dns_length(&domain.ascii, false).then_some(())?;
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
    let nfd = DecomposingNormalizerBorrowed::new_nfd();
    let [written_lower, read_lower] =
        [written, read].map(|it| nfd.normalize_iter(it.chars().flat_map(char::to_lowercase)));
    written_lower.eq(read_lower) && !written.contains(SIGNS)
}
