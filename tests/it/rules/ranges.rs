use std::ops::{Bound, RangeBounds};
use std::time::Duration;

use proptest::prelude::*;
use sguard::{Collation, Guard, is, named};

use crate::support::*;

#[test]
fn each_kind_of_range_says_its_ends() {
    use Bound::{Excluded, Included, Unbounded};

    let chain = Guard::that(&5_u8, "")
        .within(..)
        .within(6..9)
        .within(6..=9)
        .within(6..)
        .within(..5)
        .within(..=4);
    let chain = chain.within((Excluded(5), Included(9))).within((Excluded(5), Excluded(9)));
    let error = error(chain.within((Excluded(5), Unbounded)));
    let said: Vec<_> = error.iter().map(|it| it.message().replace("must be ", "")).collect();
    let expected = [
        "at least 6 and less than 9",
        "between 6 and 9",
        "at least 6",
        "less than 5",
        "at most 4",
        "greater than 5 and at most 9",
        "greater than 5 and less than 9",
        "greater than 5",
    ];
    assert_eq!(said, expected);
    assert!(error.iter().all(|it| it.code() == "within"));
    assert_eq!(params(Guard::that(&5, "").within(..5)), "within max=5");
}

#[test]
fn its_ends_are_the_bounds_of_any_ordering() {
    let (low, high, second) = (String::from("a"), String::from("f"), Duration::from_secs(1));
    let chain = Guard::that(&'c', "").within('a'..='f').and("c", "").within(&low..&high);
    let chain = chain.and(&high, "").within("a"..).and(&second, "").within(&(second..2 * second));
    assert!(chain.and("C", "").collate(Collation::ignore_case()).within("a".."f").check());
    assert_eq!(
        shown(Guard::that("x", "").within(named!(low)..named!(high))),
        r#"must be at least low and less than high, got "x" (low = "a") (high = "f")"#
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn it_agrees_with_the_standard_library(ends in [number(), number()], kinds in [0..3, 0..3], value in number()) {
        let edge = |at: usize| [Bound::Included(ends[at]), Bound::Excluded(ends[at]), Bound::Unbounded][kinds[at] as usize];
        let range = (edge(0), edge(1));
        prop_assert_eq!(Guard::that(&value, "").within(range).check(), range.contains(&value));
        prop_assert_eq!(is::within(&value, ends[0]..ends[1]), (ends[0]..ends[1]).contains(&value));
    }
}

fn number() -> impl Strategy<Value = f64> {
    prop::sample::select(vec![f64::NAN, f64::NEG_INFINITY, -0.0, 0.0, 0.5, 1.0, f64::INFINITY])
}
