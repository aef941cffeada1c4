//! The length of text in several units, and the size of collections.

use core::marker::PhantomData;

use crate::guard::{Guard, State};
#[cfg(feature = "graphemes")]
use crate::operands::Graphemes;
use crate::operands::{Bytes, Given, In, Lengths, Measured, Utf16};
use crate::types::Text;

/// # Length
///
/// These take a `usize` for exactly that length, or any range of them, such as `3..=20`, `8..` or
/// `..=30`. A failure on text has the code `min_length` or `max_length`, and one on a collection `min_count` or `max_count`. Its parameters
/// are `min`, `max`, `length` and, where that is not characters, `unit`.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Text has this many characters (Unicode scalar values), or a collection this many items.
    ///
    /// ```
    /// assert!(sguard::Guard::that("日本語", "name").length(1..=3).check());
    /// assert!(sguard::Guard::that(&[1, 2], "ids").length(2..).check());
    ///
    /// let error = sguard::Guard::that("EURO", "currency").length(3).ensure().unwrap_err();
    /// assert_eq!(error.first().message(), "must have exactly 3 characters");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn length<K>(self, range: impl Given<As: Lengths<impl Sized>>) -> Self
    where
        T: Measured<K>,
    {
        let (range, value) = (range.given(), self.value);
        describe!(self, "length", range.limits().note::<T>());
        self.measure(value, range)
    }

    /// Text has this many bytes of UTF-8.
    ///
    /// ```
    /// assert!(sguard::Guard::that("日本語", "name").byte_length(9).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn byte_length(self, range: impl Given<As: Lengths<impl Sized>>) -> Self
    where
        T: Text,
    {
        let range = range.given();
        // A character is one of these or more.
        describe!(
            self,
            "byte_length",
            Some(Note::AtLeast(Note::Length(None, Some(range.limits().max?)).into()))
        );
        self.length_in::<Bytes, _>(range)
    }

    /// Text has this many UTF-16 code units, as .NET, Java and JavaScript count.
    ///
    /// ```
    /// assert!(sguard::Guard::that("🦀", "name").utf16_length(2).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn utf16_length(self, range: impl Given<As: Lengths<impl Sized>>) -> Self
    where
        T: Text,
    {
        let range = range.given();
        // A character is one of these or more.
        describe!(
            self,
            "utf16_length",
            Some(Note::AtLeast(Note::Length(None, Some(range.limits().max?)).into()))
        );
        self.length_in::<Utf16, _>(range)
    }

    /// Text has this many characters as a reader sees them: extended grapheme clusters. One of
    /// those can be of any size, so limit the bytes too.
    ///
    /// ```
    /// assert!(sguard::Guard::that("🇹🇷", "flag").grapheme_length(..=1).check());
    /// ```
    #[cfg(feature = "graphemes")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn grapheme_length(self, range: impl Given<As: Lengths<impl Sized>>) -> Self
    where
        T: Text,
    {
        let range = range.given();
        describe!(
            self,
            "grapheme_length",
            Some(Note::AtLeast(Note::Length(Some(range.limits().min?), None).into()))
        );
        self.length_in::<Graphemes, _>(range)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn length_in<K, M>(self, range: impl Lengths<M>) -> Self
    where
        T: Text,
        for<'t> In<'t, K>: Measured<K>,
    {
        let text = self.subject().map(|text| In(text.as_text(), PhantomData));
        self.measure(text.as_ref(), range)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn measure<K, M, L: Lengths<M>>(
        self,
        value: Option<&(impl Measured<K> + ?Sized)>,
        range: L,
    ) -> Self {
        let limits = range.limits();
        match value {
            Some(value) if !value.fits(limits) => {
                self.fail_length(value, limits.min, limits.max, L::IS_EXACT)
            }
            _ => self.pass(),
        }
    }
}

/// The test of [`Guard::length`].
pub fn length<K>(
    value: &(impl Measured<K> + ?Sized),
    range: impl Given<As: Lengths<impl Sized>>,
) -> bool {
    value.fits(range.given().limits())
}

/// The test of [`Guard::byte_length`].
pub fn byte_length(text: &str, range: impl Given<As: Lengths<impl Sized>>) -> bool {
    length(&In::<Bytes>(text, PhantomData), range)
}

/// The test of [`Guard::utf16_length`].
pub fn utf16_length(text: &str, range: impl Given<As: Lengths<impl Sized>>) -> bool {
    length(&In::<Utf16>(text, PhantomData), range)
}

/// The test of [`Guard::grapheme_length`].
#[cfg(feature = "graphemes")]
pub fn grapheme_length(text: &str, range: impl Given<As: Lengths<impl Sized>>) -> bool {
    length(&In::<Graphemes>(text, PhantomData), range)
}
