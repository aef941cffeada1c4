use std::collections::BTreeMap;
use std::fmt::Debug;

use chrono::NaiveDate;
use proptest::prelude::*;
use serde::Deserialize;
use sguard::{Validate, input};

use super::{Model, form};
use crate::support::*;

fn read<T: Model>(text: &str) -> T {
    input::from_form::<T>(text).unwrap_or_else(|error| panic!("{text}: {error}")).into_inner()
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
struct Ids(Vec<u32>);

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
enum Order {
    Up,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Count(u8);

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Either {
    Number(u8),
    Text(String),
}

#[derive(Debug, Default, PartialEq, Deserialize, Validate)]
#[serde(default)]
struct Filter {
    limit: u32,
    ratio: Option<f32>,
    big: u128,
    due: Option<NaiveDate>,
    order: Option<Order>,
    count: Option<Count>,
    text: Option<String>,
    either: Option<Either>,
    terms: bool,
    ids: Vec<u32>,
    more: Ids,
    #[serde(rename = "tags[]")]
    tags: Vec<String>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

#[test]
fn forms_are_read_as_browsers_and_clients_send_them() {
    let all = Filter::default;
    for (text, expected) in [
        ("limit=12&ratio=0.5", Filter { limit: 12, ratio: Some(0.5), ..all() }),
        ("due=&order=&count=&ratio=&text=", Filter { text: Some(String::new()), ..all() }),
        ("ids[]=1&ids%5B%5D=77", Filter { ids: vec![1, 77], ..all() }),
        (
            "ids[1]=77&ids[0]=1&tags[]=a",
            Filter { ids: vec![1, 77], tags: vec!["a".into()], ..all() },
        ),
        ("ids=7&more=1&more=2", Filter { ids: vec![7], more: Ids(vec![1, 2]), ..all() }),
        ("terms=false&terms=true", Filter { terms: true, ..all() }),
        ("terms=on&terms=0", Filter { terms: true, ..all() }),
        ("terms=1&text=12", Filter { terms: true, text: Some("12".into()), ..all() }),
        ("terms=0", all()),
    ] {
        assert_eq!(read::<Filter>(text), expected, "{text}");
        assert_eq!(read::<Flat<Filter>>(text).inner, expected, "{text} under flatten");
    }
    assert_eq!(read::<Filter>(&format!("big={}", u128::MAX)).big, u128::MAX);
}

#[test]
fn a_tagged_or_untagged_enum_gets_its_numbers() {
    #[derive(Debug, PartialEq, Deserialize)]
    #[serde(untagged)]
    enum Size {
        Exact(u8),
        Fitted(bool),
    }
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Search {
        Near { km: u8, zip: String },
    }
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Image {
        size: Size,
    }
    assert_eq!(
        read::<Search>("km=7&kind=Near&zip=01067"),
        Search::Near { km: 7, zip: "01067".into() }
    );
    assert_eq!(form::<Search>("kind=Near&km=300"), "/km out_of_range, /zip required");
    assert_eq!(read::<Image>("size=7").size, Size::Exact(7));
}

#[test]
fn each_mismatch_of_a_form_has_its_code() {
    let text = "limit=-1&ratio=x&due=x&order=x&count=300&terms=x&text=a&text=b&ids[]=1&ids[]=x";
    let expected = "/limit out_of_range, /ratio wrong_type, /due wrong_type, /order one_of, /count out_of_range, \
                    /terms wrong_type, /text duplicate_field, /ids/1 wrong_type";
    assert_eq!([form::<Filter>(text), form::<Flat<Filter>>(text)], [expected; 2]);
    assert_eq!(form::<Filter>("limit=&terms=true&terms=true"), "/terms duplicate_field");
    assert_eq!(form::<Filter>("text=%FF"), " encoding");
}

#[test]
fn bools_and_numbers_as_people_and_frameworks_write_them() {
    for (words, expected) in [("True ON yes YES 1", true), ("False off No FALSE 0", false)] {
        for text in
            words.split(' ').map(|it| format!("terms={it}&limit=+7%20&ratio=%090.5&count=+"))
        {
            let filter =
                Filter { terms: expected, limit: 7, ratio: Some(0.5), ..Filter::default() };
            assert_eq!(
                (&read::<Filter>(&text), &read::<Flat<Filter>>(&text).inner),
                (&filter, &filter)
            );
        }
    }
    for text in ["inf", "-Infinity", "NaN", "nan", "1+2"].map(|it| format!("ratio={it}")) {
        assert_eq!([form::<Filter>(&text), form::<Flat<Filter>>(&text)], ["/ratio wrong_type"; 2]);
    }
    assert_eq!(form::<Filter>("ratio=1e39"), "/ratio out_of_range");
}

#[test]
fn a_blank_gets_its_fields_default() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Page {
        age: u8,
        #[serde(default = "first")]
        page: u32,
        #[serde(default = "all")]
        sort: String,
        #[serde(default)]
        ids: Vec<u32>,
        size: u8,
    }
    fn first() -> u32 {
        1
    }
    fn all() -> String {
        "all".into()
    }
    let (text, page) = (
        "page=&sort=&ids=&age=7&size=1",
        Page { age: 7, page: 1, sort: "".into(), ids: vec![], size: 1 },
    );
    assert_eq!((&read::<Page>(text), &read::<Flat<Page>>(text).inner), (&page, &page));
    let text = "age=&page=&size=x";
    assert_eq!(
        [form::<Page>(text), form::<Flat<Page>>(text)],
        ["/age required, /size wrong_type"; 2]
    );

    type Counts = BTreeMap<String, u8>;
    assert_eq!(
        [form::<Whole<Counts>>("a=&b=1"), form::<Flat<Counts>>("a=&b=1")],
        ["/a required"; 2]
    );
}

#[test]
fn a_list_that_cannot_hold_a_blank_loses_one_without_an_index() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Select<T> {
        ids: Vec<T>,
    }
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Named {
        #[serde(rename = "ids[]")]
        ids: Vec<u8>,
    }
    for (text, ids) in
        [("ids[]=&ids[]=3", &[3][..]), ("ids[]=", &[]), ("ids[]=1&ids[]=+&ids[]=&ids[]=2", &[1, 2])]
    {
        assert_eq!(
            [read::<Select<u8>>(text).ids, read::<Flat<Select<u8>>>(text).inner.ids],
            [ids; 2]
        );
        assert_eq!([read::<Named>(text).ids, read::<Flat<Named>>(text).inner.ids], [ids; 2]);
    }
    assert_eq!(read::<Select<Order>>("ids=&ids=Up").ids, [Order::Up]);
    assert_eq!(read::<Flat<Select<NaiveDate>>>("ids[]=&ids[]=2030-01-01").inner.ids.len(), 1);
    assert_eq!(read::<Select<Option<u8>>>("ids[]=&ids[]=3").ids, [None, Some(3)]);
    assert_eq!(read::<Select<String>>("ids[]=&ids[]=3").ids, ["", "3"]);
    let many = "ids[]=&ids[]=3&".repeat(2000);
    assert_eq!(read::<Flat<Select<u8>>>(&many).inner.ids, [3; 2000]);

    #[derive(Deserialize, Validate)]
    struct Small {
        #[guard(length(..=2), each(less_than(9)))]
        ids: Vec<u8>,
    }
    for (text, expected) in [
        ("ids[0]=&ids[1]=3", "/ids/0 required"),
        ("ids[]=&ids[]=9&ids[]=x", "/ids/1 wrong_type, /ids/0 less_than"),
        ("ids[]=&ids[]=1&ids[]=1&ids[]=x", "/ids/2 wrong_type, /ids max_count"),
    ] {
        assert_eq!(form::<Small>(text), expected, "{text}");
    }
    assert_eq!(form::<Flat<Select<u8>>>("ids[0]=&ids[1]=3"), "/ids/0 required");
}

#[test]
fn a_blank_stays_in_a_map_whatever_its_keys() {
    assert_eq!(form::<Flat<BTreeMap<Order, u8>>>("Up="), "/Up required");
}

#[test]
fn a_name_alone_is_a_ticked_box() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Query {
        #[serde(default)]
        verbose: bool,
        all: Option<bool>,
        text: Option<String>,
        limit: Option<u8>,
    }
    let query = |verbose, all| Query { verbose, all, text: Some(String::new()), limit: None };
    for (text, expected) in [
        ("verbose&all&text&limit", query(true, Some(true))),
        ("text&verbose=&all=", query(false, None)),
        ("text=&verbose=0&verbose", query(true, None)),
    ] {
        assert_eq!(
            [read::<Query>(text), read::<Flat<Query>>(text).inner].each_ref(),
            [&expected; 2],
            "{text}"
        );
    }
}

