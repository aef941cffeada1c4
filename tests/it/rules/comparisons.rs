use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use proptest::prelude::*;
use sguard::{Guard, guard, is, named};

use crate::support::*;

#[test]
fn between_takes_literals_on_every_integer_type_and_on_text() {
    macro_rules! on {
        ($($kind:ty),+) => {$(
            let verdicts = [0 as $kind, 1, 10, 11].map(|n| guard!(n).between(1, 10).check());
            assert_eq!(verdicts, [false, true, true, false]);
        )+};
    }
    on!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    assert_eq!(params(Guard::that("", "s").between(1, 10)), "min_length min=1 max=10 length=0");
    assert!(Guard::that(&"é".repeat(10), "s").between(1, 10).check());
    let most = 1;
    assert_eq!(
        shown(Guard::that("ab", "s").between(&0, named!(most))),
        "s: must have at most most characters, got \"ab\" (most = 1)"
    );
}

#[test]
fn a_length_is_between_integers_of_any_type() {
    let ab = || Guard::that("ab", "");
    assert!(
        ab().between(2_u8, 2_u64).between(-1_i8, u128::MAX).between(Some(1), None::<u8>).check()
    );
    assert_eq!(params(ab().between(Some(&3_u32), 9)), "min_length min=3 max=9 length=2");
    assert_eq!(params(Guard::that("", "").between(-2, -1)), "max_length min=-2 max=-1 length=0");
    let two = 2;
    assert!(
        Guard::that("", "").between(0, 0).and("ab", "").between(named!(two), named!(two)).check()
    );
}

#[test]
fn a_bound_is_a_value_a_reference_or_a_name_in_any_mix() {
    let (low, high) = (Duration::from_secs(1), &Duration::from_secs(3));
    let value = Duration::from_secs(2);
    assert!(guard!(value).between(low, high).between(named!(low), named!(high)).check());
    assert!(guard!(value).between_exclusive(&&low, *high).check());
    assert_eq!(
        shown(guard!(value).not_between(low, high)),
        "value: must not be between 1s and 3s, got 2s"
    );
    assert!(Guard::that(&&5, "").between(1, &9).and(&Box::new(5), "").between(1, &9).check());
    assert!(
        Guard::that(&Rc::new(5), "").not_between(6, &9).and(&Arc::new(5), "").equal_to(5).check()
    );
}

#[test]
fn pointers_mix_on_both_sides() {
    let (shared, mut five) = (Arc::<str>::from("a"), 5_u32);
    assert!(Guard::that(&"a", "").equal_to(named!(shared)).and("a", "").equal_to(&shared).check());
    assert!(
        Guard::that(&&&5_u32, "").between(5, 6).and(&&Rc::new(5_u32), "").between(5, 6).check()
    );
    assert!(Guard::that(&5_u32, "").equal_to(&Rc::new(5)).equal_to(&mut five).check());
}

#[test]
fn all_kinds_of_text_compare_with_each_other() {
    let (owned, slice, cow) = (String::from("m"), "m", Cow::Borrowed("m"));
    macro_rules! on {
        ($($value:expr),+) => {$(
            let value = $value;
            let chain = Guard::that(value, "v").equal_to("m").equal_to(&owned).equal_to(&cow);
            let chain = chain.equal_to(named!(owned)).equal_to(named!(slice)).one_of(["m"]);
            let chain = chain.between("a", String::from("z")).not_between(String::from("x"), "z");
            assert_eq!(shown(chain.less_than("a")), "v: must be less than a, got \"m\"");
        )+};
    }
    on!(
        slice,
        &slice,
        &owned,
        &&owned,
        &cow,
        &Box::<str>::from("m"),
        &Rc::<str>::from("m"),
        &Arc::new(owned.clone())
    );
}

#[test]
fn a_bound_that_is_none_sets_no_limit_and_equals_nothing() {
    let (none, five) = (None::<u8>, Some(5_u8));
    let seven = || Guard::that(&7_u8, "n");
    let unlimited = seven().less_than(none).less_than_or_equal(&none).greater_than(named!(none));
    assert!(unlimited.greater_than_or_equal(none).not_between(none, 9).not_equal_to(none).check());
    assert_eq!(params(seven().between(none, five)), "between max=5");
    assert_eq!(failures(seven().equal_to(none)), ["n equal_to"]);
    assert!(guard!(none).equal_to(named!(none)).check());
    assert!(!guard!(none).equal_to(named!(five)).check() && !guard!(five).equal_to(none).check());
}

