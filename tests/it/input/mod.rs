#![allow(dead_code, reason = "most fields only have to deserialize")]

mod bounded;
mod buffered;
mod complete;
mod damaged;
mod files;
mod forms;
mod json;
mod marked;
mod mixed;
mod nested;
mod reasons;
mod secrets;
mod sent;
mod settings;
mod stand_ins;
mod trace;
mod untagged;

use serde::de::DeserializeOwned;
use serde_json::Value;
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

/// The form for an object, with an index for each item and a blank for `null`.
fn as_form(document: &Value) -> String {
    fn pairs(name: String, value: &Value) -> Vec<String> {
        let encoded = |text: &str| url::form_urlencoded::byte_serialize(text.as_bytes()).collect();
        let under = |step: String, part| match name.as_str() {
            "" => pairs(step, part),
            _ => pairs(format!("{name}[{step}]"), part),
        };
        let text: String = match value {
            Value::Object(all) => {
                return all.iter().flat_map(|(k, v)| under(encoded(k), v)).collect();
            }
            Value::Array(all) => {
                return (0..).zip(all).flat_map(|(n, v)| under(n.to_string(), v)).collect();
            }
            Value::Null => String::new(),
            Value::String(text) => encoded(text),
            other => encoded(&other.to_string()),
        };
        vec![format!("{name}={text}")]
    }
    pairs(String::new(), document).join("&")
}

/// Whether serde_json has `arbitrary_precision`. It then takes any number for a `Value`, and gives
/// no fraction to a field under `flatten` or in a tagged or an untagged enum.
fn keeps_digits() -> bool {
    serde_json::from_str::<Value>("1e999").is_ok()
}
