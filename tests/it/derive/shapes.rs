//! Also shows that generated code is clean under the strictest lints.

#![deny(warnings, clippy::pedantic, clippy::nursery, unused_qualifications, unused_results)]

use std::collections::BTreeMap;

use sguard::Validate;

use crate::support::{assert_failures, assert_hides, failures, params, shown};

#[derive(Validate)]
struct Leaf(#[guard(not_empty)] u8);

#[test]
fn tuples_newtypes_and_units() {
    #[derive(Validate)]
    struct Pair(#[guard(nested)] Leaf, #[guard(greater_than(self.2))] u8, u8);
    #[derive(Validate)]
    struct Unit;
    #[derive(Validate)]
    enum Never {}

    assert_eq!(failures(Pair(Leaf(0), 1, 1).validate()), ["[0] not_empty", "[1] greater_than"]);
    assert!(Unit.is_valid() && None::<Never>.is_valid());
}

#[test]
fn generics_lifetimes_and_const_parameters() {
    #[derive(Validate)]
    struct Page<'a, K, I: Iterator, T = (), const N: usize = 1> {
        #[guard(length(..=N))]
        title: &'a str,
        #[guard(nested)]
        by_key: BTreeMap<K, &'a [T]>,
        #[guard(nested)]
        first: Option<I::Item>,
        #[guard(nested)]
        next: Option<Box<Self>>,
        #[cfg(any())]
        #[guard(no_such_rule)]
        left_out: u8,
    }
    let page: Page<'_, u8, std::iter::Empty<Leaf>, Leaf> = Page {
        title: "ab",
        by_key: [(7, &[Leaf(0)][..])].into(),
        first: Some(Leaf(0)),
        next: None,
    };
    assert_eq!(
        failures(page.validate()),
        ["title max_length", "by_key.7[0] not_empty", "first not_empty"]
    );
}

#[test]
fn a_bound_of_your_own_replaces_the_guessed_one() {
    #[derive(Validate)]
    #[guard(context = u8)]
    struct Wrapper<T: Validate<Context = sguard::NoContext>, U>(
        #[guard(nested)] T,
        #[guard(nested)] U,
    )
    where
        U: Validate<Context = sguard::NoContext>;
    assert_failures(&Wrapper(Leaf(1), Leaf(0)).validate_with(&0), &[("[1]", "not_empty")]);
}

#[test]
fn a_macro_can_declare_the_type() {
    macro_rules! declare {
        ($($rule:tt)*) => {
            #[derive(Validate)]
            #[guard(context = u8)]
            struct Declared {
                low: u8,
                #[guard($($rule)*)]
                high: u8,
            }
        };
    }
    declare!(between(self.low, *ctx));
    assert_eq!(params(Declared { low: 2, high: 1 }.validate_with(&9)), "between min=2 max=9");
}

macro_rules! wide {
    ($($field:ident)+) => {
        #[derive(Default, Validate)]
        struct Wide {
            $(#[guard(between(0, 9), less_than(5))] $field: u8,)+
            #[guard(nested)]
            next: Option<Box<Self>>,
        }
    };
}

wide! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9
    g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 i0 i1 i2 i3 i4 i5 i6 i7 i8 i9
    j0 j1 j2 j3 j4 j5 j6 j7 j8 j9 k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 l0 l1 l2 l3 l4 l5 l6 l7 l8 l9
    m0 m1 m2 m3 m4 m5 m6 m7 m8 m9 n0 n1 n2 n3 n4 n5 n6 n7 n8 n9 o0 o1 o2 o3 o4 o5 o6 o7 o8 o9
    p0 p1 p2 p3 p4 p5 p6 p7 p8 p9 q0 q1 q2 q3 q4 q5 q6 q7 q8 q9 r0 r1 r2 r3 r4 r5 r6 r7 r8 r9
    s0 s1 s2 s3 s4 s5 s6 s7 s8 s9 t0 t1 t2 t3 t4 t5 t6 t7 t8 t9
}

