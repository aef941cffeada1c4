//! Failures as plain data: the error, and the views that read it.
//!
//! A [`GuardError`] stores its failures compactly. [`Failure`], [`Path`] and [`Value`] are cheap
//! `Copy` views into it, and text is made only when you ask for it.

pub(crate) mod identity;
mod write;
mod value;
mod readable;
mod segment;
pub(crate) mod storage;
pub(crate) mod path;
mod failure;
mod guard_error;
mod owned;
mod sides;
mod violation;

pub use failure::Failure;
pub use guard_error::{GuardError, Iter};
pub use owned::{IntoIter, OwnedFailure};
pub use path::{Path, Pointer};
pub use segment::Segment;
pub use value::Value;
pub use violation::Violation;

pub(crate) use storage::{Draft, Edit, Ledger, Rule, SIDE, Secrecy, Step, Store};
pub(crate) use value::Data;
pub(crate) use violation::RuleError;
pub(crate) use write::OneLine;
