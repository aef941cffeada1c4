//! Carries through serde what a `Valid<T>` or a `try_from` has to tell the reader of a request.
//!
//! A `try_from` hands its error to `serde::de::Error::custom` as any `Display`. So while that is
//! written to a listener, an error of ours offers itself.

use alloc::vec::Vec;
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
    static MET: RefCell<Option<Vec<Met>>> = const { RefCell::new(None) };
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

/// The `T` of a `Valid<T>` that serde has begun to read.
#[derive(Clone, Copy)]
pub(crate) struct Met {
    pub(crate) type_name: &'static str,
    pub(crate) has_secrets: bool,
}

/// While it lives, each `Valid<T>` that is read is noted. That finds those which no outline shows.
pub(crate) struct Watch(Option<Vec<Met>>);

impl Watch {
    #[inline]
    pub(crate) fn new() -> Self {
        Self(MET.replace(Some(Vec::new())))
    }

    pub(crate) fn note(type_name: &'static str, has_secrets: impl FnOnce() -> bool) {
        // A destructor of another thread-local may deserialize, and then nothing is watching.
        let _ = MET.try_with(|met| {
            if let Some(met) = &mut *met.borrow_mut()
                && met.iter().all(|it| it.type_name != type_name)
            {
                met.push(Met { type_name, has_secrets: has_secrets() });
            }
        });
    }

    pub(crate) fn met() -> Vec<Met> {
        MET.with_borrow(Clone::clone).unwrap_or_default()
    }
}

impl Drop for Watch {
    #[inline]
    fn drop(&mut self) {
        MET.set(self.0.take());
    }
}
