//! Carries an error through serde, which passes on only text.
//!
//! A `try_from` hands its error to `serde::de::Error::custom` as any `Display`. So while that is
//! written to a listener, an error of ours offers itself.

use core::cell::{Cell, RefCell};

use crate::error::GuardError;

#[derive(Debug)]
pub(crate) struct Heard {
    pub(crate) error: GuardError,
    /// The rules of a `Valid<T>` have failed.
    pub(crate) is_of_valid: bool,
}

std::thread_local! {
    static IS_LISTENING: Cell<bool> = const { Cell::new(false) };
    static HEARD: RefCell<Option<Heard>> = const { RefCell::new(None) };
    static IS_EXCUSED: Cell<bool> = const { Cell::new(false) };
}

/// The first error that offers itself while `write` runs.
pub(crate) fn listen(write: &mut dyn FnMut()) -> Option<Heard> {
    IS_LISTENING.set(true);
    write();
    let was_offered = !IS_LISTENING.replace(false);
    was_offered.then(|| HEARD.take()).flatten()
}

pub(crate) fn offer(error: &GuardError, is_of_valid: bool) {
    if IS_LISTENING.replace(false) {
        HEARD.set(Some(Heard { error: error.clone(), is_of_valid }));
    }
}

/// While it lives, `Valid<T>` deserializes without its rules. Such a value must be dropped.
pub(crate) struct Excuse(bool);

impl Excuse {
    pub(crate) fn new(is_excused: bool) -> Self {
        Self(IS_EXCUSED.replace(is_excused))
    }

    pub(crate) fn holds() -> bool {
        IS_EXCUSED.get()
    }
}

impl Drop for Excuse {
    fn drop(&mut self) {
        IS_EXCUSED.set(self.0);
    }
}
