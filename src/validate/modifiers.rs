//! The modifiers in a field's `if_missing` and `if_unreadable`. They are not part of the API.

use core::fmt::Debug;

use crate::error::{Edit, Failure, Ledger, Store};

/// What a field does to the failures of reading it.
#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    /// For the field itself.
    pub if_missing: Option<fn(Unread<'_>)>,
    /// For its value and the parts of that, down to the fields of the next model.
    pub if_unreadable: Option<fn(Unread<'_>)>,
}

/// The failures of a value that could not be read. Its methods are the modifiers of a `Guard`.
pub struct Unread<'l> {
    pub(crate) ledger: &'l mut Ledger,
    pub(crate) first: usize,
}

#[expect(missing_docs, reason = "only generated code calls these")]
impl Unread<'_> {
    pub fn message(self, text: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Message(store.push(text.as_ref()), false))
    }

    pub fn message_with<M: AsRef<str>>(self, mut make: impl FnMut(Failure<'_>) -> M) -> Self {
        for index in self.first..self.ledger.len() {
            let text = make(self.ledger.failure(index));
            self.ledger.set_made_message(index, text.as_ref());
        }
        self
    }

    pub fn code(self, code: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Code(store.push(code.as_ref())))
    }

    pub fn rename_code(self, code: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Rename(store.push(code.as_ref())))
    }

    pub fn key(self, key: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Key(store.push(key.as_ref())))
    }

    pub fn param(self, name: impl AsRef<str>, value: impl Debug) -> Self {
        self.edit(|store| Edit::param(store, name.as_ref(), &value))
    }

    fn edit(self, edit: impl FnOnce(&mut Store) -> Edit) -> Self {
        let edit = edit(self.ledger.store());
        self.ledger.edit(self.first, edit);
        self
    }
}
