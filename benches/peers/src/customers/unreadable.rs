//! Bodies with two fields that do not deserialize, from the bytes to the text of the failures.
//!
//! eserde reports only those. sguard runs the rules of all that could be read as well.

use std::hint::black_box;

use divan::Bencher;
use fastrand::Rng;
use serde_json::{Value, json};

use super::models::Models;
use super::records;
use crate::contenders::Derive;

#[derive(eserde::Deserialize)]
#[expect(dead_code, reason = "the fields only have to deserialize")]
struct Customer {
    name: String,
    text: String,
    slug: String,
    postcode: String,
    email: String,
    site: Option<String>,
    age: u8,
}

#[derive(eserde::Deserialize)]
#[expect(dead_code, reason = "the field only has to deserialize")]
struct Batch {
    customers: Vec<Customer>,
}

struct Eserde;

trait Reader {
    fn one(body: &[u8]) -> String;
    fn many(body: &[u8]) -> String;
}

impl Reader for Eserde {
    fn one(body: &[u8]) -> String {
        eserde::json::from_slice::<Customer>(body).err().unwrap().to_string()
    }

    fn many(body: &[u8]) -> String {
        eserde::json::from_slice::<Batch>(body).err().unwrap().to_string()
    }
}

impl Reader for Derive {
    fn one(body: &[u8]) -> String {
        sguard::input::from_json::<<Self as Models>::Customer>(body).err().unwrap().to_string()
    }

    fn many(body: &[u8]) -> String {
        sguard::input::from_json::<<Self as Models>::Batch>(body).err().unwrap().to_string()
    }
}

/// Removes one field, and gives another the wrong type.
fn damage(record: &mut Value, rng: &mut Rng) {
    let mut fields = ["name", "text", "slug", "postcode", "email", "age"];
    rng.shuffle(&mut fields);
    record.as_object_mut().unwrap().remove(fields[0]);
    record[fields[1]] = json!(true);
}

fn time(bencher: Bencher, bodies: impl Iterator<Item = Value>, read: fn(&[u8]) -> String) {
    let bodies: Vec<_> = bodies.map(|it| it.to_string().into_bytes()).collect();
    for body in &bodies {
        // eserde starts with a heading.
        assert_eq!(read(body).lines().filter(|it| !it.ends_with(':')).count(), 2, "{}", read(body));
    }
    let mut bodies = bodies.iter().cycle();
    bencher.bench_local(|| drop(black_box(read(bodies.next().unwrap()))));
}

#[divan::bench(types = [Derive, Eserde], sample_count = 10, sample_size = 500)]
fn unreadable_record<R: Reader>(bencher: Bencher) {
    let (mut rng, mut all) = (Rng::with_seed(2), records::thousand(0));
    all.iter_mut().for_each(|record| damage(record, &mut rng));
    time(bencher, all.into_iter(), R::one);
}

/// Five batches of 200, each with its bad record in another place.
fn time_batches<R: Reader>(bencher: Bencher, mut all: Vec<Value>) {
    let mut rng = Rng::with_seed(2);
    let batches = all.chunks_mut(200).zip([20, 60, 100, 140, 180]).map(|(batch, bad)| {
        damage(&mut batch[bad], &mut rng);
        json!({ "customers": batch })
    });
    time(bencher, batches, R::many);
}

#[divan::bench(types = [Derive, Eserde], sample_count = 10, sample_size = 5)]
fn unreadable_1_of_200<R: Reader>(bencher: Bencher) {
    time_batches::<R>(bencher, records::thousand(0));
}

#[divan::bench(types = [Derive, Eserde], sample_count = 10, sample_size = 5)]
fn unreadable_1_of_200_short<R: Reader>(bencher: Bencher) {
    time_batches::<R>(bencher, records::thousand_short());
}
