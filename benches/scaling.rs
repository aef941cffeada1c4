//! How time grows with the input, and throughput with the threads.

use std::hint::black_box;
use std::time::{Duration, Instant};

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

#[divan::bench(args = [3_000, 30_000, 300_000], sample_count = 10)]
fn by_field_get(bencher: Bencher, count: u64) {
    let items = numbers(count);
    let error = guard!(items).max_failures(usize::MAX).each(|n| n.empty()).ensure().unwrap_err();
    let form = error.by_field("");
    bencher.counter(count).bench(|| assert!(form.iter().all(|(path, all)| form.get(path) == all)));
}

#[divan::bench(args = [66_666, 666_666], sample_count = 10)]
fn collated_marks(bencher: Bencher, count: usize) {
    let english = sguard::Collation::locale_ignore_case("en").unwrap();
    let text = format!("a{}", "\u{f71}".repeat(count));
    let run = || guard!(text).collate(&english).not_equal_to("admin").check();
    bencher.counter(count).bench(run);
}

#[divan::bench(args = SIZES, sample_count = 10)]
fn each_one_of_a_set(bencher: Bencher, count: u64) {
    let items = numbers(count);
    let set: std::collections::HashSet<_> = items.iter().copied().collect();
    bencher.counter(count).bench(|| assert!(guard!(items).each(|n| n.one_of(&set)).check()));
}

fn threads() {
    let name = || Guard::that(black_box("ada_lovelace"), "name");
    speed_up("nothing shared, as a control", || assert!(!name().hostname().not_blank().check()));
    speed_up("cached pattern", || assert!(name().matches("[a-z][a-z0-9_]+").check()));
    speed_up("pattern!", || assert!(name().matches(pattern!("[a-z][a-z0-9_]+")).check()));
    let (catalog, error) = (Catalog::builtin(), name().length(21..).ensure().unwrap_err());
    speed_up("Catalog", || assert!(catalog.message(error.first(), "ru").ends_with("21 символ")));
}

/// Prints the throughput of two threads over that of one, each at its best of several rounds. A
/// round is long enough for the scheduler to move the threads apart.
fn speed_up(name: &str, work: impl Fn() + Sync) {
    const ROUND: Duration = Duration::from_millis(200);
    let calls = |threads| {
        let end = Instant::now() + ROUND;
        let run = || {
            let mut calls = 0;
            while Instant::now() < end {
                (0..1000).for_each(|_| work());
                calls += 1000;
            }
            f64::from(calls)
        };
        std::thread::scope(|scope| {
            let all: Vec<_> = (0..threads).map(|_| scope.spawn(run)).collect();
            all.into_iter().map(|thread| thread.join().unwrap()).sum::<f64>()
        })
    };
    let best = |(one, two): (f64, f64), _| (one.max(calls(1)), two.max(calls(2)));
    let (one, two) = (0..20).fold((0.0, 0.0), best);
    let nanoseconds = ROUND.as_secs_f64() * 1e9 / one;
    println!("{name}: {nanoseconds:.0} ns a call, {:.2}x on two threads", two / one);
}
