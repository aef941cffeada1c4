use sguard::{Collation, Guard};

use crate::support::*;

#[test]
fn ignoring_case_covers_orderings_ranges_and_equality() {
    let b = || Guard::that("B", "").collate(Collation::ignore_case());
    let all = b().equal_to("b").one_of(["b"]).greater_than("a").less_than("c").between("a", "b");
    let all = all.less_than_or_equal("b").greater_than_or_equal("b").between_exclusive("a", "c");
    assert_eq!(shown(all.not_between("c", "D").when(true, |b| b.equal_to("b"))), "ok");
    let none = b().not_equal_to("b").none_of(["b"]).less_than("b").not_between("a", "c");
    assert_eq!(error(none.equal_to("c").less_than_or_equal("a")).len(), 6);
}

#[test]
fn it_ends_with_its_value() {
    let ordinal = Collation::ordinal();
    assert!(!Guard::that("B", "").collate(&ordinal).greater_than("a").check());
    assert!(
        !Guard::that("", "").collate(Collation::ignore_case()).and("B", "").equal_to("b").check()
    );
}

#[test]
fn case_is_ignored_beyond_ascii_but_nothing_becomes_ascii() {
    let equal = |a, b| Collation::ignore_case().compare(a, b).is_eq();
    assert!(equal("ÉΣЯ", "éςя"));
    assert!(!equal("ß", "SS") && !equal("admın", "admin") && !equal("ſ", "s") && !equal("ŉ", "ʼ"));
}

#[test]
#[cfg(feature = "collation")]
fn languages_order_letters_their_own_way() {
    let before_z =
        |tag| Guard::that("ä", "").collate(Collation::locale(tag).unwrap()).less_than("z").check();
    assert_eq!(["de", "und", "sv", "sv-SE"].map(before_z), [true, true, false, false]);
    let german = Collation::locale_ignore_case("de").unwrap();
    assert!(german.compare("Ä", "a\u{308}").is_eq() && german.compare("ä", "a").is_gt());
}

#[test]
#[cfg(feature = "collation")]
fn an_invalid_tag_is_an_error() {
    for tag in ["", "not a tag", "de_DE.UTF-8", "d"] {
        let error = Collation::locale(tag).unwrap_err().to_string();
        assert!(error.starts_with(&format!("{tag:?} is not a language tag")), "{error}");
    }
}
