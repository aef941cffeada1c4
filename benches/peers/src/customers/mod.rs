//! Varied records, alone and in whole requests.

mod forms;
mod models;
mod records;
mod requests;
mod unreadable;

use std::hint::black_box;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use axum::body::Bytes;
use axum::extract::Request;
use axum::response::Response;
use divan::Bencher;
use serde_json::{Value, json};

use crate::contenders::{Derive, Garde, Validator, Validify};
use models::Models;
use requests::{Endpoint, Parsing, bytes, request};

const ENGLISH: &str = "en-US,en;q=0.9";
const GERMAN: &str = "de-DE,de;q=0.9,en-US;q=0.8,en;q=0.7";

/// A body in memory is always ready, so this needs no runtime.
fn block_on<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!(),
    }
}

fn batch(every: usize) -> Value {
    json!({ "customers": records::thousand(every) })
}

fn time_batch<C: Models>(bencher: Bencher, every: usize, failures: usize) {
    let batch: C::Batch = serde_json::from_str(&batch(every).to_string()).unwrap();
    assert_eq!(C::batch(&batch).map_or_else(|error| C::count(&error), |()| 0), failures);
    bencher.bench(|| drop(black_box(C::batch(black_box(&batch)))));
}

#[divan::bench(types = [Derive, Garde, Validator, Validify], sample_count = 20, sample_size = 1)]
fn records_valid<C: Models>(bencher: Bencher) {
    time_batch::<C>(bencher, 0, 0);
}

#[divan::bench(types = [Derive, Garde, Validator, Validify], sample_count = 20, sample_size = 1)]
fn records_300_failures<C: Models>(bencher: Bencher) {
    time_batch::<C>(bencher, 10, 300);
}

/// Checks that each body gets `failures`, and then times them in turn.
fn time_requests<E: Endpoint, T>(
    bencher: Bencher,
    (bodies, language, failures): (Vec<Value>, &'static str, usize),
    extract: impl AsyncFn(Request) -> Result<T, Response>,
) {
    let bodies: Vec<_> = bodies.iter().map(|it| Bytes::from(it.to_string())).collect();
    let answer = |body| {
        block_on(async {
            match extract(request(body, language)).await {
                Ok(value) => Ok(value),
                Err(response) => Err(bytes(response).await),
            }
        })
    };
    for body in bodies.iter().filter(|_| !E::MARK.is_empty()) {
        let text = answer(body).err().unwrap_or_default();
        assert_eq!(String::from_utf8_lossy(&text).matches(E::MARK).count(), failures);
    }
    let mut bodies = bodies.iter().cycle();
    bencher.bench_local(|| drop(black_box(answer(bodies.next().unwrap()))));
}

macro_rules! requests {
    ($($name:ident: $extract:ident $input:expr, $calls:literal;)+) => {$(
        #[divan::bench(types = [Derive, Garde, Validator, Parsing], sample_count = 10, sample_size = $calls)]
        fn $name<E: Endpoint>(bencher: Bencher) {
            time_requests::<E, _>(bencher, $input, E::$extract);
        }
    )+};
}

requests! {
    request_valid: one (records::thousand(0), ENGLISH, 0), 1000;
    request_3_failures: one (records::thousand(1), ENGLISH, 3), 1000;
    request_3_failures_german: one (records::thousand(1), GERMAN, 3), 1000;
    request_1000_valid: many (vec![batch(0)], ENGLISH, 0), 1;
    request_1000_300_failures: many (vec![batch(10)], ENGLISH, 300), 1;
}
