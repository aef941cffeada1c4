//! Tells well-formed input that does not fit the type as a failure.
//!
//! serde gives only a message, which quotes the input and so cannot be passed on. Its standard
//! messages start with what went wrong and end with what the type expected, and only those two
//! ends are read. Any other message becomes a plain `wrong_type`.

use axum::http::StatusCode;
use serde_path_to_error::{Path, Segment as Step};

use super::fault::Fault;
use crate::error::{Draft, Rule, Segment};

const DUPLICATE: Rule = Rule::new("duplicate_field", &[]);

fn fault(rule: &'static Rule, describe: impl FnOnce(&mut Draft<'_>)) -> Fault {
    Fault::new(StatusCode::UNPROCESSABLE_ENTITY, rule, describe)
}

/// The failure for serde's `message`, at the nearest path that serde knows.
pub(super) fn at_path(message: &str, path: Option<&Path>) -> Fault {
    let steps = path.into_iter().flat_map(Path::iter).rev();
    steps.fold(classify(message), |fault, step| match step {
        Step::Seq { index } => fault.under(Segment::Index(*index)),
        Step::Map { key: name } | Step::Enum { variant: name } => fault.under(Segment::Field(name)),
        Step::Unknown => fault,
    })
}

fn classify(message: &str) -> Fault {
    let field_after = |start| message.strip_prefix(start)?.strip_suffix('`').map(Segment::Field);
    let expected = message.rsplit_once(", expected ").map_or("", |(_, expected)| expected);
    let starts = |start| message.starts_with(start);
    if let Some(field) = field_after("missing field `") {
        fault(&const { Rule::new("required", &[]) }, |_| ()).under(field)
    } else if let Some(field) = field_after("duplicate field `") {
        fault(&DUPLICATE, |_| ()).under(field)
    } else if starts("unknown field `") {
        fault(&const { Rule::new("unknown_field", &[]) }, |_| ())
    } else if starts("unknown variant `") {
        let has_list = expected.ends_with('`');
        fault(&const { Rule::new("one_of", &["values"]) }, |failure| {
            if has_list {
                failure.list(expected.split('`').skip(1).step_by(2), None);
            }
        })
    } else if starts("number too ")
        || message == "number out of range"
        || (starts("invalid value: integer") && is_integer(expected))
    {
        // The type's limits are left out, since the rules' are likely narrower.
        fault(&const { Rule::new("out_of_range", &[]) }, |_| ())
    } else {
        // A form's numbers are parsed by `core`, and have its messages.
        match message {
            "invalid digit found in string" | "cannot parse integer from empty string" => {
                wrong_type("i64")
            }
            "invalid float literal" | "cannot parse float from empty string" => wrong_type("f64"),
            // A form has this key more than once, and the field is no list.
            "unsupported value" => fault(&DUPLICATE, |_| ()),
            _ => wrong_type(expected),
        }
    }
}

/// `expected` is a Rust type, or what serde says that a type expects.
pub(super) fn wrong_type(expected: &str) -> Fault {
    let starts = |starts: &[&str]| starts.iter().any(|start| expected.starts_with(start));
    let kind = match expected {
        "f32" | "f64" => Some("number"),
        "bool" | "a boolean" | r#""true", "on" or "false""# => Some("boolean"),
        "a string" => Some("text"),
        _ if is_integer(expected) => Some("integer"),
        _ if starts(&["a sequence", "an array", "a tuple", "tuple "]) => Some("list"),
        _ if starts(&["a map", "struct "]) => Some("object"),
        _ => None,
    };
    fault(&const { Rule::new("wrong_type", &["expected"]) }, |failure| {
        failure.bound(kind, None);
    })
}

/// serde_json's own limit, which it reaches before any rule runs.
pub(super) fn too_deep() -> Fault {
    fault(&const { Rule::new("too_deep", &["max"]) }, |failure| {
        failure.param(&127);
    })
}

fn is_integer(rust_type: &str) -> bool {
    matches!(rust_type.strip_prefix(['u', 'i']), Some("8" | "16" | "32" | "64" | "128" | "size"))
}
