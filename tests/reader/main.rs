//! Any crate in a user's build can turn on a feature of serde_json, so `.ci/run` tests with them on too.

#[path = "../it/input/mod.rs"]
mod input;
#[path = "../it/support.rs"]
#[expect(unused_imports, reason = "the other tests use the rest")]
mod support;
#[path = "../it/waiting/mod.rs"]
mod waiting;
