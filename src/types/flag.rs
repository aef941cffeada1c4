//! What counts as a bool.

#[diagnostic::on_unimplemented(
    message = "this rule is for a `bool`, not `{Self}`",
    label = "needs a bool",
    note = "on an `Option`, call `.optional()` or `.required()` first; for a test of your own, use `.satisfies(code, predicate)`"
)]
pub trait Flag {
    fn is_set(&self) -> bool;
}

impl Flag for bool {
    #[inline(always)]
    fn is_set(&self) -> bool {
        *self
    }
}

through_pointers!(Flag {
    #[inline(always)]
    fn is_set(&self) -> bool {
        (**self).is_set()
    }
});
