//! The chain: values, scopes, limits, modifiers, callbacks and finishers.
//!
//! A passing chain must compile to little more than its comparisons. So every step is inlined, a
//! guard's bookkeeping is constant until something fails, and failures are built out of line.
//! Debug builds do not force the inlining, since there it would only make stack frames larger.

#[macro_use]
mod describing;

// The API docs list the methods in this order.
mod start;
mod finish;
mod optional;
mod via;
mod scopes;
mod each;
pub(crate) mod either;
mod modifiers;
mod secrecy;
mod stopping;

mod chain;
mod collected;
mod collector;
pub(crate) mod disabled;
mod macros;
mod name;
mod sink;
mod state;
mod track;

pub use chain::{Guard, Ordinal};
pub use collector::{Collector, CollectorPath};
pub use finish::{GuardOutcome, Verdict};
pub use macros::Named;
pub use state::{Root, Scope, State};

pub(crate) use each::index_step;
pub(crate) use name::Name;
pub(crate) use scopes::field_step;
pub(crate) use sink::{Address, Mode, Prefix, Sink};
#[cfg(feature = "schema")]
pub(crate) use track::Describing;
pub(crate) use track::{Relation, Summary, Track};
#[cfg(feature = "input")]
pub(crate) use {secrecy::SECRET_MARK, sink::MAX_FAILURES};