#[test]
fn a_flattened_option_gets_its_numbers() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Pager {
        limit: u32,
    }
    assert_eq!(read::<Flat<Option<Pager>>>("limit=12").inner, Some(Pager { limit: 12 }));
    // So it is in JSON, and the manual says so.
    assert_eq!(read::<Flat<Option<Pager>>>("limit=x").inner, None);
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Whole<T>(T);

fn agrees<T: serde::de::DeserializeOwned + Debug + PartialEq>(text: &str) {
    if let Ok(known) = serde_html_form::from_str::<Whole<T>>(text) {
        assert_eq!(read::<Whole<T>>(text), known, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn what_serde_html_form_reads_keeps_its_value(
        text in r"((limit|ratio|due|order|count|text|either|terms|ids|more|tags\[\]|x\[0\]|x\.y|x|)(=(|1|007|\+7|%2B7|-0|1e2|true|on|Up|2030-01-01|a\+%C3%A9|%|=)|)&?&){0,4}",
    ) {
        agrees::<Filter>(&text);
        agrees::<Flat<Filter>>(&text);
        agrees::<BTreeMap<String, String>>(&text);
        agrees::<BTreeMap<String, Vec<Option<u8>>>>(&text);
        agrees::<Flat<BTreeMap<String, serde_json::Value>>>(&text);
        agrees::<serde_json::Value>(&text);
        agrees::<Vec<(String, Either)>>(&text);
    }
}

#[test]
fn a_list_that_its_own_check_refuses_is_no_duplicate() {
    #[derive(Deserialize)]
    #[serde(try_from = "Vec<u8>")]
    struct Sorted(Vec<u8>);
    impl TryFrom<Vec<u8>> for Sorted {
        type Error = &'static str;

        fn try_from(ids: Vec<u8>) -> Result<Self, &'static str> {
            ids.is_sorted().then_some(Self(ids)).ok_or("not sorted")
        }
    }
    #[derive(Deserialize, Validate)]
    struct Filter {
        ids: Sorted,
    }
    assert_eq!(form::<Filter>("ids=2&ids=1"), "/ids wrong_type");
}
