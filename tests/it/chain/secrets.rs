use std::collections::BTreeMap;

use sguard::{Guard, guard, named};

use crate::support::*;

const SECRET: &str = "hunter2";

#[derive(Debug)]
struct Login {
    day: (u8, u8),
    password: &'static str,
}

const LOGIN: Login = Login { day: (1, 2), password: SECRET };

#[test]
fn sensitive_hides_the_value_wherever_it_stands() {
    let value = || Guard::that(SECRET, "p");
    let before = error(value().sensitive().length(8..).equal_to("x").one_of(["y"]).contains("z"));
    let after = error(value().length(8..).equal_to("x").one_of(["y"]).contains("z").sensitive());
    assert_eq!(before, after);
    assert_eq!(
        after.to_string(),
        "p: must have at least 8 characters\np: does not match\n\
         p: is not an allowed value\np: lacks a required part"
    );
    assert_eq!(params(Err(after)), "min_length min=8");
    assert_hides(value().length(8..).when(true, |p| p.sensitive().and(&1, "n")), SECRET);
    assert_hides(value().sensitive().when(true, |p| p.length(8..)), SECRET);
    assert_hides(value().length(8..).bail().sensitive(), SECRET);
    assert_hides(value().length(8..).empty().fail_fast().sensitive(), SECRET);
}

#[test]
fn the_size_of_a_sensitive_collection_is_hidden_too() {
    let items = || Guard::that(&[1], "");
    assert_eq!(shown(items().each(|it| it.sensitive()).empty()), "must be empty");
    assert_eq!(shown(items().empty().sensitive()), "must be empty");
    assert_eq!(
        shown(items().empty().field("f", |it| it, |it| it.sensitive())),
        "must be empty, got 1 item"
    );
}

#[test]
fn a_sensitive_value_keeps_its_own_named_limits_and_its_parts_do_not() {
    let (pin, limit) = (4321, 9);
    let own = || guard!(pin).less_than(named!(limit));
    assert_eq!(shown(own().sensitive()), "pin: must be less than limit (limit = 9)");
    let part = guard!(pin).sensitive().with(|it, _| it.and(&0, "n").between(named!(pin), 9999));
    assert_eq!(shown(part.param("p", 1)), "pin.n: must be between pin and 9999");
    let merged = Guard::that(&(), "").merge(guard!(pin).sensitive().equal_to(named!(limit)));
    assert_eq!(shown(merged), "pin: must be equal to limit");
}

#[test]
fn a_parent_is_told_from_its_parts_under_a_name_of_any_length() {
    let holder = (LOGIN, ());
    for start in [guard!(holder.0), Guard::that(&holder.0, "")] {
        let chain = start.satisfies("x", |_| false).field("day", |it| &it.day.0, |day| day.empty());
        let chain = chain.field("p", |it| it.password, |it| it.sensitive());
        let error = error(chain.when(true, |it| it.satisfies("y", |_| false)));
        assert!(error.iter().map(|it| it.actual().is_some()).eq([false, true, false]));
    }
}

#[test]
fn it_leaves_other_values_alone() {
    let chain = Guard::that(&1, "a").empty().and(&[2], "b").each(|n| n.empty()).sensitive();
    let chain = chain.each(|n| n.empty()).and(&[3], "c").each(|n| n.empty());
    assert_eq!(
        shown(chain),
        "a: must be empty, got 1\nb[0]: must be empty\nb[0]: must be empty\nc[0]: must be empty, got 3"
    );
}

#[test]
fn parameters_of_your_own_follow_the_same_rule() {
    let failing = || Guard::that("x", "p").empty();
    assert_eq!(params(failing().sensitive().param("expected", SECRET).param("n", 1)), "empty n=1");
    assert_eq!(params(failing().param("length", 7).param("n", 1).sensitive()), "empty n=1");
    let merged = Guard::that(&(), "").merge(failing().sensitive()).param("other", SECRET);
    assert_hides(merged, SECRET);
}

#[test]
fn parts_of_a_sensitive_value_are_hidden() {
    let map = BTreeMap::from([(SECRET, [SECRET])]);
    let values = || guard!(map).each_value(|list| list.each(|it| it.empty()));
    assert_eq!(shown(values().sensitive()), "map[\"***\"][0]: must be empty");
    assert_hides(guard!(map).sensitive().each_key(|key| key.empty()), SECRET);
    assert_hides(guard!(map).each_key(|key| key.sensitive().empty()), SECRET);
    let merging = guard!(SECRET).sensitive().with(|it, text| it.merge(guard!(text).empty()));
    assert_hides(merging, SECRET);
}

#[test]
fn a_collection_is_sensitive_once_its_items_are() {
    let pins = [SECRET, SECRET];
    assert_hides(guard!(pins).unique().each(|pin| pin.sensitive()), SECRET);
    assert_hides(guard!(pins).each(|pin| pin.sensitive()).unique(), SECRET);
    assert_hides(guard!(pins).unique().bail().each(|pin| pin.sensitive()), SECRET);
    assert_eq!(params(guard!(pins).length(3..).each(|pin| pin.sensitive())), "min_count min=3");
    let map = BTreeMap::from([("api", SECRET)]);
    assert_eq!(
        shown(guard!(map).each_value(|it| it.sensitive().empty())),
        "map.api: must be empty"
    );
}

