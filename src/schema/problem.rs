//! The schema of a problem's body.

use serde_json::{Value, json};

/// The schema of a [`Problem`](crate::data::Problem). With feature `schemars` or `utoipa`, that type
/// has it through their traits too.
///
/// ```
/// assert_eq!(sguard::schema::problem()["properties"]["status"]["type"], "integer");
/// ```
pub fn problem() -> Value {
    let text = |description| json!({ "type": "string", "description": description });
    json!({
        "type": "object",
        "description": "Why a request was refused, as problem details (RFC 9457).",
        "required": ["type", "title", "status", "errors", "truncated"],
        "properties": {
            "type": { "type": "string" },
            "title": text("The phrase of the status."),
            "status": { "type": "integer" },
            "errors": {
                "type": "array",
                "minItems": 1,
                "items": {
                    "type": "object",
                    "required": ["pointer", "path", "code", "detail", "params"],
                    "properties": {
                        "pointer": text("A JSON Pointer to the value, or to a parent of it."),
                        "path": text("The same place, for a reader."),
                        "code": text("What failed, such as `required` or `min_length`."),
                        "detail": text("The message, in the language of `Accept-Language`."),
                        "params": { "type": "object", "description": "The rule's parameters, such as `min`." },
                    },
                },
            },
            "truncated": { "type": "boolean", "description": "Whether there may be more failures." },
        },
    })
}
