//! Finds an entry for a failure, and gives it its variables.

use alloc::string::String;

use super::Catalog;
use super::layer::with_id;
use super::number::Number;
use super::render::{Isolation, Operand, Render};
use crate::error::{Data, Failure, Segment, Value};

impl Catalog {
    /// The entry `name` in the best language for `header`, its parents, or the default language.
    pub(super) fn find(
        &self,
        name: &str,
        failure: Option<Failure<'_>>,
        header: &str,
    ) -> Option<String> {
        let chosen = self.choose(header);
        let default = (chosen != self.default).then_some(self.default);
        let in_language = |language, id: &[u8]| {
            self.entry(language, id, &|name| self.variable(language, failure?, name))
        };
        with_id("", name, |id| in_language(chosen, id).or_else(|| in_language(default?, id)))
    }

    /// The entry `id` in one language or its parents, the application's before the built-in one.
    fn entry<'a>(
        &'a self,
        language: usize,
        id: &[u8],
        variables: &'a dyn Fn(&str) -> Option<Operand<'a>>,
    ) -> Option<String> {
        let (read_in, mut text) = (&self.languages[language], String::new());
        let mut lineage = read_in.lineage.get_or_init(|| self.lineage(read_in.tag)).iter();
        lineage.find_map(|index| {
            let written_in = &self.languages[*index];
            let mut write = |layer: Option<&'a _>, isolation| {
                let isolation = if self.isolating { Isolation::All } else { isolation };
                Render { layer: layer?, written_in, read_in, isolation, variables }
                    .entry(id, &mut text)
            };
            let needed = if written_in.name == "ar" { Isolation::Needed } else { Isolation::None };
            write(written_in.own.as_ref(), Isolation::None)
                .or_else(|| write(written_in.builtin(), needed))
        })?;
        Some(text)
    }

    fn variable<'e>(
        &self,
        language: usize,
        failure: Failure<'e>,
        name: &str,
    ) -> Option<Operand<'e>> {
        let plain = |prefix, name| with_id(prefix, name, |id| self.entry(language, id, &|_| None));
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
            "field" => {
                let text = field_name(failure)?;
                field(text).or(Some(Operand::Value(Value::new(Data::Text { text, cut: false }))))
            }
            _ => None,
        }
    }

    fn because(&self, language: usize, reason: &str) -> String {
        let variables = |name: &str| (name == "text").then(|| Operand::Text(reason.into()));
        self.entry(language, b"sguard-because", &variables)
            .unwrap_or_else(|| [" (", reason, ")"].concat())
    }
}

fn field_name(failure: Failure<'_>) -> Option<&str> {
    failure.path().segments().rev().find_map(|segment| match segment {
        Segment::Field(name) => Some(name),
        _ => None,
    })
}
