//! Messages that belong to a rule, and not to its code.

use sguard::i18n::Catalog;
use sguard::{Guard, GuardError};

use crate::support::*;

fn exact() -> GuardError {
    error(Guard::that("ab", "").length(3))
}

#[test]
fn a_file_without_the_wording_gives_its_entry_for_the_code() {
    let said = |file, language| {
        let catalog = Catalog::builtin().with_messages(language, file).unwrap();
        catalog.message(exact().first(), language)
    };
    assert_eq!(said("other = x", "de"), "muss genau 3 Zeichen haben");
    assert_eq!(said("min_length = zu kurz", "de"), "zu kurz");
    assert_eq!(said("min_length = för kort", "sv"), "för kort");
    assert_eq!(said("min_length = för kort\nsguard-exact_length = exakt", "sv"), "exakt");
}

#[test]
fn another_code_has_its_own_message() {
    let chain = || Guard::that("ab", "").length(3);
    assert_eq!(
        error(chain().code("min_length")).first().message(),
        "must have at least 3 characters"
    );
    assert_eq!(error(chain().rename_code("x")).first().message(), "must have exactly 3 characters");
}

#[test]
#[cfg(feature = "serde")]
fn a_stored_failure_keeps_its_wording() {
    let json = serde_json::from_slice(&serde_json::to_vec(&exact()).unwrap()).unwrap();
    let compact = rmp_serde::from_slice(&rmp_serde::to_vec(&exact()).unwrap()).unwrap();
    for stored in [json, compact] {
        let merged = error(Guard::that(&(), "").merge(Err::<(), GuardError>(stored)));
        assert_eq!(Catalog::builtin().message(merged.first(), "de"), "muss genau 3 Zeichen haben");
    }
}

/// A program's `negative` may well mean that the value is.
#[test]
fn a_code_of_the_users_own_does_not_get_a_rules_wording() {
    let own = error(Guard::that(&-1, "").satisfies("negative", |n| *n >= 0));
    assert_eq!(own.first().message(), "is not valid");
    assert_eq!(Catalog::builtin().message(own.first(), "de"), "ist ungültig");

    let catalog = Catalog::builtin().with_messages("de", "negative = falsches Vorzeichen").unwrap();
    for error in [own, error(Guard::that(&1, "").negative())] {
        assert_eq!(catalog.message(error.first(), "de"), "falsches Vorzeichen");
    }
}
