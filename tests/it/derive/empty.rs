use std::marker::PhantomData;

use sguard::{Empty, is};

struct NoNotion;

#[derive(Empty)]
struct Outer<T, U> {
    inner: Inner,
    value: T,
    list: Vec<U>,
    next: Option<Box<Outer<T, U>>>,
    marker: PhantomData<U>,
}

#[derive(Empty)]
struct Inner(String, u8);

#[derive(Empty)]
enum Choice {
    Unit,
    Named { count: u8 },
}

#[test]
fn a_value_is_empty_when_all_its_fields_are() {
    let outer = |inner, value| Outer::<_, NoNotion> {
        inner: Inner(String::new(), inner),
        value,
        list: vec![],
        next: None,
        marker: PhantomData,
    };
    assert_eq!(
        [outer(0, 0), outer(1, 0), outer(0, 1)].map(|it| is::empty(&it)),
        [true, false, false]
    );
    let choices = [Choice::Named { count: 0 }, Choice::Named { count: 1 }, Choice::Unit];
    assert_eq!(choices.map(|it| is::empty(&it)), [true, false, false]);
}
