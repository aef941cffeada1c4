//! Valid forms, from the bytes to the checked value. garde's are read by serde_html_form, or by
//! serde_qs if they are nested.

use std::hint::black_box;

use divan::Bencher;
use serde::Deserialize;
use serde_json::Value;

use super::records;
use crate::contenders::{Derive, Garde};

#[derive(Deserialize, sguard::Validate, garde::Validate)]
#[allow(deprecated, reason = "both crates' rules are meant")]
struct Flat {
    #[guard(length(1..=40))]
    #[garde(length(chars, min = 1, max = 40))]
    name: String,
    #[guard(length(1..=40))]
    #[garde(length(chars, min = 1, max = 40))]
    slug: String,
    #[guard(length(5..=10))]
    #[garde(length(chars, min = 5, max = 10))]
    postcode: String,
    #[guard(between(13, 130))]
    #[garde(range(min = 13, max = 130))]
    age: u8,
    #[guard(between(1, 1000))]
    #[garde(range(min = 1, max = 1000))]
    limit: Option<u32>,
}

#[derive(Deserialize, sguard::Validate, garde::Validate)]
#[allow(deprecated, reason = "both crates' rules are meant")]
struct Nested {
    #[guard(nested)]
    #[garde(dive)]
    buyer: Flat,
    #[guard(nested)]
    #[garde(dive)]
    guests: Vec<Flat>,
}

trait Reader {
    fn flat(body: &[u8]) -> Flat;
    fn nested(body: &[u8]) -> Nested;
}

impl Reader for Derive {
    fn flat(body: &[u8]) -> Flat {
        sguard::input::from_form::<Flat>(body).unwrap().into_inner()
    }

    fn nested(body: &[u8]) -> Nested {
        sguard::input::from_form::<Nested>(body).unwrap().into_inner()
    }
}

fn checked<T: garde::Validate<Context = ()>>(value: T) -> T {
    value.validate().unwrap();
    value
}

impl Reader for Garde {
    fn flat(body: &[u8]) -> Flat {
        checked(serde_html_form::from_bytes(body).unwrap())
    }

    fn nested(body: &[u8]) -> Nested {
        checked(serde_qs::Config::new().use_form_encoding(true).deserialize_bytes(body).unwrap())
    }
}

/// As a browser encodes it. `name` gives the input's name for a field.
fn form(record: &Value, limit: &str, name: impl Fn(&str) -> String) -> String {
    let mut form = url::form_urlencoded::Serializer::new(String::new());
    for field in ["name", "slug", "postcode", "age"] {
        let value = &record[field];
        form.append_pair(&name(field), &value.as_str().map_or(value.to_string(), Into::into));
    }
    form.append_pair(&name("limit"), limit).finish()
}

fn time<T>(bencher: Bencher, bodies: impl Iterator<Item = String>, read: fn(&[u8]) -> T) {
    let bodies: Vec<_> = bodies.collect();
    let mut bodies = bodies.iter().cycle();
    bencher.bench_local(|| drop(black_box(read(bodies.next().unwrap().as_bytes()))));
}

#[divan::bench(types = [Derive, Garde], sample_count = 10, sample_size = 1000)]
fn form_flat<R: Reader>(bencher: Bencher) {
    time(bencher, records::thousand(0).iter().map(|it| form(it, "250", str::to_owned)), R::flat);
}

#[divan::bench(types = [Derive, Garde], sample_count = 10, sample_size = 1000)]
fn form_with_a_blank<R: Reader>(bencher: Bencher) {
    time(bencher, records::thousand(0).iter().map(|it| form(it, "", str::to_owned)), R::flat);
}

#[divan::bench(types = [Derive, Garde], sample_count = 10, sample_size = 250)]
fn form_nested<R: Reader>(bencher: Bencher) {
    let nested = |records: &[Value]| {
        let parents = ["buyer", "guests[0]", "guests[1]", "guests[2]"].iter().zip(records);
        let forms =
            parents.map(|(parent, it)| form(it, "250", |field| format!("{parent}[{field}]")));
        forms.collect::<Vec<_>>().join("&")
    };
    time(bencher, records::thousand(0).chunks(4).map(nested), R::nested);
}
