//! What counts as an option.

/// A value that may be missing: an `Option`, also behind a pointer. Implement it, and a type of yours
/// takes `optional` and `required`, and works in the derive as an `Option` does.
///
/// ```
/// enum Patch<T> { Absent, Null, Set(T) }
///
/// impl<T> sguard::Optional for Patch<T> {
///     type Inner = T;
///
///     fn inner(&self) -> Option<&T> {
///         if let Self::Set(value) = self { Some(value) } else { None }
///     }
/// }
///
/// let name = Patch::Set("");
/// assert!(!sguard::guard!(name).optional().not_blank().check());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Option`",
    label = "this step needs an `Option`",
    note = "a value that is always there needs no `optional` or `required`; to refuse empty text, use `not_blank`"
)]
pub trait Optional {
    /// The type of the value inside.
    type Inner;

    /// The value, if there is one.
    fn inner(&self) -> Option<&Self::Inner>;
}

impl<T> Optional for Option<T> {
    type Inner = T;

    #[inline(always)]
    fn inner(&self) -> Option<&T> {
        self.as_ref()
    }
}

through_pointers!(Optional {
    type Inner = P::Inner;

    #[inline(always)]
    fn inner(&self) -> Option<&P::Inner> {
        (**self).inner()
    }
});