#[test]
fn two_hundred_fields_compile_and_reach_the_depth_limit_on_a_small_stack() {
    assert_failures(&Wide { t9: 5, ..Wide::default() }.validate(), &[("t9", "less_than")]);
    let deep = (0..200)
        .fold(Wide::default(), |next, _| Wide { next: Some(next.into()), ..Wide::default() });
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || deep.validate());
    assert_eq!(params(thread.unwrap().join().unwrap()), "too_deep max=128");
}

macro_rules! many_variants {
    ($($variant:ident)+) => {
        #[derive(serde::Deserialize, Validate)]
        #[serde(tag = "op")]
        enum Expression {
            Leaf,
            Not { #[guard(nested)] inner: Box<Self> },
            $($variant {
                #[guard(not_blank, length(1..=20))] a: String,
                #[guard(between(1, 10))] b: u32,
                #[guard(required, email)] c: Option<String>,
            },)+
        }
    };
}
many_variants!(A B C D E F G H I J K L M N O P Q R S T U V W X Y Z);

#[test]
fn many_variants_reach_the_depth_limit_on_a_small_stack() {
    let deep = (0..200).fold(Expression::Leaf, |inner, _| Expression::Not { inner: inner.into() });
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || deep.validate());
    assert_eq!(params(thread.unwrap().join().unwrap()), "too_deep max=128");
}

#[test]
fn bounds_as_people_write_them() {
    type ByNameMap<V> = BTreeMap<&'static str, V>;
    #[derive(Validate)]
    struct Plain<T: Validate>(#[guard(nested)] ByNameMap<T>);
    #[derive(Validate)]
    struct Unchecked<T>(T, #[guard(not_empty)] u8);
    #[derive(Validate)]
    struct Outer<T>(#[guard(nested)] Option<Unchecked<T>>)
    where
        Unchecked<T>: Validate<Context = sguard::NoContext>;

    assert_eq!(failures(Plain([("a", Leaf(0))].into()).validate()), ["a not_empty"]);
    assert_eq!(failures(Outer(Some(Unchecked("no rules", 0))).validate()), ["[1] not_empty"]);
}

#[test]
fn a_method_of_your_own_may_have_the_name_of_another_crates_rule() {
    trait Range {
        fn range(self, max: u8) -> Self;
    }
    impl<S: sguard::State> Range for sguard::Guard<'_, u8, S> {
        fn range(self, max: u8) -> Self {
            self.less_than(max)
        }
    }
    #[derive(Validate)]
    struct Model(#[guard(range(5))] u8, #[guard(skip)] Leaf);
    let model = Model(7, Leaf(0));
    assert_eq!((failures(model.validate()), model.1.0), (vec!["[0] less_than".into()], 0));
}

#[test]
fn a_field_that_must_not_be_read_is_not_and_keeps_its_secrets() {
    #[derive(Clone, Copy, Debug, Validate)]
    struct Pin(#[guard(sensitive)] u32);
    #[derive(Debug, Validate)]
    #[repr(C, packed)]
    struct Packed(#[guard(not_empty)] u8, u128, #[guard(skip)] Pin);
    #[derive(Debug, Validate)]
    #[expect(dead_code, reason = "the derive must leave it unread")]
    struct Unread(#[guard(skip)] Pin);
    #[derive(Debug, Validate)]
    struct Open(#[expect(unused, reason = "the derive must leave it unread")] u128);
    #[derive(Validate)]
    struct Outer {
        #[guard(nested, satisfies("whole", |_| false))]
        packed: Packed,
        #[guard(nested, satisfies("whole", |_| false))]
        unread: Unread,
        #[guard(skip_nested, satisfies("whole", |_| false))]
        open: Open,
    }
    let (packed, unread) = (Packed(0, 1, Pin(4711)), Unread(Pin(4711)));
    let outer = Outer { packed, unread, open: Open(7) };
    assert_eq!(
        failures(outer.validate()),
        ["packed[0] not_empty", "packed whole", "unread whole", "open whole"]
    );
    assert_hides(outer.validate(), "4711");
    assert!(shown(outer.validate()).ends_with("got Open(7)"));
}
