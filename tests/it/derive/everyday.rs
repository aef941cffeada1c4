//! The chain's everyday methods that the derive has to know of.

use sguard::Validate;

use crate::support::*;

#[test]
fn absent_sees_the_option() {
    #[derive(Default, Validate)]
    struct Create {
        #[guard(less_than(5), absent)]
        id: Option<u8>,
        #[guard(absent)]
        cleared: Option<Option<u8>>,
        #[guard(when(self.id.is_some(), absent))]
        boxed: Box<Option<u8>>,
        #[guard(each(absent))]
        holes: Vec<Option<u8>>,
        #[guard(less_than(5), bail, absent)]
        stopped: Option<u8>,
        #[guard(via(|it| &it.0), absent)]
        pair: (Option<u8>, u8),
    }
    assert!(Create { boxed: Box::new(Some(1)), holes: vec![None], ..Create::default() }.is_valid());
    let (id, boxed, holes) = (Some(0), Box::new(Some(1)), vec![None, Some(0)]);
    let all =
        Create { id, cleared: Some(None), boxed, holes, stopped: Some(9), pair: (Some(1), 0) };
    let expected = [
        "id absent",
        "cleared absent",
        "boxed absent",
        "holes[1] absent",
        "stopped less_than",
        "pair absent",
    ];
    assert_eq!(failures(all.validate()), expected);
}

#[test]
fn values_that_are_computed_or_conditional() {
    #[derive(Validate)]
    struct Parcel {
        #[guard(positive, computed("area", |it| it * self.height, |area| area.less_than(400)))]
        width: u32,
        #[guard(and_if(self.width > 10, &self.zip, "zip"), length(5))]
        height: u32,
        zip: String,
    }
    let parcel = |width| Parcel { width, height: 30, zip: "1".into() }.validate();
    assert_eq!(failures(parcel(0)), ["width positive"]);
    assert_eq!(failures(parcel(20)), ["width.area less_than", "zip min_length"]);
}

#[test]
fn a_range_can_come_from_other_fields() {
    #[derive(Validate)]
    struct Bid {
        #[guard(sensitive)]
        reserve: i32,
        allowed: std::ops::Range<i32>,
        #[guard(within(..-1), within(&self.allowed))]
        step: Option<i32>,
        #[guard(within(self.reserve..))]
        price: i32,
    }
    let result = Bid { reserve: 7777, allowed: 1..3, step: Some(-5), price: 1 }.validate();
    assert_eq!(failures(result.clone()), ["step within", "price within"]);
    assert_hides(result, "7777");
}

#[test]
#[cfg(feature = "full")]
fn an_item_does_not_repeat_a_stand_in() {
    #[derive(Debug, serde::Deserialize, Validate)]
    struct Ids {
        #[guard(each_unique)]
        ids: Vec<u8>,
    }
    let read = |json| sguard::input::from_json::<Ids>(json);
    assert_failures(&read(r#"{"ids": [1, 1]}"#), &[("ids[1]", "each_unique")]);
    let result = read(r#"{"ids": ["x", 0, 1, 2, 255]}"#);
    assert_failures(&result, &[("ids[0]", "wrong_type")]);
    assert!(result.unwrap_err().is_truncated());
}

#[test]
fn several_optional_fields_have_the_clients_names() {
    #[derive(serde::Deserialize, Validate)]
    #[serde(rename_all = "camelCase")]
    #[guard(exactly_one_of(self.card_token, self.iban))]
    struct Payment {
        #[guard(sensitive)]
        card_token: Option<String>,
        iban: Option<Option<String>>,
    }
    #[derive(Validate)]
    enum Contact {
        Person {
            #[guard(at_least_one_of(self.email, self.phone))]
            email: Option<String>,
            phone: Option<u64>,
        },
    }
    let pay = |card_token, iban| shown(Payment { card_token, iban }.validate());
    assert_eq!(pay(None, Some(None)), "must have exactly one of: cardToken, iban");
    assert_eq!(pay(Some("t".into()), Some(None)), "ok");
    let nobody = Contact::Person { email: None, phone: None };
    assert_eq!(shown(nobody.validate()), "Person.email: must have at least one of: email, phone");
}

#[test]
fn either_takes_rules_lists_or_closures() {
    #[derive(Validate)]
    struct Login {
        #[guard(either(email, (matches("[a-z]+"), length(3..))), message("is no user"))]
        user: String,
        #[guard(sensitive)]
        pin: String,
        #[guard(either(absent, equal_to(self.pin)))]
        repeated: Option<String>,
        #[guard(each(either(|it| it.negative(), |it| it.within(5..))))]
        offsets: Vec<i8>,
    }
    let login = |user: &str, repeated: Option<&str>, offset| {
        let (pin, repeated) = ("hunter2".into(), repeated.map(String::from));
        Login { user: user.into(), pin, repeated, offsets: vec![offset] }
    };
    assert!(
        login("ada", None, -1).is_valid() && login("a@example.org", Some("hunter2"), 5).is_valid()
    );
    assert!(!login("al", None, -1).is_valid());
    assert_eq!(
        shown(login("al", Some("hunter3"), 0).validate()),
        r#"user: is no user, got "al"
repeated: must not be given, or must be equal to pin
offsets[0]: must be negative, or must be at least 5, got 0"#
    );
}

#[test]
#[cfg(feature = "full")]
fn either_gives_no_failure_for_a_stand_in_that_a_side_has_read() {
    #[derive(Debug, serde::Deserialize, Validate)]
    struct Order {
        floor: u32,
        #[guard(either(empty, less_than(self.floor)))]
        qty: u32,
    }
    let read = |json| sguard::input::from_json::<Order>(json);
    assert_failures(&read(r#"{"floor": 1, "qty": 999}"#), &[("qty", "either")]);
    assert_failures(&read(r#"{"floor": "x", "qty": 999}"#), &[("floor", "wrong_type")]);
}

#[test]
#[cfg(feature = "full")]
fn a_number_that_does_not_fit_is_told_the_range_of_its_rules() {
    #[derive(Debug, serde::Deserialize, Validate)]
    struct Sizes {
        #[guard(within(2..9))]
        a: u8,
        #[guard(positive, within(..=50))]
        b: i8,
        #[guard(negative)]
        c: i8,
        #[guard(not_zero)]
        d: u8,
    }
    let read = |json| sguard::input::from_json::<Sizes>(json).unwrap_err();
    assert_eq!(
        read(r#"{"a": 300, "b": 300, "c": 300, "d": 300}"#)
            .to_string()
            .replace("must be between ", ""),
        "a: 2 and 8\nb: 1 and 50\nc: -128 and -1\nd: 1 and 255"
    );
    assert_eq!(read(r#"{"a": 2, "b": 1, "c": -1, "d": 0}"#).location(), None);
}
