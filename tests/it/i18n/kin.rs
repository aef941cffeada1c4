//! Entries from another region of the same language.

use sguard::{Guard, named};

use super::{blank, catalog, said};

/// What each of `languages` is told of a code that only these `files` have, each as its own tag.
fn answers<const N: usize>(files: &[&str], languages: [&str; N]) -> [String; N] {
    let add = |all: sguard::i18n::Catalog, tag: &&str| {
        all.with_messages(tag, format!("taken = {tag}")).unwrap()
    };
    let catalog = files.iter().fold(catalog(&[("pt-AO", ""), ("sv-FI", ""), ("zh-HK", "")]), add);
    languages.map(|language| said(&catalog, blank().code("taken"), language))
}

#[test]
fn another_region_answers_before_the_default_language() {
    assert_eq!(answers(&["en", "pt-BR"], ["pt", "pt-PT", "pt-AO", "pt-BR"]), ["pt-BR"; 4]);
    assert_eq!(answers(&["en", "sv-SE"], ["sv", "sv-FI", "de"]), ["sv-SE", "sv-SE", "en"]);
    assert_eq!(answers(&["en-GB"], ["", "en-US", "de"]), ["en-GB"; 3]);
}

#[test]
fn a_parent_comes_first_then_the_same_variant_then_the_first_added() {
    assert_eq!(answers(&["pt-BR", "pt"], ["pt", "pt-AO", "pt-BR"]), ["pt", "pt", "pt-BR"]);
    assert_eq!(answers(&["pt-PT", "pt-BR"], ["pt", "pt-AO"]), ["pt-PT"; 2]);
    assert_eq!(answers(&["de_DE@hessisch", "de-AT"], ["de"]), ["de-AT"]);
}

#[test]
fn another_script_does_not_answer() {
    let chinese = ["zh-Hant", "zh-HK", "zh-Hans", "zh"];
    assert_eq!(answers(&["en", "zh-TW"], chinese), ["zh-TW", "zh-TW", "en", "en"]);
    assert_eq!(answers(&["en", "zh-CN"], chinese), ["en", "en", "zh-CN", "zh-CN"]);
    assert_eq!(answers(&["en", "hi-Latn"], ["hi", "hi-Latn-IN"]), ["en", "hi-Latn"]);
}

#[test]
fn kin_fill_gaps_and_replace_nothing() {
    let swiss = "not_blank = CH\nuser-name = Schlüssel\nfield-password = Passwort\n\
                 small = { less_than }, also { $max }";
    let (catalog, password) = (catalog(&[("de-CH", swiss)]), "a");
    assert_eq!(said(&catalog, blank(), "de"), "muss Text enthalten");
    assert_eq!(said(&catalog, blank().key("user.name"), "de"), "Schlüssel");
    let again = Guard::that("b", "again").equal_to(named!(password));
    assert_eq!(said(&catalog, again, "de"), "muss mit Passwort übereinstimmen");
    // The entry reaches the built-in ones, and its numbers are written for the reader.
    let small = Guard::that(&1.0, "").less_than(0.5).code("small");
    assert_eq!(said(&catalog, small, "de"), "muss kleiner als 0,5 sein, also 0,5");
}

#[test]
fn kin_that_are_added_after_a_first_use_count() {
    let before = catalog(&[]);
    assert_eq!(said(&before, blank().code("taken"), "de"), "ist ungültig");
    let after = before.with_messages("de-AT", "taken = vergeben").unwrap();
    assert_eq!(said(&after, blank().code("taken"), "de"), "vergeben");
}

#[test]
fn kin_that_refer_to_each_other_fall_through() {
    let catalog = catalog(&[("de", "a = { b }"), ("de-AT", "b = { a }"), ("de-CH", "b = { a }")]);
    assert_eq!(said(&catalog, blank().code("a"), "de"), "ist ungültig");
}