#[test]
fn each_rule_has_its_code_parameters_and_message() {
    let five = || Guard::that(&5, "");
    let allowed = vec![1, 2];
    for (chain, data, message) in [
        (five().between(6, 9), "between min=6 max=9", "must be between 6 and 9"),
        (
            five().between_exclusive(5, 9),
            "between_exclusive min=5 max=9",
            "must be greater than 5 and less than 9",
        ),
        (five().not_between(5, 9), "not_between min=5 max=9", "must not be between 5 and 9"),
        (five().less_than(5), "less_than max=5", "must be less than 5"),
        (five().less_than_or_equal(4), "less_than_or_equal max=4", "must be at most 4"),
        (five().greater_than(5), "greater_than min=5", "must be greater than 5"),
        (five().greater_than_or_equal(6), "greater_than_or_equal min=6", "must be at least 6"),
        (five().equal_to(4), "equal_to other=4", "must be equal to 4"),
        (five().not_equal_to(5), "not_equal_to other=5", "must not be equal to 5"),
        (five().one_of(&allowed), "one_of values=1, 2", "must be one of: 1, 2"),
        (five().one_of(named!(allowed)), "one_of values=1, 2", "must be one of: allowed"),
        (five().none_of([4, 5]), "none_of values=4, 5", "must not be any of: 4, 5"),
        (five().multiple_of(2), "multiple_of factor=2", "must be a multiple of 2"),
    ] {
        let result = chain.ensure();
        assert_eq!(params(result.clone()), data);
        assert!(shown(result).starts_with(&format!("{message}, got 5")), "{message}");
    }
    assert_eq!(params(Guard::that("x", "").one_of(["a", "b"])), "one_of values=a, b");
}

#[test]
fn a_long_list_of_values_is_cut() {
    let wide = vec!["🦀".repeat(20); 1000];
    let error = error(Guard::that("x", "").one_of(&wide));
    let values = error.first().param("values").unwrap();
    assert_eq!((values.as_str().unwrap().chars().count(), values.is_cut()), (256, true));
}

#[test]
fn numbers_never_panic() {
    assert!(Guard::that(&i32::MIN, "").multiple_of(-1).check());
    assert!(!Guard::that(&0, "").multiple_of(0).check());
    assert!(is::multiple_of(&Box::new(9_u8), 3) && !is::multiple_of(&&9_u8, 2));
    assert_eq!(shown(Guard::that(&f32::INFINITY, "").finite()), "must be a finite number, got inf");
    assert!(is::finite(&&1.5) && !is::finite(&Box::new(f64::NAN)));
}

fn float() -> impl Strategy<Value = f64> {
    prop::sample::select(
        &[f64::NAN, f64::NEG_INFINITY, -1.0, -0.0, 0.0, 0.5, 1.0, f64::INFINITY][..],
    )
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn rules_and_their_tests_agree_with_plain_code(v in float(), a in float(), b in float()) {
        macro_rules! agree {
            ($($rule:ident($($bound:expr),*) => $expected:expr;)+) => {$(
                prop_assert_eq!(guard!(v).$rule($($bound),*).check(), $expected, "{}", stringify!($rule));
                prop_assert_eq!(is::$rule(&v, $($bound),*), $expected, "{}", stringify!($rule));
            )+};
        }
        agree! {
            between(a, b) => a <= v && v <= b;
            between_exclusive(a, b) => a < v && v < b;
            not_between(a, b) => a <= b && (v < a || v > b);
            less_than(a) => v < a;
            less_than_or_equal(a) => v <= a;
            greater_than(a) => v > a;
            greater_than_or_equal(a) => v >= a;
            equal_to(a) => v == a;
            not_equal_to(a) => v != a;
            one_of([a, b]) => v == a || v == b;
            none_of([a, b]) => v != a && v != b;
            finite() => v.is_finite();
            not_empty() => v != 0.0;
            empty() => v == 0.0;
            not_default() => v != 0.0;
        }
    }
}

#[test]
fn a_bound_that_is_none_judges_nothing() {
    assert!(Guard::that(&f64::NAN, "").less_than(None::<f64>).check());
    assert!(!Guard::that(&f64::NAN, "").between(0.0, None::<f64>).check());
    assert!(Guard::that(&7, "").not_between(0, None::<i32>).check());
}

#[test]
fn a_list_compares_with_an_array() {
    let bytes = b"PK\x03".to_vec();
    assert!(
        Guard::that(&bytes[..2], "")
            .equal_to(b"PK")
            .one_of([b"MZ", b"PK"])
            .less_than([255])
            .check()
    );
    assert_eq!(
        shown(Guard::that(&bytes, "").equal_to([80, 75])),
        "must be equal to [80, 75], got [80, 75, 3]"
    );
}