#[test]
fn a_skipped_each_drops_the_items_and_keeps_counts_and_other_chains() {
    let lists = [[4, 4]];
    let chain =
        guard!(lists).empty().each(|list| list.unique()).merge(Guard::that(&7, "n").empty());
    assert_eq!(
        shown(chain.bail().each(|list| list.sensitive())),
        "lists: must be empty, got 1 item\nlists[0]: must not have duplicates\nn: must be empty, got 7"
    );
}

#[test]
fn a_parent_of_a_secret_is_not_recorded_but_its_other_parts_are() {
    let chain = Guard::that(&LOGIN, "login")
        .satisfies("before", |_| false)
        .field("day", |it| &it.day, |day| day.equal_to((3, 4)))
        .with(|it, login| it.and(&login.day, "again").not_equal_to((1, 2)))
        .with(|it, login| it.field("inner", |_| &login.day.0, |n| n.empty()))
        .field("password", |it| it.password, |password| password.sensitive())
        .satisfies("after", |_| false)
        .field("later", |it| &it.day.1, |n| n.empty());
    let error = error(chain);
    let actuals: Vec<_> = error.iter().map(|it| it.actual().map(|it| it.to_string())).collect();
    let expected = [None, Some("(1, 2)"), Some("(1, 2)"), Some("1"), None, Some("2")];
    assert_eq!(actuals, expected.map(|it| it.map(String::from)));

    let reached =
        guard!(LOGIN).with(|it, login| it.and(login.password, "p").sensitive().and(&1, "n"));
    assert_hides(reached.satisfies("after", |_| false), SECRET);
}

#[test]
fn equality_keeps_the_name_of_a_named_bound_and_not_its_value() {
    let (old, new, typo) = (SECRET, SECRET, "hunter");
    assert_eq!(
        shown(guard!(typo).equal_to(named!(old))),
        "typo: must be equal to old, got \"hunter\""
    );
    assert_eq!(shown(guard!(new).not_equal_to(named!(old))), "new: must not be equal to old");
    assert_eq!(shown(guard!(typo).sensitive().equal_to(named!(old))), "typo: must be equal to old");
    assert_hides(guard!(typo).one_of([named!(old)]), SECRET);
}

fn policy(password: &str) -> Guard<'_, str> {
    Guard::that(password, "policy").length(20..)
}

#[test]
fn what_is_merged_at_a_secret_is_hidden() {
    assert_hides(guard!(SECRET).sensitive().merge(policy(SECRET)), SECRET);
    assert_hides(guard!(SECRET).credit_card().merge(policy(SECRET)), SECRET);
    let whole = guard!(LOGIN).satisfies("x", |_| false);
    assert_hides(
        guard!(LOGIN).field("p", |it| it.password, |p| p.sensitive()).merge(whole),
        SECRET,
    );
}

#[test]
fn a_skipped_scope_drops_the_value_and_runs_nothing() {
    let mut ran = false;
    let chain = guard!(LOGIN).fail_fast().satisfies("x", |_| false);
    let chain = chain.field("password", |it| it.password, |p| (ran = true, p.sensitive()).1);
    assert_eq!((shown(chain), ran), ("LOGIN: is not valid".into(), false));
}

#[test]
fn dropping_spares_other_values_and_what_a_client_needs() {
    let failed = || Guard::that("x", "").one_of(["a"]).bail();
    assert_eq!(shown(failed().when(true, |it| it)), "must be one of: a");
    assert_eq!(shown(failed().when(false, |it| it)), "must be one of: a, got \"x\"");

    let first = guard!(LOGIN).fail_fast().field("day", |it| &it.day.0, |day| day.empty());
    let first = first.field("password", |it| it.password, |p| p.sensitive());
    assert_eq!(shown(first), "LOGIN.day: must be empty, got 1");

    let map = BTreeMap::from([("a", 0), ("b", 7)]);
    let each = guard!(map).each_value(|n| n.not_empty().bail().with(|n, _| n.empty()));
    assert_eq!(shown(each), "map.a: must not be empty\nmap.b: must be empty, got 7");
}

#[test]
fn no_rule_records_the_user_information_of_a_url() {
    let long = format!("a://{SECRET}{}@b", "x".repeat(5000));
    let urls = [
        "postgres://me:hunter2@db/x",
        "a://hunter2@b",
        "a://me:p/hunter2@b",
        "a://b c://me:hunter2@d",
        &long,
    ];
    for url in urls {
        assert_hides(guard!(url).empty(), SECRET);
        assert_hides(guard!([url]).satisfies("x", |_| false).all(|_| false), SECRET);
        assert_hides(guard!("").greater_than(named!(url)), SECRET);
        assert_hides(guard!(BTreeMap::from([(url, 0)])).each_key(|key| key.empty()), SECRET);
    }
    let parsed = url::Url::parse(urls[0]).unwrap();
    assert_hides(guard!(parsed).satisfies("x", |_| false), SECRET);

    let recorded =
        |text| error(Guard::that(text, "").empty()).first().actual().unwrap().to_string();
    assert_eq!(recorded(urls[0]), "postgres://***@db/x");
    for plain in ["ada@example.org", "https://example.org/@ada"] {
        assert_eq!(recorded(plain), plain);
    }
}

#[test]
#[cfg(feature = "url")]
fn a_url_rule_masks_a_url_that_is_malformed_too() {
    for url in [
        "me:hunter2@db",
        "a:/me:hunter2@db",
        "//me:hunter2@db",
        r"a:\\hunter2@db",
        "a://b:c://hunter2@d",
    ] {
        assert_hides(guard!(url).url().url_with_schemes(&["b"]), SECRET);
    }
}
