//! Deserializes a document to its end, whatever is wrong with it. It knows no format.
//!
//! serde stops at a type's first error, which is called a *mismatch* here. The reader finds the node
//! that the mismatch is about and records a *finding*. It then changes the node to a *stand-in* that
//! the type takes, and deserializes again. In the end there is a value, so the rules can run, and
//! `report` drops what they say of the stand-ins.
//!
//! A bad value has one finding. So the reader records none inside a stand-in:
//! where a struct is sent `7`, that is recorded and becomes `{}`, which then gets its fields without a word.
//! In the comments, a node's *parts* are its items or entries, and the nodes *around* it are its ancestors.
//!
//! serde asks for each field and item by its type, so each can be tried again alone. Such a node with
//! its type is a *frame*. Under `flatten` and in a tagged enum, serde copies the nodes into a *buffer*
//! and reads the copy. A mismatch then comes without a place, and the whole frame is read again.
//!
//! # A worked trace
//!
//! `tests/it/input/trace.rs` runs this, and compares the table with what the type really gets.
//!
//! ```text
//! struct Order { #[guard(positive)] id: u8, #[serde(flatten)] #[guard(nested)] line: Line }
//! struct Line { #[guard(length(3..))] sku: String, qty: u8 }
//!
//! {"id":0,"qty":"7"}
//! ```
//!
//! serde_json refuses the document. `scan_json` makes three nodes: the object, `id` and `qty`. The
//! object and `id` are frames, and `qty` goes into the buffer of the object.
//!
//! | The buffer has | `Order` says | The reader |
//! |---|---|---|
//! | `{"qty":"7"}` | invalid type, expected u8 | finds `qty` by the address of its text, records `WrongType`, and puts `null`, which an `Option` would take |
//! | `{"qty":null}` | invalid type, expected u8 | finds the only `null`; it is a stand-in, so it just gets the next one that is a number |
//! | `{"qty":1}` | missing field `sku` | finds the only object without `sku`, records `Missing`, and adds the field as `null` |
//! | `{"qty":1,"sku":null}` | invalid type, expected a string | gives `sku` the next stand-in that is text |
//! | `{"qty":1,"sku":"1"}` | nothing | has a value |
//!
//! The rules fail on `id` and on `sku`. `report` writes the two findings, keeps the failure of `id`, and
//! drops that of `sku`, which is about a stand-in:
//!
//! ```text
//! qty: must be a whole number
//! sku: is required
//! id: must be positive, got 0
//! ```
//!
//! A form has only text, so a value in a buffer is *cast* before it is refused. Under `flatten`,
//! `ids=7` for a `Vec<u32>` becomes `["7"]` and then `[7]`, with no finding.
//!
//! # Where to look
//!
//! | Question | File |
//! |---|---|
//! | What is known of a node, and who sets that? | `../node_state.rs` |
//! | What does a type get when it asks for a number, a list or a struct? | `deserializer.rs`, `access.rs` |
//! | What does its error mean? | `mismatch.rs`, `serde_messages.rs` |
//! | When is a frame read again? | `frame.rs` |
//! | Which node is a mismatch in a buffer about? | `locate.rs`; `sweep.rs` keeps that cheap in a large frame |
//! | Is it recorded, and is the node replaced, added or left out? | `repair.rs`, and `record` in `state.rs`; `plain.rs` for a field that is a `String`, a number or a bool |
//! | Which stand-in comes next? | `stand_in.rs` |
//! | When does the reader give up? | `budget.rs` |
//! | Is a form's text a number, a bool, a list or a blank? | `deserializer.rs` if the type asks, or else `cast.rs`, `coerce.rs`, `blanks.rs`; the words for a bool are in `../text.rs`, and `../form/direct.rs` reads a simple form without the reader |
//! | Which variant of an untagged enum does a form get? | `variants/`, from the `objections.rs` that it overhears |
//! | Which failures of the rules are kept, and is the error truncated? | `../report/mod.rs`, `../report/damage.rs` |
//! | Which path, code, bounds and secrecy does a finding get? | `../report/write.rs` |
//!
//! An *experiment* reads a frame without repairing or recording anything. It shows a type only JSON that
//! a client could have sent, since a type that reads a value in two ways may panic on anything else.
//!
//! `cargo test -p sguard-reader-tests --test reader` runs this folder's tests, with few dependencies.

mod kind;
mod serde_messages;
mod objections;
mod mismatch;
mod budget;
mod state;
mod deserializer;
mod access;
#[cfg(feature = "toml")]
mod spanned;
mod locate;
mod blanks;
mod cast;
mod coerce;
mod stand_in;
mod repair;
mod variants;
mod sweep;
mod plain;
mod frame;
mod probe_fields;

pub(super) use kind::{Kind, Sort};
pub(super) use objections::Listener;
pub(super) use probe_fields::{Ask, Reply};
#[cfg(feature = "json")]
pub(super) use serde_messages::is_too_deep;
pub(super) use serde_messages::position;
pub(super) use state::{Finding, Findings, Reader};
