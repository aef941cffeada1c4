//! A list of independent rules is compiled to plain functions, which must do what a guard does.

use std::collections::BTreeSet;

use proptest::prelude::*;
use sguard::{Guard, Validate};

use crate::support::*;

/// `$more` makes each list one that needs a guard.
macro_rules! models {
    ($model:ident $inner:ident $($more:tt)*) => {
        #[derive(Debug, Validate)]
        struct $inner(#[guard(between(1, 5) $($more)*)] u8);

        #[derive(Debug, Validate)]
        struct $model {
            #[guard(not_blank, ascii, length(2..=3), matches("[a-z]*") $($more)*)]
            name: String,
            #[guard(greater_than(1), less_than_or_equal(6) $($more)*)]
            count: Option<Option<u8>>,
            #[guard(length(..=2), each(length(1..), each(email $($more)*) $($more)*) $($more)*)]
            lists: Vec<Vec<String>>,
            #[guard(each(less_than(4) $($more)*) $($more)*)]
            set: BTreeSet<u8>,
            #[guard(nested $($more)*)]
            all: Option<Vec<$inner>>,
        }
    };
}
models!(Plain PlainInner);
models!(Guarded GuardedInner, max_depth(1000));

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn plain_functions_fail_as_a_guard_does(
        (name, count) in ("[a é]{0,4}", prop::option::of(prop::option::of(0..8_u8))),
        lists in prop::collection::vec(prop::collection::vec("a@b\\.de|x", 0..3), 0..4),
        set in prop::collection::btree_set(0..6_u8, 0..3),
        all in prop::option::of(prop::collection::vec(0..7_u8, 0..3)),
        (most, is_secret) in (1..12_usize, any::<bool>()),
    ) {
        macro_rules! judged {
            ($model:ident $inner:ident) => {{
                let (name, lists, set) = (name.clone(), lists.clone(), set.clone());
                let all = all.as_ref().map(|all| all.iter().copied().map($inner).collect());
                let model = $model { name, count, lists, set, all };
                let chain = Guard::that(&model, "it").max_failures(most).when(is_secret, |it| it.sensitive());
                let error = chain.nested().ensure().err();
                let pointers: Vec<_> = error.iter().flatten().map(|it| it.path().pointer().to_string()).collect();
                // A guard that stops also drops the values before it, in case of a later `sensitive`.
                let shown = error.as_ref().filter(|it| !it.is_truncated()).map(|it| it.to_string());
                (failures(error.map_or(Ok(()), Err)), pointers, shown, model.is_valid())
            }};
        }
        prop_assert_eq!(judged!(Plain PlainInner), judged!(Guarded GuardedInner));
    }
}

#[test]
#[expect(non_camel_case_types, reason = "the names are what is tested")]
fn a_shadowed_name_is_judged_as_what_it_is() {
    type u32 = Option<std::primitive::u32>;
    type String = Option<Vec<u8>>;
    #[derive(Validate)]
    struct Model {
        #[guard(between(1, 5))]
        count: u32,
        #[guard(length(2..))]
        text: String,
    }
    assert!(Model { count: None, text: None }.is_valid());
    let model = Model { count: Some(9), text: Some(vec![1]) };
    assert_eq!(failures(model.validate()), ["count between", "text min_count"]);
}
