//! How text and collections are measured.

use core::marker::PhantomData;
use core::ops::{Bound as Edge, RangeBounds};

use super::count::Count;
use crate::error::{Draft, Rule};
use crate::guard::{Guard, State};
use crate::types::{Collection, Map, Text};

/// An inclusive range of lengths.
#[derive(Clone, Copy)]
pub struct Limits {
    pub(crate) min: Option<usize>,
    pub(crate) max: Option<usize>,
}

impl Limits {
    /// No length is within reversed limits.
    const NONE: Self = Self { min: Some(1), max: Some(0) };

    #[inline(always)]
    fn new(min: Option<usize>, max: Option<usize>) -> Self {
        Self { min, max }
    }

    #[inline(always)]
    pub(crate) fn between(min: &impl Count, max: &impl Count) -> Self {
        let length = |count: i128| count.clamp(0, usize::MAX as i128) as usize;
        match max.get() {
            Some(..0) => Self::NONE,
            max => Self::new(min.get().map(length), max.map(length)),
        }
    }

    #[inline(always)]
    pub(crate) fn of(range: &impl RangeBounds<usize>) -> Self {
        let min = match range.start_bound() {
            Edge::Included(&min) => Some(min),
            Edge::Excluded(&below) => Some(below.saturating_add(1)),
            Edge::Unbounded => None,
        };
        match range.end_bound() {
            Edge::Included(&max) => Self::new(min, Some(max)),
            Edge::Excluded(0) => Self::NONE,
            Edge::Excluded(&above) => Self::new(min, Some(above - 1)),
            Edge::Unbounded => Self::new(min, None),
        }
    }

    /// What they ask of the length of a `T`.
    #[cfg(feature = "schema")]
    pub(crate) fn note<T: ?Sized>(self) -> Option<crate::describe::Note> {
        use crate::describe::{Datatype, Note};
        Some(match Datatype::of::<T>() {
            Datatype::Text => Note::Length(self.min, self.max),
            Datatype::List => Note::Items(self.min, self.max),
            Datatype::Set => Note::Members(self.min, self.max),
            Datatype::Map => Note::Entries(self.min, self.max),
            _ => return None,
        })
    }

    #[inline(always)]
    fn contain(self, length: usize) -> bool {
        self.min.is_none_or(|min| min <= length) && self.max.is_none_or(|max| length <= max)
    }
}

/// What the length rules take. `M` is inferred.
#[diagnostic::on_unimplemented(
    message = "a length cannot be `{Self}`",
    label = "needs a `usize`, or a range of them",
    note = "write `3` for exactly that, or `3..=20`, `3..` or `..=20`; convert another integer with `as usize`"
)]
pub trait Lengths<M> {
    /// Whether it is one number, so that a failure says "exactly".
    const IS_EXACT: bool;

    fn limits(&self) -> Limits;
}

pub enum AsRange {}
pub enum AsNumber {}

#[diagnostic::do_not_recommend]
impl<R: RangeBounds<usize>> Lengths<AsRange> for R {
    const IS_EXACT: bool = false;

    #[inline(always)]
    fn limits(&self) -> Limits {
        Limits::of(self)
    }
}

#[diagnostic::do_not_recommend]
impl Lengths<AsNumber> for usize {
    const IS_EXACT: bool = true;

    #[inline(always)]
    fn limits(&self) -> Limits {
        Limits::new(Some(*self), Some(*self))
    }
}

/// What `decimal_places` takes. One number would not say whether it is a maximum.
#[diagnostic::on_unimplemented(
    message = "`decimal_places` takes a range of `usize`, not `{Self}`",
    note = "write `..=2` for at most two places"
)]
pub trait Places {
    fn limits(&self) -> Limits;
}

#[diagnostic::do_not_recommend]
impl<R: RangeBounds<usize>> Places for R {
    #[inline(always)]
    fn limits(&self) -> Limits {
        Limits::of(self)
    }
}

/// A value with a length, in the unit `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no length",
    label = "needs text, a collection or a map",
    note = "on an `Option`, call `.optional()` or `.required()` first; for a number, use `.between(..)`",
    note = "for a type that holds text or items, go on with them, as in `.via(|it| it.as_str())`"
)]
pub trait Measured<K> {
    const RULES: &'static Rules;

