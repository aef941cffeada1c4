//! What a rule asks for, as plain data.
//!
//! A guard that has no value can describe its rules: each then gives a [`Note`] in place of a verdict.

mod note;
pub(crate) mod datatype;
mod model;

use alloc::vec::Vec;
use core::cell::RefCell;

pub(crate) use datatype::Datatype;
pub use model::{Describe, Field, Layout, Model, Names, Shape, Steps, Variant};
pub use note::{Constant, Note, Noted};

std::thread_local! {
    /// They are here so that a chain need not have room for them.
    static NOTES: RefCell<Vec<Noted>> = const { RefCell::new(Vec::new()) };
}

pub(crate) fn note(rule: &'static str, note: Option<Note>) {
    NOTES.with_borrow_mut(|notes| notes.push(Noted { rule, note }));
}

/// The notes that `rules` give.
pub(crate) fn collect(rules: impl FnOnce()) -> Vec<Noted> {
    collecting(rules).1
}

/// The same, with what they return.
pub(crate) fn collecting<R>(rules: impl FnOnce() -> R) -> (R, Vec<Noted>) {
    let before = NOTES.with_borrow(Vec::len);
    let result = rules();
    (result, NOTES.with_borrow_mut(|notes| notes.split_off(before)))
}
