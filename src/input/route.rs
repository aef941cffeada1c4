//! The parameters of a route's path.

use alloc::string::String;

use serde::de::DeserializeOwned;

use super::fault::{Cause, Fault};
use super::form::Pairs;
use super::reader::Reader;
use super::shape::Shape;
use super::tree::{NONE, Nodes, ROOT, Syntax, Value};
use crate::error::{Failure, Segment};
use crate::validate::{Valid, Validate};

pub(crate) fn not_utf8(name: &str) -> Fault {
    let mut fault = Fault::encoding(Cause::Malformed, None);
    fault.error.ledger.prefix_segment(0, Segment::Field(name));
    fault
}

pub(crate) fn read<T: DeserializeOwned + Validate>(
    parameters: &[(String, String)],
    context: &T::Context,
) -> Result<Valid<T>, Fault> {
    let mut pairs = Pairs::default();
    parameters.iter().for_each(|(name, value)| pairs.push(name, value));
    let (shape, miswired) = (Shape::of::<T>(), || Fault::syntax(Cause::Miswired, None));
    let nodes = nodes(&pairs, shape).ok_or_else(miswired)?;
    let (reader, value) = Reader::run(pairs.tree(nodes, Syntax::Route));
    let unread = reader.recorded();
    reader.finish(value, context).map_err(|mut error| {
        if error.iter().take(unread).any(is_miswired) {
            return miswired();
        }
        // A lone number or bool is the whole value, and a client knows any other by its name.
        let is_named = unread > 0
            && error.first().param("expected").is_none()
            && error.first().code() != "out_of_range";
        if let (Shape::Scalar, true, Some(name)) = (shape, is_named, pairs.names().next()) {
            error.ledger.prefix_segment(0, Segment::Field(name));
        }
        error.into()
    })
}

/// Whether no client could have avoided this failure to deserialize.
fn is_miswired(failure: Failure<'_>) -> bool {
    matches!(failure.code(), "required" | "unknown_field" | "duplicate_field")
        || matches!(failure.param("expected").and_then(|it| it.as_str()), Some("list" | "object"))
}

fn nodes(pairs: &Pairs, shape: Shape) -> Option<Nodes> {
    let count = pairs.entries().len();
    Some(match shape {
        Shape::Unit => Nodes::new(Value::Null, 1),
        Shape::Scalar => Nodes::new(pairs.entries().next().filter(|_| count == 1)?.1, 1),
        Shape::Tuple(len) if len != count => return None,
        Shape::Tuple(_) | Shape::List => {
            let mut nodes = Nodes::new(Value::List(NONE), 1 + count);
            pairs.entries().fold(NONE, |last, (_, value)| nodes.push_item(ROOT, last, value));
            nodes
        }
        Shape::Pairs => pairs.as_pairs(),
        Shape::Object => {
            let mut nodes = Nodes::new(Value::Object(NONE), 1 + count);
            pairs.entries().fold(NONE, |last, (name, value)| nodes.push(ROOT, last, name, value));
            nodes
        }
    })
}
