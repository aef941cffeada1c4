//! What a bad body costs, by counts.

#[path = "../../../benches/bodies/shapes.rs"]
mod shapes;

use std::cell::Cell;

use allocation_counter::measure;
use serde::Deserialize;
use sguard::{Validate, input};

std::thread_local! {
    static DATES: Cell<usize> = const { Cell::new(0) };
}

struct Date(chrono::NaiveDate);

impl<'de> Deserialize<'de> for Date {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        DATES.set(DATES.get() + 1);
        Deserialize::deserialize(from).map(Self)
    }
}

#[derive(Deserialize, Validate)]
struct Item {
    due: Date,
}

#[derive(Deserialize, Validate)]
#[serde(tag = "kind")]
enum Tagged {
    List { items: Vec<Item> },
}

fn items(count: usize, date: impl Fn(usize) -> &'static str) -> String {
    let all: Vec<_> = (0..count).map(|n| format!(r#"{{"due":"{}"}}"#, date(n))).collect();
    format!("[{}]", all.join(","))
}

/// The failures, the dates that were read, and the most bytes held.
fn cost<T: super::Model>(text: &str) -> (usize, usize, u64) {
    DATES.set(0);
    let mut failures = 0;
    let used = measure(|| {
        let error = input::from_json::<T>(text).err();
        failures = error.iter().map(|it| it.len()).sum();
        assert_eq!(error.is_some_and(|it| it.is_truncated()), failures == 1000);
    });
    (failures, DATES.get(), used.bytes_max)
}

#[test]
fn two_megabytes_of_refused_dates_cost_at_most_twenty_times_valid_ones() {
    let (_, dates, bytes) = cost::<Vec<Item>>(&items(100_000, |_| "2030-01-01"));
    for every in [1, 90] {
        let bad = cost::<Vec<Item>>(&items(100_000, |n| {
            if n % every == 0 { "2030-02-30" } else { "2030-01-01" }
        }));
        assert!(
            bad.0 == 1000 && bad.1 < 2 * dates && bad.2 < 20 * bytes,
            "{bad:?} against {bytes}"
        );
    }
}

#[test]
fn the_search_in_a_tagged_enum_is_linear() {
    for count in [2_000, 100_000] {
        let text = format!(
            r#"{{"kind":"List","items":{}}}"#,
            items(count, |n| if n % 50 == 49 { "x" } else { "2030-01-01" })
        );
        let (failures, dates, _) = cost::<Tagged>(&text);
        assert!(
            failures == (count / 50).min(1000) && dates < 20 * count,
            "{failures} failures after {dates} dates"
        );
    }
}

#[test]
fn deep_nesting_behind_another_failure_is_refused() {
    #[derive(Deserialize, Validate)]
    struct Tree {
        n: Option<u8>,
        next: Option<Box<Self>>,
    }
    let text =
        format!(r#"{{"n":"x","next":{}null{}}}"#, r#"{"next":"#.repeat(10_000), "}".repeat(10_000));
    let thread =
        std::thread::Builder::new().stack_size(2 << 20).spawn(move || super::json::<Tree>(&text));
    assert_eq!(thread.unwrap().join().unwrap(), "/n wrong_type,  too_deep, …");
}

#[test]
fn one_bad_date_at_the_end_of_a_tagged_enum_is_found() {
    let lines = items(2000, |n| if n == 1999 { "2030-02-30" } else { "2030-01-01" });
    let text = format!(r#"{{"kind":"List","items":{lines}}}"#);
    assert_eq!(super::json::<Tagged>(&text), "/items/1999/due wrong_type");
}

#[test]
fn a_bad_body_takes_at_most_five_times_the_memory_of_a_value() {
    for shape in shapes::ALL {
        let body = (shape.body)(200_000);
        let value = measure(|| drop(serde_json::from_str::<serde_json::Value>(&body))).bytes_max;
        let ours = measure(|| assert!((shape.read)(&body).is_some())).bytes_max;
        assert!(ours <= 5 * value, "{}: {ours} against {value}", shape.name);
    }
}

#[test]
fn a_form_takes_at_most_thirty_times_its_size() {
    #[derive(Deserialize, Validate)]
    struct Lists<T> {
        ids: Vec<T>,
    }
    fn assert_small<T: serde::de::DeserializeOwned>(piece: impl Fn(usize) -> String) {
        let form: String = (0..200_000 / piece(0).len()).map(&piece).collect();
        let used = measure(|| drop(input::from_form::<Lists<T>>(&form))).bytes_max;
        assert!(used <= 30 * form.len() as u64, "{}: {used} bytes", piece(0));
    }
    for blank in ["ids=&", "ids[]=&"] {
        assert_small::<String>(|_| blank.into());
        assert_small::<u32>(|_| blank.into());
        assert_small::<Option<u32>>(|_| blank.into());
    }
    for step in ["[7]", ".7", ".a"] {
        assert_small::<Item>(|n| format!("ids[{n}]{}=&", step.repeat(31)));
    }
}
