//! What is looked for in text or in a collection.

use super::{Bound, equals};
#[cfg(feature = "schema")]
use crate::describe::Note;
use crate::error::Draft;
use crate::guard::Ordinal;
use crate::types::{Collection, Text};

/// A part of a text: other text, or one character.
#[diagnostic::on_unimplemented(
    message = "expected text or a `char`, found `{Self}`",
    note = "for bytes or other items, write `.satisfies(code, |it| it.starts_with(..))`"
)]
pub trait Part<M> {
    fn with_text<R>(&self, use_it: impl FnOnce(&str) -> R) -> R;
}

pub enum AsText {}
pub enum AsChar {}

#[diagnostic::do_not_recommend]
impl<P: Text> Part<AsText> for P {
    #[inline(always)]
    fn with_text<R>(&self, use_it: impl FnOnce(&str) -> R) -> R {
        use_it(self.as_text())
    }
}

impl Part<AsChar> for char {
    #[inline(always)]
    fn with_text<R>(&self, use_it: impl FnOnce(&str) -> R) -> R {
        use_it(self.encode_utf8(&mut [0; 4]))
    }
}

/// What `contains` looks for in a `T`.
#[diagnostic::on_unimplemented(
    message = "`contains` cannot look for `{Self}` in `{T}`",
    note = "text contains text or a `char`, and a collection contains one of its items",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Needle<T: ?Sized, M> {
    fn is_in(&self, value: &T) -> bool;
    #[cfg(feature = "schema")]
    fn note(&self, is_wanted: bool) -> Option<Note>;
    fn describe(&self, value: &T, failure: &mut Draft<'_>);
}

pub struct InText<M>(M);
pub struct InItems<M>(M);

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized, M, P: Part<M>> Needle<T, InText<M>> for P {
    #[inline(always)]
    fn is_in(&self, value: &T) -> bool {
        self.with_text(|part| value.as_text().contains(part))
    }

    #[cfg(feature = "schema")]
    fn note(&self, is_wanted: bool) -> Option<Note> {
        Some(if is_wanted { Note::Pattern } else { Note::NoPattern }(
            self.with_text(super::ecma::literal),
        ))
    }

    fn describe(&self, value: &T, failure: &mut Draft<'_>) {
        describe_part(value.as_text(), self, failure);
    }
}

#[diagnostic::do_not_recommend]
impl<T, M, B> Needle<T, InItems<M>> for B
where
    T: Collection + ?Sized,
    B: Bound<T::Item, M, Operand: PartialEq>,
{
    #[inline(always)]
    fn is_in(&self, value: &T) -> bool {
        value.items().any(|item| equals(item, self, &Ordinal))
    }

    #[cfg(feature = "schema")]
    fn note(&self, is_wanted: bool) -> Option<Note> {
        let item = crate::describe::datatype::exact(self.get()?)?;
        Some(if is_wanted { Note::Contains(item) } else { Note::Lacks(item) })
    }

    fn describe(&self, value: &T, failure: &mut Draft<'_>) {
        failure.count(value.items().len()).plain_bound(self.get(), self.name());
    }
}

pub(crate) fn describe_part<M>(text: &str, part: &impl Part<M>, failure: &mut Draft<'_>) {
    part.with_text(|part| failure.actual(text).param(part));
}
