//! Finds an entry for a failure, and gives it its variables.

use alloc::string::String;

use super::Catalog;
use super::layer::with_id;
use super::number::Number;
use super::render::{Isolation, Operand, Render};
use crate::error::{Data, Failure, Segment, Value};
use crate::messages::{english::Audience, sides};

impl Catalog {
    /// The entry `name` in the best language for `header`, its parents, or the default language. A
    /// file that has the entry `wording` gives that instead.
    pub(super) fn find(
        &self,
        (name, wording): (&str, Option<&str>),
        failure: Option<Failure<'_>>,
        header: &str,
    ) -> Option<String> {
        let chosen = self.choose(header);
        let default = (chosen != self.default).then_some(self.default);
        let in_language = |language, ids: &[&[u8]]| {
            self.entry(language, ids, &|name| self.variable(language, failure?, name))
        };
        with_id("", name, |id| {
            let ids: &[&[u8]] = match wording {
                Some(wording) => &[wording.as_bytes(), id],
                None => &[id],
            };
            in_language(chosen, ids).or_else(|| in_language(default?, ids))
        })
    }

    /// One of the entries `ids` in one language or its parents, the application's before the built-in one.
    fn entry<'a>(
        &'a self,
        language: usize,
        ids: &[&[u8]],
        variables: &'a dyn Fn(&str) -> Option<Operand<'a>>,
    ) -> Option<String> {
        let mut text = String::new();
        self.write((language, 0), (ids, None), variables, &mut text).map(|()| text)
    }

    /// Appends an entry or its attribute, from the first layer that can write it, but for the first `skipped`.
    fn write<'v>(
        &'v self,
        (language, skipped): (usize, usize),
        (ids, attribute): (&[&[u8]], Option<&str>),
        variables: &dyn Fn(&str) -> Option<Operand<'v>>,
        out: &mut String,
    ) -> Option<()> {
        let read_in = &self.languages[language];
        let lineage = read_in.lineage.get_or_init(|| self.lineage(read_in.tag));
        (skipped..2 * lineage.len()).find_map(|position| {
            let (written_in, is_own) = (&self.languages[lineage[position / 2]], position % 2 == 0);
            let layer = if is_own { written_in.own.as_ref() } else { written_in.builtin() }?;
            let needed = if !is_own && written_in.name == "ar" {
                Isolation::Needed
            } else {
                Isolation::None
            };
            let isolation = if self.isolating { Isolation::All } else { needed };
            let beneath = &|id: &[u8], name: Option<&str>, out: &mut String| {
                self.write((language, position + 1), (&[id], name), variables, out)
            };
            let variables = &|name: &str| variables(name);
            let render = Render { layer, written_in, read_in, isolation, variables, beneath };
            ids.iter().find_map(|id| render.entry(id, attribute, out))
        })
    }

    fn variable<'e>(
        &self,
        language: usize,
        failure: Failure<'e>,
        name: &str,
    ) -> Option<Operand<'e>> {
        let plain =
            |prefix, name| with_id(prefix, name, |id| self.entry(language, &[id], &|_| None));
        let field = |name| plain("field-", name).map(|text| Operand::Text(text.into()));
        if let Some(value) = failure.param(name) {
            let shown = value.public();
            return Some(value.name().and_then(field).unwrap_or_else(|| match Number::of(shown) {
                Some(number) => Operand::Number(number),
                None if shown.is_readable(name) => Operand::Value(shown),
                None => Operand::Nothing,
            }));
        }
        match name {
            "unit" => Some(Operand::Text("characters".into())),
            "because" => {
                let reason = failure.param("reason").and_then(|it| plain("reason-", it.as_str()?));
                Some(Operand::Text(
                    reason.map(|text| self.because(language, &text)).unwrap_or_default().into(),
                ))
            }
            "first" | "second" => {
                let language = &self.languages[language].name;
                let [first, second] =
                    sides::halves(Some(self), failure, language, Audience::Reader)?;
                Some(Operand::Text(if name == "first" { first } else { second }.into()))
            }
            "field" => {
                let text = field_name(failure)?;
                field(text).or(Some(Operand::Value(Value::new(Data::Text { text, cut: false }))))
            }
            _ => None,
        }
    }

    fn because(&self, language: usize, reason: &str) -> String {
        let variables = |name: &str| (name == "text").then(|| Operand::Text(reason.into()));
        self.entry(language, &[b"sguard-because"], &variables)
            .unwrap_or_else(|| [" (", reason, ")"].concat())
    }
}

fn field_name(failure: Failure<'_>) -> Option<&str> {
    failure.path().segments().rev().find_map(|segment| match segment {
        Segment::Field(name) => Some(name),
        _ => None,
    })
}
