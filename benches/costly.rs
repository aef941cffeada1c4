//! The costliest requests that are no plain JSON body, beside what serde_json takes to read the
//! equal JSON into a `Value`.

#![expect(dead_code, reason = "the fields only have to deserialize")]

use std::hint::black_box;
use std::time::Instant;

use allocation_counter::measure;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use sguard::input::{from_form, from_json_async};
use sguard::{NoContext, Validate};

#[derive(Deserialize)]
#[serde(untagged)]
enum Row {
    Full {
        a: u32,
        b: u32,
        c: u32,
        d: u32,
        e: u32,
        f: u32,
        g: u32,
        h: u32,
        i: u32,
        j: u32,
        k: u32,
    },
    Mixed {
        a: String,
        b: u32,
        c: String,
        d: u32,
        e: String,
        f: u32,
        g: String,
        h: u32,
        i: String,
        j: u32,
    },
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Numbers {
    All(Vec<u32>),
}

#[derive(Deserialize, Validate)]
struct Field<T> {
    ids: T,
}

#[derive(Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    inner: Field<T>,
}

#[derive(Deserialize, Validate)]
struct Texts(
    #[guard(each(not_blank, satisfies_async("taken", async |it: &str| it != "t")))] Vec<String>,
);

/// A body, and the equal JSON.
type Bodies = (String, String);

/// About `bytes` of the pairs that `item` gives for 0, 1 and so on, with the JSON of each item.
fn list(bytes: usize, item: impl Fn(usize) -> Bodies) -> Bodies {
    let (form, items): (String, Vec<_>) = (0..bytes / item(bytes / 200).0.len()).map(item).unzip();
    (form, format!(r#"{{"ids":[{}]}}"#, items.join(",")))
}

/// Rows of ten digits that only the second variant takes, and at the end one that neither does.
fn rows(bytes: usize) -> Bodies {
    let (form, json) = list(bytes, |n| {
        let fields = ('a'..='j').zip(n..).map(|(name, value)| (name, value / 3 % 10));
        let (form, json): (String, Vec<_>) = fields
            .map(|(name, it)| (format!("ids[{n}][{name}]={it}&"), format!(r#""{name}":{it}"#)))
            .unzip();
        (form, format!("{{{}}}", json.join(",")))
    });
    (form + "ids[9999999][a]=1", json)
}

fn deep(bytes: usize, step: &str, [open, close]: [&str; 2]) -> Bodies {
    let json = format!(r#"{}""{}"#, open.repeat(31), close.repeat(31));
    list(bytes, |n| (format!("ids[{n}]{}=&", step.repeat(31)), json.clone()))
}

fn same(bytes: usize, pair: &str, json: &str) -> Bodies {
    list(bytes, |_| (pair.into(), json.into()))
}

fn texts(bytes: usize, first: &str, last: &str) -> Bodies {
    let json = format!(r#"[{first},{}{last}]"#, r#""a","#.repeat(bytes / 4));
    (json.clone(), json)
}

fn form<T: DeserializeOwned + Validate<Context = NoContext>>(body: &str) -> bool {
    black_box(from_form::<T>(body)).is_ok()
}

fn waiting(body: &str) -> bool {
    pollster::block_on(from_json_async::<Texts>(body, &NoContext)).is_ok()
}

type Shape = (&'static str, fn(usize) -> Bodies, fn(&str) -> bool);

const SHAPES: &[Shape] = &[
    ("untagged rows, the last bad", rows, form::<Field<Vec<Row>>>),
    ("the same under `flatten`", rows, form::<Flat<Vec<Row>>>),
    ("numbers in an untagged enum", |it| same(it, "ids=7&", "7"), form::<Field<Numbers>>),
    ("texts that wait, the first mistyped", |it| texts(it, "7", r#""a""#), waiting),
    ("texts that wait, the first blank", |it| texts(it, r#""""#, r#""a""#), waiting),
    ("texts that wait, the first taken", |it| texts(it, r#""t""#, r#""a""#), waiting),
    ("texts that wait, the last blank", |it| texts(it, r#""a""#, r#""""#), waiting),
    ("blank items for text", |it| same(it, "ids=&", r#""""#), form::<Field<Vec<String>>>),
    ("blank items for numbers", |it| same(it, "ids[]=&", "null"), form::<Field<Vec<u32>>>),
    ("blank items for options", |it| same(it, "ids[]=&", "null"), form::<Field<Vec<Option<u32>>>>),
    ("names of 32 indices", |it| deep(it, "[7]", ["[", "]"]), form::<Field<Vec<u32>>>),
    ("names of 32 dotted keys", |it| deep(it, ".a", [r#"{"a":"#, "}"]), form::<Field<Vec<u32>>>),
];

fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

fn main() {
    let only = std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    println!(
        "Each cell: ms, share of the time allowed, MB, times the body, times the memory of a `Value`.\n"
    );
    println!("| Body | Valid | 200 KB | 2 MB | 20 MB |\n|---|---|---|---|---|");
    for (name, bodies, read) in SHAPES.iter().filter(|it| it.0.contains(&only)) {
        let cells = [200_000, 2_000_000, 20_000_000].map(|bytes| {
            let (body, json) = bodies(bytes);
            let value = || drop(black_box(serde_json::from_str::<Value>(&json).unwrap()));
            let ours = || _ = read(&body);
            let mut rounds = [(); 3].map(|()| {
                let time = milliseconds(ours);
                (time / (30.0 * milliseconds(value) + 5.0), time)
            });
            rounds.sort_by(|a, b| a.0.total_cmp(&b.0));
            let ((share, time), memory) = (rounds[1], measure(ours).bytes_max as f64);
            format!(
                "{time:.0}, {:.0}%, {:.1}, {:.0}x, {:.1}x",
                100.0 * share,
                memory / 1e6,
                memory / body.len() as f64,
                memory / measure(value).bytes_max as f64,
            )
        });
        println!("| {name} | {} | {} |", read(&bodies(200_000).0), cells.join(" | "));
    }
}
