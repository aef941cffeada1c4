//! URL-encoded forms and query strings, and the text of multipart bodies.

mod decode;
mod top_level;
mod direct;
mod nest;
mod fields;
mod first_steps;
pub(crate) mod route;
mod credentials;
mod header_lists;
pub(crate) mod headers;
pub(super) mod given;

use serde::de::DeserializeOwned;

use super::document::{Document, Parsed, Source};
use super::fault::Fault;
use super::form_name as name;
use super::judge::Judge;
use super::reader::{Kind, Reader};
use super::report::{self, Showable};
use super::settings::Settings;
use super::text::Charset;
use super::tree::*;
use crate::error::GuardError;
use crate::validate::Validate;
pub(super) use fields::Form;
use nest::{Nest, Repeats};
use top_level::TopLevel;

pub(crate) struct UrlEncoded<B> {
    pub(crate) bytes: B,
    pub(crate) charset: Charset,
    /// Whether a fault keeps what was sent, so that a page can show it again.
    pub(crate) is_of_page: bool,
}

impl<B: AsRef<[u8]>> Source for UrlEncoded<B> {
    #[inline]
    fn __open<T: DeserializeOwned>(&mut self, settings: &Settings) -> Result<impl Document, Fault> {
        // A form encodes its own line breaks, so a bare one at the end came from a file or a shell.
        let text = self.charset.body(self.bytes.as_ref())?.trim_end_matches(['\r', '\n']);
        let form = Form::new(decode::decode(text, self.charset)?, Syntax::FORM, settings);
        Ok(Form { is_of_page: self.is_of_page, ..form })
    }
}

impl Document for Form<'_> {
    #[inline]
    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        let is_usual = self.graft.is_none() && !self.pairs.has_bare_name;
        Ok(if is_usual { direct::read(self.pairs.iter(), self.pairs.text.len()) } else { None })
    }

    fn parse<T: DeserializeOwned>(&self) -> Result<Parsed<'_>, Fault> {
        Ok(self.parsed(nest::<T>(self)?))
    }

    fn place(&self, error: GuardError, reader: &Reader<'_>) -> Fault {
        match reader.syntax.has_gaps {
            true => report::with_sent_indices(error, &reader.tree.borrow()),
            false => error.into(),
        }
    }

    #[cold]
    fn finish<T: DeserializeOwned + Validate>(
        self,
        mut fault: Fault,
        judge: &mut impl Judge<T>,
    ) -> Fault {
        if self.is_of_page {
            let showable = match T::__outline().has_unknown_rules().then(|| self.parse::<T>()) {
                Some(Ok(parsed)) => parsed.read(self.settings, |it| Showable::asking(&it, judge)),
                _ => Showable::new(T::__outline()),
            };
            fault.sent = Some(alloc::sync::Arc::new((self.pairs, showable)));
        }
        fault
    }
}

/// The tree that the type wants.
fn nest<'f, T: DeserializeOwned>(form: &'f Form<'_>) -> Result<Nest<'f>, Fault> {
    let (pairs, top) = (&form.pairs, TopLevel::by::<T>());
    let (fields, heads) = match top {
        TopLevel::List | TopLevel::Pairs => return Ok(Nest::of_pairs(pairs)),
        TopLevel::Unit if pairs.text.is_empty() => return Ok(Nest::new(pairs, Token::Null)),
        TopLevel::Struct(names @ [_, ..]) | TopLevel::Enum(names) => (names, Default::default()),
        _ => (&[][..], first_steps::by_trial::<T>(form)?),
    };
    let head = |name: &str| {
        let listed = name::field(fields, name).map(|it| fields[it].len());
        Some(listed.or_else(|| heads.get(name).copied()).unwrap_or(name.len()))
    };
    let usual = Nest::of_names(pairs, Repeats::OneItem, &head)?;
    if !usual.has_repeats {
        return Ok(usual);
    }
    let are_apart = form.parsed(usual).read(form.settings, refuses_a_repeat::<T>);
    Nest::of_names(pairs, if are_apart { Repeats::TwoItems } else { Repeats::OneItem }, &head)
}

/// Whether a list's item cannot take the several values of its index.
fn refuses_a_repeat<T: DeserializeOwned>(reader: Reader<'_>) -> bool {
    reader.read_root::<T>();
    let (findings, tree) = (reader.findings.borrow(), reader.tree.borrow());
    let is_item = |id| tree.nodes.get(id).is(Position::Item) && tree.key(id).is_none();
    findings.list.iter().any(|it| it.kind == Kind::Duplicate && is_item(it.id))
}
