//! The languages that ship with the crate.

macro_rules! languages {
    ($($tag:literal)+) => {
        &[$(($tag, include_str!(concat!("../../locales/", $tag, ".ftl")))),+]
    };
}

/// The first is the default.
pub(super) const LANGUAGES: &[(&str, &str)] = languages! {
    "en" "ar" "de" "es" "fr" "hi" "it" "ja" "ko" "nl" "pl" "pt" "ru" "tr" "zh-Hans" "zh-Hant"
};

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::string::{String, ToString};
    use std::vec::Vec;
    use std::{format, vec};

    use fluent_syntax::ast::Entry;

    use super::LANGUAGES;
    use crate::i18n::{Catalog, load};
    use crate::messages::english::{CODES, REASONS, TYPES};
    use crate::{Guard, GuardError};

    /// Between them these hit every plural form of every language.
    const COUNTS: [u32; 11] = [0, 1, 2, 3, 5, 11, 21, 22, 100, 103, 1_000_000];
    const PARAMS: [&str; 11] = [
        "min", "max", "other", "values", "expected", "factor", "line", "column", "encoding",
        "size", "fields",
    ];

    fn failure(code: &str, params: &[(&str, &dyn core::fmt::Debug)]) -> GuardError {
        let chain = Guard::that(&(), "").satisfies(code, |()| false);
        params
            .iter()
            .fold(chain, |chain, (name, value)| chain.param(name, value))
            .ensure()
            .unwrap_err()
    }

    /// Each code with no parameters, with each count for all of them, and with each word.
    fn failures() -> Vec<GuardError> {
        let mut all = vec![failure("no_such_code", &[])];
        for code in CODES {
            all.push(failure(code, &[]));
            for (count, unit) in COUNTS.iter().flat_map(|n| [(n, "graphemes"), (n, "bytes")]) {
                // Each differs from the others, so that a message cannot show the wrong one.
                for counted in PARAMS {
                    let value = |name| if name == counted { count } else { &7777 };
                    let mut params: Vec<(_, &dyn core::fmt::Debug)> =
                        PARAMS.map(|name| (name, value(name) as &dyn core::fmt::Debug)).into();
                    params.push(("unit", &unit));
                    params.push(("size_unit", &"MB"));
                    params.push(("limit", if unit == "bytes" { &"min" } else { &"max" }));
                    all.push(failure(code, &params));
                }
            }
            all.extend(
                REASONS.iter().chain(&["bad_format"]).map(|it| failure(code, &[("reason", it)])),
            );
        }
        all.extend(TYPES.iter().map(|it| failure("wrong_type", &[("expected", it)])));
        all
    }

    #[test]
    fn every_language_has_exactly_the_entries_of_the_built_in_english() {
        let mut expected: BTreeSet<String> = CODES.iter().map(ToString::to_string).collect();
        expected.extend(REASONS.iter().map(|reason| format!("reason-{reason}")));
        expected.extend(["sguard-invalid".into(), "sguard-because".into()]);
        for (tag, text) in LANGUAGES {
            load::checked(text.as_bytes()).unwrap_or_else(|it| panic!("{tag}: {it}"));
            let resource = fluent_syntax::parser::parse(*text).unwrap();
            let ids = resource.body.iter().filter_map(|entry| match entry {
                Entry::Message(message) => Some(message.id.name.to_string()),
                _ => None,
            });
            assert_eq!(ids.collect::<BTreeSet<_>>(), expected, "{tag}");
        }
    }

    #[test]
    fn every_message_is_translated_and_shows_the_limits_that_english_shows() {
        fn numbers(text: &str) -> BTreeSet<&str> {
            text.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty()).collect()
        }
        let (catalog, mut seen) = (Catalog::builtin(), BTreeSet::new());
        for error in failures() {
            let (failure, english) = (error.first(), error.first().message());
            assert_eq!(catalog.message(failure, "en"), english);
            if !seen.insert((failure.code().to_string(), english.clone())) {
                continue;
            }
            for (tag, _) in &LANGUAGES[1..] {
                let text = catalog.message(failure, tag);
                assert_ne!(text, english, "locales/{tag}.ftl must translate `{}`", failure.code());
                assert!(!text.contains(['{', '$', '\n']), "{tag}: {text}");
                assert_eq!(numbers(&text), numbers(&english), "{tag}: {text}");
                let is_fallback =
                    text == catalog.message(self::failure("none such", &[]).first(), tag);
                assert_eq!(is_fallback, english == "is not valid", "{tag}: {english}");
            }
        }
    }

    #[test]
    fn a_language_is_parsed_when_it_is_first_used() {
        let catalog = Catalog::builtin();
        catalog.message(failure("required", &[]).first(), "de");
        let parsed = catalog.languages.iter().filter(|it| it.builtin.get().is_some());
        assert_eq!(parsed.map(|it| &*it.name).collect::<Vec<_>>(), ["de"]);
    }
}
