//! Choosing how text compares.

use core::borrow::Borrow;

use crate::guard::{Guard, State};
use crate::operands::{Collated, Collation};
use crate::types::Text;

/// # Collation
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// Sets how this text's later orderings, ranges, `equal_to`, `not_equal_to`, `one_of` and
    /// `none_of` compare. It takes a [`Collation`] or a reference to one.
    ///
    /// Rules that compare but cannot honour it, such as `starts_with`, do not compile after it.
    ///
    /// ```
    /// use sguard::{Collation, guard};
    ///
    /// let name = "Root";
    /// assert!(!guard!(name).collate(Collation::ignore_case()).none_of(["admin", "root"]).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn collate<B: Borrow<Collation>>(self, collation: B) -> Guard<'a, T, S, Collated<B>>
    where
        T: Text,
    {
        self.collated(Collated(collation))
    }
}
