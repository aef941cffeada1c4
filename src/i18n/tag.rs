//! Language tags, as far as choosing messages needs them: language, script and region.
//!
//! `unic-langid` refuses what clients send (extensions, POSIX suffixes) and allocates for variants,
//! so this reads the three subtags and `unic-langid` checks each.

use core::fmt;

use unic_langid::LanguageIdentifier;
use unic_langid::subtags::{Language, Region, Script};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Tag {
    language: Language,
    script: Option<Script>,
    region: Option<Region>,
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
        let without_encoding = text.trim().split(['.', '@']).next()?;
        let mut subtags = without_encoding.split(['-', '_']).peekable();
        // Longer ones are reserved, so `english` is junk and not a language.
        let language = subtags.next().filter(|it| it.len() <= 3)?.parse().ok()?;
        let script = subtags.peek().and_then(|it| it.parse().ok());
        subtags.next_if(|_| script.is_some());
        let region = subtags.peek().and_then(|it| it.parse().ok());
        subtags.next_if(|_| region.is_some());
        Some((Self { language, script, region }, subtags.next().is_none()))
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
    }

    /// Whether a reader of `wanted` can read this, whatever the region.
    pub(super) fn is_akin(self, wanted: Self) -> bool {
        self.language == wanted.language
            && self.script().zip(wanted.script()).is_none_or(|(a, b)| a == b)
    }

    /// Whether this range of a header covers `tag`. A bare `zh` covers both scripts.
    pub(super) fn covers(self, tag: Self) -> bool {
        self.serves(tag) || (self.precision() == 0 && self.language == tag.language)
    }

    /// Larger for a tag that says more.
    pub(super) fn precision(self) -> u8 {
        2 * u8::from(self.region.is_some()) + u8::from(self.script.is_some())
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
        LanguageIdentifier::from_parts(self.language, self.script, self.region, &[]).fmt(f)
    }
}
