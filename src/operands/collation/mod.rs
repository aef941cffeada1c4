//! How text is ordered and equated.

#[cfg(feature = "collation")]
mod language;
#[cfg(feature = "collation")]
mod stream_safe;

use core::borrow::Borrow;
use core::cmp::Ordering;

use super::Bound;
use crate::guard::Ordinal;
use crate::types::Text;

#[cfg(feature = "collation")]
pub use language::CollationError;

/// A way to order and equate text, for [`collate`](crate::Guard::collate).
///
/// Make a language's collation once and pass it by reference: making it loads the language's rules.
///
/// ```
/// use sguard::{Collation, Guard};
///
/// assert!(Guard::that("ADMIN", "role").collate(Collation::ignore_case()).equal_to("admin").check());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Collation(Order);

#[derive(Clone, Debug, Default)]
enum Order {
    #[default]
    Ordinal,
    IgnoreCase,
    #[cfg(feature = "collation")]
    Language(alloc::sync::Arc<icu_collator::CollatorBorrowed<'static>>),
}

impl Collation {
    /// By code point, as Rust compares `str`. This is the default.
    pub const fn ordinal() -> Self {
        Self(Order::Ordinal)
    }

    /// By code point, after each character is put in upper case.
    ///
    /// No character expands, so `ß` is not `SS`. None becomes ASCII, so `ı` is not `I`.
    pub const fn ignore_case() -> Self {
        Self(Order::IgnoreCase)
    }

    /// Compares two texts.
    pub fn compare(&self, a: &str, b: &str) -> Ordering {
        match &self.0 {
            Order::Ordinal => a.cmp(b),
            Order::IgnoreCase => a.chars().map(upper_case).cmp(b.chars().map(upper_case)),
            #[cfg(feature = "collation")]
            Order::Language(collator) => {
                collator.compare(&stream_safe::stream_safe(a), &stream_safe::stream_safe(b))
            }
        }
    }
}

fn upper_case(letter: char) -> char {
    let mut upper = letter.to_uppercase();
    match (upper.next(), upper.next()) {
        (Some(upper), None) if upper.is_ascii() == letter.is_ascii() => upper,
        _ => letter,
    }
}

#[derive(Clone, Debug)]
pub struct Collated<B>(pub(crate) B);

/// Holds until `collate` is called.
#[diagnostic::on_unimplemented(
    message = "this rule cannot honour `collate(..)`",
    label = "always compares by code point",
    note = "put the rule before `collate(..)`"
)]
pub trait Uncollated {}
impl Uncollated for Ordinal {}

/// Equates values of type `O`.
pub trait Equates<O: ?Sized> {
    /// Whether it is the type's own equality, which a set agrees with.
    const IS_OWN: bool = false;

    fn equal(&self, a: &O, b: &O) -> bool;
}

/// Orders values of type `O`. Both methods are false for a pair without an order.
pub trait Orders<O: ?Sized> {
    fn less(&self, a: &O, b: &O) -> bool;
    fn less_or_equal(&self, a: &O, b: &O) -> bool;
}

impl<O: PartialEq + ?Sized> Equates<O> for Ordinal {
    const IS_OWN: bool = true;

    #[inline(always)]
    fn equal(&self, a: &O, b: &O) -> bool {
        a == b
    }
}

impl<O: PartialOrd + ?Sized> Orders<O> for Ordinal {
    #[inline(always)]
    fn less(&self, a: &O, b: &O) -> bool {
        a < b
    }

    #[inline(always)]
    fn less_or_equal(&self, a: &O, b: &O) -> bool {
        a <= b
    }
}

impl<O: Text + ?Sized, B: Borrow<Collation>> Equates<O> for Collated<B> {
    fn equal(&self, a: &O, b: &O) -> bool {
        self.0.borrow().compare(a.as_text(), b.as_text()).is_eq()
    }
}

impl<O: Text + ?Sized, B: Borrow<Collation>> Orders<O> for Collated<B> {
    fn less(&self, a: &O, b: &O) -> bool {
        self.0.borrow().compare(a.as_text(), b.as_text()).is_lt()
    }

    fn less_or_equal(&self, a: &O, b: &O) -> bool {
        !self.less(b, a)
    }
}

#[inline(always)]
pub(crate) fn equals<T: ?Sized, M, B: Bound<T, M>>(
    value: &T,
    other: &B,
    collation: &impl Equates<B::Operand>,
) -> bool {
    other.get().is_some_and(|other| collation.equal(B::operand(value), other))
}
