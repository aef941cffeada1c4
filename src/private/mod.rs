//! All that the macros expand to. None of it is part of the API.
//!
//! # Ladders
//!
//! A macro sees how a type is spelled, and not what it is. So generated code asks the compiler: it
//! calls a method on a *ladder*, which is a [`Ground`] inside some [`Rung`]s. Each level has a method
//! of that name, with bounds of its own. Method look-up starts at the top, goes down through `Deref`,
//! and takes the first whose bounds hold. The ground's has none, so the call always compiles.
//!
//! That goes by type, so it sees through aliases. In generic code it sees only the declared bounds.

#![allow(missing_docs, reason = "only generated code reads these")]

mod ladder;
mod referent;
mod paths;
mod options;
mod models;
mod parameters;
mod outlines;
mod secrets;
mod reads;
mod sets;
mod normalize;
mod warnings;
#[cfg(feature = "schema")]
mod describe;
pub mod plain;

#[cfg(feature = "schema")]
pub use self::describe::describe;
#[cfg(feature = "schema")]
pub use crate::describe::{Field, Layout, Model, Names, Shape, Steps, Variant};
#[cfg(feature = "regex")]
pub use crate::operands::LazyPattern;
pub use crate::validate::{
    Contextless, Hides, Member, Modifiers, Outline, Pass, Presence, Tag, Unread, Waits, Way,
};
pub use core::convert::identity;
pub use ladder::{Ground, Rung, ask, ask_type};
pub use normalize::{Blank, Change, List, Tidy, expect_normalized, with};
pub use options::unwrap;
pub use parameters::{Needs, NestsAlone, NestsWaiting, NestsWith};
pub use paths::{at_index, at_name, converted, frame, under};
pub use reads::reading;
pub use secrets::withheld;
pub use sets::Searched;
#[allow(deprecated, reason = "it is a warning for the user")]
pub use warnings::{Arity, Ruleless, rules_of_another_crate};
