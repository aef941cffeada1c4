//! Reads a CSV file as a stream, and reports each bad row by its line and the name of its column.
//!
//! `cargo run --example import --features derive,form examples/products.csv`

mod table;

use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;

use indicatif::ProgressBar;
use sguard::{Failure, Valid, Validate, input};

use table::Table;

#[derive(Debug, serde::Deserialize, Validate)]
pub struct Product {
    #[guard(length(3..=20))]
    sku: String,
    #[guard(not_blank)]
    name: String,
    #[guard(positive, decimal_places(..=2))]
    unit_price: f64,
    stock: Option<u32>,
}

const COLUMNS: [&str; 4] = ["sku", "name", "unit_price", "stock"];

/// Gives `keep` each good row and `report` each failure, with its line. The error ends the import.
pub fn import(
    file: impl Read,
    mut keep: impl FnMut(Valid<Product>) -> io::Result<()>,
    mut report: impl FnMut(u64, String),
) -> io::Result<()> {
    let mut table = Table::open(file, &COLUMNS)?;
    while let Some((line, row)) = table.next_row()? {
        match row.map(|cells| (input::from_pairs::<Product>(cells.clone()), cells)) {
            Ok((Ok(product), _)) => keep(product)?,
            Ok((Err(error), cells)) => {
                for failure in &error {
                    let cell = cells.clone().find(|it| failure.path() == it.0).unwrap_or_default();
                    report(line, format!("{failure}{}", hint(failure, cell.1)));
                }
            }
            Err(cause) => report(line, cause),
        }
    }
    Ok(())
}

/// `1,234` is a thousand in one country and about one in the next, so a number is not guessed.
fn hint(failure: Failure<'_>, cell: &str) -> String {
    let is_grouped = cell.contains(char::is_numeric) && !cell.contains(char::is_alphabetic);
    let is_whole = failure.param("expected").is_some_and(|it| it.as_str() == Some("integer"));
    match failure.code() {
        "wrong_type" if is_grouped && is_whole => format!(", got {cell:?}; write only digits"),
        "wrong_type" if is_grouped => {
            format!(
                ", got {cell:?}; write only digits, with a point before any decimals and no separator of thousands"
            )
        }
        "wrong_type" => format!(", got {cell:?}"),
        _ => String::new(),
    }
}

fn run(name: &str) -> io::Result<u64> {
    let (file, mut failures) = (File::open(name)?, 0);
    // The bar hides itself if the output is no terminal.
    let (bar, mut out) =
        (ProgressBar::new(file.metadata()?.len()), io::BufWriter::new(io::stdout().lock()));
    let keep = |it: Valid<Product>| {
        writeln!(out, "{} {:?} {:.2} {:?}", it.sku, it.name, it.unit_price, it.stock)
    };
    let imported = import(bar.wrap_read(file), keep, |line, failure| {
        failures += 1;
        bar.suspend(|| eprintln!("{name}:{line}: {failure}"));
    });
    bar.finish_and_clear();
    imported.and(out.flush()).map(|()| failures)
}

fn main() -> ExitCode {
    let name = std::env::args().nth(1).unwrap_or("products.csv".into());
    let failures = run(&name).inspect_err(|error| eprintln!("{name}: {error}"));
    if matches!(failures, Ok(0)) { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
