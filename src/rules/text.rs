//! What text contains.

use crate::error::Rule;
use crate::guard::{Guard, State};
#[cfg(feature = "schema")]
use crate::operands::ecma;
use crate::operands::{Needle, Part, Uncollated, describe_part};
use crate::types::{Text, is_mark};

/// # Text
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Text contains `expected`, which is text or a `char`; or a collection has it as an item.
    ///
    /// ```
    /// assert!(sguard::Guard::that("a-b", "slug").contains('-').check());
    /// assert!(sguard::Guard::that(&[80, 443], "ports").contains(443).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains<M>(self, expected: impl Needle<T, M>) -> Self
    where
        C: Uncollated,
    {
        let rule = rule!(self, "contains", &["expected"] => expected.note(true));
        match self.subject() {
            Some(value) if !expected.is_in(value) => {
                self.fail(rule, move |failure| expected.describe(value, failure))
            }
            _ => self.pass(),
        }
    }

    /// The opposite of [`contains`](Self::contains).
    ///
    /// ```
    /// assert!(!sguard::Guard::that("../etc", "file").not_contains("..").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_contains<M>(self, unwanted: impl Needle<T, M>) -> Self
    where
        C: Uncollated,
    {
        let rule = rule!(self, "not_contains", &["expected"] => unwanted.note(false));
        match self.subject() {
            Some(value) if unwanted.is_in(value) => {
                self.fail(rule, move |failure| unwanted.describe(value, failure))
            }
            _ => self.pass(),
        }
    }

    /// The text starts with `expected`, which is text or a `char`.
    ///
    /// ```
    /// assert!(sguard::Guard::that("SKU-1", "sku").starts_with("SKU-").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn starts_with<M>(self, expected: impl Part<M>) -> Self
    where
        T: Text,
        C: Uncollated,
    {
        let rule = rule!(self, "starts_with", &["expected"] =>
            Some(Note::Pattern(["^", &expected.with_text(ecma::literal)].concat())));
        self.part_rule(rule, expected, |text, part| starts_with(text, part))
    }

    /// The text ends with `expected`, which is text or a `char`.
    ///
    /// ```
    /// assert!(sguard::Guard::that("logo.png", "file").ends_with(".png").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ends_with<M>(self, expected: impl Part<M>) -> Self
    where
        T: Text,
        C: Uncollated,
    {
        let rule = rule!(self, "ends_with", &["expected"] =>
            Some(Note::Pattern(expected.with_text(ecma::literal) + "$")));
        self.part_rule(rule, expected, |text, part| ends_with(text, part))
    }

    /// The text has only ASCII characters.
    ///
    /// ```
    /// assert!(!sguard::Guard::that("café", "slug").ascii().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ascii(self) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "ascii" => Some(Note::Pattern(r"^[\u0000-\u007F]*$".into())));
        self.text_rule(rule, ascii)
    }

    /// The text has only letters and digits, of any script, and the marks on its letters.
    /// Add [`ascii`](Self::ascii) to narrow
    /// that, and [`not_empty`](Self::not_empty) to refuse `""`.
    ///
    /// ```
    /// assert!(sguard::Guard::that("café42", "name").alphanumeric().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn alphanumeric(self) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "alphanumeric");
        self.text_rule(rule, alphanumeric)
    }

    /// The text has no control characters. Tabs and line breaks are control characters.
    ///
    /// ```
    /// assert!(!sguard::Guard::that("a\nb", "title").no_control_chars().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn no_control_chars(self) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "no_control_chars" =>
            Some(Note::Pattern(r"^[^\u0000-\u001F\u007F-\u009F]*$".into())));
        self.text_rule(rule, no_control_chars)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn part_rule<M>(
        self,
        rule: &'static Rule,
        part: impl Part<M>,
        test: impl FnOnce(&str, &str) -> bool,
    ) -> Self
    where
        T: Text,
    {
        match self.subject().map(T::as_text) {
            Some(text) if !part.with_text(|part| test(text, part)) => {
                self.fail(rule, move |failure| describe_part(text, &part, failure))
            }
            _ => self.pass(),
        }
    }
}

/// The test of [`Guard::contains`].
pub fn contains<T: ?Sized, M>(value: &T, expected: impl Needle<T, M>) -> bool {
    expected.is_in(value)
}

/// The test of [`Guard::not_contains`].
pub fn not_contains<T: ?Sized, M>(value: &T, unwanted: impl Needle<T, M>) -> bool {
    !unwanted.is_in(value)
}

/// The test of [`Guard::starts_with`].
#[inline]
pub fn starts_with<M>(text: &str, expected: impl Part<M>) -> bool {
    expected.with_text(|part| text.starts_with(part))
}

/// The test of [`Guard::ends_with`].
#[inline]
pub fn ends_with<M>(text: &str, expected: impl Part<M>) -> bool {
    expected.with_text(|part| text.ends_with(part))
}

/// The test of [`Guard::ascii`].
#[inline]
pub fn ascii(text: &str) -> bool {
    text.is_ascii()
}

/// The test of [`Guard::alphanumeric`].
pub fn alphanumeric(text: &str) -> bool {
    let mut letter = None;
    text.chars().all(|next| {
        if let Some(letter) = letter
            && is_mark(next)
        {
            return !(char::is_ascii(&letter) && is_invisible(next));
        }
        letter = next.is_alphabetic().then_some(next);
        next.is_alphanumeric()
    })
}

/// The marks that only choose a glyph. ASCII has none to choose, so there they would hide a twin.
fn is_invisible(mark: char) -> bool {
    matches!(mark, '\u{34f}' | '\u{17b4}' | '\u{17b5}' | '\u{180b}'..='\u{180f}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..)
}

/// The test of [`Guard::no_control_chars`].
pub fn no_control_chars(text: &str) -> bool {
    !text.chars().any(char::is_control)
}
