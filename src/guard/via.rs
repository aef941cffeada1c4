//! From a value to a view of it.

use super::{Guard, State};

/// # Views
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// Goes on with the view that `select` gives, under the same name. This is how the rules reach a
    /// type of another crate. `select` is not called if the value's rules are skipped.
    ///
    /// ```
    /// use std::io::Cursor;
    ///
    /// let upload = Cursor::new(vec![0_u8; 3]);
    /// let error = sguard::guard!(upload).via(|it| it.get_ref()).length(..=2).ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "upload");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn via<U: ?Sized>(self, select: impl FnOnce(&'a T) -> &'a U) -> Guard<'a, U, S, C> {
        describe!(self => self.blind("via").view(None));
        let view = self.subject().map(select);
        self.pass().view(view)
    }
}
