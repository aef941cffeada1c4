//! TOML files and CSV rows, beside their own crates with `validate`. Each ratio is the median of the rounds' own.

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use sguard::{Validate, input};

#[path = "../examples/import/main.rs"]
#[expect(dead_code, reason = "its `main` only prints")]
mod import;

#[derive(Deserialize, Validate)]
struct Catalog {
    #[guard(nested)]
    products: Vec<Product>,
}

#[derive(Deserialize, Validate)]
struct Product {
    #[guard(length(3..=20))]
    sku: String,
    #[guard(not_blank)]
    name: String,
    #[guard(positive)]
    unit_price: f64,
    #[guard(less_than(100_000))]
    stock: Option<u32>,
}

/// No two rows are alike, and one in seven has no stock.
fn cells(row: usize) -> [String; 4] {
    let name = ["Tea", "Théière en fonte", "Зелёный чай", "抹茶"][row % 4].repeat(1 + row % 3);
    let stock = if row.is_multiple_of(7) { String::new() } else { (row % 5000).to_string() };
    [format!("SKU-{row}"), name, format!("{}.{:02}", 1 + row % 900, row % 100), stock]
}

/// Each of the first `bad` products has one mistake, of its type or of its rule.
fn toml(products: usize, bad: usize) -> String {
    let product = |row| {
        let [sku, name, price, _] = cells(row);
        let stock = if row < bad { ["'many'", "100000"][row % 2] } else { "7" };
        format!(
            "[[products]]\nsku = '{sku}'\nname = '{name}'\nunit_price = {price}\nstock = {stock}\n"
        )
    };
    (0..products).map(product).collect()
}

fn csv(rows: usize) -> String {
    "sku,name,unit_price,stock\n".to_owned()
        + &(0..rows).map(|it| cells(it).join(",") + "\n").collect::<String>()
}

fn ratio(name: &str, first: impl Fn(), second: impl Fn()) {
    let time = |work: &dyn Fn()| {
        Some(Instant::now()).inspect(|_| work()).map_or(0.0, |it| it.elapsed().as_secs_f64())
    };
    let mut ratios: Vec<_> = (0..31).map(|_| time(&first) / time(&second)).collect();
    ratios.sort_by(f64::total_cmp);
    println!("| {name} | {:.2} |", ratios[ratios.len() / 2]);
}

fn main() {
    let valid = toml(200, 0);
    ratio(
        "a valid TOML file, over `toml::from_str` and `validate`",
        || drop(black_box(input::from_toml::<Catalog>(&valid).unwrap())),
        || black_box(toml::from_str::<Catalog>(&valid).unwrap()).validate().unwrap(),
    );
    let rows = csv(5000);
    let each_row = |read: fn(&csv::StringRecord, &csv::StringRecord)| {
        let (mut reader, mut row) =
            (csv::Reader::from_reader(rows.as_bytes()), csv::StringRecord::new());
        let names = reader.headers().unwrap().clone();
        while reader.read_record(&mut row).unwrap() {
            read(&names, &row);
        }
    };
    ratio(
        "a valid CSV row, over `csv` and `validate`",
        || {
            each_row(|names, row| {
                drop(black_box(input::from_pairs::<Product>(names.iter().zip(row)).unwrap()))
            })
        },
        || {
            each_row(|names, row| {
                black_box(row.deserialize::<Product>(Some(names)).unwrap()).validate().unwrap()
            })
        },
    );
    let refuse = |text: &str, mistakes| {
        assert_eq!(input::from_toml::<Catalog>(text).err().unwrap().len(), mistakes)
    };
    let [small, long, worse] = [toml(100, 100), toml(1000, 100), toml(1000, 1000)];
    let [short, longer] = [toml(100, 1), toml(1000, 1)];
    ratio("ten times the lines, with one mistake", || refuse(&longer, 1), || refuse(&short, 1));
    let parse = |text: &str| drop(black_box(toml::from_str::<Catalog>(text).err().unwrap()));
    ratio("the same for `toml::from_str` alone", || parse(&longer), || parse(&short));
    ratio("ten times the lines and the mistakes", || refuse(&worse, 1000), || refuse(&small, 100));
    ratio("ten times the mistakes in one file", || refuse(&worse, 1000), || refuse(&long, 100));
    for rows in [100_000, 1_000_000] {
        let file = csv(rows);
        let import =
            || import::import(file.as_bytes(), |_| Ok(()), |_, it| panic!("{it}")).unwrap();
        println!(
            "| peak bytes of an import of {rows} rows | {} |",
            allocation_counter::measure(import).bytes_max
        );
    }
}
