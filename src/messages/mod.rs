//! Turns failures into text, and lets an application replace any of it in one place.
//!
//! A failure's message is the first of these that exists:
//!
//! 1. [`Messages::for_key`] for each [`key`](crate::Guard::key), in the order given;
//! 2. the text given with [`message`](crate::Guard::message);
//! 3. [`Messages::for_code`], then the built-in English for the code;
//! 4. for a deserialized failure, the message that its sender wrote;
//! 5. `[key]` if a key was given, else [`Messages::fallback`], else "is not valid".
//!
//! ```
//! use sguard::{Failure, Guard, messages::{self, Messages}};
//!
//! struct Friendly;
//!
//! impl Messages for Friendly {
//!     fn for_code(&self, failure: Failure<'_>, _language: &str) -> Option<String> {
//!         (failure.code() == "not_blank").then(|| "please fill this in".into())
//!     }
//! }
//!
//! messages::install(Friendly)?;
//! let error = Guard::that(" ", "name").not_blank().ensure().unwrap_err();
//! assert_eq!(error.first().message(), "please fill this in");
//! # Ok::<(), messages::AlreadyInstalled>(())
//! ```

mod display;
pub(crate) mod english;
pub(crate) mod sides;
#[cfg(feature = "input")]
pub(crate) mod relay;

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;

use once_cell::race::OnceBox;

use crate::error::{Failure, OwnedFailure};
use english::{Audience, Sentence};

/// A source of message texts. Whatever it leaves as `None` comes from the built-in English.
///
/// `language` is what the caller of [`Failure::localized`] passed, and is empty where the default
/// language is wanted. Show a parameter by its [`name`](crate::error::Value::name) if it has one:
/// the value of a named bound may be another input, or the server's own.
pub trait Messages: Send + Sync + 'static {
    /// The message for the failure's [code](Failure::message_code).
    fn for_code(&self, failure: Failure<'_>, language: &str) -> Option<String>;

    /// The message for one of the failure's keys.
    fn for_key(&self, key: &str, failure: Failure<'_>, language: &str) -> Option<String> {
        let _ = (key, failure, language);
        None
    }

    /// The message for a code that has none: "is not valid".
    fn fallback(&self, language: &str) -> Option<String> {
        let _ = language;
        None
    }

    /// The tag of the language that answers a request for `language`.
    fn language(&self, language: &str) -> &str {
        let _ = language;
        "en"
    }

    /// A short request that gets the same messages as `language`, so that a header is read once
    /// for a response and not once for each failure.
    #[doc(hidden)]
    fn __shorten<'a>(&'a self, language: &'a str) -> &'a str {
        language
    }

    /// Appends what [`for_code`](Self::for_code) gives, so that a response is written in one buffer.
    #[doc(hidden)]
    fn __write_for_code(
        &self,
        failure: Failure<'_>,
        language: &str,
        out: &mut String,
    ) -> Option<()> {
        self.for_code(failure, language).map(|text| match out.capacity() {
            0 => *out = text,
            _ => out.push_str(&text),
        })
    }
}

static INSTALLED: OnceBox<Box<dyn Messages>> = OnceBox::new();

/// Sets the messages of the whole process, also for errors made by other crates.
///
/// # Errors
///
/// Messages can be installed once. A second call changes nothing.
pub fn install(messages: impl Messages) -> Result<(), AlreadyInstalled> {
    INSTALLED.set(Box::new(Box::new(messages))).map_err(|_| AlreadyInstalled)
}

/// The error of a second [`install`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("messages are already installed")]
#[non_exhaustive]
pub struct AlreadyInstalled;

pub(crate) fn installed() -> Option<&'static dyn Messages> {
    INSTALLED.get().map(|messages| &**messages)
}

/// The message of `failure`, in the order that the module's docs give.
pub(crate) fn resolve(
    messages: Option<&dyn Messages>,
    failure: Failure<'_>,
    language: &str,
) -> String {
    Message::of(messages, failure, language, Audience::Reader).into_string()
}

/// Appends what [`resolve`] gives.
#[cfg(feature = "serde")]
pub(crate) fn write(
    messages: Option<&dyn Messages>,
    failure: Failure<'_>,
    language: &str,
    out: &mut String,
) -> core::fmt::Result {
    match Message::unless_written(messages, failure, language, Audience::Reader, out) {
        Some(Message::Text(text)) => core::fmt::Write::write_str(out, &text),
        Some(Message::English(sentence)) => sentence.write_to(out),
        None => Ok(()),
    }
}

const INVALID: &str = "is not valid";

enum Message<'e> {
    Text(Cow<'e, str>),
    /// Not yet written, so that `Display` allocates nothing.
    English(Sentence<'e>),
}

impl<'e> Message<'e> {
    fn into_string(self) -> String {
        match self {
            Self::Text(text) => text.into_owned(),
            Self::English(sentence) => {
                let mut text = String::with_capacity(64);
                // Writing to a `String` cannot fail.
                let _ = sentence.write_to(&mut text);
                text
            }
        }
    }

    fn of(
        messages: Option<&dyn Messages>,
        failure: Failure<'e>,
        language: &str,
        audience: Audience,
    ) -> Self {
        let mut text = String::new();
        Self::unless_written(messages, failure, language, audience, &mut text)
            .unwrap_or_else(|| Self::Text(text.into()))
    }

    /// `None` if `messages` has appended its text for the failure's code to `out`.
    #[inline(always)]
    fn unless_written(
        messages: Option<&dyn Messages>,
        failure: Failure<'e>,
        language: &str,
        audience: Audience,
        out: &mut String,
    ) -> Option<Self> {
        // Keys, own messages and the sides of an `either` are all edits, which most failures lack.
        let is_edited = !failure.is_plain();
        let keyed = |source: &dyn Messages| {
            failure.keys().find_map(|key| source.for_key(key, failure, language))
        };
        Some(Self::Text(if let Some(text) = messages.filter(|_| is_edited).and_then(keyed) {
            text.into()
        } else if let Some(text) = is_edited.then(|| failure.own_message(false)).flatten() {
            text.into()
        } else if messages.and_then(|it| it.__write_for_code(failure, language, out)).is_some() {
            return None;
        } else if let Some(sentence) = Sentence::of(failure, audience) {
            let sides = || sides::halves(messages, failure, language, audience);
            let Some(halves) = is_edited.then(sides).flatten() else {
                return Some(Self::English(sentence));
            };
            halves.join(", or ").into()
        } else if let Some(text) = failure.own_message(true).filter(|text| *text != INVALID) {
            text.into()
        } else if let Some(key) = failure.keys().next() {
            ["[", key, "]"].concat().into()
        } else {
            let fallback = messages.and_then(|source| source.fallback(language));
            fallback.map_or(INVALID.into(), Cow::Owned)
        }))
    }
}

impl Failure<'_> {
    /// What is wrong, without the path or the actual value: `must be between 13 and 130`.
    pub fn message(&self) -> String {
        self.localized("")
    }

    /// The [`message`](Self::message) in another language.
    ///
    /// The languages are those of the [installed](install) messages. Until some are installed,
    /// such as the `Catalog` of feature `i18n`, every message is in English.
    pub fn localized(&self, language: &str) -> String {
        resolve(installed(), *self, language)
    }
}

impl OwnedFailure {
    /// See [`Failure::message`].
    pub fn message(&self) -> String {
        self.as_failure().message()
    }

    /// See [`Failure::localized`].
    pub fn localized(&self, language: &str) -> String {
        self.as_failure().localized(language)
    }
}
