//! Collation by a language's rules.

use alloc::string::String;

use icu_collator::Collator;
use icu_collator::options::{CollatorOptions, Strength};
use icu_locale_core::Locale;

use super::{Collation, Order};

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
