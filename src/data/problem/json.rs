//! The fast path from an error to the JSON of its problem, in one pass and one buffer.

use alloc::string::String;
use core::fmt;

use serde::Serialize;

use super::{MAX_BYTES, PARAM_FRAME, is_plain};
use crate::data::status::phrase;
use crate::error::{Data, GuardError, Value};
use crate::messages::{self, Messages};

/// `None` for an error so large that a `Problem` might leave failures out.
pub(crate) fn write(
    error: &GuardError,
    source: &dyn Messages,
    language: &str,
    status: u16,
) -> Option<String> {
    let (mut json, mut params) = (String::with_capacity(128 + 192 * error.len().min(1000)), 0);
    let out = &mut json;
    out.push_str(r#"{"type":"about:blank","title":""#);
    out.push_str(phrase(status));
    out.push_str(r#"","status":"#);
    value(out, Value::new(Data::Natural(status.into())));
    out.push_str(r#","errors":["#);
    for failure in error {
        out.push_str(r#"{"pointer":"#);
        written(out, |out| failure.path().pointer().write_to(out));
        out.push_str(r#","path":"#);
        written(out, |out| failure.path().write_to(out));
        out.push_str(r#","code":"#);
        text(out, failure.code());
        out.push_str(r#","detail":"#);
        written(out, |out| messages::write(Some(source), failure, language, out));
        out.push_str(r#","params":{"#);
        let first = params;
        failure.each_param(|name, param| {
            out.extend((params > first).then_some(','));
            text(out, name);
            out.push(':');
            value(out, param);
            params += 1;
        });
        out.push_str("}},");
        if out.len() + params * PARAM_FRAME.len() > MAX_BYTES {
            return None;
        }
    }
    out.pop();
    out.push_str(if error.is_truncated() {
        r#"],"truncated":true}"#
    } else {
        r#"],"truncated":false}"#
    });
    Some(json)
}

#[inline(always)]
fn written(out: &mut String, write: impl FnOnce(&mut String) -> fmt::Result) {
    out.push('"');
    let start = out.len();
    // Writing to a `String` cannot fail.
    let _ = write(out);
    if is_plain(&out[start..]) {
        return out.push('"');
    }
    let unescaped = out.split_off(start);
    out.pop();
    any(out, &unescaped);
}

fn text(out: &mut String, text: &str) {
    written(out, |out| fmt::Write::write_str(out, text));
}

fn value(out: &mut String, value: Value<'_>) {
    match (value.name, value.data) {
        (None, Data::Natural(..0x1_0000_0000)) => _ = value.write_to(out),
        (None, Data::Text { text: it, cut: false }) => text(out, it),
        _ => any(out, &value),
    }
}

fn any(out: &mut String, value: &impl Serialize) {
    // Nothing here has a key that is not text, so it always serializes.
    out.push_str(&serde_json::to_string(value).unwrap_or_default());
}
