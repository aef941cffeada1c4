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
        out.push_str(r#"{"pointer":""#);
        escaped(out, |out| failure.path().pointer().write_to(out));
        out.push_str(r#"","path":""#);
        escaped(out, |out| failure.path().write_to(out));
        out.push_str(r#"","code":""#);
        text(out, failure.code());
        out.push_str(r#"","detail":""#);
        escaped(out, |out| messages::write(Some(source), failure, language, out));
        out.push_str(r#"","params":{"#);
        let first = params;
        failure.each_param(|name, param| {
            if params > first {
                out.push(',');
            }
            out.push('"');
            text(out, name);
            out.push_str(r#"":"#);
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

/// Appends what `write` does, as the inside of a JSON string.
#[inline(always)]
fn escaped(out: &mut String, write: impl FnOnce(&mut String) -> fmt::Result) {
    #[cold]
    fn escape(out: &mut String, start: usize) {
        let quoted = serialized(&&out[start..]);
        out.truncate(start);
        out.push_str(&quoted[1..quoted.len() - 1]);
    }
    let start = out.len();
    // Writing to a `String` cannot fail.
    let _ = write(out);
    if !is_plain(&out.as_bytes()[start..]) {
        escape(out, start);
    }
}

#[inline(always)]
fn text(out: &mut String, text: &str) {
    escaped(out, |out| fmt::Write::write_str(out, text));
}

#[inline(always)]
fn value(out: &mut String, value: Value<'_>) {
    match (value.name, value.data) {
        (None, Data::Natural(..0x1_0000_0000)) => _ = value.write_to(out),
        (None, Data::Text { text: it, cut: false }) => {
            out.push('"');
            text(out, it);
            out.push('"');
        }
        _ => out.push_str(&serialized(&value)),
    }
}

fn serialized(value: &impl Serialize) -> String {
    // Nothing here has a key that is not text, so it always serializes.
    serde_json::to_string(value).unwrap_or_else(|_| r#""""#.into())
}
