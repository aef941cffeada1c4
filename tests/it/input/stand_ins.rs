//! No failure rests on a stand-in.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use sguard::{NoContext, Scope, Validate, Violation};

use super::json;
use super::json::Line;

#[test]
fn a_rule_that_reads_a_stand_in_reports_nothing() {
    #[derive(Deserialize, Validate)]
    #[guard(custom(|_| Err(Violation::new("whole").at("own"))))]
    struct Model {
        #[serde(alias = "least")]
        #[guard(greater_than(5))]
        min: u8,
        #[guard(less_than(self.min), less_than(self.limit()), multiple_of(2))]
        own: u8,
        #[guard(required_if(self.min < 5))]
        note: Option<u8>,
        #[guard(each(less_than(self.min), multiple_of(2)))]
        list: Vec<u8>,
    }
    impl Model {
        fn limit(&self) -> u8 {
            self.min
        }
    }
    for (min, first) in [
        (r#""min":"x","#, "/min wrong_type"),
        (r#""least":[],"#, "/least wrong_type"),
        ("", "/min required"),
    ] {
        assert_eq!(
            json::<Model>(&format!(r#"{{{min}"own":7,"list":[8,9]}}"#)),
            format!("{first}, /own multiple_of, /list/1 multiple_of, …")
        );
    }
    let mixed = json::<Vec<Model>>(
        r#"[{"min":6,"own":4,"list":[]},{"own":4,"list":[]},{"min":6,"own":8,"list":7}]"#,
    );
    assert_eq!(mixed, "/1/min required, /2/list wrong_type, /0/own whole, /2/own less_than, …");
}

#[test]
fn a_collection_with_stand_ins_is_only_counted() {
    #[derive(Default, Deserialize, Validate)]
    #[serde(default)]
    struct Model {
        #[guard(length(..=3), unique, all(|n| *n > 5), each(custom(|_| Err(Violation::new("own")))))]
        list: Vec<u8>,
        #[guard(each(greater_than(5)), when(!self.set.is_empty(), length(3..)))]
        set: BTreeSet<u8>,
        #[guard(each_value(greater_than(5)))]
        map: BTreeMap<uuid::Uuid, u8>,
    }
    assert_eq!(
        json::<Model>(r#"{"list":["a","b",7,"d"]}"#),
        "/list/0 wrong_type, /list/1 wrong_type, /list/3 wrong_type, /list max_count, /list/2 own, …"
    );
    assert_eq!(json::<Model>(r#"{"set":[9,"a","b"]}"#), "/set/1 wrong_type, /set/2 wrong_type, …");
    let key = "A0000000-0000-4000-8000-000000000000";
    assert_eq!(
        json::<Model>(&format!(r#"{{"map":{{"{key}":"x"}}}}"#)),
        format!("/map/{key} wrong_type")
    );
}

#[test]
fn rules_by_hand_and_conversions_say_nothing_of_a_model_with_a_stand_in() {
    #[derive(Deserialize)]
    struct Range {
        from: u8,
        to: u8,
    }
    impl Validate for Range {
        type Context = NoContext;

        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope.that(&self.to, "to").less_than(self.from).done()
        }
    }
    #[derive(Deserialize, Validate)]
    #[serde(try_from = "Range")]
    struct Checked(u8);
    impl TryFrom<Range> for Checked {
        type Error = &'static str;

        fn try_from(range: Range) -> Result<Self, Self::Error> {
            range.from.checked_sub(range.to).map(Self).ok_or("reversed")
        }
    }
    let text = r#"[{"to":5},{"from":1,"to":5}]"#;
    assert_eq!(json::<Vec<Range>>(text), "/0/from required, /1/to less_than, …");
    assert_eq!(json::<Vec<Checked>>(text), "/0/from required, /1 wrong_type, …");
    assert_eq!(json::<Line>(r#"["tea","x"]"#), "/1 wrong_type");
}

#[test]
fn the_usual_types_have_a_stand_in() {
    #[derive(Deserialize)]
    enum Expression {
        Sum(Box<Self>, Box<Self>),
        Number { value: f64 },
    }
    #[derive(Deserialize)]
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        A(chrono::NaiveDate),
    }
    #[derive(Deserialize)]
    #[serde(tag = "t")]
    enum Internal {
        A { at: chrono::NaiveTime, inner: Adjacent },
    }
    type Dates = (
        chrono::NaiveDate,
        chrono::NaiveDateTime,
        chrono::DateTime<chrono::Utc>,
        std::time::Duration,
    );
    type Addresses = (std::net::IpAddr, std::net::Ipv6Addr, std::net::SocketAddr, url::Url);
    #[derive(Deserialize, Validate)]
    struct Model {
        a: (Dates, Addresses, uuid::Uuid, rust_decimal::Decimal, char, [std::num::NonZeroU8; 2]),
        b: (Adjacent, Internal),
        c: Expression,
        #[guard(empty)]
        d: u8,
    }
    assert_eq!(json::<Model>(r#"{"d":1}"#), "/a required, /b required, /c required, /d empty");
}

#[test]
fn without_a_stand_in_it_reports_what_it_knows() {
    struct Picky;
    impl<'de> Deserialize<'de> for Picky {
        fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
            (String::deserialize(from)? == "only this")
                .then_some(Self)
                .ok_or(serde::de::Error::custom("no"))
        }
    }
    #[derive(Deserialize, Validate)]
    struct Model {
        picky: Picky,
        #[serde(default)]
        #[guard(length(2..))]
        list: Vec<Picky>,
        #[guard(empty)]
        n: u8,
    }
    assert_eq!(json::<Model>(r#"{"picky":"x","n":"x"}"#), "/picky wrong_type, /n wrong_type, …");
    assert_eq!(json::<Model>(r#"{"n":1}"#), "/picky required, …");
    assert_eq!(
        json::<Model>(r#"{"picky":"only this","list":["x",7],"n":1}"#),
        "/list/0 wrong_type, /list/1 wrong_type, /n empty"
    );
    assert_eq!(
        json::<Vec<Model>>(r#"[{"n":0},{"picky":"only this"}]"#),
        "/0/picky required, /1/n required, /0/list min_count, /1/list min_count"
    );
}

#[test]
fn a_rule_that_panics_on_a_stand_in_does_not_lose_the_answer() {
    #[derive(Deserialize, Validate)]
    struct Model(#[guard(satisfies("x", |it| &it[..5] == "hello"))] String, u8);
    assert_eq!(json::<Model>("[1, 1]"), "/0 wrong_type, …");
}
