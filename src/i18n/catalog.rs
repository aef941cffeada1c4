//! The languages, and how an application adds to them.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::builtin;
use super::language::Language;
use super::load::{self, CatalogError};
use super::tag::Tag;
use crate::error::Failure;
use crate::messages;

/// Messages by language. Make one when the program starts, and share or
/// [install](crate::messages::install) it.
///
/// Wherever it takes a language, that is a tag (`pt-BR`), a POSIX locale (`de_DE.UTF-8`) or a whole
/// `Accept-Language` header, in any letter case. Anything else means the default language.
pub struct Catalog {
    pub(super) languages: Vec<Language>,
    /// An index into `languages`.
    pub(super) default: usize,
    pub(super) isolating: bool,
}

impl Catalog {
    /// The built-in languages, with English as the default. Each is parsed when it is first used.
    pub fn builtin() -> Self {
        let language = |(name, text): &(&str, &'static str)| {
            Some(Language::new(Tag::parse(name)?, Some(text)))
        };
        let languages = builtin::LANGUAGES.iter().filter_map(language).collect();
        Self { languages, default: 0, isolating: false }
    }

    /// Adds the messages in `fluent`, the text or the bytes of an `.ftl` file, to a language, which
    /// may be a new one. They replace the built-in ones of the same name, and any added before.
    ///
    /// # Errors
    ///
    /// `language` is not a tag, or `fluent` is not UTF-8, has a syntax error or has an entry twice.
    ///
    /// ```
    /// let catalog = sguard::i18n::Catalog::builtin().with_messages("sv", "required = måste anges")?;
    /// assert_eq!(catalog.language("sv_SE.UTF-8"), "sv");
    /// # Ok::<(), sguard::i18n::CatalogError>(())
    /// ```
    pub fn with_messages(
        mut self,
        language: &str,
        fluent: impl AsRef<[u8]>,
    ) -> Result<Self, CatalogError> {
        let tag = Tag::parse_whole(language).ok_or_else(|| CatalogError::bad_tag(language))?;
        let text = load::checked(fluent.as_ref())?;
        let index = self.languages.iter().position(|it| it.tag.is(tag)).unwrap_or_else(|| {
            self.languages.push(Language::new(tag, None));
            self.languages.len() - 1
        });
        // The language may be a parent of another, or its kin.
        self.languages.iter_mut().for_each(|it| _ = it.family.take());
        self.languages[index].own.get_or_insert_default().add(&text);
        Ok(self)
    }

    /// Sets the language that is used where no other is asked for, or none that is asked for is
    /// here. English still fills its gaps.
    ///
    /// # Errors
    ///
    /// The catalog has no such language. Add its messages first.
    ///
    /// ```
    /// let catalog = sguard::i18n::Catalog::builtin().with_default_language("tr")?;
    /// assert_eq!(catalog.language("gu"), "tr");
    /// # Ok::<(), sguard::i18n::CatalogError>(())
    /// ```
    pub fn with_default_language(mut self, language: &str) -> Result<Self, CatalogError> {
        self.default = self.index_of(language)?;
        Ok(self)
    }

    /// Keeps only these languages, their parents and the default one. Use it where your own messages
    /// exist in a few, so that a client gets one of those and not a mix.
    ///
    /// # Errors
    ///
    /// The catalog has no such language. Add its messages first.
    ///
    /// ```
    /// let catalog = sguard::i18n::Catalog::builtin().only(&["en", "fr"])?;
    /// assert_eq!(catalog.language("de,fr;q=0.8"), "fr");
    /// # Ok::<(), sguard::i18n::CatalogError>(())
    /// ```
    pub fn only(mut self, languages: &[&str]) -> Result<Self, CatalogError> {
        let mut kept = self.lineage(self.languages[self.default].tag);
        for language in languages {
            kept.extend(self.lineage(self.languages[self.index_of(language)?].tag));
        }
        self.default = (0..self.default).filter(|index| kept.contains(index)).count();
        let mut keeps = (0..).map(|index| kept.contains(&index));
        self.languages.retain_mut(|language| {
            language.family.take();
            keeps.next() == Some(true)
        });
        Ok(self)
    }

    fn index_of(&self, language: &str) -> Result<usize, CatalogError> {
        let tag = Tag::parse(language).ok_or_else(|| CatalogError::bad_tag(language))?;
        self.nearest(tag, |_| true).ok_or_else(|| CatalogError::unknown(language))
    }

    /// Puts Unicode isolation marks around the values in a message, which keeps left-to-right text
    /// in order within right-to-left text. They are invisible, and off by default.
    #[must_use]
    pub fn with_isolation_marks(mut self) -> Self {
        self.isolating = true;
        self
    }

    /// The message of `failure` in `language`.
    pub fn message<'e>(&self, failure: impl Into<Failure<'e>>, language: &str) -> String {
        messages::resolve(Some(self), failure.into(), language)
    }

    /// The tag of the language that answers a request for `language`, as for `Content-Language`.
    pub fn language(&self, language: &str) -> &str {
        &self.languages[self.choose(language)].name
    }

    /// The tags of all its languages.
    pub fn languages(&self) -> impl Iterator<Item = &str> {
        self.languages.iter().map(|language| language.name.as_str())
    }
}

impl Default for Catalog {
    fn default() -> Self {
        Self::builtin()
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Catalog")
            .field("default", &self.languages[self.default].name)
            .field("languages", &self.languages().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}
