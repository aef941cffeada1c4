//! URL-encoded forms and query strings, and the text of multipart bodies.

mod decode;
pub(crate) mod name;
mod top_level;
mod direct;
mod nest;
mod source;
mod heads;
#[cfg(feature = "web")]
pub(crate) mod page;
#[cfg(any(feature = "axum", feature = "actix-web"))]
pub(crate) mod route;

use serde::de::DeserializeOwned;

use super::document::Document;
use super::fault::Fault;
use super::judge::Judge;
use super::pairs::Pairs;
use super::reader::{Kind, Reader};
use super::report;
use super::settings::Settings;
use super::text::Charset;
use super::tree::{Flag, Syntax, Token};
use crate::error::GuardError;
use crate::messages::relay::Watch;
use crate::validate::Validate;
use nest::{Nest, Repeats};
use source::Source;
use top_level::TopLevel;

/// A form whose refusal has only its failures.
pub(crate) struct Form<B>(pub(crate) B, pub(crate) Charset);

impl<B: AsRef<[u8]>> Form<B> {
    #[inline]
    fn pairs(&self) -> Result<Pairs, Fault> {
        let Self(bytes, charset) = self;
        // A form encodes its own line breaks, so a bare one at the end came from a file or a shell.
        decode::decode(charset.body(bytes.as_ref())?.trim_end_matches(['\r', '\n']), *charset)
    }
}

impl<B: AsRef<[u8]>> Document for Form<B> {
    #[inline]
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        mut judge: J,
    ) -> Result<J::Accepted, Fault> {
        let _watch = Watch::new();
        read(Source { pairs: &self.pairs()?, syntax: Syntax::FORM, settings }, &mut judge)
    }
}

#[inline]
fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
    source: Source<'_>,
    judge: &mut J,
) -> Result<J::Accepted, Fault> {
    let Source { pairs, settings, .. } = source;
    match (!settings.is_single_pass).then(|| direct::read(pairs)).flatten() {
        Some(value) => {
            judge.whole(value, settings.caps).map_err(|it| with_sent_names::<T>(it, source))
        }
        None => read_nodes(source, judge),
    }
}

fn read_nodes<T: DeserializeOwned + Validate, J: Judge<T>>(
    source: Source<'_>,
    judge: &mut J,
) -> Result<J::Accepted, Fault> {
    let nest = nest::<T>(source)?;
    let has_gaps = nest.has_gaps;
    source.read(nest, |reader| {
        report::finish(&reader, reader.read_root(), judge).map_err(|error| {
            let indices = has_gaps.then(|| report::sent_indices(&reader.tree.borrow(), &error));
            Fault::from(error).with_indices(indices.unwrap_or_default())
        })
    })
}

#[cold]
fn with_sent_names<T: DeserializeOwned + Validate>(error: GuardError, source: Source<'_>) -> Fault {
    match report::may_have_aliases(&error, T::__outline()).then(|| nest::<T>(source)) {
        Some(Ok(nest)) => source
            .read(nest, |reader| {
                report::with_sent_names(error, T::__outline(), &reader.tree.borrow())
            })
            .into(),
        _ => error.into(),
    }
}

/// The tree that the type wants.
fn nest<T: DeserializeOwned>(source: Source<'_>) -> Result<Nest<'_>, Fault> {
    let (pairs, top) = (source.pairs, TopLevel::by::<T>());
    let (fields, heads) = match top {
        TopLevel::List | TopLevel::Pairs => return Ok(Nest::of_pairs(pairs)),
        TopLevel::Unit if pairs.text.is_empty() => return Ok(Nest::new(pairs, Token::Null)),
        TopLevel::Struct(names @ [_, ..]) | TopLevel::Enum(names) => (names, Default::default()),
        _ => (&[][..], heads::by_trial::<T>(source)?),
    };
    let head = |name: &str| {
        let listed = name::field(fields, name).map(|it| fields[it].len());
        Some(listed.or_else(|| heads.get(name).copied()).unwrap_or(name.len()))
    };
    let usual = Nest::of_names(pairs, Repeats::OneItem, &head)?;
    if !usual.has_repeats {
        return Ok(usual);
    }
    let are_apart = source.read(usual, refuses_a_repeat::<T>);
    Nest::of_names(pairs, if are_apart { Repeats::TwoItems } else { Repeats::OneItem }, &head)
}

/// Whether a list's item cannot take the several values of its index.
fn refuses_a_repeat<T: DeserializeOwned>(reader: Reader<'_>) -> bool {
    reader.read_root::<T>();
    let (findings, tree) = (reader.findings.borrow(), reader.tree.borrow());
    let is_item = |id| tree.nodes.get(id).is(Flag::Item) && tree.key(id).is_none();
    findings.list.iter().any(|it| it.kind == Kind::Duplicate && is_item(it.id))
}
