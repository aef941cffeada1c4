//! Collation by a language's rules.

use alloc::borrow::Cow;
use alloc::string::String;

use icu_collator::Collator;
use icu_collator::options::{CollatorOptions, Strength};
use icu_locale_core::Locale;

use super::{Collation, Order};
use crate::types::is_mark;

/// The error of a [`Collation`] for something that is not a language tag.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{tag:?} is not a language tag such as \"de\" or \"sv-SE\"")]
pub struct CollationError {
    tag: String,
}

impl Collation {
    /// By the rules of a language, given as a BCP 47 tag. `"und"` is the root locale, which is
    /// also used for a language that has no rules of its own.
    ///
    /// # Errors
    ///
    /// `tag` is not a well-formed language tag.
    ///
    /// ```
    /// use sguard::{Collation, Guard};
    ///
    /// assert!(Guard::that("ä", "").collate(Collation::locale("de")?).less_than("z").check());
    /// assert!(Guard::that("ä", "").collate(Collation::locale("sv")?).greater_than("z").check());
    /// # Ok::<(), sguard::CollationError>(())
    /// ```
    pub fn locale(tag: &str) -> Result<Self, CollationError> {
        Self::language(tag, Strength::Tertiary)
    }

    /// Like [`locale`](Self::locale), but letters that differ only in case are equal. So are
    /// other variants of one character, such as `²` and `2`. Accents still count.
    ///
    /// # Errors
    ///
    /// `tag` is not a well-formed language tag.
    ///
    /// ```
    /// let turkish = sguard::Collation::locale_ignore_case("tr")?;
    /// assert!(turkish.compare("İstanbul", "istanbul").is_eq());
    /// # Ok::<(), sguard::CollationError>(())
    /// ```
    pub fn locale_ignore_case(tag: &str) -> Result<Self, CollationError> {
        Self::language(tag, Strength::Secondary)
    }

    fn language(tag: &str, strength: Strength) -> Result<Self, CollationError> {
        let mut options = CollatorOptions::default();
        options.strength = Some(strength);
        let locale = Locale::try_from_str(tag).ok();
        let collator = locale.and_then(|locale| Collator::try_new(locale.into(), options).ok());
        let collator = collator.ok_or_else(|| CollationError { tag: tag.into() })?;
        Ok(Self(Order::Language(collator.into())))
    }
}

/// The collator takes quadratic time in a run of marks. As in the Stream-Safe Text Format of UAX 15,
/// a grapheme joiner, which sorts as nothing, ends a run after 30.
pub(super) fn stream_safe(text: &str) -> Cow<'_, str> {
    const MAX_RUN: usize = 30;
    // A mark has two bytes or more, so a longer run has one of these places in its first half.
    let is_in_run = |at: usize| {
        let rest = (at..at + 4).find_map(|start| text.get(start..)).unwrap_or_default();
        rest.chars().take(8).take_while(|next| is_mark(*next)).count() == 8
    };
    if !(0..text.len()).step_by(MAX_RUN).any(is_in_run) {
        return text.into();
    }
    let (mut safe, mut run) = (String::with_capacity(text.len()), 0);
    for next in text.chars() {
        run = if is_mark(next) { run + 1 } else { 0 };
        if run > MAX_RUN {
            safe.push('\u{34f}');
            run = 1;
        }
        safe.push(next);
    }
    safe.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_run_of_marks_is_left_longer_than_thirty() {
        for (mark, before) in ["\u{301}", "\u{f71}", "\u{f73}", "\u{1d165}"]
            .into_iter()
            .flat_map(|mark| (0..70).map(move |n| (mark, n)))
        {
            let text = |marks| "a".repeat(before) + &mark.repeat(marks);
            assert_eq!(stream_safe(&text(30)), text(30));
            assert_eq!(stream_safe(&text(31)), text(30) + "\u{34f}" + mark);
        }
    }
}
