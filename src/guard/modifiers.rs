//! Steps that change failures and add none.

use core::fmt::Debug;

use super::{Guard, State};
use crate::error::{Edit, Failure, Ledger, Store};

/// # Modifiers
///
/// These change the failure of the rule just before them, or every
/// failure of the scope just before them. They do nothing if it passed or was skipped.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Replaces the message. The text is shown as it is, and is never read as a template.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().message("tell us your name").ensure();
    /// assert_eq!(error.unwrap_err().first().message(), "tell us your name");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn message(self, text: impl AsRef<str>) -> Self {
        self.edit(move |store| Edit::Message(store.push(text.as_ref()), false))
    }

    /// [`message`](Self::message) with a text that is made from each failure, and only if there is one.
    ///
    /// Put [`sensitive`](Self::sensitive) before it. If a value of the failure is hidden later, the text
    /// is dropped for the rule's own, since it may quote that value. The failure's path starts at the
    /// scope that it is in. A [rule that waits in a model](Self::satisfies_later) has no failure yet, and
    /// is left as it is.
    ///
    /// ```
    /// let error = sguard::Guard::that("abc", "code").length(5..)
    ///     .message_with(|failure| format!("needs {} letters", failure.param("min").unwrap()))
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().first().message(), "needs 5 letters");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn message_with<M: AsRef<str>>(mut self, mut make: impl FnMut(Failure<'_>) -> M) -> Self {
        self.amend(self.track.recent, move |ledger, first| {
            for index in first..ledger.len() {
                if !ledger.records[index].is_pending() {
                    let text = make(ledger.failure(index));
                    ledger.set_made_message(index, text.as_ref());
                }
            }
        });
        self
    }

    /// Replaces the code. Messages are found by code, so give the new one a message too, or use
    /// [`rename_code`](Self::rename_code).
    ///
    /// ```
    /// let error = sguard::Guard::that(&7, "age").greater_than(17).code("adult").ensure();
    /// assert_eq!(error.unwrap_err().first().code(), "adult");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn code(self, code: impl AsRef<str>) -> Self {
        self.edit(move |store| Edit::Code(store.push(code.as_ref())))
    }

    /// Replaces the code that a client sees, and keeps the message of the one before.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().rename_code("blank").ensure().unwrap_err();
    /// assert_eq!((error.first().code(), &*error.first().message()), ("blank", "must not be blank"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rename_code(self, code: impl AsRef<str>) -> Self {
        self.edit(move |store| Edit::Rename(store.push(code.as_ref())))
    }

    /// Adds a key to look up in the [messages](crate::messages), before all else. Keys are tried in
    /// the order given.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().key("name-missing").ensure();
    /// assert!(error.unwrap_err().first().keys().eq(["name-missing"]));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn key(self, key: impl AsRef<str>) -> Self {
        self.edit(move |store| Edit::Key(store.push(key.as_ref())))
    }

    /// Adds a parameter, or replaces the one of that name.
    ///
    /// ```
    /// let error = sguard::Guard::that(&7, "n").satisfies("even", |n| n % 2 == 0).param("step", 2);
    /// assert_eq!(error.ensure().unwrap_err().first().param("step").unwrap().as_i128(), Some(2));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn param(self, name: impl AsRef<str>, value: impl Debug) -> Self {
        self.edit(move |store| Edit::param(store, name.as_ref(), &value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn edit(mut self, edit: impl FnOnce(&mut Store) -> Edit) -> Self {
        self.amend(self.track.recent, move |ledger, first| {
            let edit = edit(ledger.store());
            ledger.edit(first, edit);
        });
        self
    }

    /// Lets `change` work on the newest `count` failures, if that is any, given the first's index.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn amend(&mut self, count: u32, change: impl FnOnce(&mut Ledger, usize)) {
        if count > 0 {
            self.state.lend(move |sink| sink.amend(count, change));
        }
    }
}