    fn measure(&self) -> usize;
    fn record(&self, failure: &mut Draft<'_>);

    #[inline(always)]
    fn fits(&self, limits: Limits) -> bool {
        limits.contain(self.measure())
    }
}

/// The rules for too short and for too long: of a range, and then of an exact length.
type Rules = [[Rule; 2]; 2];

const fn rules(codes: [&'static str; 2], exact: &'static str, unit: Option<&'static str>) -> Rules {
    const fn rule(code: &'static str, unit: Option<&'static str>) -> Rule {
        Rule::new(code, &["min", "max", "length"]).in_unit(unit)
    }
    let [min, max] = codes;
    [
        [rule(min, unit), rule(max, unit)],
        [rule(min, unit).worded(exact), rule(max, unit).worded(exact)],
    ]
}

const fn length_in(unit: Option<&'static str>) -> Rules {
    rules(["min_length", "max_length"], "sguard-exact_length", unit)
}

pub enum Chars {}
pub enum Items {}
pub enum Entries {}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized> Measured<Chars> for T {
    const RULES: &'static Rules = &length_in(None);

    #[inline]
    fn measure(&self) -> usize {
        count_chars(self.as_text())
    }

    #[inline(always)]
    fn record(&self, failure: &mut Draft<'_>) {
        failure.actual(self.as_text());
    }

    #[inline(always)]
    fn fits(&self, limits: Limits) -> bool {
        // Being cold keeps the count off the straight line of the passing path.
        #[cold]
        fn count(text: &str) -> usize {
            count_chars(text)
        }
        surely_fits(self.as_text(), limits) || limits.contain(count(self.as_text()))
    }
}

/// Settles most lengths without counting: a character has one to four bytes, and ASCII has one.
#[inline(always)]
fn surely_fits(text: &str, limits: Limits) -> bool {
    let (bytes, min) = (text.as_bytes(), limits.min.unwrap_or(0));
    limits.contain(bytes.len())
        && (min <= 1 || bytes[..min].iter().fold(0, |all, byte| all | byte).is_ascii())
}

#[inline]
fn count_chars(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().count() }
}

macro_rules! sized {
    ($($unit:ty: $shape:ident::$iter:ident),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: $shape + ?Sized> Measured<$unit> for T {
            const RULES: &'static Rules = &rules(["min_count", "max_count"], "sguard-exact_count", None);

            #[inline(always)]
            fn measure(&self) -> usize {
                self.$iter().len()
            }

            fn record(&self, failure: &mut Draft<'_>) {
                failure.count(self.$iter().len());
            }
        }
    )+};
}
sized!(Items: Collection::items, Entries: Map::entries);

/// Text to be measured in the unit `K`. Being no `Text` itself, it leaves `length` unambiguous.
pub(crate) struct In<'t, K>(pub(crate) &'t str, pub(crate) PhantomData<K>);

macro_rules! text_unit {
    ($(#[$cfg:meta])* $marker:ident, $unit:literal, $measure:expr) => {
        $(#[$cfg])*
        pub(crate) enum $marker {}

        $(#[$cfg])*
        impl Measured<$marker> for In<'_, $marker> {
            const RULES: &'static Rules = &length_in(Some($unit));

            #[inline]
            fn measure(&self) -> usize {
                $measure(self.0)
            }

            fn record(&self, failure: &mut Draft<'_>) {
                failure.actual(self.0);
            }
        }
    };
}
text_unit!(Bytes, "bytes", str::len);
text_unit!(Utf16, "utf16", |text: &str| text.chars().map(char::len_utf16).sum());
text_unit!(
    #[cfg(feature = "graphemes")]
    Graphemes,
    "graphemes",
    |text| { unicode_segmentation::UnicodeSegmentation::graphemes(text, true).count() }
);

impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fail_length<V: Measured<K> + ?Sized, K>(
        self,
        value: &V,
        min: impl Count,
        max: impl Count,
        is_exact: bool,
    ) -> Self {
        let [too_short, too_long] = &V::RULES[usize::from(is_exact)];
        self.fail(too_short, move |failure| {
            let length = value.measure();
            if max.get().is_some_and(|max| length as i128 > max) {
                failure.rule(too_long);
            }
            value.record(failure);
            min.record(failure, None);
            max.record(failure, None);
            failure.param(&length);
        })
    }
}
