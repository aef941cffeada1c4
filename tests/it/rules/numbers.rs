use proptest::prelude::*;
use sguard::{Guard, is};

use crate::support::*;

#[test]
fn a_float_counts_by_its_decimal_digits() {
    assert!(
        is::multiple_of(&19.99, 0.01)
            && is::multiple_of(&0.3_f32, 0.1)
            && is::multiple_of(&-0.0, 0.25)
    );
    assert!(is::multiple_of(&1e300, 5e-324) && is::multiple_of(&-7.5, 2.5));
    let others = [
        (19.995, 0.01),
        (0.1 + 0.2, 0.1),
        (1.0, 0.0),
        (f64::NAN, 1.0),
        (1.0, f64::INFINITY),
        (1e300, 3.0),
    ];
    assert!(!others.iter().any(|(value, factor)| is::multiple_of(value, *factor)));

    let places = |value: f64| shown(Guard::that(&value, "").decimal_places(1..=2));
    assert_eq!([places(0.5), places(-19.99)], ["ok"; 2]);
    assert_eq!(places(1e-3), "must have at most 2 decimal places, got 0.001");
    assert_eq!(places(100.0), "must have at least 1 decimal place, got 100");
    assert!(!is::decimal_places(&f64::INFINITY, ..));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn cents_agree_with_integers(cents in -1_000_000_000_i64..1_000_000_000, step in 1..200_i64) {
        let (price, factor) = (cents as f64 / 100.0, step as f64 / 100.0);
        prop_assert_eq!(is::multiple_of(&price, factor), cents % step == 0);
        prop_assert!(is::multiple_of(&((cents * step) as f64 / 100.0), factor));
        prop_assert_eq!(is::decimal_places(&price, ..=1), cents % 10 == 0);
    }
}

#[test]
fn signs() {
    use std::num::NonZeroI8;
    use std::time::Duration;

    /// The rules that fail, which `is` must agree with.
    macro_rules! failed {
        ($value:expr) => {{
            let value = &$value;
            let chain = Guard::that(value, "").positive().negative().not_negative().not_zero();
            let failed = failures(chain).concat();
            let tests = [
                is::positive(value),
                is::negative(value),
                is::not_negative(value),
                is::not_zero(value),
            ];
            assert_eq!(
                tests,
                [" positive", " negative", " not_negative", " not_zero"]
                    .map(|it| !failed.contains(it))
            );
            failed
        }};
    }
    for above in [failed!(1), failed!(u128::MAX), failed!(5e-324), failed!(Duration::from_nanos(1))]
    {
        assert_eq!(above, " negative");
    }
    for below in [failed!(i64::MIN), failed!(&f32::NEG_INFINITY), failed!(NonZeroI8::MIN)] {
        assert_eq!(below, " positive not_negative");
    }
    for zero in [failed!(Box::new(0_u8)), failed!(0.0), failed!(-0.0), failed!(Duration::ZERO)] {
        assert_eq!(zero, " positive negative not_zero");
    }
    assert_eq!(failed!(f64::NAN), " positive negative not_negative not_zero");
    assert_eq!(shown(Guard::that(&-2, "n").positive()), "n: must be positive, got -2");
    #[cfg(feature = "others")]
    {
        use rust_decimal::Decimal;
        assert_eq!(failed!(-Decimal::new(0, 2)), " positive negative not_zero");
        assert_eq!(failed!(Decimal::new(-1, 28)), " positive not_negative");
    }
}

#[test]
fn a_float_takes_whole_numbers_as_bounds() {
    let chain = Guard::that(&0.5, "ratio").between(0, 1).greater_than(0).within(0..1);
    assert_eq!(
        shown(chain.between_exclusive(0.25, 1).less_than(0)),
        "ratio: must be less than 0, got 0.5"
    );
    assert!(Guard::that(&&1.0_f32, "").between(0, 1).check() && !is::between(&f64::NAN, 0, 1));
    // No `f32` is this number, and the nearest one is below it.
    assert!(is::less_than(&16_777_216_f32, 16_777_217));
    #[cfg(feature = "others")]
    assert_eq!(
        shown(Guard::that(&rust_decimal::Decimal::new(150, 2), "").greater_than(1).between(0, 1)),
        "must be between 0 and 1, got 1.50"
    );
}
