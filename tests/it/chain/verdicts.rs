//! Random chains against plain reference code.

use proptest::prelude::*;
use sguard::Guard;

use crate::support::*;

#[derive(Clone, Debug)]
enum Step {
    Between(i8, i8),
    EachAbove(i8),
    When(bool, i8),
    Merge(i8),
    Bail,
    Next,
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        (0..4_i8, 0..6_i8).prop_map(|(min, max)| Step::Between(min, max)),
        (-3..3_i8).prop_map(Step::EachAbove),
        (any::<bool>(), 0..3_i8).prop_map(|(condition, item)| Step::When(condition, item)),
        (0..3_i8).prop_map(Step::Merge),
        Just(Step::Bail),
        Just(Step::Next),
    ]
}

fn run<'a>(start: Guard<'a, [i8]>, items: &'a [i8], steps: &[Step]) -> Guard<'a, [i8]> {
    steps.iter().fold(start, |chain, step| match *step {
        Step::Between(min, max) => chain.between(min as usize, max as usize).code("size"),
        Step::EachAbove(min) => chain.each(|item| item.greater_than(min)),
        Step::When(condition, item) => chain.when(condition, |it| it.contains(item)),
        Step::Merge(value) => chain.merge(Guard::that(&value, "other").not_empty()),
        Step::Bail => chain.bail(),
        Step::Next => chain.and(items, "v"),
    })
}

fn reference(items: &[i8], steps: &[Step]) -> Vec<String> {
    let (mut all, mut failed, mut skipped) = (Vec::new(), false, false);
    for step in steps {
        let mut own = Vec::new();
        match *step {
            Step::Merge(0) => all.push("other not_empty".to_owned()),
            Step::Bail => skipped |= failed,
            Step::Next => (failed, skipped) = (false, false),
            _ if skipped => {}
            Step::Between(min, max) if !(min..=max).contains(&(items.len() as i8)) => {
                own.push("v size".to_owned());
            }
            Step::When(true, item) if !items.contains(&item) => own.push("v contains".to_owned()),
            Step::EachAbove(min) => own.extend(
                (0..items.len())
                    .filter(|i| items[*i] <= min)
                    .map(|i| format!("v[{i}] greater_than")),
            ),
            _ => {}
        }
        failed |= !own.is_empty();
        all.extend(own);
    }
    all
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_finisher_agrees_with_the_reference(
        items in prop::collection::vec(-2..5_i8, 0..5),
        steps in prop::collection::vec(step(), 0..6),
        max in 1..4_usize,
    ) {
        let expected = reference(&items, &steps);
        let start = || Guard::that(&items[..], "v");
        let chain = |start| run(start, &items, &steps);
        let first = |count: usize| &expected[..count.min(expected.len())];

        prop_assert_eq!(&failures(chain(start())), &expected);
        prop_assert_eq!(chain(start()).check(), expected.is_empty());
        prop_assert_eq!(chain(start().fail_fast()).check(), expected.is_empty());
        prop_assert_eq!(failures(chain(start().fail_fast())), first(1));
        prop_assert_eq!(failures(chain(start()).fail_fast()), first(1));
        for limited in [chain(start().max_failures(max)).ensure(), chain(start()).max_failures(max).ensure()] {
            prop_assert_eq!(limited.as_ref().is_err_and(|it| it.is_truncated()), expected.len() > max);
            prop_assert_eq!(failures(limited), first(max));
        }
    }
}
