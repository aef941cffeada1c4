use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::BTreeMap;

use proptest::prelude::*;
use sguard::{Guard, guard, is};

use crate::support::*;

#[test]
fn a_plain_item_at_fault_is_recorded_and_any_other_is_counted() {
    let words = ["a", "bb"];
    assert_eq!(
        shown(guard!(words).all(|it| it.len() < 2).any(|it| it.is_empty()).contains("c")),
        "words: must have only items that meet the condition, got \"bb\"\n\
         words: must have an item that meets the condition, got 2 items\n\
         words: must contain c, got 2 items"
    );
    let pairs = [(1, 2), (1, 2)];
    assert_eq!(
        shown(guard!(pairs).unique().contains((3, 4))),
        "pairs: must not have duplicates, got 2 items\npairs: lacks a required part, got 2 items"
    );
}

#[test]
fn any_needs_no_debug() {
    struct Line(u8);
    assert!(!Guard::that(&[Line(1)], "").any(|line| line.0 > 2).check());
}

#[test]
fn a_predicate_on_a_map_gets_its_entries() {
    let map = BTreeMap::from([("a", 1), ("b", 0)]);
    assert!(guard!(map).any(|(key, _)| *key == "b").check());
    assert_eq!(params(guard!(map).all(|(_, value)| *value > 0)), "all index=1");
    assert!(shown(guard!(map).none(|_| true)).ends_with("got 2 items"));
}

#[test]
fn unique_makes_n_log_n_comparisons_and_survives_an_order_that_is_not_one() {
    thread_local!(static COMPARISONS: Cell<u32> = const { Cell::new(0) });
    #[derive(Debug, PartialEq)]
    struct Float(f64);
    impl Eq for Float {}
    impl PartialOrd for Float {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    impl Ord for Float {
        fn cmp(&self, other: &Self) -> Ordering {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0.partial_cmp(&other.0).unwrap_or(Ordering::Less)
        }
    }
    let mut items: Vec<_> = (0..1 << 14).map(|n| Float(n.into())).collect();
    assert!(is::unique(&items));
    assert!(COMPARISONS.get() < 3 * 14 * (1 << 14), "{} comparisons", COMPARISONS.get());
    items.iter_mut().step_by(3).for_each(|item| item.0 = f64::NAN);
    assert!(is::unique(&items));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn rules_find_the_first_offender(
        items in prop_oneof![prop::collection::vec(0..9_u16, 0..5), prop::collection::vec(0..900_u16, 28..60)],
        limit in 0..9_u16,
    ) {
        let index = |chain: Guard<'_, Vec<u16>>| {
            chain.ensure().err().map(|it| it.first().param("index").unwrap().as_u128().unwrap() as usize)
        };
        let high = |item: &u16| *item > limit;
        let repeat = (0..items.len()).find(|i| items[..*i].contains(&items[*i]));
        prop_assert_eq!(index(guard!(items).unique()), repeat);
        prop_assert_eq!(index(guard!(items).none(high)), items.iter().position(high));
        prop_assert_eq!(index(guard!(items).all(high)), items.iter().position(|it| !high(it)));
        prop_assert_eq!(guard!(items).any(high).check(), items.iter().any(high));
        prop_assert_eq!(guard!(items).contains(limit).check(), items.contains(&limit));
        prop_assert_eq!(
            [is::unique(&items), is::any(&items, high), is::all(&items, high), is::none(&items, high)],
            [repeat.is_none(), items.iter().any(high), items.iter().all(high), !items.iter().any(high)]
        );
    }
}

#[test]
fn unique_by_finds_the_first_repeated_key_and_keeps_it_to_itself() {
    for count in [3, 100] {
        let mut lines: Vec<_> = (0..count).map(|n| (format!("sku{n}"), ())).collect();
        assert!(sguard::is::unique_by(&lines, |it| &it.0));
        lines.push(("sku1".into(), ()));
        let chain = || Guard::that(&lines, "").unique_by(|it| &it.0);
        assert_eq!(params(chain()), format!("unique index={count}"));
        assert_hides(chain(), "sku");
    }
}

