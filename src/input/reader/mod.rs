//! Deserializes a tree to its end, whatever is wrong with it.
//!
//! serde asks for each field and item by its type, so each can be tried again on its own: it is a
//! *frame*. Where a type refuses a node, the reader records a finding, changes the node to a
//! stand-in, and tries again. The changes stay, so a part that is read a second time has nothing
//! more to repair.
//!
//! Under `flatten` and in a tagged enum, serde copies the nodes into a *buffer* and reads the copy,
//! so a mismatch comes without a place. `locate` finds it by experiments, and `sweep` keeps those
//! small. An experiment shows a type nothing but JSON that a client could have sent: types that
//! read a value in two ways, and expect one answer, panic on anything else.
//!
//! A buffer copies a form's values as text. `variants` finds out which of them a type wants to be
//! *cast* to a number, a bool, a list or `null`.

mod mismatch;
mod refusals;
mod budget;
mod state;
mod node;
mod access;
mod locate;
mod blanks;
mod cast;
mod coerce;
mod stand_in;
mod repair;
mod variants;
mod sweep;
mod frame;
#[cfg(feature = "form")]
mod trying;

pub(super) use mismatch::Kind;
pub(super) use state::{Finding, Findings, Reader};
#[cfg(feature = "form")]
pub(super) use {
    mismatch::Sort,
    refusals::Listener,
    trying::{Ask, Reply},
};
