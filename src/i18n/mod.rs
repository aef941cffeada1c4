//! Messages in 16 languages, and your own in [Fluent](https://projectfluent.org) files.
//!
//! The translations are model-written. Replace any of them with [`Catalog::with_messages`].
//!
//! ```
//! use sguard::{Guard, i18n::Catalog};
//!
//! let catalog = Catalog::builtin().with_messages("de", "not_blank = bitte ausfüllen")?;
//! let error = Guard::that("", "name").not_blank().length(2..).ensure().unwrap_err();
//!
//! let german: Vec<_> = error.iter().map(|it| catalog.message(it, "de-CH,en;q=0.5")).collect();
//! assert_eq!(german, ["bitte ausfüllen", "muss mindestens 2 Zeichen haben"]);
//!
//! // From here on, `localized` and `message` use it too.
//! sguard::messages::install(catalog)?;
//! assert_eq!(error.first().localized("fr"), "doit contenir du texte");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Entry | For |
//! |---|---|
//! | `min_length` | a failure's code, built in or yours. It is not always the rule's name. |
//! | `user-name` | the [key](crate::Guard::key) `user-name` or `user.name` |
//! | `field-email` | the name of the field `email`, in `$field` and as a named bound |
//!
//! An entry's variables are the failure's parameters, such as `{ $min }`, and `{ $field }`. One that
//! asks for anything else is passed over, so that nobody sees a raw placeholder.

mod accept;
mod builtin;
mod language;
mod layer;
mod load;
mod lookup;
mod nesting;
mod number;
mod plurals;
mod render;
mod tag;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

pub use load::CatalogError;

use crate::error::Failure;
use crate::messages::{self, Messages};
use language::Language;
use tag::Tag;

/// Messages by language. Make one when the program starts, and share or
/// [install](crate::messages::install) it.
///
/// Wherever it takes a language, that is a tag (`pt-BR`), a POSIX locale (`de_DE.UTF-8`) or a whole
/// `Accept-Language` header, in any letter case. Anything else means the default language.
pub struct Catalog {
    languages: Vec<Language>,
    /// An index into `languages`.
    default: usize,
    isolating: bool,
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
            // It may be the parent of another.
            self.languages.iter_mut().for_each(|it| _ = it.lineage.take());
            self.languages.push(Language::new(tag, None));
            self.languages.len() - 1
        });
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
            language.lineage.take();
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

impl Messages for Catalog {
    fn for_code(&self, failure: Failure<'_>, language: &str) -> Option<String> {
        let find = |entry| self.find(entry, Some(failure), language);
        find((failure.message_code(), failure.wording())).or_else(|| {
            messages::english::has_limit(failure).then(|| find(("out_of_range", None)))?
        })
    }

    fn for_key(&self, key: &str, failure: Failure<'_>, language: &str) -> Option<String> {
        self.find((key, None), Some(failure), language)
    }

    fn fallback(&self, language: &str) -> Option<String> {
        self.find(("sguard-invalid", None), None, language)
    }

    fn language(&self, language: &str) -> &str {
        Catalog::language(self, language)
    }

    fn __shorten<'a>(&'a self, language: &'a str) -> &'a str {
        Catalog::language(self, language)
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
