//! What counts as text.

use alloc::string::String;

/// Text, as the text, length and format rules see it. Implement it to give a type of yours those
/// rules.
///
/// ```
/// struct Username(String);
///
/// impl sguard::Text for Username {
///     fn as_text(&self) -> &str {
///         &self.0
///     }
/// }
///
/// let name = Username("ada".into());
/// assert!(sguard::guard!(name).not_blank().length(3..=20).check());
/// ```
#[diagnostic::on_unimplemented(
    message = "this rule is for text, and `{Self}` is not text",
    label = "needs text",
    note = "on an `Option`, call `.optional()` or `.required()` first; on a collection, use `.each(..)`",
    note = "go on with the text in it, as in `.via(|it| it.as_str())`, or implement `sguard::Text` if the type is yours"
)]
pub trait Text {
    /// The text.
    fn as_text(&self) -> &str;
}

macro_rules! text {
    ($($kind:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Text for $kind {
            #[inline(always)]
            fn as_text(&self) -> &str {
                self
            }
        }
    )+};
}
text!(str, String);

through_pointers!(Text {
    #[inline(always)]
    fn as_text(&self) -> &str {
        (**self).as_text()
    }
});
