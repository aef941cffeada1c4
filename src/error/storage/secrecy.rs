//! What a value's failures leave out.

use core::ops::{BitAnd, BitOr};

/// How the names of an `either`'s parameters start, which hold the failures of its sides.
pub(crate) const SIDE: &str = "side";

/// A set of things to leave out. `guard::secrecy` decides which set a value gets.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Secrecy(u8);

impl Secrecy {
    pub(super) const ACTUAL: Self = Self(1);
    /// The `other` of an equality, which is as good as the value.
    const OTHER: Self = Self(1 << 1);
    pub(super) const LISTED: Self = Self(1 << 2);
    pub(super) const SIZE: Self = Self(1 << 3);
    pub(crate) const KEYS: Self = Self(1 << 4);
    /// It holds for the failures of the value's parts too.
    pub(super) const INSIDE: Self = Self(1 << 5);
    /// It holds for failures that were merged too.
    pub(super) const MERGED: Self = Self(1 << 6);

    pub(crate) const OPEN: Self = Self(0);
    /// The value as a whole, because its `Debug` text may show a secret part.
    pub(crate) const WHOLE: Self = Self::ACTUAL.and(Self::OTHER).and(Self::LISTED);
    /// The value and its items, in case they are secret. Lists and lengths stay.
    pub(crate) const UNSURE_OF_ITEMS: Self = Self::ACTUAL.and(Self::OTHER).and(Self::INSIDE);
    pub(crate) const UNSURE: Self = Self::UNSURE_OF_ITEMS.and(Self::MERGED);
    /// The value, its length and its parts.
    pub(crate) const PARTS: Self = Self::WHOLE.and(Self::UNSURE).and(Self::SIZE);
    pub(crate) const ALL: Self = Self::PARTS.and(Self::KEYS);

    const fn and(self, more: Self) -> Self {
        Self(self.0 | more.0)
    }

    #[inline(always)]
    pub(crate) fn has(self, all: Self) -> bool {
        self & all == all
    }

    /// What holds for the failures of the value's parts.
    pub(super) fn of_parts(self) -> Self {
        if self.has(Self::PARTS) {
            self
        } else if self.has(Self::INSIDE) {
            Self::ACTUAL
        } else {
            Self::OPEN
        }
    }

    /// Whether a parameter of this name would give the value away.
    #[inline]
    pub(super) fn hides(self, param: &str) -> bool {
        match param {
            "other" => self.has(Self::OTHER),
            "values" | "expected" => self.has(Self::LISTED),
            "length" => self.has(Self::SIZE),
            _ => false,
        }
    }

    /// The same for a parameter of an `either`, where it is not known which rule a side has.
    pub(super) fn hides_of_side(self, param: &str) -> bool {
        let Some(rest) = param.strip_prefix(SIDE) else { return false };
        match rest.trim_start_matches(|it: char| it.is_ascii_digit()) {
            ".index" | "_made" => self.has(Self::ACTUAL),
            ".pattern" => self.has(Self::LISTED),
            "_path" => self.has(Self::KEYS),
            suffix => suffix.strip_prefix('.').is_some_and(|name| self.hides(name)),
        }
    }
}

impl BitOr for Secrecy {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, more: Self) -> Self {
        self.and(more)
    }
}

impl BitAnd for Secrecy {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, most: Self) -> Self {
        Self(self.0 & most.0)
    }
}
