//! The parameters of a route's path.

use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::nest::Nest;
use super::source::Source;
use super::top_level::TopLevel;
use crate::error::{Failure, Segment};
use crate::input::document::Document;
use crate::input::fault::{Cause, Fault};
use crate::input::judge::Judge;
use crate::input::pairs::{Pair, Pairs};
use crate::input::report;
use crate::input::settings::Settings;
use crate::input::tree::{NONE, Node, ROOT, Syntax, Token};
use crate::messages::relay::Watch;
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
    mut judge: J,
) -> Result<J::Accepted, Fault> {
    let (mut pairs, _watch) = (Pairs::default(), Watch::new());
    parameters.iter().for_each(|(name, value)| pairs.push(Pair { name, value, file: 0 }));
    let (top, miswired) = (TopLevel::by::<T>(), || Fault::syntax(Cause::Miswired, None));
    let source =
        Source { pairs: &pairs, syntax: Syntax { is_form: false, ..Syntax::FORM }, settings };
    let (unread, result) = source.read(nest(&pairs, top).ok_or_else(miswired)?, |reader| {
        let value = reader.read_root();
        let findings = reader.findings.borrow().list.iter().filter(|it| it.own.is_empty()).count();
        (findings, report::finish(&reader, value, &mut judge))
    });
    result.map_err(|mut error| {
        if error.iter().take(unread).any(is_miswired) {
            return miswired();
        }
        // A lone number or bool is the whole value, and a client knows any other by its name.
        let is_named = unread > 0
            && error.first().param("expected").is_none()
            && error.first().code() != "out_of_range";
        if let (TopLevel::Scalar | TopLevel::Enum(_), true, [(name, _), ..]) =
            (top, is_named, parameters)
        {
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

fn nest(pairs: &Pairs, top: TopLevel) -> Option<Nest<'_>> {
    let count = pairs.marks.len();
    let filled = |value| {
        let mut nest = Nest::new(pairs, value);
        pairs.iter().fold(NONE, |last, pair| nest.push(ROOT, last, nest.leaf(pair)));
        nest
    };
    Some(match top {
        TopLevel::Unit => Nest::new(pairs, Token::Null),
        TopLevel::Scalar | TopLevel::Enum(_) => {
            let (only, mut nest) =
                (pairs.iter().next().filter(|_| count == 1)?, Nest::new(pairs, Token::Text));
            *nest.nodes.at(ROOT) = Node::new(Token::Text, pairs.span(only.value));
            nest
        }
        TopLevel::Tuple(len) if len != count => return None,
        TopLevel::Tuple(_) | TopLevel::List => filled(Token::List),
        TopLevel::Pairs => Nest::of_pairs(pairs),
        TopLevel::Struct(_) | TopLevel::Object => filled(Token::Object),
    })
}
