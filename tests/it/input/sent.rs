//! A form that is valid is accepted, with the values that were sent.

use std::collections::{BTreeMap, HashMap};

use proptest::prelude::*;
use rust_decimal::Decimal;
use serde::Deserialize;
use sguard::Validate;
use sguard::input::{self, Settings};

use crate::support::*;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Id {
    Number(u64),
    Flag(bool),
}

#[derive(Debug, PartialEq, Deserialize)]
struct Contact {
    id: Id,
    phone: String,
    price: Decimal,
    count: u16,
    #[serde(default)]
    ids: Vec<u32>,
    due: Option<chrono::NaiveDate>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Place {
    Near { km: u8, zip: String, cost: Decimal },
    Named { town: String },
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Both<A, B> {
    #[serde(flatten)]
    first: A,
    #[serde(flatten)]
    second: B,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Nothing {}

fn digits() -> impl Strategy<Value = String> {
    r"0|030123|7|1\.50|0\.12345678901234567891|12345678901234567890123"
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn flattened_fields_have_the_values_that_were_sent(
        (id, phone, price) in (any::<u64>(), digits(), digits()),
        ids in prop::collection::vec(any::<u32>(), 0..4),
        others in prop::collection::btree_map("k[a-z]{1,3}", any::<u32>(), 0..120),
        (order, is_single_pass) in (any::<prop::sample::Index>(), any::<bool>()),
    ) {
        let mut pairs = vec![format!("id={id}"), format!("phone={phone}"), format!("price={price}"), "count=07&due=".into()];
        pairs.extend(others.iter().map(|(key, value)| format!("{key}={value}")));
        let turn = order.index(pairs.len());
        pairs.rotate_left(turn);
        pairs.extend(ids.iter().map(|id| format!("ids[]={id}")));
        let settings = if is_single_pass { Settings::new().single_pass() } else { Settings::new() };
        let read = settings.form::<Both<Contact, BTreeMap<String, u32>>>(pairs.join("&")).unwrap().into_inner();
        prop_assert_eq!(read.first.price.to_string(), price.parse::<Decimal>().unwrap().to_string());
        let contact = Contact { id: Id::Number(id), phone, price: read.first.price, count: 7, ids, due: None };
        prop_assert_eq!(read, Both { first: contact, second: others });
    }

    #[test]
    fn an_untagged_enum_gets_numbers_only_where_it_needs_them(km in "7|007", zip in digits(), cost in digits()) {
        let read = input::from_form::<Both<Place, Nothing>>(format!("zip={zip}&km={km}&cost={cost}")).unwrap();
        let Place::Near { km: 7, zip: read_zip, cost: read_cost } = &read.first else { panic!("{read:?}") };
        prop_assert_eq!((read_zip, read_cost.to_string()), (&zip, cost.parse::<Decimal>().unwrap().to_string()));
    }
}

#[test]
fn a_list_is_found_beside_a_map_that_would_take_its_items() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Ids {
        #[serde(default)]
        ids: Vec<u32>,
    }
    let read = input::from_form::<Both<Ids, HashMap<String, String>>>("ids[]=9&a[]=1").unwrap();
    assert_eq!((&read.first.ids, &read.second), (&vec![9], &[("a[]".into(), "1".into())].into()));
    let read = input::from_form::<Both<Ids, HashMap<String, Vec<u8>>>>("ids[]=9&a[]=1").unwrap();
    assert_eq!((&read.first.ids, &read.second), (&vec![9], &[("a[]".into(), vec![1])].into()));
}

#[test]
fn no_limit_of_work_refuses_a_valid_form() {
    for (count, brackets) in [(320, ""), (20_000, ""), (2_000, "[]")] {
        let pairs: Vec<_> = (0..count).map(|n| format!("k{n}{brackets}={n}")).collect();
        let read =
            input::from_form::<Both<Nothing, HashMap<String, u32>>>(pairs.join("&")).unwrap();
        assert_eq!((read.second.len(), read.second[&format!("k319{brackets}")]), (count, 319));
    }
    let ids =
        format!("id=1&phone={}&price=1&count=1{}", "0".repeat(100_000), "&ids=7".repeat(20_000));
    assert_eq!(input::from_form::<Both<Contact, Nothing>>(ids).unwrap().first.ids.len(), 20_000);
}

#[test]
fn an_untagged_enum_gets_its_mix_of_ten_numbers_and_texts() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    #[serde(untagged)]
    enum Mixed<A, B> {
        Only { a: A, b: A, c: B, d: A, e: B, f: B, g: A, h: B, i: A, j: B },
    }
    fn read<A, B>() -> String
    where
        A: serde::de::DeserializeOwned + std::fmt::Debug,
        B: serde::de::DeserializeOwned + std::fmt::Debug,
    {
        let form = "a=1&b=2&c=3&d=4&e=5&f=6&g=7&h=8&i=9&j=10";
        format!("{:?}", input::from_form::<Mixed<A, B>>(form).unwrap().into_inner())
    }
    assert_eq!(
        read::<u8, String>(),
        r#"Only { a: 1, b: 2, c: "3", d: 4, e: "5", f: "6", g: 7, h: "8", i: 9, j: "10" }"#
    );
    assert_eq!(
        read::<String, u8>(),
        r#"Only { a: "1", b: "2", c: 3, d: "4", e: 5, f: 6, g: "7", h: 8, i: "9", j: 10 }"#
    );
}
