//! Overhears the mismatches that a type makes of a form, also those that it goes on to drop.
//!
//! An untagged enum says only that no variant fits. But each variant has first made a mismatch of
//! ours, which tells what it wanted and of which text.

use alloc::vec::Vec;
use core::cell::RefCell;

use super::kind::{Found, Sort};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Objection {
    pub(super) found: Found,
    /// That of the text which was refused.
    pub(super) address: usize,
    pub(super) wants: Wants,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wants {
    /// Another sort of value, if it has said which.
    Sort(Option<Sort>),
    /// The one number type to which serde's buffers give a number that it cannot hold.
    F32,
    /// An object, though it would also take a list by position.
    Struct,
    /// It is a `serde_json::Value`.
    AnyJson,
    Field(&'static str),
    /// It denies unknown fields.
    KnownField,
    /// No other sort of value would help.
    Other,
    /// It is an untagged enum, whose variants have said what they want.
    Variant,
}

impl Wants {
    pub(super) fn field(self) -> Option<&'static str> {
        if let Self::Field(name) = self { Some(name) } else { None }
    }

    pub(super) fn sort(self) -> Option<Sort> {
        match self {
            Self::Sort(sort) => sort,
            Self::F32 => Some(Sort::Number),
            Self::Struct => Some(Sort::Object),
            _ => None,
        }
    }
}

std::thread_local! {
    static LOG: RefCell<Option<Vec<Objection>>> = const { RefCell::new(None) };
}

/// While it lives, objections are logged.
pub(in crate::input) struct Listener(Option<Vec<Objection>>);

impl Listener {
    pub(in crate::input) fn new() -> Self {
        Self(LOG.replace(Some(Vec::new())))
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        LOG.set(self.0.take());
    }
}

pub(super) fn with_log<R: Default>(work: impl FnOnce(&mut Vec<Objection>) -> R) -> R {
    LOG.with_borrow_mut(|log| log.as_mut().map(work).unwrap_or_default())
}
