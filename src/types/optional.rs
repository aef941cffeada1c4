//! What counts as an option.

/// An `Option`, also behind a pointer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Option`",
    label = "this step needs an `Option`",
    note = "a value that is always there needs no `optional` or `required`; to refuse empty text, use `not_blank`"
)]
pub trait Optional {
    type Inner;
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
