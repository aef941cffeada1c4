//! How failures are stored. Nothing here is public, so all of it is free to change.

mod secrecy;
mod store;
mod mask;
mod printed;
mod capture;
mod key;
#[cfg(feature = "schema")]
mod note;
mod ledger;
mod draft;
mod conceal;
mod reads;
mod weight;

pub(crate) use draft::Draft;
pub(super) use ledger::Record;
pub(crate) use ledger::{Edit, Ledger, Place, Rule, Step};
#[cfg(feature = "schema")]
pub use note::{Note, Noted};
pub(crate) use secrecy::Secrecy;
pub(super) use store::Slot;
pub(crate) use store::Store;
