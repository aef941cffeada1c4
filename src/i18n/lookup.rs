//! Finds an entry for a failure, and gives it its variables.

use alloc::string::String;

use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;

use super::Catalog;
use super::compile::Entry;
use super::language::Language;
use super::layer::{Layer, Prefix, named};
use super::number::Number;
use super::render::{self, Isolation, Operand, Setting};
use crate::error::{Data, Failure, Segment, Value};
use crate::messages::{self, Messages, english::Audience, sides};

/// What an entry is written about, which gives it its variables.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a> {
    Nothing,
    Failure(Failure<'a>),
    /// The text that `sguard-because` puts in brackets.
    Reason(&'a str),
}

/// One subject, for the readers of one language.
#[derive(Clone, Copy)]
struct Lookup<'a> {
    catalog: &'a Catalog,
    language: &'a Language,
    subject: Subject<'a>,
}

/// One of the layers that a [`Lookup`] searches.
struct Place<'l, 'a> {
    lookup: &'l Lookup<'a>,
    layer: &'a Layer,
    /// The language of the layer, and then those that it overrides.
    lineage: &'a [usize],
    is_own: bool,
}

impl Catalog {
    /// Appends the entry `name` in the best language for `header`, its family, or the default
    /// language. A file that has the entry `wording` gives that instead.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write(
        &self,
        (name, wording): (&str, Option<&str>),
        subject: Subject<'_>,
        header: &str,
        out: &mut String,
    ) -> Option<()> {
        let mut language = self.choose(header);
        loop {
            let lookup = Lookup { catalog: self, language: &self.languages[language], subject };
            let written = lookup.search(|place| {
                let worded = wording.and_then(|it| place.write(it, out));
                worded.or_else(|| place.write(name, out))
            });
            if written.is_some() || language == self.default {
                return written;
            }
            language = self.default;
        }
    }
}

impl<'a> Lookup<'a> {
    /// The first answer from the layers of the language's family.
    #[inline]
    fn search<T>(&self, mut ask: impl FnMut(&Place<'_, 'a>) -> Option<T>) -> Option<T> {
        let (catalog, mut form) = (self.catalog, self.language);
        let mut kin = catalog.family(form).kin.iter();
        loop {
            if let Some(answer) = self.search_in(&catalog.family(form).lineage, true, &mut ask) {
                return Some(answer);
            }
            form = &catalog.languages[*kin.next()?];
        }
    }

    /// Asks each language's own layer and then its built-in one, starting with the first one's own
    /// layer only if `is_own`.
    #[inline]
    fn search_in<T>(
        &self,
        mut lineage: &'a [usize],
        mut is_own: bool,
        mut ask: impl FnMut(&Place<'_, 'a>) -> Option<T>,
    ) -> Option<T> {
        loop {
            let language = &self.catalog.languages[*lineage.first()?];
            if let Some(layer) = if is_own { language.own.as_ref() } else { language.builtin() }
                && let Some(answer) = ask(&Place { lookup: self, layer, lineage, is_own })
            {
                return Some(answer);
            }
            (lineage, is_own) = (&lineage[usize::from(!is_own)..], !is_own);
        }
    }

    /// The text of a field or a reason, which has no variables.
    fn text(&self, prefix: Prefix, name: &str) -> Option<String> {
        let (lookup, mut text) = (Lookup { subject: Subject::Nothing, ..*self }, String::new());
        lookup.search(|place| place.entry(place.layer.get(prefix, name)?, &mut text)).map(|()| text)
    }

