//! How failures are stored. Nothing here is public, so all of it is free to change.

mod secrecy;
mod store;
pub(crate) mod mask;
mod printed;
mod capture;
mod key;
mod ledger;
mod draft;
mod conceal;
mod reads;
mod pending;
mod weight;

pub(crate) use draft::Draft;
pub(crate) use ledger::{Edit, Ledger, Record, Rule, Step};
pub(crate) use secrecy::{SIDE, Secrecy};
pub(crate) use store::Store;
pub(super) use store::{Slot, Span};
