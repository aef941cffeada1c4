//! Language tags, as far as choosing messages needs them: language, script, region and variant.
//!
//! `unic-langid` refuses what clients send (extensions, POSIX suffixes) and allocates for variants,
//! so this reads the subtags and `unic-langid` checks each.

use core::fmt;

use unic_langid::LanguageIdentifier;
use unic_langid::subtags::{Language, Region, Script, Variant};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Tag {
    language: Language,
    script: Option<Script>,
    region: Option<Region>,
    /// From a POSIX modifier, such as `@valencia`.
    variant: Option<Variant>,
}

impl Tag {
    /// The start of a tag or a POSIX locale. What follows the region is ignored.
    pub(super) fn parse(text: &str) -> Option<Self> {
        Self::read(text).map(|(tag, _)| tag)
    }

    /// Like `parse`, but refuses a tag of which it would ignore a subtag.
    pub(super) fn parse_whole(text: &str) -> Option<Self> {
        Self::read(text).and_then(|(tag, is_whole)| is_whole.then_some(tag))
    }

    fn read(text: &str) -> Option<(Self, bool)> {
        let text = text.trim().as_bytes();
        let (tag, suffix) =
            text.split_at(text.iter().take_while(|it| !matches!(it, b'.' | b'@')).count());
        let mut subtags = tag.split(|it| matches!(it, b'-' | b'_')).peekable();
        // Longer ones are reserved, so `english` is junk and not a language.
        let language = Language::from_bytes(subtags.next().filter(|it| it.len() <= 3)?).ok()?;
        let extended =
            subtags.next_if(|it| it.len() == 3 && it.iter().all(u8::is_ascii_alphabetic));
        let script = subtags.peek().and_then(|it| Script::from_bytes(it).ok());
        subtags.next_if(|_| script.is_some());
        let region = subtags.peek().and_then(|it| Region::from_bytes(it).ok());
        subtags.next_if(|_| region.is_some());
        let is_whole = extended.is_none() && subtags.peek().is_none();

        let mut tag = Self { language, script, region, variant: None };
        if region.is_none() && extended.is_some_and(|it| it.eq_ignore_ascii_case(b"yue")) {
            tag.script = script.or("Hant".parse().ok());
        }
        if let Some(modifier) = suffix.split(|it| *it == b'@').nth(1).or(subtags.next()) {
            tag.modify(modifier.split(|it| *it == b'.').next().unwrap_or(modifier));
        }
        Some((tag, is_whole))
    }

    /// `@euro` is no variant, and is ignored.
    fn modify(&mut self, modifier: &[u8]) {
        const SCRIPTS: [(&str, &str); 3] =
            [("latin", "Latn"), ("cyrillic", "Cyrl"), ("devanagari", "Deva")];
        match SCRIPTS.iter().find(|(name, _)| name.as_bytes().eq_ignore_ascii_case(modifier)) {
            Some((_, script)) => self.script = self.script.or(script.parse().ok()),
            None => {
                self.variant = Variant::from_bytes(modifier).ok().filter(|_| modifier.len() > 4)
            }
        }
    }

    /// Chinese is asked for by region, and written by script.
    fn script(self) -> Option<Script> {
        if self.script.is_some() || self.language != "zh" {
            return self.script;
        }
        let traditional = self.region.is_some_and(|it| ["TW", "HK", "MO"].contains(&it.as_str()));
        if traditional { "Hant" } else { "Hans" }.parse().ok()
    }

    /// Whether both name the same messages.
    pub(super) fn is(self, other: Self) -> bool {
        self.serves(other) && other.serves(self)
    }

    /// Whether this is `wanted` or a parent of it, as `de` is of `de-CH`.
    pub(super) fn serves(self, wanted: Self) -> bool {
        self.language == wanted.language
            && self.script().is_none_or(|script| wanted.script() == Some(script))
            && self.region.is_none_or(|region| wanted.region == Some(region))
            && self.variant.is_none_or(|variant| wanted.variant == Some(variant))
    }

    /// Whether a reader of `wanted` can read this, whatever the region.
    #[inline]
    pub(super) fn is_akin(&self, wanted: &Self) -> bool {
        self.language == wanted.language
            && self.script().zip(wanted.script()).is_none_or(|(a, b)| a == b)
    }

    /// Whether the messages of both can stand in one response. A script that only one of them names
    /// may not be the other's, as with `hi-Latn` and `hi`.
    pub(super) fn mixes_with(self, other: Self) -> bool {
        self.language == other.language && self.script() == other.script()
    }

    /// Smaller for an akin tag that is likelier to suit.
    pub(super) fn distance(self, wanted: Self) -> (bool, bool) {
        (self.script() != wanted.script(), self.variant != wanted.variant)
    }

    /// Whether this range of a header covers `tag`. A bare `zh` covers both scripts.
    pub(super) fn covers(self, tag: Self) -> bool {
        self.serves(tag) || (self.precision() == 0 && self.language == tag.language)
    }

    /// Larger for a tag that says more.
    pub(super) fn precision(self) -> u8 {
        4 * u8::from(self.variant.is_some())
            + 2 * u8::from(self.region.is_some())
            + u8::from(self.script.is_some())
    }

    /// The language alone.
    pub(super) fn bare(self) -> LanguageIdentifier {
        LanguageIdentifier::from_parts(self.language, None, None, &[])
    }

    pub(super) fn locale(self, extension: &str) -> Option<icu_locale_core::Locale> {
        alloc::format!("{self}{extension}").parse().ok()
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        LanguageIdentifier::from_parts(
            self.language,
            self.script,
            self.region,
            self.variant.as_slice(),
        )
        .fmt(f)
    }
}
