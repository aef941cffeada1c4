//! JSON. serde_json alone gives the verdict, and only what it refuses is read again.

pub(super) mod scan;

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::de::{DeserializeOwned, IgnoredAny};

use super::document::Document;
use super::fault::{Cause, Fault};
use super::judge::Judge;
use super::reader::Reader;
use super::report;
use super::settings::Settings;
use super::text::Charset;
use super::tree::{Id, Nodes, Syntax, Texts, Tree, check_size};
use crate::messages::relay::Watch;
use crate::validate::Validate;

pub(crate) struct Json<B>(pub(crate) B, pub(crate) Charset);

impl<B: AsRef<[u8]>> Document for Json<B> {
    #[inline]
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault> {
        read(self.1.body(self.0.as_ref())?, settings, judge)
    }
}

#[inline]
fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
    text: &str,
    settings: &Settings,
    mut judge: J,
) -> Result<J::Accepted, Fault> {
    if settings.is_single_pass {
        return read_nodes(text, None, settings, judge);
    }
    match serde_json::from_str(text) {
        Ok(value) => judge
            .whole(value, settings.caps)
            .map_err(|error| with_sent_names(error, T::__outline(), text).into()),
        Err(error) => read_nodes(text, Some(&error), settings, judge),
    }
}

#[cold]
fn read_nodes<T: DeserializeOwned + Validate, J: Judge<T>>(
    text: &str,
    error: Option<&serde_json::Error>,
    settings: &Settings,
    mut judge: J,
) -> Result<J::Accepted, Fault> {
    let (mut texts, _watch) = (Texts::new(text), Watch::new());
    let mut nodes = nodes(&mut texts, error)?;
    let samples = samples(settings, &mut texts, &mut nodes);
    let reader = Reader::new(Tree::new(nodes, &texts), Syntax::JSON, settings, samples);
    let value = reader.read_root::<T>();
    if error.is_some() {
        return Err(report::failures(&reader, value, &mut judge).into());
    }
    Ok(report::finish(&reader, value, &mut judge)?)
}

/// serde_json calls some wrong types syntax errors, and a wrong type hides a later syntax error.
/// So the syntax is judged alone.
fn nodes(texts: &mut Texts<'_>, error: Option<&serde_json::Error>) -> Result<Nodes, Fault> {
    let text = texts.source;
    check_size(text)?;
    let mut nodes = Nodes(Vec::with_capacity((text.len() / 16).min(2048) + 8));
    if scan::scan(text, [0, text.len()], &mut texts.decoded, &mut nodes).is_none() {
        let broken = serde_json::from_str::<IgnoredAny>(text).err();
        return Err(Fault::syntax(Cause::Malformed, broken.map(|it| position(text, &it))));
    }
    if error.is_some_and(|it| it.is_syntax() && it.to_string().starts_with("recursion limit")) {
        return Err(report::too_deep().into());
    }
    Ok(nodes)
}

/// serde_json's column counts bytes, and an editor's counts characters.
fn position(text: &str, broken: &serde_json::Error) -> (usize, usize) {
    let line = text.split('\n').nth(broken.line().saturating_sub(1)).unwrap_or_default();
    let column = line.char_indices().take_while(|(at, _)| *at < broken.column()).count();
    (broken.line(), column.max(1))
}

/// Adds the application's samples to the nodes, outside the document.
pub(super) fn samples(settings: &Settings, texts: &mut Texts<'_>, nodes: &mut Nodes) -> Vec<Id> {
    let add = |sample: &String| {
        let start = texts.source.len() + texts.decoded.len();
        texts.decoded.push_str(sample);
        scan::scan(sample, [start, texts.source.len()], &mut texts.decoded, nodes)
    };
    settings.samples.iter().flat_map(|all| &all[..]).filter_map(add).collect()
}

#[cold]
fn with_sent_names(
    error: crate::GuardError,
    outline: crate::validate::Outline,
    text: &str,
) -> crate::GuardError {
    if !report::may_have_aliases(&error, outline) {
        return error;
    }
    let mut texts = Texts::new(text);
    match nodes(&mut texts, None) {
        Ok(nodes) => report::with_sent_names(error, outline, &Tree::new(nodes, &texts)),
        Err(_) => error,
    }
}
