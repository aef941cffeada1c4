mod costs;
mod files;
mod fluent;
mod kin;
mod numbers;
mod readable;
mod wordings;
mod languages;

use sguard::i18n::Catalog;
use sguard::{Guard, named};

use crate::support::*;

fn catalog(files: &[(&str, &str)]) -> Catalog {
    files
        .iter()
        .fold(Catalog::builtin(), |catalog, (tag, text)| catalog.with_messages(tag, text).unwrap())
}

fn blank() -> Guard<'static, str> {
    Guard::that("", "name").not_blank()
}

fn said<T: ?Sized>(catalog: &Catalog, chain: Guard<'_, T>, language: &str) -> String {
    catalog.message(error(chain).first(), language)
}

#[test]
fn keys_come_first_each_in_the_language_its_parents_and_the_default() {
    let catalog = catalog(&[
        ("de-CH", "a = CH"),
        ("de", "a = de\nb = de\nuser-name = dots"),
        ("en", "b = en\nc = en"),
    ]);
    let keyed = |keys: [&str; 2]| {
        said(&catalog, blank().key(keys[0]).key(keys[1]).message("text"), "de-CH")
    };
    assert_eq!(keyed(["a", "b"]), "CH");
    assert_eq!(keyed(["b", "a"]), "de");
    assert_eq!(keyed(["c", "a"]), "en");
    assert_eq!(keyed(["x", "user.name"]), "dots");
    assert_eq!(keyed(["x", "y"]), "text");
}

#[test]
fn then_the_codes_entry_the_users_before_the_built_in_one() {
    let catalog = catalog(&[
        ("de-AT", "empty = AT"),
        ("fr", "not_blank = à moi"),
        ("en", "not_blank = mine"),
        ("sv", ""),
    ]);
    let coded = |language| said(&catalog, blank().key("x"), language);
    assert_eq!(["fr", "de-AT", "sv"].map(coded), ["à moi", "muss Text enthalten", "mine"]);
    assert_eq!(said(&catalog, blank().message("text"), "fr"), "text");
    let turkish = catalog.with_default_language("tr_TR").unwrap();
    assert_eq!(["sv", "gu", ""].map(|it| said(&turkish, blank(), it)), ["boş bırakılmamalıdır"; 3]);
    let swedish = turkish.with_default_language("sv").unwrap();
    assert_eq!(said(&swedish, blank(), ""), "must not be blank");
}

#[test]
fn only_keeps_the_named_languages_their_parents_and_the_default() {
    let all = catalog(&[("de-CH", "not_empty = leer")]).with_default_language("tr").unwrap();
    assert_eq!(said(&all, blank(), "de-CH"), "muss Text enthalten");
    let few = all.only(&["de-CH", "zh-TW"]).unwrap();
    assert_eq!(few.languages().collect::<Vec<_>>(), ["de", "tr", "zh-Hant", "de-CH"]);
    assert_eq!(["fr,de;q=0.1", "en", "*"].map(|it| few.language(it)), ["de", "tr", "tr"]);
    assert_eq!(said(&few, blank(), "de-CH"), "muss Text enthalten");
    assert_eq!(said(&few, blank(), "fr"), "boş bırakılmamalıdır");
    assert!(few.only(&["fr"]).is_err());
}

#[test]
fn last_the_key_in_brackets_or_is_not_valid() {
    let catalog = Catalog::default();
    assert_eq!(said(&catalog, blank().code("mine").key("a").key("b"), "de"), "[a]");
    assert_eq!(said(&catalog, blank().code("mine"), "de"), "ist ungültig");
}

#[test]
fn a_template_with_an_unknown_variable_falls_through() {
    let catalog = catalog(&[(
        "de",
        "a = { $x }\nb = { $x ->\n *[other] b\n}\nc = { nothing }\nnot_blank = { $x }",
    )]);
    assert_eq!(said(&catalog, blank().key("a").key("c"), "de"), "muss Text enthalten");
    // A selector has its default variant for this case.
    assert_eq!(said(&catalog, blank().key("a").key("b"), "de"), "b");
}

#[test]
fn templates_get_the_field_the_reason_and_the_parameters() {
    let text = "ip = { $field }{ $because } { $reason } { $n }\nfield-hosts = Rechner";
    let catalog = catalog(&[("de", text), ("sv", "ip = fel{ $because }\nreason-empty = tomt")]);
    let hosts = |name| Guard::that(&[""], name).each(|it| it.ip()).param("n", "{ $x }");
    assert_eq!(said(&catalog, hosts("hosts"), "de"), "Rechner (die Eingabe ist leer) empty { $x }");
    assert!(said(&catalog, hosts("a\nb"), "de").starts_with(r"a\nb ("));
    assert_eq!(said(&catalog, hosts("hosts"), "sv"), "fel (tomt)");
    assert_eq!(said(&catalog, Guard::that(" ", "").ip(), "sv"), "fel");
}

