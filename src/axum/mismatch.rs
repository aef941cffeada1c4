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
    } else if let Some((min, max)) = limits(expected).filter(|_| starts("invalid value: integer")) {
        fault(&const { Rule::new("between", &["min", "max"]) }, |failure| {
            failure.param(&min).param(&max);
        })
    } else {
        // A form's numbers are parsed by `core`, and have its messages.
        match message {
            "invalid digit found in string" | "cannot parse integer from empty string" => {
                wrong_type("i64")
            }
            "invalid float literal" | "cannot parse float from empty string" => wrong_type("f64"),
            // A form has this key more than once, and the field is no list.
            "unsupported value" => fault(&DUPLICATE, |_| ()),
            _ if starts("number too ") || message == "number out of range" => {
                fault(&const { Rule::new("between", &[]) }, |_| ())
            }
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
        _ if limits(expected).is_some() => Some("integer"),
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

fn limits(integer_type: &str) -> Option<(i128, u128)> {
    macro_rules! of {
        ($($kind:ident)+) => {
            match integer_type {
                $(stringify!($kind) => Some(($kind::MIN as i128, $kind::MAX as u128)),)+
                _ => None,
            }
        };
    }
    of!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize)
}
