//! Plural forms and decimal separators.

use std::fmt::Debug;

use icu_plurals::{PluralRuleType, PluralRules};
use sguard::Guard;
use sguard::i18n::Catalog;

const FORMS: &str = "[zero] zero\n[one] one\n[two] two\n[few] few\n[many] many\n*[other] other\n}";

fn said(catalog: &Catalog, language: &str, code: &str, n: &dyn Debug) -> String {
    let chain = Guard::that(&(), "").satisfies(code, |()| false).param("n", n);
    catalog.message(chain.ensure().unwrap_err().first(), language)
}

fn with_forms(language: &str) -> Catalog {
    let file =
        format!("count = {{ $n ->\n{FORMS}\nrank = {{ NUMBER($n, type: \"ordinal\") ->\n{FORMS}");
    Catalog::builtin().with_messages(language, file).unwrap()
}

#[test]
fn plural_forms_are_those_of_cldr() {
    let languages = "ar be bg br bs ca cs cy da de el en es et fi fil fr ga gd he hi hr hu is it ja ko lt lv \
                     mk mt nl pl pt pt-PT ro ru sk sl sq sr sv tr uk vi zh";
    for language in languages.split_whitespace() {
        let catalog = with_forms(language);
        for (code, kind) in [("count", PluralRuleType::Cardinal), ("rank", PluralRuleType::Ordinal)]
        {
            let locale: icu_locale_core::Locale = language.parse().unwrap();
            let rules = PluralRules::try_new(locale.into(), kind.into()).unwrap();
            for n in (0..=1200).chain([1_000_000, 1_000_021, (1_u64 << 53) + 1]) {
                let form = format!("{:?}", rules.category_for(n)).to_lowercase();
                assert_eq!(said(&catalog, language, code, &n), form, "{language} {code} {n}");
            }
            for n in [0.1, 0.5, 1.5, 2.25, 11.1, 21.1, 0.0005, -1.0, -22.0]
                .into_iter()
                .filter(|_| code == "count")
            {
                let operands: icu_plurals::PluralOperands =
                    (&n.to_string().parse::<icu_decimal::input::Decimal>().unwrap()).into();
                let form = format!("{:?}", rules.category_for(operands)).to_lowercase();
                assert_eq!(said(&catalog, language, code, &n), form, "{language} {n}");
            }
        }
    }
}

#[test]
fn forms_that_are_easy_to_get_wrong_and_languages_without_data() {
    for (language, n, form) in [
        ("lt", 22, "few"),
        ("lt", 111, "other"),
        ("be", 22, "few"),
        ("lv", 111, "zero"),
        ("ro", 102, "few"),
        ("ar", 103, "few"),
        ("se", 2, "two"),
        ("gv", 11, "one"),
        ("tlh", 1, "one"),
        ("bm", 1, "other"),
    ] {
        assert_eq!(said(&with_forms(language), language, "count", &n), form, "{language} {n}");
    }
}

#[test]
fn exact_variants_and_both_functions_work() {
    let file = "a = { $n ->\n[1] just one\n[0.5] half\n[one] one\n*[other] { NUMBER($n, minimumFractionDigits: 2) }\n}\n\
                b = { ARABIC_COUNT($n) }";
    let catalog = Catalog::builtin().with_messages("ru", file).unwrap();
    let numbers: [&dyn Debug; 7] = [&1, &21, &0.5, &7, &0.0005, &u64::MAX, &1.5e300];
    assert_eq!(
        numbers.map(|n| said(&catalog, "ru", "a", n)),
        ["just one", "one", "half", "7,00", "0,0005", "18446744073709551615,00", "1,5e300"]
    );
    assert_eq!([103, 200].map(|n| said(&catalog, "ru", "b", &n)), ["3", "200"]);
}

#[test]
fn a_decimal_has_the_languages_separator_and_its_own_digits() {
    let catalog = Catalog::builtin().with_messages("de-CH", "").unwrap();
    let catalog = catalog.with_messages("fa", "between = { $min } { $max }").unwrap();
    let error = Guard::that(&0.0, "x").between(0.1, 12345.125).ensure().unwrap_err();
    for (language, expected) in [
        ("de", "muss zwischen 0,1 und 12345,125 liegen"),
        ("de-CH", "muss zwischen 0.1 und 12345.125 liegen"),
        ("en", "must be between 0.1 and 12345.125"),
        ("ar", "يجب أن يكون بين 0.1 و12345.125"),
        ("fa", "0.1 12345.125"),
    ] {
        assert_eq!(catalog.message(error.first(), language), expected);
    }
    let price = rust_decimal::Decimal::new(1050, 2);
    let error = Guard::that(&price, "price").less_than(price).ensure().unwrap_err();
    assert_eq!(catalog.message(error.first(), "de"), "muss kleiner als 10,50 sein");
}
