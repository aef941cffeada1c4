use sguard::{Guard, Valid, Validate};

use crate::support::*;

struct Limits {
    most: u8,
}

#[derive(Validate)]
#[guard(context = Limits)]
struct Order<T> {
    #[guard(length(..=usize::from(ctx.most)), each(nested))]
    lines: Vec<T>,
    #[guard(nested)]
    note: Option<Note>,
}

#[derive(Validate)]
#[guard(context = Limits)]
struct Line(#[guard(less_than_or_equal(ctx.most))] u8);

#[derive(Validate)]
struct Note(#[guard(not_blank)] &'static str);

#[test]
fn a_context_reaches_nested_types_and_those_without_one_nest_inside() {
    let (order, tight) =
        (Order { lines: vec![Line(2), Line(1)], note: Some(Note("")) }, Limits { most: 1 });
    let expected = ["lines max_count", "lines[0] less_than_or_equal", "note not_blank"];
    assert_eq!(failures(order.validate_with(&tight)), expected);
    assert_eq!(failures(Guard::that(&order, "").nested_with(&tight)), expected);
    assert!(!Line(2).is_valid_with(&tight) && Line(1).is_valid_with(&tight));
    assert_failures(&Valid::new_with(Line(2), &tight), &[("", "less_than_or_equal")]);
}

#[test]
fn a_type_parameter_may_need_the_context_or_not() {
    let order = Order { lines: vec![Note("")], note: None };
    assert_eq!(failures(order.validate_with(&Limits { most: 1 })), ["lines[0] not_blank"]);
}

#[test]
fn a_context_may_be_generic() {
    #[derive(Validate)]
    #[guard(context = C)]
    struct Page<C, T>(#[guard(nested)] T, std::marker::PhantomData<C>);
    assert!(!Page(Line(2), std::marker::PhantomData).is_valid_with(&Limits { most: 1 }));
}
