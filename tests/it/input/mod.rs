#![allow(dead_code, reason = "most fields only have to deserialize")]

mod bounded;
mod buffered;
mod complete;
mod damaged;
mod forms;
mod json;
mod nested;
mod reasons;
mod secrets;
mod sent;
mod settings;
mod stand_ins;

use serde::de::DeserializeOwned;
use sguard::{GuardError, NoContext, Validate, input};

trait Model: DeserializeOwned + Validate<Context = NoContext> {}
impl<T: DeserializeOwned + Validate<Context = NoContext>> Model for T {}

/// Each failure as `pointer code`, and `…` if there may be more.
fn listed(error: Option<GuardError>) -> String {
    let all = error.iter().flatten().map(|it| format!("{} {}", it.path().pointer(), it.code()));
    let more = error.as_ref().filter(|it| it.is_truncated()).map(|_| "…".to_owned());
    all.chain(more).collect::<Vec<_>>().join(", ")
}

fn json<T: Model>(text: &str) -> String {
    listed(input::from_json::<T>(text).err())
}

fn form<T: Model>(text: &str) -> String {
    listed(input::from_form::<T>(text).err())
}
