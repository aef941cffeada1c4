//! A context that is borrowed from an extractor.

/// A value that has a context `C` in it, for `WithContext`. Every type lends itself, and axum's
/// `State<Arc<C>>` lends the `C`.
///
/// Implement it to lend a part of your extractor or of the state, which is then not cloned:
///
/// ```
/// struct Limits { page_size: u32 }
/// struct Tenant { name: String, limits: Limits }
///
/// impl sguard::web::Lends<Limits> for Tenant {
///     fn lend(&self) -> &Limits {
///         &self.limits
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not this model's context, `{C}`",
    note = "extract a `{C}`, or implement `sguard::web::Lends<{C}>` for `{Self}`"
)]
pub trait Lends<C: ?Sized> {
    /// The context.
    fn lend(&self) -> &C;
}

impl<C> Lends<C> for C {
    fn lend(&self) -> &C {
        self
    }
}
