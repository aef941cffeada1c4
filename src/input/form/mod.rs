//! URL-encoded forms and query strings.

mod pairs;
mod top_level;
#[cfg(any(feature = "axum", feature = "actix-web"))]
pub(crate) mod route;

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::document::Document;
use super::fault::Fault;
use super::judge::Judge;
use super::reader::{Ask, Kind, Reader};
use super::report;
use super::settings::Settings;
use super::text::Charset;
use super::tree::{Nodes, Span, Syntax, Texts, Token, Tree};
use crate::validate::Validate;
use pairs::{Bracketed, Pairs, list_item};
use top_level::TopLevel;

const SYNTAX: Syntax = Syntax { is_textual: true, is_form: true };

pub(crate) struct Form<B>(pub(crate) B, pub(crate) Charset);

impl<B: AsRef<[u8]>> Document for Form<B> {
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault> {
        read(self.0.as_ref(), self.1, settings, judge)
    }
}

fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
    bytes: &[u8],
    charset: Charset,
    settings: &Settings,
    judge: J,
) -> Result<J::Accepted, Fault> {
    // A form encodes its own line breaks, so a bare one at the end came from a file or a shell.
    let pairs = Pairs::decode(charset.body(bytes)?.trim_end_matches(['\r', '\n']), charset)?;
    let nodes = match TopLevel::by::<T>() {
        TopLevel::List | TopLevel::Pairs => pairs.as_pairs(),
        TopLevel::Unit if pairs.text.is_empty() => pairs.root(Token::Null, 0),
        _ => {
            let lists = lists::<T>(&pairs, settings);
            pairs.as_object(&|name| lists.get(name).copied().unwrap_or(Bracketed::Whole))
        }
    };
    Ok(with_reader(&pairs, nodes, SYNTAX, settings, |reader| {
        let value = reader.read_root();
        report::finish(reader, value, judge)
    })?)
}

fn with_reader<R>(
    pairs: &Pairs,
    nodes: Nodes,
    syntax: Syntax,
    settings: &Settings,
    work: impl FnOnce(Reader<'_>) -> R,
) -> R {
    let (texts, samples) = (Texts::new(&pairs.text), Vec::new());
    #[cfg(feature = "json")]
    let (mut texts, mut nodes, mut samples) = (texts, nodes, samples);
    #[cfg(feature = "json")]
    samples.extend(super::json::samples(settings, &mut texts, &mut nodes));
    work(Reader::new(Tree::new(nodes, &texts), syntax, settings, samples))
}

/// `ids[]` and `ids[0]` fill the list `ids`, unless the type reads them under those very names.
/// Only trying tells. A name that is not in the result is read whole.
fn lists<'p, T: DeserializeOwned>(
    pairs: &'p Pairs,
    settings: &Settings,
) -> BTreeMap<&'p str, Bracketed> {
    let bracketed = pairs
        .names()
        .zip(pairs.entries())
        .filter_map(|(name, it)| Some((list_item(name)?.0, it.key)));
    let (mut open, mut known): (BTreeMap<_, _>, _) = (bracketed.collect(), BTreeMap::new());
    // A type may not get to one list until it has another.
    while !open.is_empty() {
        let before = open.len();
        let nodes = pairs.as_object(&|name| known.get(name).copied().unwrap_or(Bracketed::LeftOut));
        let mut is_whole = false;
        with_reader(pairs, nodes, SYNTAX, settings, |reader| {
            is_whole = reader.read_root::<T>().is_some();
            reader.try_entries::<T>(&mut |ask| {
                open.retain(|list, name| {
                    decide(ask, Span { len: list.len() as u32, ..*name }, *name)
                        .map(|it| known.insert(*list, it))
                        .is_none()
                });
            });
        });
        if is_whole || open.len() == before {
            break;
        }
    }
    known
}

/// `None` if the type has read neither name.
fn decide(ask: &mut Ask<'_>, list: Span, name: Span) -> Option<Bracketed> {
    let is_read = [list, name].map(|key| ask(key, Token::Broken, 1).is_some());
    let is_list = is_read[0] && !matches!(ask(list, Token::List, 1), Some(Kind::WrongType(_)));
    // A map takes any name, and only a field minds being given twice.
    let mut is_field = || match ask(list, Token::List, 2) {
        Some(Kind::Count { .. }) => true,
        twice => twice.is_some() && twice != ask(name, Token::List, 2),
    };
    let is_item = is_list && (!is_read[1] || is_field());
    is_read.contains(&true).then_some(if is_item { Bracketed::Item } else { Bracketed::Whole })
}
