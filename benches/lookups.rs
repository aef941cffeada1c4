//! How long a model waits for its look-ups, one at a time and side by side.

use std::time::{Duration, Instant};

use sguard::{Validate, ValidateAsync};

const LOOK_UP: Duration = Duration::from_millis(50);
const ROUNDS: usize = 5;

struct Pool {
    size: usize,
}

async fn is_known(sku: &str) -> bool {
    tokio::time::sleep(LOOK_UP).await;
    !sku.ends_with('3')
}

#[derive(Validate)]
#[guard(context = Pool, async(concurrent = ctx.size))]
struct Order {
    #[guard(each(satisfies_async("unknown", is_known)))]
    skus: Vec<String>,
}

/// The median of the rounds, in milliseconds.
async fn time<F: Future>(work: impl Fn() -> F) -> f64 {
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        work().await;
        times.push(start.elapsed());
    }
    times.sort();
    times[ROUNDS / 2].as_secs_f64() * 1000.0
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let one = time(|| is_known("")).await;
    println!("One look-up takes {one:.1} ms.\n");
    println!(
        "| Look-ups | One at a time | `concurrent = 20` | In look-ups' time |\n|---|---|---|---|"
    );
    for count in [4, 20] {
        let order = Order { skus: (0..count).map(|it| format!("sku-{it}")).collect() };
        let in_turn = time(|| order.validate_async(&Pool { size: 1 })).await;
        let at_once = time(|| order.validate_async(&Pool { size: 20 })).await;
        println!("| {count} | {in_turn:.0} ms | {at_once:.0} ms | {:.2} |", at_once / one);
    }
}
