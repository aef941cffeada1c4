//! Failures as plain data: the error, and the views that read it.
//!
//! A [`GuardError`] stores its failures compactly. [`Failure`], [`Path`] and [`Value`] are cheap
//! `Copy` views into it, and text is made only when you ask for it.

mod capture;
mod draft;
mod failure;
mod guard_error;
mod log;
mod owned;
mod path;
mod secrecy;
mod store;
mod value;
mod write;

pub use failure::Failure;
pub use guard_error::{GuardError, Iter};
pub use owned::{IntoIter, OwnedFailure};
pub use path::{Path, Pointer, Segment};
pub use value::Value;

pub(crate) use draft::Draft;
pub(crate) use log::{Edit, Log, Rule, Step};
pub(crate) use secrecy::Secrecy;
pub(crate) use store::Store;
pub(crate) use value::Data;
pub(crate) use write::OneLine;