#[test]
fn keys_and_unwanted_parts() {
    let map = std::collections::BTreeMap::from([(String::from("de"), 1)]);
    assert!(sguard::is::contains_key(&map, "de") && sguard::is::not_contains(&[1], 2));
    assert_eq!(shown(Guard::that(&map, "").contains_key("en")), "must have the key en, got 1 item");
    assert_eq!(
        shown(Guard::that("a b", "").not_contains("c").not_contains('b')),
        r#"must not contain b, got "a b""#
    );
}

#[test]
fn on_text_they_go_over_its_characters() {
    use std::borrow::Cow;

    let name = String::from("zoë x");
    let chain = || Guard::that(&name, "name");
    assert!(chain().not_empty().between(1, 10).any(|c| c == 'ë').check());
    assert!(
        Guard::that(&Cow::from("a1"), "").any(char::is_numeric).and(&"", "").all(|_| false).check()
    );
    assert!(sguard::is::all("abc", char::is_lowercase) && !sguard::is::any("", |_| true));
    assert_eq!(
        shown(chain().any(char::is_numeric).all(char::is_alphabetic).none(|c| c == 'ë')),
        r#"name: must have a character that meets the condition, got "zoë x"
name: must have only characters that meet the condition, got " "
name: must have no character that meets the condition, got "ë""#
    );
    assert_eq!(params(chain().all(char::is_alphabetic)), "all index=3 unit=characters");
}

#[test]
fn a_secrets_character_and_its_index_stay_hidden() {
    let (secret, secrets) = ("abcdefg§", ["abcdefg§"]);
    let start = || Guard::that(secret, "");
    let is_ascii = |c: char| c.is_ascii();
    for chain in [
        start().sensitive().all(is_ascii).ensure(),
        start().all(is_ascii).sensitive().ensure(),
        start().none(|c| c == '§').bail().when(true, |it| it.sensitive()).ensure(),
        start().merge(start().all(is_ascii)).sensitive().ensure(),
        Guard::that(&secrets, "").each(|it| it.all(is_ascii)).sensitive().ensure(),
        Guard::that(&secrets, "").sensitive().each(|it| it.all(is_ascii)).ensure(),
    ] {
        assert_hides(chain.clone(), "§");
        assert_hides(chain, "7");
    }
}

#[test]
fn a_type_that_is_text_and_a_collection_gives_its_items() {
    struct Words(&'static str, [&'static str; 1]);
    impl sguard::Text for Words {
        fn as_text(&self) -> &str {
            self.0
        }
    }
    impl sguard::Collection for Words {
        type Item = &'static str;
        fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item> {
            self.1.iter()
        }
    }
    let chain = Guard::that(&Words("ab", ["ab"]), "").any(|word| word.len() == 2);
    assert!(chain.via(sguard::Text::as_text).any(|c| c == 'b').check());
}

#[test]
fn each_repeat_is_reported_at_its_index() {
    for (len, kinds) in [(0, 1), (5, 5), (32, 7), (33, 7), (200, 50)] {
        let items: Vec<_> = (0..len).map(|it| it % kinds).collect();
        let expected: Vec<_> = (kinds..len).map(|it| format!("ids[{it}] each_unique")).collect();
        assert_eq!(failures(Guard::that(&items, "ids").each_unique()), expected);
        assert_eq!(failures(Guard::that(&items, "ids").each_unique_by(|it| it + 1)), expected);
        assert_eq!(sguard::is::each_unique(&items), expected.is_empty());
    }
    let mut calls = 0;
    let cut =
        error(Guard::that(&[0; 5000], "").max_failures(3).each_unique_by(|it| (calls += 1, it).1));
    assert_eq!((cut.len(), cut.is_truncated(), calls), (3, true, 5));

    let pins = || Guard::that(&["hunter2"; 2], "pins");
    assert_hides(pins().each_unique().each(|it| it.sensitive()), "hunter2");
    assert_hides(pins().each(|it| it.sensitive()).each_unique(), "hunter2");
}
