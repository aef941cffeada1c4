//! The fast path from a problem to JSON. It knows that the names of members need no escapes.

use alloc::vec::Vec;

use serde::Serialize;

use super::{Problem, is_plain};
use crate::data::status::phrase;
use crate::data::value::Value;

struct Json(Vec<u8>);

impl Json {
    #[inline(always)]
    fn raw(&mut self, json: &str) -> &mut Self {
        self.0.extend_from_slice(json.as_bytes());
        self
    }

    #[inline(always)]
    fn text(&mut self, text: &str, is_plain: bool) -> &mut Self {
        if is_plain { self.raw("\"").raw(text).raw("\"") } else { self.any(text) }
    }

    fn any(&mut self, value: &(impl Serialize + ?Sized)) -> &mut Self {
        // Nothing here has a key that is not text, so it always serializes.
        let _ = serde_json::to_writer(&mut self.0, value);
        self
    }
}

impl Problem<'_> {
    pub(crate) fn to_vec(&self) -> Vec<u8> {
        let mut json = Json(Vec::with_capacity(128 + self.texts.len() + 128 * self.errors.len()));
        json.raw(r#"{"type":"about:blank","title":"#).text(phrase(self.status), true);
        json.raw(r#","status":"#).any(&self.status).raw(r#","errors":["#);
        let are_plain = is_plain(&self.texts);
        for (index, entry) in self.errors.iter().enumerate() {
            json.raw(if index == 0 { r#"{"pointer":"# } else { r#",{"pointer":"# });
            json.text(&self.texts[entry.pointer.clone()], are_plain);
            json.raw(r#","path":"#).text(&self.texts[entry.path.clone()], are_plain);
            json.raw(r#","code":"#).text(entry.code, is_plain(entry.code));
            json.raw(r#","detail":"#).text(&self.texts[entry.detail.clone()], are_plain);
            json.raw(r#","params":{"#);
            for (index, (name, value)) in entry.params.0.iter().enumerate() {
                json.raw(if index == 0 { "" } else { "," }).text(name, is_plain(name)).raw(":");
                match value {
                    Value::Text(text) => json.text(text, is_plain(text)),
                    other => json.any(other),
                };
            }
            json.raw("}}");
        }
        json.raw(r#"],"truncated":"#).any(&self.truncated).raw("}");
        json.0
    }
}