    fn field(&self, name: &str) -> Option<Operand<'a>> {
        self.text(Prefix::Field, name).map(|text| Operand::Text(text.into()))
    }

    /// Inlined, since an operand is large, and is then never copied on its way into a message.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn variable(&self, failure: Failure<'a>, name: &str) -> Option<Operand<'a>> {
        let Some(value) = failure.param(name) else {
            return match name {
                "unit" => Some(Operand::Text("characters".into())),
                "because" => Some(Operand::Text(self.because(failure).unwrap_or_default().into())),
                _ => self.rare_variable(failure, name),
            };
        };
        Some(match (value.name(), Number::of(value)) {
            (Some(label), _) => self.field(label).unwrap_or(Operand::Value(value.public())),
            (None, Some(number)) => Operand::Number(number),
            (None, None) if value.is_readable(name) => Operand::Value(value),
            (None, None) => Operand::Nothing,
        })
    }

    #[inline(never)]
    fn rare_variable(&self, failure: Failure<'a>, name: &str) -> Option<Operand<'a>> {
        match name {
            "first" | "second" => {
                let language = &self.language.name;
                let [first, second] =
                    sides::halves(Some(self.catalog), failure, language, Audience::Reader)?;
                Some(Operand::Text(if name == "first" { first } else { second }.into()))
            }
            "field" => {
                let text = field_name(failure)?;
                self.field(text)
                    .or(Some(Operand::Value(Value::new(Data::Text { text, cut: false }))))
            }
            _ => None,
        }
    }

    fn because(&self, failure: Failure<'_>) -> Option<&'a str> {
        let reason = failure.param("reason")?.as_str()?;
        let all = self.catalog.family(self.language).because.get_or_init(|| {
            let mut all = FxHashMap::default();
            self.search(|place| -> Option<()> {
                all.extend(
                    place.layer.names(Prefix::Reason).map(|it| (it.into(), OnceCell::new())),
                );
                None
            });
            all
        });
        Some(named(all, reason)?.get_or_init(|| self.in_brackets(reason).unwrap_or_default()))
    }

    fn in_brackets(&self, reason: &str) -> Option<String> {
        let (reason, mut text) = (self.text(Prefix::Reason, reason)?, String::new());
        let lookup = Lookup { subject: Subject::Reason(&reason), ..*self };
        let written = lookup.search(|place| place.write("sguard-because", &mut text));
        Some(written.map_or_else(|| [" (", &reason, ")"].concat(), |()| text))
    }
}

impl<'a> Place<'_, 'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, id: &str, out: &mut String) -> Option<()> {
        let entry = self.layer.get(Prefix::None, id)?;
        // Most messages then need no second allocation.
        out.reserve(if out.is_empty() { 96 } else { 0 });
        self.entry(entry, out)
    }

    /// Appends the entry's value, or else its `.bare` attribute.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entry(&self, entry: &'a Entry, out: &mut String) -> Option<()> {
        let mut write = |attribute| render::write(entry.part(attribute)?, self, out);
        write(None).or_else(|| write(Some("bare")))
    }
}

impl<'a> Setting<'a> for Place<'_, 'a> {
    fn layer(&self) -> &'a Layer {
        self.layer
    }

    fn written_in(&self) -> &'a Language {
        &self.lookup.catalog.languages[self.lineage[0]]
    }

    fn read_in(&self) -> &'a Language {
        self.lookup.language
    }

    fn isolation(&self) -> Isolation {
        match self.lookup.catalog.isolating {
            true => Isolation::All,
            false if !self.is_own && self.written_in().name == "ar" => Isolation::Needed,
            false => Isolation::None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn variable(&self, name: &str) -> Option<Operand<'a>> {
        match self.lookup.subject {
            Subject::Failure(failure) => self.lookup.variable(failure, name),
            Subject::Reason(text) if name == "text" => Some(Operand::Text(text.into())),
            _ => None,
        }
    }

    fn beneath(&self, id: &str, attribute: Option<&str>, out: &mut String) -> Option<()> {
        let lineage = &self.lineage[usize::from(!self.is_own)..];
        self.lookup.search_in(lineage, !self.is_own, |place| {
            let entry = place.layer.get(Prefix::None, id)?;
            match attribute {
                Some(_) => render::write(entry.part(attribute)?, place, out),
                None => place.entry(entry, out),
            }
        })
    }
}

fn field_name(failure: Failure<'_>) -> Option<&str> {
    failure.path().segments().rev().find_map(|segment| match segment {
        Segment::Field(name) => Some(name),
        _ => None,
    })
}

/// What `write` appends to an empty text.
fn written(write: impl FnOnce(&mut String) -> Option<()>) -> Option<String> {
    let mut text = String::new();
    write(&mut text).map(|()| text)
}

impl Messages for Catalog {
    fn for_code(&self, failure: Failure<'_>, language: &str) -> Option<String> {
        written(|out| self.__write_for_code(failure, language, out))
    }

    fn __write_for_code(
        &self,
        failure: Failure<'_>,
        language: &str,
        out: &mut String,
    ) -> Option<()> {
        let mut write = |entry| self.write(entry, Subject::Failure(failure), language, out);
        write((failure.message_code(), failure.wording())).or_else(|| {
            messages::english::has_limit(failure).then(|| write(("out_of_range", None)))?
        })
    }

    fn for_key(&self, key: &str, failure: Failure<'_>, language: &str) -> Option<String> {
        written(|out| self.write((key, None), Subject::Failure(failure), language, out))
    }

    fn fallback(&self, language: &str) -> Option<String> {
        written(|out| self.write(("sguard-invalid", None), Subject::Nothing, language, out))
    }

    fn language(&self, language: &str) -> &str {
        Catalog::language(self, language)
    }

    fn __shorten<'a>(&'a self, language: &'a str) -> &'a str {
        Catalog::language(self, language)
    }
}