#[test]
fn each_language_has_its_own_reasons_and_a_later_file_replaces_them() {
    let because = |catalog: &Catalog, language| {
        ["", " "].map(|text| said(catalog, Guard::that(text, "").ip().key("k"), language))
    };
    let before = catalog(&[("de", "k = !{ $because }"), ("de-CH", "reason-empty = leer")]);
    let space = "die Eingabe enthält überzählige Leerzeichen";
    assert_eq!(because(&before, "de-CH"), ["! (leer)".into(), format!("! ({space})")]);
    assert_eq!(because(&before, "de")[0], "! (die Eingabe ist leer)");
    let after = before.with_messages("de", "sguard-because = : { $text }").unwrap();
    assert_eq!(because(&after, "de-CH"), ["!: leer".into(), format!("!: {space}")]);
}

#[test]
fn a_named_bound_takes_its_fields_name() {
    let (catalog, password) = (catalog(&[("de", "field-password = Passwort")]), "a");
    let chain = Guard::that("b", "again").equal_to(named!(password));
    assert_eq!(said(&catalog, chain, "de"), "muss mit Passwort übereinstimmen");
}

#[test]
fn numbers_print_as_in_the_built_in_english_and_named_bounds_by_name() {
    let (catalog, stock) = (Catalog::builtin(), 5);
    let limits: [&dyn std::fmt::Debug; 9] = [
        &u128::MAX,
        &i128::MIN,
        &((1_u64 << 53) + 1),
        &(-(1_i64 << 53) - 1),
        &-3,
        &0.1_f32,
        &1e300,
        &1e-9,
        &f64::NAN,
    ];
    for limit in limits {
        for code in ["less_than", "max_count"] {
            let error = error(blank().code(code).param("max", limit));
            assert_eq!(catalog.message(error.first(), "en"), error.first().message());
        }
    }
    assert_eq!(
        said(&catalog, Guard::that(&7, "").less_than(named!(stock)), "de"),
        "muss kleiner als stock sein"
    );
}

#[test]
fn small_numbers_of_any_kind_can_be_selected_on() {
    let catalog = catalog(&[("en", "k = { $n ->\n [one] one\n [0] zero\n *[other] other\n}")]);
    let form = |n: &dyn std::fmt::Debug| said(&catalog, blank().key("k").param("n", n), "en");
    assert_eq!([form(&-1), form(&1.0), form(&0.0), form(&1.5)], ["one", "one", "zero", "other"]);
}

#[test]
fn isolation_marks_are_there_only_when_asked_for() {
    let (catalog, chain) = (Catalog::builtin(), || Guard::that(&7, "").less_than(5));
    assert_eq!(said(&catalog, chain(), "en"), "must be less than 5");
    assert_eq!(
        said(&catalog.with_isolation_marks(), chain(), "en"),
        "must be less than \u{2068}5\u{2069}"
    );
}

#[test]
fn plural_forms_follow_cldr_past_one_hundred() {
    let catalog = Catalog::builtin();
    let noun = |language, min: usize| {
        let text = said(&catalog, Guard::that("", "").length(min..), language);
        text.split_once(&format!("{min} ")).unwrap().1.split(' ').next().unwrap().to_owned()
    };
    assert_eq!(
        [101, 102, 111, 112, 122].map(|n| noun("ru", n)),
        ["символ", "символа", "символов", "символов", "символа"]
    );
    assert_eq!([1, 22, 101, 112].map(|n| noun("pl", n)), ["znak", "znaki", "znaków", "znaków"]);
    assert_eq!(
        [3, 11, 100, 102, 103, 255].map(|n| noun("ar", n)),
        ["أحرف", "حرفًا", "حرف", "حرف", "أحرف", "حرفًا"]
    );
}

#[test]
fn a_catalog_can_be_shared_between_threads() {
    let catalog = Catalog::builtin();
    std::thread::scope(|threads| {
        let answers = [(); 2].map(|()| threads.spawn(|| said(&catalog, blank(), "nl")));
        assert_eq!(answers.map(|it| it.join().unwrap()), ["moet tekst bevatten"; 2]);
    });
    assert!(
        format!("{catalog:?}").starts_with(r#"Catalog { default: "en", languages: ["en", "ar""#)
    );
}
