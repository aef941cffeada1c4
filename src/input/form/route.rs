//! The parameters of a route's path.

use serde::de::DeserializeOwned;

use super::fields::Form;
use super::nest::Nest;
use super::top_level::TopLevel;
use crate::error::GuardError;
use crate::input::document::{Document, Parsed, Source};
use crate::input::fault::Fault;
use crate::input::pairs::{Pair, Pairs};
use crate::input::reader::{Kind, Reader, Sort};
use crate::input::settings::Settings;
use crate::input::text::Charset;
use crate::input::tree::{NONE, ROOT, Syntax, Token};

/// The names and the values of a route's parameters.
pub(crate) struct Parameters<N, V>(pub(crate) alloc::vec::Vec<(N, V)>);

impl<N: AsRef<str>, V: AsRef<[u8]>> Source for Parameters<N, V> {
    fn __open<T: DeserializeOwned>(&mut self, settings: &Settings) -> Result<impl Document, Fault> {
        let (mut pairs, syntax) = (Pairs::default(), Syntax { is_form: false, ..Syntax::FORM });
        for (name, value) in self.0.iter().map(|(name, it)| (name.as_ref(), it.as_ref())) {
            let value = Charset::Utf8.decode(value).map_err(|it| it.under(name))?;
            pairs.push(Pair::text(name, value));
        }
        Ok(Route(Form::new(pairs, syntax, settings), TopLevel::by::<T>()))
    }
}

struct Route<'r>(Form<'r>, TopLevel);

impl Document for Route<'_> {
    fn parse<T>(&self) -> Result<Parsed<'_>, Fault> {
        Ok(self.0.parsed(nest(&self.0.pairs, self.1).ok_or_else(Fault::miswired)?))
    }

    fn place(&self, error: GuardError, reader: &Reader<'_>) -> Fault {
        let (findings, is_lone) =
            (reader.findings.borrow(), matches!(self.1, TopLevel::Scalar | TopLevel::Enum(_)));
        match findings.list.first().map(|it| it.kind) {
            _ if findings.list.iter().any(|it| is_miswired(it.kind)) => Fault::miswired(),
            // A lone number or bool is the whole value, and a client knows any other by its name.
            None | Some(Kind::WrongType(Some(_)) | Kind::OutOfRange(_) | Kind::Own) => error.into(),
            _ if is_lone => Fault::from(error).under(self.0.pairs.get(0).name),
            _ => error.into(),
        }
    }
}

/// Whether no client could have avoided this finding.
fn is_miswired(kind: Kind) -> bool {
    matches!(kind, Kind::Missing | Kind::Unknown | Kind::Duplicate)
        || matches!(kind, Kind::WrongType(Some(Sort::List | Sort::Object)))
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
        TopLevel::Scalar | TopLevel::Enum(_) if count != 1 => return None,
        TopLevel::Scalar | TopLevel::Enum(_) => {
            let mut nest = Nest::new(pairs, Token::Text);
            nest.nodes.at(ROOT).span = pairs.span(pairs.get(0).value);
            nest
        }
        TopLevel::Tuple(len) if len != count => return None,
        TopLevel::Tuple(_) | TopLevel::List => filled(Token::List),
        TopLevel::Pairs => Nest::of_pairs(pairs),
        TopLevel::Struct(_) | TopLevel::Object => filled(Token::Object),
    })
}
