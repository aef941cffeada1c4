//! The length of text in several units, and the size of collections.

use core::marker::PhantomData;
use core::ops::RangeBounds;

use crate::guard::{Guard, State};
#[cfg(feature = "graphemes")]
use crate::operands::Graphemes;
use crate::operands::{Bytes, In, Limits, Measured, Utf16};
use crate::types::Text;

/// # Length
///
/// These take any range, such as `3..=20`, `8..` or `..=30`. A failure on text has the code
/// `min_length` or `max_length`, and one on a collection `min_count` or `max_count`. Its parameters
/// are `min`, `max`, `length` and, where that is not characters, `unit`.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Text has this many characters (Unicode scalar values), or a collection this many items.
    ///
    /// ```
    /// assert!(sguard::Guard::that("日本語", "name").length(1..=3).check());
    /// assert!(sguard::Guard::that(&[1, 2], "ids").length(2..).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn length<K>(self, range: impl RangeBounds<usize>) -> Self
    where
        T: Measured<K>,
    {
        describe!(self, "length", Limits::of(&range).note::<T>());
        let limits = Limits::of(&range);
        match self.value {
            Some(value) if !value.fits(limits) => self.fail_length(value, limits.min, limits.max),
            _ => self.pass(),
        }
    }

    /// Text has this many bytes of UTF-8.
    ///
    /// ```
    /// assert!(sguard::Guard::that("日本語", "name").byte_length(9..=9).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn byte_length(self, range: impl RangeBounds<usize>) -> Self
    where
        T: Text,
    {
        // A character is one of these or more.
        describe!(
            self,
            "byte_length",
            Some(Note::AtLeast(Note::Length(None, Some(Limits::of(&range).max?)).into()))
        );
        self.length_in::<Bytes>(Limits::of(&range))
    }

    /// Text has this many UTF-16 code units, as .NET, Java and JavaScript count.
    ///
    /// ```
    /// assert!(sguard::Guard::that("🦀", "name").utf16_length(2..=2).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn utf16_length(self, range: impl RangeBounds<usize>) -> Self
    where
        T: Text,
    {
        // A character is one of these or more.
        describe!(
            self,
            "utf16_length",
            Some(Note::AtLeast(Note::Length(None, Some(Limits::of(&range).max?)).into()))
        );
        self.length_in::<Utf16>(Limits::of(&range))
    }

    /// Text has this many characters as a reader sees them: extended grapheme clusters. One of
    /// those can be of any size, so limit the bytes too.
    ///
    /// ```
    /// assert!(sguard::Guard::that("🇹🇷", "flag").grapheme_length(..=1).check());
    /// ```
    #[cfg(feature = "graphemes")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn grapheme_length(self, range: impl RangeBounds<usize>) -> Self
    where
        T: Text,
    {
        describe!(
            self,
            "grapheme_length",
            Some(Note::AtLeast(Note::Length(Some(Limits::of(&range).min?), None).into()))
        );
        self.length_in::<Graphemes>(Limits::of(&range))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn length_in<K>(self, limits: Limits) -> Self
    where
        T: Text,
        for<'t> In<'t, K>: Measured<K>,
    {
        match self.subject().map(|text| In(text.as_text(), PhantomData)) {
            Some(text) if !text.fits(limits) => self.fail_length(&text, limits.min, limits.max),
            _ => self.pass(),
        }
    }
}

/// The test of [`Guard::length`].
pub fn length<K>(value: &(impl Measured<K> + ?Sized), range: impl RangeBounds<usize>) -> bool {
    value.fits(Limits::of(&range))
}

/// The test of [`Guard::byte_length`].
pub fn byte_length(text: &str, range: impl RangeBounds<usize>) -> bool {
    length(&In::<Bytes>(text, PhantomData), range)
}

/// The test of [`Guard::utf16_length`].
pub fn utf16_length(text: &str, range: impl RangeBounds<usize>) -> bool {
    length(&In::<Utf16>(text, PhantomData), range)
}

/// The test of [`Guard::grapheme_length`].
#[cfg(feature = "graphemes")]
pub fn grapheme_length(text: &str, range: impl RangeBounds<usize>) -> bool {
    length(&In::<Graphemes>(text, PhantomData), range)
}
