use std::collections::BTreeMap;

use sguard::{Guard, Scope, guard};

use crate::support::*;

#[test]
fn and_and_merge_take_the_path_of_their_scope() {
    let chain = Guard::that(&[(0, 0)], "pairs").each(|pair| {
        pair.field("left", |it| &it.0, |left| left.and(&0, "and").not_empty())
            .field("", |it| &it.1, |right| right.not_empty())
            .merge(Guard::that(&0, "merged").not_empty())
            .when(true, |pair| pair.and(&0, "when").not_empty())
    });
    let paths = ["pairs[0].left.and", "pairs[0]", "pairs[0].merged", "pairs[0].when"];
    assert_eq!(failures(chain), paths.map(|path| format!("{path} not_empty")));
}

#[test]
fn merge_copies_a_failure_whole() {
    let map = BTreeMap::from([("k", [u128::MAX])]);
    let limit = 3;
    let chain = || {
        guard!(map)
            .each_value(|list| list.each(|n| n.less_than(sguard::named!(limit)).key("a").key("b")))
            .message("text")
            .code("mine")
            .and("word", "text")
            .equal_to("other")
    };
    let own = || Guard::that(&[[1], [2], [3]], "own").each(|list| list.each(|n| n.empty()));
    let merged = error(own().merge(chain()));
    assert!(merged.iter().eq(error(own()).iter().chain(&error(chain()))));

    let recoded =
        error(own().when(true, |it| it.merge(Guard::that(&0, "n").not_empty()).code("new")));
    assert!(recoded.iter().map(|it| it.code()).eq(["empty", "empty", "empty", "new"]));
    assert_eq!(recoded.iter().next_back().unwrap().path(), "own.n");
}

#[test]
fn maps_put_the_key_in_the_path() {
    let map = BTreeMap::from([("", 0), ("a/b", 0), ("green-tea_2", 0)]);
    let error = error(guard!(map).each_value(|n| n.not_empty()).each_key(|key| key.not_empty()));
    let paths: Vec<_> =
        error.iter().map(|it| format!("{} {}", it.path(), it.path().pointer())).collect();
    let empty = r#"map[""] /map/"#;
    assert_eq!(
        paths,
        [empty, r#"map["a/b"] /map/a~1b"#, "map.green-tea_2 /map/green-tea_2", empty]
    );
    let by_number = BTreeMap::from([(7, 0)]);
    assert_eq!(
        failures(guard!(by_number).each_value(|n| n.not_empty())),
        ["by_number.7 not_empty"]
    );
}

#[test]
fn a_key_is_written_as_a_document_has_it() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Id<T>(T);
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Spaced;
    impl std::fmt::Debug for Spaced {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("a b(1)")
        }
    }
    fn pointer(key: impl Ord + std::fmt::Debug) -> String {
        let map = BTreeMap::from([(key, 0)]);
        error(Guard::that(&map, "").each_value(|n| n.not_empty()))
            .first()
            .path()
            .pointer()
            .to_string()
    }
    let plain = [
        pointer('\''),
        pointer(Id("a(b)")),
        pointer(Id(-7)),
        pointer("f(1)"),
        pointer(String::from("é")),
    ];
    assert_eq!(pointer(Spaced), "/a b(1)");
    assert_eq!(plain, ["/'", "/a(b)", "/-7", "/f(1)", "/é"]);
    assert_eq!(
        [pointer((7,)), pointer(Id((1, 2))), pointer([Id(1)]), pointer(Some(Id(1)))],
        ["/(7,)", "/Id((1, 2))", "/[Id(1)]", "/Some(Id(1))"]
    );
}

#[test]
fn a_skipped_value_runs_no_closure() {
    let mut calls = 0;
    let mut call = || calls += 1;
    let chain = Guard::that(&None::<[u8; 1]>, "n")
        .optional()
        .each(|it| (call(), it).1)
        .when(true, |it| (call(), it).1)
        .with(|it, _| (call(), it).1)
        .field("f", |it| it, |it| (call(), it).1);
    assert!(chain.check());
    assert_eq!(calls, 0);
}

/// Does the worst that compiles: leaves the value, and drops a failing chain of its own.
fn stray<'s, T: ?Sized, C>(guard: Guard<'_, T, Scope<'s>, C>) -> Guard<'static, (), Scope<'s>> {
    drop(Guard::that(&0, "dropped").not_empty());
    guard.and(&0, "inner").not_empty().done().that(&(), "")
}

#[test]
fn no_closure_can_lose_a_failure() {
    fn earlier<T>(value: &T) -> Guard<'_, T> {
        Guard::that(&0, "earlier").not_empty().and(value, "v")
    }
    let (list, map) = ([1], BTreeMap::from([(1, 1)]));
    for (found, inner) in [
        (failures(earlier(&list).when(true, stray)), "v"),
        (failures(earlier(&list).with(|it, _| stray(it))), "v"),
        (failures(earlier(&list).field("f", |it| it, stray)), "v.f"),
        (failures(earlier(&list).each(stray)), "v[0]"),
        (failures(earlier(&map).each_key(stray)), "v.1"),
        (failures(earlier(&map).each_value(stray)), "v.1"),
    ] {
        assert_eq!(found, ["earlier not_empty".to_owned(), format!("{inner}.inner not_empty")]);
    }
}

#[test]
fn the_failure_of_a_key_says_so() {
    let map = BTreeMap::from([("a", "b")]);
    assert_eq!(params(guard!(map).each_key(|key| key.empty())), "empty target=key");
    assert_eq!(params(guard!(map).each_value(|value| value.empty())), "empty");
}
