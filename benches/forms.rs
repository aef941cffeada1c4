//! How the time and the memory of a form or a multipart body grow with its size.

#![expect(dead_code, reason = "the fields only have to deserialize")]

use std::collections::BTreeMap;
use std::time::Instant;

use serde::Deserialize;
use sguard::input::{Upload, from_form};
use sguard::{Validate, web::Headers};

#[derive(Deserialize, Validate)]
struct Row {
    #[guard(not_blank)]
    sku: String,
    #[serde(default)]
    qty: u32,
    file: Option<Upload>,
}

#[derive(Deserialize, Validate)]
struct Order {
    #[serde(default)]
    #[guard(nested)]
    rows: Vec<Row>,
}

#[derive(Deserialize, Validate)]
struct Open {
    #[serde(flatten)]
    #[guard(nested)]
    order: Order,
    #[serde(flatten)]
    rest: BTreeMap<String, String>,
}

/// About `bytes` of what `piece` gives for 0, 1 and so on.
fn repeated(bytes: usize, piece: impl Fn(usize) -> String) -> String {
    (0..bytes / piece(bytes / 30).len()).map(piece).collect()
}

fn rows(bytes: usize, step: usize, qty: &str) -> String {
    repeated(bytes, |n| format!("rows[{0}][sku]=a{n}&rows[{0}][qty]={qty}&", n * step))
}

fn parts(count: usize, bytes: usize, head: &str) -> String {
    let content = "\r\n-".repeat(bytes / count / 3);
    let part = |n| {
        format!("--B\r\nContent-Disposition: form-data; name=rows[{n}]{head}\r\n\r\na{content}\r\n")
    };
    (0..count).map(part).collect::<String>() + "--B--"
}

fn main() {
    type Reader = fn(&str) -> bool;
    type Shape = (&'static str, fn(usize) -> String, Reader);
    let (order, open): (Reader, Reader) =
        (|it| from_form::<Order>(it).is_ok(), |it| from_form::<Open>(it).is_ok());
    let multipart = |it: &str| {
        Headers::new([("content-type", "multipart/form-data; boundary=B")])
            .multipart::<Order>(it)
            .is_ok()
    };
    let shapes: [Shape; 10] = [
        ("rows", |bytes| rows(bytes, 1, "7"), order),
        ("rows with gaps and blanks", |bytes| rows(bytes, 1000, ""), order),
        ("rows, all bad", |bytes| rows(bytes, 3, "x"), order),
        ("rows under `flatten`", |bytes| rows(bytes, 1, "7"), open),
        ("the same with blanks", |bytes| rows(bytes, 1, ""), open),
        (
            "names for a flattened map",
            |bytes| repeated(bytes, |n| format!("a{n}[b][{n}]=1&")),
            open,
        ),
        (
            "names of 32 steps",
            |bytes| repeated(bytes, |n| format!("rows[{n}]{}=&", "[7]".repeat(31))),
            order,
        ),
        ("multipart: one file", |bytes| parts(1, bytes, "[file]; filename=a"), multipart),
        ("multipart: many texts", |bytes| parts(bytes / 20_000, bytes, "[sku]"), multipart),
        ("multipart: no boundary", |bytes| "\r\n-".repeat(bytes / 3), multipart),
    ];
    println!("Each cell: nanoseconds a byte, and peak memory over the body's size.\n");
    println!("| Body | Valid | 200 KB | 2 MB | 20 MB |\n|---|---|---|---|---|");
    for (name, body, read) in shapes {
        let cells = [200_000, 2_000_000, 20_000_000].map(|bytes| {
            let body = body(bytes);
            let time = |_| {
                let start = Instant::now();
                read(&body);
                start.elapsed().as_nanos()
            };
            let (time, memory) =
                ((0..3).map(time).min().unwrap(), allocation_counter::measure(|| _ = read(&body)));
            format!(
                "{:.1}, {:.1}x",
                time as f64 / body.len() as f64,
                memory.bytes_max as f64 / body.len() as f64
            )
        });
        println!("| {name} | {} | {} |", read(&body(200_000)), cells.join(" | "));
    }
}
