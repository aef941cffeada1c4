use sguard::error::Segment::{Field, Index};
use sguard::{Guard, guard, named};

use crate::support::*;

struct Order {
    quantity: u32,
    r#type: (u8, [[u8; 2]; 1]),
}

const ORDER: Order = Order { quantity: 0, r#type: (0, [[0; 2]]) };

fn pointer<T: ?Sized + sguard::Empty>(chain: Guard<'_, T>) -> String {
    error(chain.not_empty()).first().path().pointer().to_string()
}

#[test]
fn source_text_is_split_into_segments() {
    let (order, i, text, my_zero) = (&ORDER, 0, "", &0);
    assert_eq!(pointer(guard!(order.quantity)), "/order/quantity");
    assert_eq!(pointer(guard!(&order.r#type.1[0][1])), "/order/type/1/0/1");
    assert_eq!(pointer(guard!(order.r#type.1[i][1])), "/order/type/1[i]/1");
    assert_eq!(pointer(guard!(order.r#type.1[text.len()][0])), "/order/type/1[text.len()]/0");
    assert_eq!(pointer(guard!(order.r#type.1[0].len() - 2)), "/order.r#type.1[0].len() - 2");
    assert_eq!(pointer(guard!(order.r#type.1[0].is_empty())), "/order/type/1/0/is_empty()");
    assert_eq!(pointer(guard!(text.len())), "/text/len()");
    assert_eq!(pointer(guard!(*my_zero)), "/my_zero");
    assert_eq!(pointer(guard!(order.quantity * 2)), "/order.quantity * 2");
    assert_eq!(pointer(guard!(u32::from(order.r#type.0))), "/u32::from(order.r#type.0)");
    assert_eq!(pointer(guard!(text.len() * 2)), "/text.len() * 2");
    let error = error(guard!(order.r#type.0).not_empty());
    assert!(error.first().path().segments().eq([Field("order"), Field("type"), Index(0)]));
}

impl Order {
    fn check(&self) -> String {
        shown(guard!(self.quantity).greater_than(named!(self.quantity)))
    }
}

#[test]
fn self_is_left_out() {
    assert_eq!(ORDER.check(), "quantity: must be greater than quantity, got 0 (quantity = 0)");
}

#[test]
fn a_given_name_is_one_segment_or_none() {
    assert_eq!(pointer(Guard::that(&0, &format!("a.{}/~", 'b'))), "/a.b~1~0");
    assert_eq!(pointer(Guard::that(&0, "")), "");
    assert_eq!(shown(Guard::that(&0, "").not_empty()), "must not be empty, got 0");
}

#[test]
fn guard_looks_through_a_reference() {
    fn check(items: &[u8], text: &str, number: &u32) -> bool {
        guard!(items).between(1, 2).check()
            && guard!(text).not_blank().check()
            && guard!(number).between(1, 10).satisfies("odd", |n| *n % 2 == 1).check()
    }
    assert!(check(&[1], "a", &3));
    assert!(!check(&[1], "a", &11));
}

#[test]
fn a_tuples_field_does_not_read_as_a_number() {
    struct Limit(u8);
    impl Limit {
        fn message(&self) -> String {
            error(Guard::that(&9, "").less_than(named!(self.0))).first().message()
        }
    }
    assert_eq!(Limit(5).message(), "must be less than self.0");
}
