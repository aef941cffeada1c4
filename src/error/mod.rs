//! Failures as plain data: the error, and the views that read it.
//!
//! A [`GuardError`] stores its failures compactly. [`Failure`], [`Path`] and [`Value`] are cheap
//! `Copy` views into it, and text is made only when you ask for it.

#[cfg(any(feature = "rust_decimal", feature = "secrecy"))]
pub(crate) mod identity;
mod write;
mod value;
mod readable;
mod segment;
mod storage;
mod path;
mod failure;
mod guard_error;
mod owned;
mod violation;
#[cfg(any(feature = "json", feature = "form"))]
pub(crate) mod relay;

pub use failure::Failure;
pub use guard_error::{GuardError, Iter};
pub use owned::{IntoIter, OwnedFailure};
pub use path::{Path, Pointer};
pub use segment::Segment;
pub use value::Value;
pub use violation::Violation;

#[cfg(any(feature = "json", feature = "form"))]
pub(crate) use path::is_word;
pub(crate) use storage::{Draft, Edit, Ledger, Place, Rule, Secrecy, Step, Store};
#[cfg(feature = "schema")]
pub(crate) use storage::{Note, Noted};
pub(crate) use value::Data;
pub(crate) use violation::Refusal;
pub(crate) use write::OneLine;
