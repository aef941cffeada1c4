use sguard::Guard;

use crate::support::*;

fn zeros(count: usize, max: Option<usize>) -> (usize, bool, usize) {
    let (items, mut visited) = (vec![0; count], 0);
    let chain = Guard::that(&items, "n");
    let chain = if let Some(max) = max { chain.max_failures(max) } else { chain };
    let error = error(chain.each(|n| {
        visited += 1;
        n.not_empty()
    }));
    assert_eq!(error.to_string().contains("truncated"), error.is_truncated());
    (error.len(), error.is_truncated(), visited)
}

#[test]
fn only_a_failure_past_the_limit_truncates() {
    assert_eq!(zeros(1000, None), (1000, false, 1000));
    assert_eq!(zeros(5000, None), (1000, true, 1001));
    assert_eq!(zeros(5000, Some(usize::MAX)), (5000, false, 5000));
    assert_eq!(zeros(5, Some(0)), (1, true, 2));
}

#[test]
fn limits_trim_earlier_failures() {
    let three = || Guard::that("", "a").not_empty().not_blank().length(1..);
    let (two, all, one) = (
        error(three().max_failures(2)),
        error(three().max_failures(3)),
        error(three().fail_fast()),
    );
    assert_eq!((two.len(), two.is_truncated()), (2, true));
    assert_eq!((all.len(), all.is_truncated()), (3, false));
    assert_eq!((one.len(), one.is_truncated(), one.first().code()), (1, false, "not_empty"));
}

#[test]
fn a_modifier_never_lands_on_an_earlier_failure_after_a_trim() {
    let two = || Guard::that("", "a").not_empty().not_blank();
    assert_eq!(failures(two().fail_fast().code("x")), ["a not_empty"]);
    assert_eq!(failures(two().max_failures(1).code("x")), ["a not_empty"]);
    assert_eq!(failures(two().when(true, |a| a.fail_fast()).code("x")), ["a not_empty"]);
    let limited = Guard::that("", "a").max_failures(1).not_empty().not_blank().code("x");
    assert_eq!(failures(limited), ["a not_empty"]);
    let kept = Guard::that(&[0, 0, 0], "a").each(|n| n.not_empty()).max_failures(2).code("x");
    assert_eq!(failures(kept), ["a[0] x", "a[1] x"]);
}

#[test]
fn sensitive_after_a_trim_in_a_scope_keeps_to_its_own_value() {
    let chain = Guard::that(&7, "a").empty().and(&8, "b").empty().empty();
    let chain = chain.when(true, |b| b.max_failures(2)).sensitive();
    assert!(shown(chain).starts_with("a: must be empty, got 7\nb: must be empty\n"));
}

#[test]
fn fail_fast_stops_the_whole_chain_also_from_a_scope() {
    let mut ran = false;
    let chain = Guard::that(&[0, 0], "a")
        .each(|n| n.fail_fast().not_empty().code("first"))
        .and(&0, "b")
        .satisfies("x", |_| std::mem::replace(&mut ran, true))
        .merge(Guard::that(&0, "c").not_empty());
    assert_eq!(failures(chain), ["a[0] first"]);
    assert!(!ran);
}

#[test]
fn bail_skips_only_this_value_and_only_after_its_own_failure() {
    let chain = Guard::that("", "a").not_empty().bail().not_blank();
    let chain =
        chain.and("", "b").bail().merge(Guard::that(&0, "c").not_empty()).bail().not_blank();
    assert_eq!(failures(chain), ["a not_empty", "c not_empty", "b not_blank"]);
    let after_scope = Guard::that(&[0], "a").each(|n| n.not_empty()).bail().empty();
    assert_eq!(failures(after_scope), ["a[0] not_empty"]);
    let in_scope =
        Guard::that("", "a").not_empty().when(true, |a| a.bail().not_blank()).length(1..);
    assert_eq!(failures(in_scope), ["a not_empty"]);
    let in_item = Guard::that(&[0], "a").each(|n| n.not_empty().bail()).empty();
    assert_eq!(failures(in_item), ["a[0] not_empty", "a empty"]);
}

#[test]
fn merge_keeps_the_limit_and_the_mark() {
    let many = |max| Guard::that(&[0; 5], "n").max_failures(max).each(|n| n.not_empty());
    let over = error(Guard::that(&(), "").max_failures(3).merge(many(5)));
    let marked = error(Guard::that(&(), "").merge(many(2)));
    let whole = error(Guard::that(&(), "").merge(many(5)));
    let first = error(Guard::that(&(), "").fail_fast().merge(many(2)));
    let seen = [over, marked, whole, first].map(|it| (it.len(), it.is_truncated()));
    assert_eq!(seen, [(3, true), (2, true), (5, false), (1, false)]);
}

#[test]
fn bail_counts_no_merge_in_a_scope_unless_a_model_has_failed_by_it() {
    use sguard::{NoContext, Scope, Validate};

    struct Model;
    impl Validate for Model {
        type Context = NoContext;
        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope.that(&1, "").when(true, |it| it.merge(other())).done()
        }
    }
    fn other() -> Guard<'static, u8> {
        Guard::that(&0, "other").not_empty()
    }
    let list = || Guard::that(&[1], "list");
    let goes_on = |chain: Guard<'_, [i32; 1]>| {
        failures(chain.bail().length(2..)).last().unwrap() == "list min_count"
    };
    assert!(goes_on(list().merge(other())));
    assert!(goes_on(list().when(true, |it| it.merge(other()))));
    assert!(goes_on(list().with(|it, _| it.when(true, |it| it.merge(other())))));
    assert!(goes_on(list().field("first", |it| &it[0], |it| it.merge(other()))));
    assert!(goes_on(list().each(|it| it.merge(other()))));

    assert!(!goes_on(list().when(true, |it| it.empty().merge(other()))));
    assert!(!goes_on(list().merge(other()).when(true, |it| it.custom(|_| other().ensure()))));
    assert!(!goes_on(list().when(true, |it| it.and(&Model, "model").nested())));
}
