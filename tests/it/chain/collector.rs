//! Failures that are found outside a chain.

use std::collections::BTreeMap;

use sguard::{Collector, Guard, GuardError, GuardOutcome, Violation};

use crate::support::*;

#[test]
fn a_violation_converts_into_an_error() {
    fn insert() -> Result<(), GuardError> {
        Err(Violation::new("taken").message("is taken").param("try", "ada2").at("name"))?
    }
    let error = insert().unwrap_err();
    assert_eq!(error.to_string(), "name: is taken");
    assert_eq!(error.first().param("try").unwrap().as_str(), Some("ada2"));
}

#[test]
fn its_error_is_the_one_that_a_chain_gives() {
    let stock = BTreeMap::from([("a/b", vec![0, 5, 0]), ("", vec![0]), ("c\nd", vec![7, 0])]);
    for max in 1..=5 {
        let chain = Guard::that(&stock, "stock").max_failures(max);
        let expected = chain.each_value(|it| it.each(|it| it.between(1, 9))).ensure().unwrap_err();

        let mut collector = Collector::new().max_failures(max);
        for (key, counts) in &stock {
            for (index, count) in counts.iter().enumerate() {
                let result = Guard::that(count, "").between(1, 9).ensure();
                collector.at("stock").key(key).index(index).take(result);
            }
        }
        assert_eq!(collector.is_stopped(), max < 4);
        let error = collector.ensure().unwrap_err();
        assert_eq!((&error, error.is_truncated()), (&expected, max < 4));
        assert_eq!(error.to_string(), expected.to_string());
    }
}

#[test]
fn own_paths_go_on_from_the_position() {
    let mut collector = Collector::new();
    let both = Guard::that("", "a").not_blank().and("", "b").not_blank().ensure();
    assert_eq!(collector.at("").index(2).at("").at("x").take(both), None);
    assert_eq!(collector.at("y").take(Ok::<_, Violation>(7)), Some(7));
    collector.at("stay").add(Violation::new("order").at("end"));
    collector.at("").add(Violation::new("whole"));
    let expected = ["[2].x.a not_blank", "[2].x.b not_blank", "stay.end order", " whole"];
    assert_eq!(failures(collector.ensure()), expected);
}

#[test]
fn it_has_a_chains_limits() {
    let fill = |mut collector: Collector| {
        let stop = (0..5000).position(|index| {
            collector.at("").index(index).add(Violation::new("no"));
            collector.is_stopped()
        });
        let error = collector.ensure().unwrap_err();
        (stop, error.len(), error.is_truncated())
    };
    assert_eq!(fill(Collector::new()), (Some(1000), 1000, true));
    assert_eq!(fill(Collector::new().fail_fast()), (Some(0), 1, false));

    let mut collector = Collector::new();
    let cut = Guard::that(&[0, 0], "").max_failures(1).each(|it| it.not_default()).ensure();
    collector.at("cut").take(cut);
    assert!(collector.ensure().unwrap_err().is_truncated());
}

#[test]
fn a_secret_stays_hidden() {
    let mut collector = Collector::new();
    collector.at("pin").take(Guard::that("hunter2", "").sensitive().length(8..).ensure());
    let error = collector.ensure().unwrap_err();
    assert_eq!(error.to_string(), "pin: must have at least 8 characters");
}

#[test]
fn it_finishes_as_a_chain_does() {
    let failed = || {
        let mut collector = Collector::default();
        collector.at("a").add(Violation::new("no"));
        collector
    };
    assert!(Collector::new().check() && !failed().check());
    assert_eq!(failed().or_else_err(|it| it.len()), Err(1));

    let (mut passes, mut count, mut outcome) = (0, 0, None);
    assert!(Collector::new().on_success(|| passes += 1).check());
    assert!(!failed().on_success(|| passes += 1).check());
    assert!(!failed().on_failure(|it| count = it.len()).check());
    assert!(!failed().on_outcome(|it| outcome = Some(it)).check());
    assert_eq!((passes, count, outcome), (1, 1, Some(GuardOutcome::Failure)));
}

#[test]
fn it_can_be_held_across_an_await_and_passes_without_allocating() {
    fn sent<T: Send>(value: T) -> T {
        value
    }
    let counts = allocation_counter::measure(|| {
        let mut collector = sent(Collector::new());
        sent(collector.at("lines").index(1).at("qty")).take(Ok::<_, Violation>(()));
        assert!(collector.check());
    });
    assert_eq!(counts.count_total, 0);
}

#[test]
fn a_chain_is_one_statement_in_any_control_flow() {
    let check = |(width, height): (u32, u32), tags: &[&str]| {
        let mut all = Collector::new();
        all.merge(Guard::that(&(width * height), "area").less_than(400));
        match width {
            0 => all.add(Violation::new("flat")),
            _ => all.merge(Guard::that(&width, "width").less_than(10).ensure()),
        }
        for (index, tag) in tags.iter().enumerate() {
            all.at("tags").index(index).merge(Guard::that(&tag.trim().len(), "").between(1, 3));
        }
        all.ensure()
    };
    assert_eq!(check((2, 3), &["a"]), Ok(()));
    assert_eq!(failures(check((0, 3), &[])), [" flat"]);
    let expected = ["area less_than", "width less_than", "tags[1] between"];
    assert_eq!(failures(check((20, 30), &["a", " "])), expected);
    assert_eq!(crate::allocations::allocations(|| check((2, 3), &["a", "b"])), 0);
}

#[test]
fn a_path_of_eight_steps_allocates_nothing() {
    let deep = || {
        let mut all = Collector::new();
        (0..7)
            .fold(all.at("grid"), |path, it| path.index(it))
            .merge(Guard::that(&1, "").less_than(2));
        assert!(all.check());
    };
    assert_eq!(crate::allocations::allocations(deep), 0);
}
