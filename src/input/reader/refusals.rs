//! Overhears the mismatches that a type makes of a form, also those that it goes on to drop.
//!
//! An untagged enum says only that no variant fits. But each variant has first made a mismatch of
//! ours, which tells what it wanted and of which text.

use alloc::vec::Vec;
use core::cell::RefCell;

use super::mismatch::{Found, Kind, Mismatch, Sort};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Refusal {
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
    static LOG: RefCell<Option<Vec<Refusal>>> = const { RefCell::new(None) };
}

/// While it lives, refusals are logged.
#[cfg(feature = "form")]
pub(in crate::input) struct Listener(Option<Vec<Refusal>>);

#[cfg(feature = "form")]
impl Listener {
    pub(in crate::input) fn new() -> Self {
        Self(LOG.replace(Some(Vec::new())))
    }
}

#[cfg(feature = "form")]
impl Drop for Listener {
    fn drop(&mut self) {
        LOG.set(self.0.take());
    }
}

pub(super) fn with_log<R: Default>(work: impl FnOnce(&mut Vec<Refusal>) -> R) -> R {
    LOG.with_borrow_mut(|log| log.as_mut().map(work).unwrap_or_default())
}

impl Mismatch {
    pub(super) fn logged(self) -> Self {
        with_log(|log| {
            log.push(Refusal { found: self.found, address: self.address, wants: self.wants() })
        });
        self
    }

    pub(super) fn wants(&self) -> Wants {
        match (self.kind, self.static_field()) {
            (Kind::Missing, Some(field)) => Wants::Field(field),
            (Kind::WrongType(Some(Sort::Number)), _) if &self.said.text == "f32" => Wants::F32,
            (Kind::WrongType(Some(Sort::Object)), _) if !self.said.text.starts_with("a map") => {
                Wants::Struct
            }
            (Kind::WrongType(None), _) if self.is_untagged() => Wants::Variant,
            (Kind::WrongType(None), _) if &self.said.text == "any valid JSON value" => {
                Wants::AnyJson
            }
            // Text takes bytes, and then refuses them as a value.
            (Kind::WrongType(None), _) if self.found == Found::Bytes => {
                Wants::Sort(Sort::of(&self.said.text))
            }
            (Kind::WrongType(sort), _) => Wants::Sort(sort),
            (Kind::Unknown, _) => Wants::KnownField,
            _ => Wants::Other,
        }
    }
}
