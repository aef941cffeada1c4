//! A request's headers, as a form whose names have no steps and match in any letter case.

use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::credentials::{self, is_named};
use super::fields::Form;
use super::first_steps::fields_among;
use super::header_lists;
use super::top_level::TopLevel;
use crate::error::GuardError;
use crate::input::document::{Document, Parsed, Source};
use crate::input::fault::Fault;
use crate::input::pairs::{Pair, Pairs};
use crate::input::reader::Reader;
use crate::input::settings::Settings;
use crate::input::tree::Syntax;
use crate::validate::{Hides, Member, Outline, Validate, Way};

pub(crate) struct HeaderLines<N, V>(pub(crate) Vec<(N, V)>);

impl<N: AsRef<str>, V: AsRef<[u8]>> Source for HeaderLines<N, V> {
    fn __open<T: DeserializeOwned + Validate>(
        &mut self,
        settings: &Settings,
    ) -> Result<impl Document, Fault> {
        let (mut pairs, mut files) = (Pairs::default(), 0);
        let (mut fields, takes_any) = fields::<T>();
        let is_trial = takes_any && hides_names(T::__outline());
        let tried = if is_trial { fields_among::<T>(spellings(&self.0)) } else { Vec::new() };
        fields.extend(tried.iter().map(String::as_str));
        // Frameworks keep headers in different orders, and failures should have one.
        self.0.sort_by(|a, b| small(a.0.as_ref()).cmp(small(b.0.as_ref())));
        for (name, value) in self.0.iter().map(|(name, it)| (name.as_ref(), it.as_ref())) {
            let (field, lower) =
                (fields.iter().find(|it| is_named(it, name)), name.to_ascii_lowercase());
            // A struct gets only its own headers, since every client sends more.
            let Some(name) = field.copied().or(takes_any.then_some(&lower)) else { continue };
            // No type takes a file here, so bytes that are not text get the failure of its field.
            let text = str::from_utf8(value.trim_ascii()).inspect_err(|_| files += 1);
            pairs.push(text.map_or(Pair::file(name, files), |it| Pair::text(name, it)));
        }
        let pairs = header_lists::regroup::<T>(pairs, &fields);
        Ok(HeaderFields(Form::new(pairs, Syntax::FORM, settings), T::__outline()))
    }
}

/// The names of the fields that are known, and whether the type may read others.
fn fields<T: DeserializeOwned + Validate>() -> (Vec<&'static str>, bool) {
    if let TopLevel::Struct(names) = TopLevel::by::<T>() {
        return (names.into(), false);
    }
    // serde lists no fields for a struct with `flatten`.
    let mut fields = Vec::new();
    T::__outline().any(|member, _| {
        if let Way::Named(names) | Way::Plain(names) = member.way {
            fields.extend(names);
        }
        false
    });
    (fields, true)
}

/// Whether the model has fields that its outline does not name.
fn hides_names(outline: Outline) -> bool {
    let is_blind = |it: &Member| {
        matches!((it.way, it.hides), (Way::Same | Way::Converted, Hides::Opaque | Hides::Unknown))
    };
    outline.0.iter().any(is_blind)
        || outline
            .any(|it, _| matches!(it.way, Way::Flattened) && (it.inner)().0.iter().any(is_blind))
}

/// The names that a field for `x-id` usually has, if not that one: `x_id` and `X-Id`.
fn spellings<V>(lines: &[(impl AsRef<str>, V)]) -> Pairs {
    let mut pairs = Pairs::default();
    for name in lines.iter().map(|it| it.0.as_ref().to_ascii_lowercase()) {
        let before = "-".chars().chain(name.chars());
        let capital =
            |(it, last): (char, _)| if last == '-' { it.to_ascii_uppercase() } else { it };
        let title = name.chars().zip(before).map(capital);
        for name in [name.replace('-', "_"), title.collect()] {
            pairs.push(Pair::text(&name, ""));
        }
    }
    pairs
}

fn small(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().map(|it| it.to_ascii_lowercase())
}

struct HeaderFields<'h>(Form<'h>, Outline);

impl Document for HeaderFields<'_> {
    const PLACES_RULES: bool = true;

    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        self.0.direct()
    }

    fn parse<T>(&self) -> Result<Parsed<'_>, Fault> {
        self.0.without_steps()
    }

    fn place(&self, error: GuardError, _: &Reader<'_>) -> Fault {
        credentials::conceal(error, &self.0.pairs, self.1)
    }
}
