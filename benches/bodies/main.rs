//! What bad bodies cost, beside what serde_json takes to read them into a `Value`.

#[expect(dead_code, reason = "the fields only have to deserialize")]
mod shapes;

use std::hint::black_box;
use std::time::Instant;

use allocation_counter::measure;
use serde_json::Value;

const ROUNDS: usize = 9;

fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

fn median(mut all: Vec<f64>) -> f64 {
    all.sort_by(f64::total_cmp);
    all[all.len() / 2]
}

fn main() {
    println!(
        "Each cell: failures (+ if truncated), ms, share of the time allowed, MB, times the memory of a `Value`.\n"
    );
    println!("| Body | 20 KB | 200 KB | 2 MB |\n|---|---|---|---|");
    for shape in shapes::ALL {
        let cells = [20_000, 200_000, 2_000_000].map(|bytes| {
            let body = (shape.body)(bytes);
            let value = || drop(black_box(serde_json::from_str::<Value>(&body).unwrap()));
            let ours = || drop(black_box((shape.read)(&body)));
            let rounds = (0..ROUNDS).map(|_| (milliseconds(ours), milliseconds(value)));
            let (times, shares) =
                rounds.map(|(ours, value)| (ours, ours / (30.0 * value + 5.0))).unzip();
            let (error, memory) = ((shape.read)(&body).unwrap(), measure(ours).bytes_max as f64);
            format!(
                "{}{}, {:.1}, {:.0}%, {:.1}, {:.1}x",
                error.len(),
                if error.is_truncated() { "+" } else { "" },
                median(times),
                100.0 * median(shares),
                memory / 1e6,
                memory / measure(value).bytes_max as f64,
            )
        });
        println!("| {} | {} |", shape.name, cells.join(" | "));
    }
}
