//! Finds an entry for a failure, and gives it its variables.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};

use fluent_bundle::{FluentArgs, FluentValue};

use super::{Catalog, layer};
use crate::error::{Data, Failure, Segment, Value};

impl Catalog {
    /// The entry `id` in the best language for `header`, its parents, or the default language.
    pub(super) fn find(
        &self,
        id: &str,
        failure: Option<Failure<'_>>,
        header: &str,
    ) -> Option<String> {
        let id = fluent_id(id);
        let chosen = self.choose(header);
        let default = (chosen != self.default).then_some(self.default);
        [chosen].into_iter().chain(default).find_map(|language| {
            self.entry(language, &id, &|is_own| match failure {
                Some(failure) => self.arguments(language, failure, is_own),
                None => FluentArgs::new(),
            })
        })
    }

    /// The entry `id` in one language or its parents, the application's before the built-in one.
    /// `arguments` is told whether the entry is the application's.
    fn entry<'a>(
        &self,
        language: usize,
        id: &str,
        arguments: &dyn Fn(bool) -> FluentArgs<'a>,
    ) -> Option<String> {
        self.lineage(self.languages[language].tag).into_iter().find_map(|index| {
            let language = &self.languages[index];
            [(&language.own, true), (&language.builtin, false)].into_iter().find_map(
                |(it, is_own)| {
                    let bundle = it.as_ref()?.bundle(language.tag, self.isolating);
                    layer::format(bundle, id, || arguments(is_own))
                },
            )
        })
    }

    fn arguments<'e>(&self, language: usize, failure: Failure<'e>, is_own: bool) -> FluentArgs<'e> {
        let plain = |id: &str| self.entry(language, &fluent_id(id), &|_| FluentArgs::new());
        let mut arguments = FluentArgs::with_capacity(6);
        arguments.set("unit", "characters");

        let reason = failure.param("reason").and_then(|reason| reason.as_str());
        let because =
            reason.and_then(|reason| plain(&format!("reason-{reason}"))).and_then(|text| {
                self.entry(language, "sguard-because", &|_| {
                    [("text", &*text)].into_iter().collect()
                })
                .or_else(|| Some(format!(" ({text})")))
            });
        arguments.set("because", because.unwrap_or_default());

        // No built-in message names the field.
        if is_own && let Some(name) = field_name(failure) {
            let translated = plain(&format!("field-{name}"));
            arguments.set("field", translated.unwrap_or_else(|| one_line(name)));
        }
        for (name, value) in failure.params() {
            let field = value.name().and_then(|field| plain(&format!("field-{field}")));
            arguments.set(name, field.map_or_else(|| fluent_value(value.public()), Into::into));
        }
        arguments
    }
}

/// Fluent has no dots in its names, so the key `user.name` is the entry `user-name`.
fn fluent_id(id: &str) -> Cow<'_, str> {
    if id.contains('.') { id.replace('.', "-").into() } else { id.into() }
}

fn one_line(text: &str) -> String {
    Value::new(Data::Text { text, cut: false }).to_string()
}

fn field_name(failure: Failure<'_>) -> Option<&str> {
    failure.path().segments().rev().find_map(|segment| match segment {
        Segment::Field(name) => Some(name),
        _ => None,
    })
}

/// Fluent's numbers are floats. Only those that it prints as we do go in as numbers, which plural
/// forms can select on, and the rest as their exact text.
fn fluent_value(value: Value<'_>) -> FluentValue<'static> {
    const EXACT: u128 = 1 << f64::MANTISSA_DIGITS;
    match value.data {
        Data::Natural(number) if number <= EXACT => number.into(),
        Data::Negative(number) if number.unsigned_abs() <= EXACT => number.into(),
        Data::Float(number) if number == 0.0 || (1e-3..EXACT as f64).contains(&number.abs()) => {
            number.into()
        }
        _ => value.to_string().into(),
    }
}
