//! A form chooses the variant that the equal JSON would.

use std::collections::BTreeMap;
use std::fmt::Debug;

use chrono::NaiveDate;
use proptest::prelude::*;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sguard::input::{self, Settings};
use sguard::{Failure, Validate};

use super::{Model, as_form, form};
use crate::support::*;

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Field<T> {
    a: T,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Whole<T>(T);

/// The value, which is the same as the outermost type, under `flatten`, and in a field of either.
#[track_caller]
fn read<T: DeserializeOwned + Debug + PartialEq>(text: &str) -> T {
    #[track_caller]
    fn valid<T: Model>(text: &str) -> T {
        input::from_form::<T>(text)
            .unwrap_or_else(|error| panic!("{text:.200}: {error}"))
            .into_inner()
    }
    let inside = text.split('&').map(|it| format!("a.{it}")).collect::<Vec<_>>().join("&");
    let value = valid::<Whole<T>>(text).0;
    assert_eq!(valid::<Flat<T>>(text).inner, value, "{text:.200} under flatten");
    assert_eq!(valid::<Field<T>>(&inside).a, value, "{text:.200} in a field");
    assert_eq!(valid::<Flat<Field<T>>>(&inside).inner.a, value, "{text:.200} in a flattened field");
    value
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(untagged)]
enum Stay {
    Fixed {
        start: u32,
        #[guard(less_than(30))]
        nights: u32,
    },
    Open {
        start: u32,
    },
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Or<A, B> {
    First(A),
    Second(B),
}
use Or::{First, Second};

#[derive(Debug, PartialEq, Deserialize)]
struct Two<A, B> {
    a: A,
    b: B,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Nothing {}

#[test]
fn the_first_variant_that_can_take_the_values_gets_them() {
    assert_eq!(form::<Stay>("start=1&nights=99"), "/nights less_than");
    assert_eq!(read::<Stay>("start=1&nights=09"), Stay::Fixed { start: 1, nights: 9 });
    assert_eq!(read::<Stay>("start=1&nights=x"), Stay::Open { start: 1 });
    let two = Two { a: "1".to_owned(), b: 1 };
    assert_eq!(read::<Or<Two<String, u8>, Field<String>>>("a=1&b=1"), First(two));
    assert_eq!(read::<Or<Two<u8, u8>, Field<String>>>("a=1&b=2"), First(Two { a: 1, b: 2 }));
    assert_eq!(
        read::<Or<Two<u8, String>, Field<String>>>("a=1&b=x"),
        First(Two { a: 1, b: "x".into() })
    );
    assert_eq!(read::<Or<Field<u8>, Two<u8, u8>>>("a=1&b=2"), First(Field { a: 1 }));
    let inner = Two { a: 1, b: Field { a: 2 } };
    assert_eq!(read::<Or<Two<u8, Field<u8>>, Field<String>>>("a=1&b[a]=2"), First(inner));
}

#[test]
fn text_stays_as_it_is_where_that_loses_nothing() {
    assert_eq!(read::<Field<Or<u32, String>>>("a=01067").a, Second("01067".into()));
    assert_eq!(read::<Or<Field<u32>, Field<String>>>("a=7"), Second(Field { a: "7".into() }));
    assert_eq!(read::<Field<Or<bool, u8>>>("a=1").a, Second(1));
    assert_eq!(read::<Two<Vec<Or<u8, String>>, Field<u8>>>("a=7&b[a]=1").a, [Second("7".into())]);
    let texts = [("a".into(), "1".into()), ("b".into(), "2".into())].into();
    assert_eq!(read::<Or<Two<u8, u8>, BTreeMap<String, String>>>("a=1&b=2"), Second(texts));
    assert_eq!(read::<Field<Or<Vec<u8>, u8>>>("a=1").a, Second(1));
    let Second(Field { a }) = read::<Or<Two<f64, u8>, Field<Decimal>>>("a=1.50") else { panic!() };
    assert_eq!(a.to_string(), "1.50");
}

#[test]
fn a_value_that_was_tried_as_a_list_is_no_duplicate() {
    for text in ["a=abc", "a=300", "a=1,2"] {
        assert_eq!(form::<Field<Or<u8, Vec<u8>>>>(text), "/a wrong_type", "{text}");
        assert_eq!(form::<Field<Or<Vec<u8>, u8>>>(text), "/a wrong_type", "{text}");
        assert_eq!(form::<Flat<Field<Or<u8, Vec<u8>>>>>(text), "/a wrong_type", "{text}");
        assert_eq!(form::<Field<Or<bool, (u8, u8)>>>(text), "/a wrong_type", "{text}");
    }
    assert_eq!(form::<Field<Or<u8, bool>>>("a=1&a=2"), "/a duplicate_field");
}

#[test]
fn a_blank_that_no_variant_takes_is_required() {
    assert_eq!(form::<Field<Or<u8, bool>>>("a="), "/a required");
    assert_eq!(form::<Flat<Field<Or<u8, bool>>>>("a="), "/a required");
    assert_eq!(read::<Field<Or<u8, Vec<String>>>>("a=").a, Second(vec![String::new()]));
    assert_eq!(form::<Flat<Field<Two<u8, Or<f32, NaiveDate>>>>>("a[a]=1&a[b]="), "/a/b required");
}

#[test]
fn a_blank_is_no_tuple_of_one_text() {
    type Pair = (String, u8);
    assert_eq!(read::<Field<Option<Pair>>>("a=").a, None);
    assert_eq!(read::<Field<Or<Option<bool>, Pair>>>("a=").a, First(None));
    assert_eq!([form::<Field<Pair>>("a="), form::<Flat<Field<Pair>>>("a=")], ["/a required"; 2]);
}

#[test]
fn a_tuple_keeps_its_blank() {
    type Pair = Field<(u8, bool)>;
    assert_eq!([form::<Pair>("a=&a=on"), form::<Flat<Pair>>("a=&a=on")], ["/a/0 required"; 2]);
    assert_eq!(form::<Flat<Pair>>("a=&a=1&a=on"), "/a/0 required, /a max_count");
}

#[test]
fn a_blank_is_the_lack_of_a_list_also_as_an_item() {
    assert_eq!(read::<Field<Vec<Option<Vec<u8>>>>>("a[0]=&a[1]=7").a, [None, Some(vec![7])]);
    type Ids = Field<Vec<u8>>;
    assert_eq!([form::<Ids>("a="), form::<Flat<Ids>>("a=")], ["/a required"; 2]);
}

#[test]
fn a_variant_reads_a_form_as_a_struct_does() {
    #[derive(Debug, Default, PartialEq, Deserialize)]
    #[serde(default)]
    struct All {
        age: Option<u8>,
        due: Option<NaiveDate>,
        note: Option<String>,
        page: u32,
        from: NaiveDate,
        n: Vec<u8>,
        more: Option<Vec<u8>>,
        count: u8,
        flag: bool,
        by_id: BTreeMap<String, u8>,
    }
    let numbers = "&n=7".repeat(1024);
    for text in [
        "age=&due=&note=&page=&from=&more=&n=",
        "note=&due=&count=1",
        "n=0&n=1",
        "flag=0&flag=1&n=1&n=0",
        "count=1&flag=1&n=1&note=1",
        "flag&n[]=&n[]=3&more[]=",
        "by_id[3]=1&n[0]=1",
        &numbers[1..],
    ] {
        let plain = input::from_form::<Whole<All>>(text).unwrap().into_inner().0;
        assert_eq!(read::<Or<All, Nothing>>(text), First(plain), "{text:.200}");
    }
    assert_eq!(form::<Field<Or<BTreeMap<String, u8>, u8>>>("a[x]=1&a[y]="), "/a wrong_type");
}

#[test]
fn a_late_item_decides_for_its_whole_list() {
    let text = format!("{}a=x", "a=1&".repeat(1000));
    let Second(First(Field { a })) =
        read::<Or<Field<Vec<u8>>, Or<Field<Vec<String>>, Nothing>>>(&text)
    else {
        panic!("another variant")
    };
    assert_eq!(a.len(), 1001);

    type Rows<T> = Field<Vec<Two<T, u8>>>;
    let rows = |last| {
        (0..=300)
            .map(|n| format!("a[{n}][a]={}&a[{n}][b]=2", if n < 300 { "1" } else { last }))
            .collect::<Vec<_>>()
            .join("&")
    };
    let read = |last| read::<Or<Rows<u8>, Or<Rows<String>, Nothing>>>(&rows(last));
    assert!(matches!(read("x"), Second(First(Field { a })) if a.len() == 301 && a[299].a == "1"));
}

#[test]
fn an_enum_inside_a_variant_does_not_mislead_the_search() {
    type Id = Or<String, bool>;
    assert_eq!(read::<Or<Two<Id, u8>, Field<bool>>>("a=false"), Second(Field { a: false }));
    let two = Two { a: 1, b: Second(2.5) };
    assert_eq!(read::<Or<Two<u8, Or<u8, f64>>, Nothing>>("a=1&b=2.5"), First(two));
    let later = read::<Or<Field<Vec<u8>>, Or<Two<u8, u8>, Field<f64>>>>("a=2&b=1");
    assert_eq!(later, Second(First(Two { a: 2, b: 1 })));
    type Unlike = Or<Two<Or<String, f32>, u8>, Two<Or<u8, f32>, Field<u8>>>;
    let unlike = Two { a: Second(0.5), b: Field { a: 1 } };
    if !super::keeps_digits() {
        assert_eq!(read::<Unlike>("a=0.5&b[a]=1"), Second(unlike));
    }
}

#[test]
fn a_row_follows_an_earlier_one_only_where_it_is_alike() {
    let values = (0..200).map(|n| [(1, 1), (2, 1), (300, 1), (1, 7), (1, 0)][n % 5]);
    let text: Vec<_> = values
        .clone()
        .enumerate()
        .map(|(n, (a, b))| format!("a[{n}][a]={a}&a[{n}][b]={b}"))
        .collect();
    let expected = values.map(|(a, b)| match u8::try_from(a) {
        Ok(a) if b < 2 => First(Two { a, b: b == 1 }),
        _ => Second(Field { a }),
    });
    let rows = read::<Field<Vec<Or<Two<u8, bool>, Field<u16>>>>>(&text.join("&")).a;
    assert_eq!(rows, expected.collect::<Vec<_>>());
}

#[test]
fn each_row_that_no_variant_takes_is_found() {
    type Rows = Field<Vec<Or<BTreeMap<String, u8>, u8>>>;
    let row = |n| ('a'..='j').map(move |name| format!("a[{n}][{name}]=300&"));
    let error = input::from_form::<Rows>((0..50).flat_map(row).collect::<String>()).unwrap_err();
    assert_eq!((error.len(), error.is_truncated()), (50, false));
}

#[test]
fn a_buffer_refuses_what_is_refused_outside_it() {
    for (text, expected) in [("a=x&a=y", "/a duplicate_field"), ("a[0]=x&a[1]=y", "/a wrong_type")]
    {
        type Pair = Field<Two<String, String>>;
        assert_eq!([form::<Pair>(text), form::<Flat<Pair>>(text)], [expected; 2]);
        type Mixed = Field<Two<String, u8>>;
        assert_eq!([form::<Mixed>(text), form::<Flat<Mixed>>(text)], [expected; 2]);
        assert_eq!(form::<Field<Or<Two<String, String>, u8>>>(text), expected);
    }
    let rows: String = (0..300).map(|n| format!("a[{n}][a]=x&a[{n}][b]=y&")).collect();
    let found =
        form::<Flat<Field<Vec<Two<String, String>>>>>(&format!("{rows}a[300]=x&a[300][]=y"));
    assert_eq!(found, "/a/300 wrong_type");

    assert_eq!(
        [form::<Field<f32>>("a=1e39"), form::<Flat<Field<f32>>>("a=1e39")],
        ["/a out_of_range"; 2]
    );
    assert_eq!(read::<Field<f64>>("a=1e39").a, 1e39);
    assert_eq!(form::<Whole<Or<Two<f64, u8>, Field<f32>>>>("a=1e39"), " wrong_type");
}

/// A type that reads a `Value` first, and does not say what is wrong with it.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(try_from = "Value", bound = "T: DeserializeOwned")]
struct Silent<T>(T);

impl<T: DeserializeOwned> TryFrom<Value> for Silent<T> {
    type Error = &'static str;

    fn try_from(value: Value) -> Result<Self, &'static str> {
        serde_json::from_value(value).map(Self).map_err(|_| "no")
    }
}

#[test]
fn a_type_that_gives_only_a_message_gets_its_numbers() {
    assert_eq!(read::<Silent<Two<u8, String>>>("a=1&b=2").0, Two { a: 1, b: "2".into() });
    assert_eq!(read::<Silent<Two<bool, u8>>>("a=1&b=2").0, Two { a: true, b: 2 });
    assert_eq!(read::<Field<Or<Vec<u8>, Silent<bool>>>>("a=true").a, Second(Silent(true)));
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(untagged)]
enum Item {
    Stay(#[guard(nested)] Stay),
    Parcel {
        #[guard(each(less_than(90)))]
        sizes: Vec<u8>,
        zip: String,
        fragile: bool,
    },
    Dated {
        zip: u32,
        due: Option<NaiveDate>,
        id: Or<bool, i64>,
    },
    Priced {
        start: String,
        #[guard(greater_than(1.0))]
        price: f64,
        to: Option<Two<u8, String>>,
    },
    Named {
        name: String,
    },
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "kind")]
enum Tagged {
    One {
        #[guard(nested)]
        item: Item,
        count: u8,
    },
    Inline(#[guard(nested)] Item),
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Order {
    #[guard(nested)]
    first: Item,
    #[serde(default)]
    #[guard(nested)]
    rows: Vec<Item>,
    #[guard(nested)]
    tagged: Option<Tagged>,
    #[serde(flatten)]
    #[guard(nested)]
    stay: Option<Stay>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct FlatOrder {
    #[serde(flatten)]
    #[guard(nested)]
    order: Order,
}

/// An object of one variant, which may have lost a field, or have some of another's. Its text
/// looks like a number only where no variant takes a number, since a form could not tell those apart.
fn item() -> impl Strategy<Value = Value> {
    let (small, word) = (|| 0..100_u8, || "[a-c]{1,2}");
    let sizes = prop_oneof![9 => prop::collection::vec(small(), 1..4), 1 => prop::collection::vec(0..90_u8, 17..40)];
    let id = prop_oneof![any::<bool>().prop_map(Value::from), (-2..3).prop_map(Value::from)];
    let due = prop_oneof![Just(json!(null)), Just(json!("2030-01-01"))];
    let to = prop::option::of((small(), "[0-2a]"))
        .prop_map(|it| json!(it.map(|(a, b)| json!({ "a": a, "b": b }))));
    let one = prop_oneof![
        (0..3, 0..33).prop_map(|(start, nights)| json!({ "start": start, "nights": nights })),
        (sizes, word(), any::<bool>())
            .prop_map(|(a, b, c)| json!({ "sizes": a, "zip": b, "fragile": c })),
        (0..3, due, id).prop_map(|(zip, due, id)| json!({ "zip": zip, "due": due, "id": id })),
        (word(), 1..40, to)
            .prop_map(|(a, b, to)| json!({ "start": a, "price": if super::keeps_digits() { json!(b) } else { json!(f64::from(b) / 2.0) }, "to": to })),
        "[0-2a]".prop_map(|name| json!({ "name": name })),
    ];
    (prop::collection::vec(one, 1..3), 0..40_usize).prop_map(|(all, lost)| {
        let mut entries: Vec<_> =
            all.iter().flat_map(|it| it.as_object().unwrap().clone()).collect();
        // A number for a zip is text to a form, if the variant that reads text fits.
        let has = |entries: &[(String, Value)], key| entries.iter().any(|it| it.0 == key);
        if has(&entries, "sizes") || has(&entries, "price") {
            entries.sort_by_key(|it| it.1.is_string());
        }
        if lost < entries.len() && entries.len() > 1 {
            let (key, _) = entries.remove(lost);
            entries.retain(|it| it.0 != key);
        }
        Value::from_iter(entries.into_iter().chain([("other".into(), json!(1))]))
    })
}

fn order() -> impl Strategy<Value = Value> {
    let rows = prop_oneof![8 => prop::collection::vec(item(), 0..4), 1 => prop::collection::vec(item(), 12..30)];
    (item(), rows, item(), 0..6).prop_map(|(first, rows, mut item, way)| {
        let mut order = json!({ "first": first, "rows": rows });
        match way {
            0 => order["tagged"] = json!({ "kind": "One", "item": item, "count": 1 }),
            1 => {
                item["kind"] = json!("Inline");
                order["tagged"] = item;
            }
            2 => order
                .as_object_mut()
                .unwrap()
                .extend([("start".into(), json!(1)), ("nights".into(), json!(2))]),
            _ => {}
        }
        order
    })
}

fn assert_same<T: Model + Debug + PartialEq>(document: &Value, is_single_pass: bool) {
    let text = as_form(document);
    let settings = if is_single_pass { Settings::new().single_pass() } else { Settings::new() };
    let (json, form) = (settings.json::<T>(document.to_string()), settings.form::<T>(&text));
    assert_eq!(form.as_ref().ok(), json.as_ref().ok(), "{text}");
    let (Err(form), Err(json)) = (form, json) else { return };
    // The reader may find a stand-in for one and not for the other.
    for (some, all) in
        [(&form, &json), (&json, &form)].into_iter().filter(|it| !it.1.is_truncated())
    {
        let has = |it: Failure<'_>| {
            all.iter().any(|other| (other.path(), other.code()) == (it.path(), it.code()))
        };
        assert!(some.iter().all(has), "{text}:\n{form}\nand as JSON:\n{json}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_form_has_the_verdict_and_the_value_of_the_equal_json(order in order(), is_single_pass in prop::bool::weighted(0.2)) {
        assert_same::<Order>(&order, is_single_pass);
        assert_same::<FlatOrder>(&order, is_single_pass);
        assert_same::<Item>(&order["first"], is_single_pass);
    }
}

#[test]
fn casts_that_undo_each_other_come_to_an_end() {
    #[derive(Deserialize)]
    #[serde(try_from = "[Or<Vec<String>, u8>; 2]")]
    struct Unequal;
    impl TryFrom<[Or<Vec<String>, u8>; 2]> for Unequal {
        type Error = &'static str;

        fn try_from([a, b]: [Or<Vec<String>, u8>; 2]) -> Result<Self, &'static str> {
            (a != b).then_some(Self).ok_or("equal")
        }
    }
    let found = form::<Flat<Two<Unequal, Or<Vec<Or<bool, u8>>, Two<bool, String>>>>>("a=7&a=7&b=x");
    assert!(found.ends_with("/b wrong_type"), "{found}");
}

#[test]
fn a_long_text_that_starts_with_spaces_is_no_blank() {
    let rows: String = (0..200).map(|n| format!("&b[{n}][a]=1")).collect();
    let text = format!("a={}x{rows}", "+".repeat(300));
    assert_eq!(form::<Whole<Or<Two<Option<u8>, Vec<Field<u8>>>, u8>>>(&text), " wrong_type");
}
