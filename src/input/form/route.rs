//! The parameters of a route's path.

use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::pairs::Pairs;
use super::top_level::TopLevel;
use crate::error::{Failure, Segment};
use crate::input::document::Document;
use crate::input::fault::{Cause, Fault};
use crate::input::judge::Judge;
use crate::input::report;
use crate::input::settings::Settings;
use crate::input::tree::{NONE, Node, Nodes, ROOT, Syntax, Token};
use crate::validate::Validate;

pub(crate) fn not_utf8(name: &str) -> Fault {
    let mut fault = Fault::encoding(Cause::Malformed, None);
    fault.error.ledger.prefix_segment(0, Segment::Field(name));
    fault
}

/// The names and the values of a route's parameters.
pub(crate) struct Route(pub(crate) Vec<(String, String)>);

impl Document for Route {
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault> {
        read(&self.0, settings, judge)
    }
}

fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
    parameters: &[(String, String)],
    settings: &Settings,
    judge: J,
) -> Result<J::Accepted, Fault> {
    let mut pairs = Pairs::default();
    parameters.iter().for_each(|(name, value)| pairs.push(name, value));
    let (top, miswired) = (TopLevel::by::<T>(), || Fault::syntax(Cause::Miswired, None));
    let nodes = nodes(&pairs, top).ok_or_else(miswired)?;
    let syntax = Syntax { is_textual: true, is_form: false };
    let (unread, result) = super::with_reader(&pairs, nodes, syntax, settings, |reader| {
        let value = reader.read_root();
        let findings = reader.findings.borrow().list.iter().filter(|it| it.own.is_empty()).count();
        (findings, report::finish(reader, value, judge))
    });
    result.map_err(|mut error| {
        if error.iter().take(unread).any(is_miswired) {
            return miswired();
        }
        // A lone number or bool is the whole value, and a client knows any other by its name.
        let is_named = unread > 0
            && error.first().param("expected").is_none()
            && error.first().code() != "out_of_range";
        if let (TopLevel::Scalar, true, Some(name)) = (top, is_named, pairs.names().next()) {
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

fn nodes(pairs: &Pairs, top: TopLevel) -> Option<Nodes> {
    let count = pairs.entries().len();
    let filled = |value, entry: fn(Node) -> Node| {
        let mut nodes = pairs.root(value, count);
        pairs.entries().fold(NONE, |last, node| nodes.push(ROOT, last, entry(node)));
        nodes
    };
    let bare = |node: Node| Node::new(Token::Text, node.span);
    Some(match top {
        TopLevel::Unit => pairs.root(Token::Null, 0),
        TopLevel::Scalar if count == 1 => Nodes(pairs.entries().map(bare).collect()),
        TopLevel::Scalar => return None,
        TopLevel::Tuple(len) if len != count => return None,
        TopLevel::Tuple(_) | TopLevel::List => filled(Token::List, bare),
        TopLevel::Pairs => pairs.as_pairs(),
        TopLevel::Object => filled(Token::Object, |node| node),
    })
}
