//! No failure is false, and an error that is not truncated has them all.

use std::collections::BTreeMap;

use serde::Deserialize;
use sguard::{Valid, Validate, Violation, input};

use super::json;

#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
struct Sku;

impl TryFrom<String> for Sku {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.starts_with("SKU-").then_some(Self).ok_or("no SKU")
    }
}

#[test]
fn a_function_that_normalizes_cannot_move_a_stand_in_into_a_failure() {
    #[derive(Default, Deserialize, Validate)]
    #[serde(default)]
    struct Model {
        #[normalize(with(|it: &mut Vec<u8>| it.sort()))]
        #[guard(each(between(5, 9)))]
        sorted: Vec<u8>,
        #[normalize(with(|it: &mut Vec<u8>| it.retain(|n| *n != 7)))]
        #[guard(each(between(5, 9)))]
        kept: Vec<u8>,
        source: u8,
        #[normalize(with(|it| *it = self.source))]
        #[guard(not_equal_to(1))]
        copy: u8,
        #[guard(not_equal_to(self.copy))]
        other: Option<u8>,
    }
    assert_eq!(json::<Model>(r#"{"sorted":[7,8,"x"]}"#), "/sorted/2 wrong_type, …");
    assert_eq!(json::<Model>(r#"{"kept":[7,"x"]}"#), "/kept/1 wrong_type, …");
    assert_eq!(json::<Model>(r#"{"source":"x","other":1}"#), "/source wrong_type, …");
    assert_eq!(
        json::<Model>(r#"{"sorted":[9,3],"kept":7}"#),
        "/kept wrong_type, /sorted/0 between"
    );
}

#[test]
fn a_conversion_in_a_buffer_hides_nothing() {
    #[derive(Deserialize, Validate)]
    struct Line {
        sku: Sku,
        spare: Sku,
        #[guard(between(2, 9))]
        qty: u8,
    }
    #[derive(Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Tagged {
        A(#[guard(nested)] Line),
    }
    #[derive(Deserialize)]
    struct First {
        id: u8,
    }
    #[derive(Deserialize, Validate)]
    #[serde(deny_unknown_fields)]
    struct Flat {
        kind: String,
        #[serde(flatten)]
        first: First,
        #[serde(flatten)]
        #[guard(nested)]
        line: Line,
    }
    let text = r#"{"kind":"A","id":1,"sku":"x","spare":"SKU-1","qty":1}"#;
    assert_eq!([json::<Tagged>(text), json::<Flat>(text)], ["/sku wrong_type, /qty between"; 2]);
    let text = r#"{"kind":"A","id":1,"sku":"x","spare":"y","qty":"z"}"#;
    let expected = "/sku wrong_type, /spare wrong_type, /qty wrong_type, …";
    assert_eq!([json::<Tagged>(text), json::<Flat>(text)], [expected; 2]);
    assert_eq!(
        json::<Flat>(r#"{"kind":"","a":1,"id":1,"sku":"SKU-1","spare":"SKU-1","qty":1,"b":{}}"#),
        "/a unknown_field, /b unknown_field, /qty between"
    );
}

#[test]
fn a_check_of_a_whole_struct_in_a_buffer_blames_no_field() {
    #[derive(Deserialize)]
    struct Raw {
        from: u8,
        to: Option<u8>,
    }
    #[derive(Deserialize)]
    #[serde(try_from = "Raw")]
    struct Span;
    impl TryFrom<Raw> for Span {
        type Error = &'static str;

        fn try_from(raw: Raw) -> Result<Self, Self::Error> {
            (raw.from == 0 || raw.to > Some(raw.from)).then_some(Self).ok_or("reversed")
        }
    }
    #[derive(Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Tagged {
        A { span: Span },
    }
    assert_eq!(json::<Tagged>(r#"{"kind":"A","span":{"from":5,"to":3}}"#), "/span wrong_type, …");
    assert_eq!(
        json::<Tagged>(r#"{"kind":"A","span":{"to":"x","from":5}}"#),
        "/span/to wrong_type, …"
    );
}

#[test]
fn a_rule_on_the_type_is_judged_or_the_error_is_marked() {
    #[derive(Deserialize, Validate)]
    #[serde(deny_unknown_fields)]
    #[guard(satisfies("order", |it| it.from < it.to))]
    struct Span {
        from: u8,
        to: u8,
    }
    assert_eq!(json::<Span>(r#"{"from":5,"to":3,"x":1}"#), "/x unknown_field,  order");
    assert_eq!(json::<Span>(r#"{"to":3}"#), "/from required, …");
    assert_eq!(json::<BTreeMap<String, Span>>(r#"{"a":{"to":3}}"#), "/a/from required, …");
    assert_eq!(json::<Vec<Span>>(r#"[7,{"from":5,"to":3}]"#), "/0 wrong_type, /1 order");
    assert_eq!(json::<BTreeMap<u8, Span>>(r#"{"x":{"to":3}}"#), "/x wrong_type, …");
}

#[test]
fn a_rule_on_raw_json_is_judged() {
    #[derive(Deserialize, Validate)]
    struct Model(
        u8,
        #[guard(via(|it| it.get()), equal_to("[1, 2]"))] Box<serde_json::value::RawValue>,
    );
    assert_eq!(json::<Model>(r#"["x", [1, 2]]"#), "/0 wrong_type");
    assert_eq!(json::<Model>(r#"["x", "\u0041"]"#), "/0 wrong_type, /1 equal_to");
}

#[test]
fn failures_of_stand_ins_use_up_no_limit() {
    #[derive(Deserialize, Validate)]
    #[guard(fail_fast)]
    struct Fast(#[guard(greater_than(5))] u8, #[guard(empty)] u8, #[guard(empty)] u8);
    assert_eq!(json::<Fast>(r#"["x",1,1]"#), "/0 wrong_type, /1 empty");

    #[derive(Deserialize, Validate)]
    struct Many(#[guard(each(greater_than(5), multiple_of(2)))] Vec<u8>);
    let error = input::from_json::<Many>(format!("[{}7]", "null,".repeat(900))).err().unwrap();
    assert_eq!((error.len(), error.is_truncated(), error.at("[900]").count()), (901, false, 1));
}

#[test]
fn a_value_that_the_type_has_taken_elsewhere_stands_in() {
    #[derive(Deserialize, Validate)]
    struct Line {
        sku: Sku,
        #[guard(empty)]
        qty: u8,
    }
    assert_eq!(
        json::<Vec<Line>>(r#"[{"qty":1},{"sku":"SKU-1","qty":0}]"#),
        "/0/sku required, /0/qty empty"
    );
    assert_eq!(json::<Vec<Line>>(r#"[{"qty":1}]"#), "/0/sku required, …");
}

#[test]
fn a_nested_proof_gives_its_failures_and_hides_no_others() {
    #[derive(Deserialize, Validate)]
    struct Address {
        #[guard(length(3..), custom(|it: &str| if it == "Atlantis" { Err(Violation::new("sunk")) } else { Ok(()) }))]
        city: String,
    }
    #[derive(Deserialize, Validate)]
    struct Model {
        home: Valid<Address>,
        name: String,
        #[guard(empty)]
        n: u8,
    }
    assert_eq!(json::<Model>(r#"{"n":1}"#), "/home required, /name required, /n empty");
    assert_eq!(
        json::<Model>(r#"{"home":{"city":"Atlantis"},"n":1}"#),
        "/home/city sunk, /name required, /n empty"
    );
    assert_eq!(json::<Model>(r#"{"home":{},"name":"","n":1}"#), "/home/city required, /n empty, …");
    assert!(serde_json::from_str::<Valid<Address>>(r#"{"city":""}"#).is_err());
}

#[test]
fn a_patch_judges_the_neighbours_of_a_mistyped_field() {
    fn present<'de, T: Deserialize<'de>, D: serde::Deserializer<'de>>(
        it: D,
    ) -> Result<Option<T>, D::Error> {
        T::deserialize(it).map(Some)
    }
    #[derive(Deserialize, Validate)]
    struct Address {
        #[guard(not_blank)]
        city: String,
        zip: u32,
    }
    #[derive(Deserialize, Validate)]
    struct Patch {
        #[serde(default, deserialize_with = "present")]
        #[guard(required_if(self.home.is_some()), nested)]
        home: Option<Option<Address>>,
        #[serde(default, deserialize_with = "present")]
        #[guard(each(less_than(9)))]
        ids: Option<Option<Vec<u8>>>,
    }
    assert_eq!(
        json::<Patch>(r#"{"home":{"city":"","zip":"x"},"ids":["x",9]}"#),
        "/home/zip wrong_type, /ids/0 wrong_type, /home/city not_blank, /ids/1 less_than"
    );
}

#[test]
fn a_rule_that_would_not_have_run_truncates_nothing() {
    #[derive(Deserialize, Validate)]
    struct Bid {
        floor: u8,
        #[serde(alias = "top")]
        #[guard(greater_than(self.floor))]
        ceiling: Option<u8>,
        #[serde(default)]
        #[guard(each(greater_than(self.floor)))]
        steps: Vec<u8>,
    }
    for (rest, more) in [
        ("", ""),
        (r#","ceiling":null,"steps":[]"#, ""),
        (r#","ceiling":5"#, ", …"),
        (r#","top":5"#, ", …"),
        (r#","steps":[5]"#, ", …"),
    ] {
        assert_eq!(
            json::<Bid>(&format!(r#"{{"floor":"x"{rest}}}"#)),
            format!("/floor wrong_type{more}")
        );
    }
    assert_eq!(super::form::<Bid>("floor=x&ceiling=&steps="), "/floor wrong_type");

    #[derive(Deserialize, Validate)]
    struct Judged {
        floor: u8,
        #[guard(required_if(self.floor > 1))]
        reason: Option<u8>,
        low: u8,
        #[serde(default = "some")]
        #[guard(greater_than(self.low))]
        high: Option<u8>,
    }
    fn some() -> Option<u8> {
        Some(5)
    }
    assert_eq!(json::<Judged>(r#"{"floor":"x","low":1}"#), "/floor wrong_type, …");
    assert_eq!(json::<Judged>(r#"{"floor":1,"low":"x"}"#), "/low wrong_type, …");
}

#[test]
fn a_number_that_does_not_fit_is_told_the_values_of_its_rule() {
    #[derive(Debug, Deserialize, Validate)]
    struct Plan {
        #[guard(one_of([1, 2]))]
        seats: u8,
        #[guard(each(equal_to(0)))]
        zeros: Vec<i8>,
        #[guard(sensitive, one_of([77, 78]))]
        pin: u8,
    }
    let error =
        sguard::input::from_json::<Plan>(r#"{"seats":300,"zeros":[0,300],"pin":-1}"#).unwrap_err();
    assert_eq!(
        error.to_string(),
        "seats: must be one of: 1, 2\nzeros[1]: must be equal to 0\npin: is not an allowed value"
    );
}
