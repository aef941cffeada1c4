//! How time grows with the input, and throughput with the threads.

use std::hint::black_box;
use std::sync::Barrier;
use std::time::Instant;

use divan::Bencher;
use sguard::i18n::Catalog;
use sguard::{Guard, guard, pattern};

const SIZES: [u64; 4] = [1_000, 10_000, 100_000, 1_000_000];

fn main() {
    divan::main();
    // `cargo test --benches` runs this too, without `--bench`.
    if std::env::args().any(|argument| argument == "--bench") {
        threads();
    }
}

/// Distinct numbers in no order, none of them 0.
fn numbers(count: u64) -> Vec<u64> {
    (1..=count).map(|n| n.wrapping_mul(0x9e37_79b9_7f4a_7c15)).collect()
}

#[divan::bench(args = SIZES)]
fn each_passing(bencher: Bencher, count: u64) {
    let items = numbers(count);
    let run = || Guard::that(black_box(&items), "items").each(|n| n.not_empty()).ensure();
    assert!(run().is_ok());
    bencher.counter(count).bench(run);
}

#[divan::bench(args = SIZES, sample_count = 20)]
fn each_failing_with_no_limit(bencher: Bencher, count: u64) {
    let items = numbers(count);
    let run =
        || guard!(items).max_failures(usize::MAX).each(|n| n.empty()).ensure().unwrap_err().len();
    assert_eq!(run(), items.len());
    bencher.counter(count).bench(run);
}

#[divan::bench(args = SIZES, sample_count = 20)]
fn unique(bencher: Bencher, count: u64) {
    let items = numbers(count);
    let run = || Guard::that(black_box(&items), "items").unique().check();
    assert!(run());
    bencher.counter(count).bench(run);
}

fn threads() {
    let name = || Guard::that(black_box("ada_lovelace"), "name");
    speed_up("nothing shared, as a control", || assert!(!name().hostname().not_blank().check()));
    speed_up("cached pattern", || assert!(name().matches("[a-z][a-z0-9_]+").check()));
    speed_up("pattern!", || assert!(name().matches(pattern!("[a-z][a-z0-9_]+")).check()));
    let (catalog, error) = (Catalog::builtin(), name().length(21..).ensure().unwrap_err());
    speed_up("Catalog", || assert!(catalog.message(error.first(), "ru").ends_with("21 символ")));
}

/// Prints the throughput of two threads over that of one, each at its best of many short rounds.
fn speed_up(name: &str, work: impl Fn() + Sync) {
    const CALLS: u32 = 50_000;
    let seconds = |threads| {
        let ready = Barrier::new(threads);
        let run = || {
            work();
            ready.wait();
            let start = Instant::now();
            (0..CALLS).for_each(|_| work());
            (start, Instant::now())
        };
        let (starts, ends): (Vec<_>, Vec<_>) = std::thread::scope(|scope| {
            let all: Vec<_> = (0..threads).map(|_| scope.spawn(run)).collect();
            all.into_iter().map(|thread| thread.join().unwrap()).unzip()
        });
        (*ends.iter().max().unwrap() - *starts.iter().min().unwrap()).as_secs_f64()
    };
    let best = |(one, two): (f64, f64), _| (one.min(seconds(1)), two.min(seconds(2)));
    let (one, two) = (0..100).fold((f64::MAX, f64::MAX), best);
    println!(
        "{name}: {:.0} ns a call, {:.2}x on two threads",
        one * 1e9 / f64::from(CALLS),
        2.0 * one / two
    );
}
