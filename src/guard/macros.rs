//! Names from the source text.

#[cfg(doc)]
use super::Guard;

/// Starts a chain at an expression, and names it by its source text.
///
/// `guard!(order.lines[0].qty)` has four path segments. A leading `self.`, `&` or `*` is left out.
/// If the expression is a reference, the chain stands at what it refers to.
///
/// It suits arguments and logs. Where the path goes to a client, give [`Guard::that`] the name that
/// the client sent.
///
/// ```
/// fn rename(name: &str) -> Result<(), sguard::GuardError> {
///     sguard::guard!(name).not_blank().ensure()
/// }
/// assert_eq!(rename("").unwrap_err().first().path(), "name");
/// ```
#[macro_export]
macro_rules! guard {
    ($value:expr $(,)?) => {
        $crate::__private::ask(&$value).guard(::core::stringify!($value))
    };
}

/// A bound that keeps its source text, for a comparison with another value.
///
/// A message shows the name and not the value, which may be another input or the server's own.
/// `Display` shows both. A leading `self.`, `&` or `*` is left out of the name.
///
/// ```
/// use sguard::{guard, named};
///
/// let (quantity, stock) = (7, 5);
/// let error = guard!(quantity).less_than_or_equal(named!(stock)).ensure().unwrap_err();
/// assert_eq!(error.first().message(), "must be at most stock");
/// assert_eq!(error.to_string(), "quantity: must be at most stock, got 7 (stock = 5)");
/// ```
#[macro_export]
macro_rules! named {
    ($value:expr $(,)?) => {
        $crate::Named::new(&$value, ::core::stringify!($value))
    };
}

/// A bound with a name, usually made by [`named!`].
pub struct Named<'a, T: ?Sized> {
    pub(crate) value: &'a T,
    name: &'a str,
    /// The value is a secret, so a failure keeps the name alone.
    pub(crate) withheld: bool,
}

impl<'a, T: ?Sized> Named<'a, T> {
    /// A bound with a name other than its source text.
    ///
    /// ```
    /// use sguard::{Guard, Named};
    ///
    /// let error = Guard::that(&7, "qty").less_than(Named::new(&5, "the stock")).ensure();
    /// assert_eq!(error.unwrap_err().first().message(), "must be less than the stock");
    /// ```
    #[inline(always)]
    pub fn new(value: &'a T, name: &'a str) -> Self {
        Self { value, name, withheld: false }
    }

    pub(crate) fn name(&self) -> &'a str {
        // Without its `self.`, a tuple's field would read as a number.
        let bare = super::name::bare(self.name);
        if bare.starts_with(|first: char| first.is_ascii_digit()) { self.name } else { bare }
    }
}

impl<T: ?Sized> Clone for Named<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Named<'_, T> {}

/// Leaves out the value, which may be a secret.
impl<T: ?Sized> core::fmt::Debug for Named<'_, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Named").field("name", &self.name()).finish_non_exhaustive()
    }
}
