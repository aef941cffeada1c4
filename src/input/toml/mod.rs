//! TOML. The toml crate alone gives the verdict, and only what it refuses is read again.

mod lines;
mod report;

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::builder::{Builder, Slot};
use super::document::{Document, Parsed, Source};
use super::fault::{Fault, Status};
use super::judge::Judge;
use super::reader::{Finding, Kind, Reader};
use super::settings::Settings;
use super::text::Charset;
use super::tree::*;
use crate::error::{Edit, GuardError};

pub(super) struct TomlBytes<B>(pub(super) B);

impl<B: AsRef<[u8]>> Source for TomlBytes<B> {
    const __IS_OF_REQUEST: bool = false;

    fn __open<T>(&mut self, _: &Settings) -> Result<impl Document, Fault> {
        let bytes = self.0.as_ref();
        let text = bytes.utf8_chunks().next().map_or("", |it| it.valid());
        // A byte-order mark stays, so that a `Spanned` counts it as toml does.
        match check_size(bytes).and_then(|()| Charset::Utf8.body(bytes)) {
            Ok(_) => Ok(Toml(text)),
            Err(mut fault) => {
                let at = if matches!(fault.status, Status::Malformed) { text.len() } else { 0 };
                lines::add(&mut fault.error, text, |_| at);
                Err(fault)
            }
        }
    }
}

struct Toml<'t>(&'t str);

impl Document for Toml<'_> {
    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        Ok(toml::from_str(self.0).ok())
    }

    fn parse<T>(&self) -> Result<Parsed<'_>, Fault> {
        let table = DeTable::parse(self.0).map_err(|broken| {
            let mut fault = Fault::syntax(None);
            // The error's `Display` quotes the line, and its message does not.
            let detail = Edit::param(fault.error.ledger.store(), "detail", &broken.message());
            fault.error.ledger.edit(0, detail);
            lines::add(&mut fault.error, self.0, |_| broken.span().map_or(0, |it| it.start));
            fault
        })?;
        let (mut builder, root) =
            (Builder::default(), Spanned::new(table.span(), DeValue::Table(table.into_inner())));
        add(&mut builder, Slot::ROOT, 0..0, &root)?;
        Ok(builder.finish(Dialect::Toml))
    }

    fn place(&self, mut error: GuardError, reader: &Reader<'_>) -> Fault {
        let mut index = 0;
        // The failures of the findings come first, in their order.
        for finding in &reader.findings.borrow().list {
            if let Some(name) =
                (index < error.len()).then(|| closest(&reader.tree.borrow(), finding)).flatten()
            {
                suggest(&mut error, index, name);
            }
            index += finding.own.len().max(1);
        }
        error.into()
    }

    fn finish<T>(self, mut fault: Fault, _: &mut impl Judge<T>) -> Fault {
        if fault.error.ledger.pending == 0 {
            fault.error = fault.error.with_toml_lines(self.0);
            return fault;
        }
        let text = String::from(self.0);
        fault.in_the_end(move |error| error.with_toml_lines(&text))
    }
}

type Span = core::ops::Range<usize>;

/// toml's parser limits the depth, and so does the builder.
fn add(
    builder: &mut Builder,
    slot: Slot,
    key: Span,
    value: &Spanned<DeValue<'_>>,
) -> Result<Id, Fault> {
    builder.texts.spans.push([key, value.span()].map(|it| it.start as u32..it.end as u32));
    match value.get_ref() {
        DeValue::String(text) => builder.add(slot, Token::Text, text),
        DeValue::Boolean(flag) => builder.add(slot, Token::Bool(*flag), ""),
        DeValue::Datetime(moment) => builder.add(slot, Token::DateTime, moment),
        DeValue::Integer(it) => {
            let (digits, radix) = (it.as_str(), it.radix());
            let small = i64::from_str_radix(digits, radix).map(|it| format!("{it:+}"));
            let number = small
                .or_else(|_| u128::from_str_radix(digits, radix).map(|it| it.to_string()))
                .or_else(|_| digits.parse::<i128>().map(|it| it.to_string()));
            builder.add(slot, Token::Number, number.as_deref().unwrap_or(OVERFLOWED))
        }
        DeValue::Float(it) => match it.as_str().parse::<f64>() {
            Ok(number) if !number.is_infinite() || it.as_str().contains("inf") => {
                builder.add(slot, Token::Number, format_args!("{number:?}"))
            }
            _ => builder.add(slot, Token::Number, OVERFLOWED),
        },
        DeValue::Array(items) => {
            let mut slot = builder.open(slot, Token::List)?;
            for item in items.iter() {
                slot.last = add(builder, slot, 0..0, item)?;
            }
            Ok(builder.close(slot))
        }
        DeValue::Table(table) => {
            let mut slot = builder.open(slot, Token::Object)?;
            // The table is sorted by its keys, and failures should come in the order of the file.
            let mut entries: Vec<_> = table.iter().collect();
            entries.sort_by_key(|it| it.0.span().start);
            for (key, value) in entries {
                slot.key = builder.write(key.get_ref())?;
                slot.last = add(builder, slot, key.span(), value)?;
            }
            Ok(builder.close(slot))
        }
    }
}

/// No number has this text, so the reader finds it out of range.
const OVERFLOWED: &str = "overflowed";

/// The known name that the refused one is a slip for: one edit in three letters, letter case and `-` aside.
fn closest(tree: &Tree<'_>, finding: &Finding) -> Option<&'static str> {
    const MAX_LEN: usize = 64;
    let plain = |name: &str| name.to_lowercase().replace('-', "_");
    let sent = match finding.kind {
        Kind::OneOf(_) if !finding.is_key => tree.text(finding.name),
        _ => tree.key(finding.id)?,
    };
    let sent = plain(Some(sent).filter(|it| it.len() <= MAX_LEN)?);
    let distances = finding.known.iter().map(|it| (strsim::osa_distance(&sent, &plain(it)), *it));
    distances
        .min_by_key(|it| it.0)
        .filter(|it| it.0 <= sent.chars().count().max(3) / 3)
        .map(|it| it.1)
}

fn suggest(error: &mut GuardError, index: usize, name: &str) {
    let failure = error.get(index);
    // A name that is close to a secret would give that away.
    let wording = match failure.rule().code {
        "one_of" if failure.param("values").is_some() => "sguard-one_of_closest",
        "unknown_field" if failure.path().unsent() == 0 => "sguard-unknown_field_closest",
        _ => return,
    };
    let (suggestion, ledger) =
        (Edit::param(error.ledger.store(), "suggestion", &name), &mut error.ledger);
    ledger.edit_one(index, suggestion);
    ledger.reword(index, wording);
}
