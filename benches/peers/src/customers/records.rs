//! Customer records, of which no two are alike.

use fastrand::Rng;
use serde_json::{Value, json};

const SCRIPTS: [&str; 4] = [
    "abcdefghijklmnopqrstuvwxyz",
    "aeioustrnlmdgäöüéèçñ",
    "абвгдежзиклмнопрстуфхцчшыэюя",
    "山田中村林木本川東京大阪市区町日月火水金土",
];

fn word(rng: &mut Rng, letters: &str, lengths: std::ops::RangeInclusive<usize>) -> String {
    let letters: Vec<_> = letters.chars().collect();
    (0..rng.usize(lengths)).map(|_| letters[rng.usize(..letters.len())]).collect()
}

fn words(rng: &mut Rng, letters: &str, most: usize, joint: &str) -> String {
    (0..rng.usize(1..=most)).map(|_| word(rng, letters, 2..=9)).collect::<Vec<_>>().join(joint)
}

fn record(rng: &mut Rng) -> Value {
    let (ascii, script) = (SCRIPTS[0], SCRIPTS[rng.usize(..4)]);
    let foreign = SCRIPTS[rng.usize(1..4)];
    let top = ["com", "org", "de", "co.uk", "io"][rng.usize(..5)];
    let domain = if rng.u8(..10) == 0 { foreign } else { ascii };
    let host = format!("{}.{top}", words(rng, ascii, 2, "."));
    let site = match rng.u8(..10) {
        0..3 => None,
        3 => Some(format!("http://{host}:{}/", rng.u16(1024..))),
        4 => {
            Some(format!("https://{host}/find?q={}&page={}", word(rng, ascii, 3..=12), rng.u8(..)))
        }
        5 => Some(format!("https://{host}/{}", words(rng, foreign, 3, "/"))),
        6 => Some(format!(
            "http://{}/{}",
            std::net::Ipv4Addr::from(rng.u32(..)),
            word(rng, ascii, 0..=9)
        )),
        _ => Some(format!("https://{host}/{}", words(rng, ascii, 3, "/"))),
    };
    let postcode = match rng.u8(..3) {
        0 => format!("{:05}", rng.u32(..100_000)),
        1 => format!("{:05}-{:04}", rng.u32(..100_000), rng.u32(..10_000)),
        _ => format!("{}{} {}XY", word(rng, "ENSW", 1..=2), rng.u8(1..30), rng.u8(..10)),
    };
    json!({
        "name": words(rng, script, 3, " "),
        "text": words(rng, script, 50, " ").chars().take(300).collect::<String>(),
        "slug": words(rng, "abcdefghijklmnopqrstuvwxyz0123456789", 4, "-"),
        "postcode": postcode,
        "email": format!("{}@{}.{top}", words(rng, ascii, 2, "."), word(rng, domain, 3..=10)),
        "site": site,
        "age": rng.u8(13..=99),
    })
}

/// Breaks one rule of each of three fields.
fn damage(record: &mut Value, rng: &mut Rng) {
    let mut fields = ["name", "text", "slug", "postcode", "email", "site", "age"];
    rng.shuffle(&mut fields);
    for field in &fields[..3] {
        let old = record[field].as_str().unwrap_or("https://example.org");
        record[field] = match *field {
            "name" => json!(""),
            "text" => json!(old.chars().cycle().take(rng.usize(301..400)).collect::<String>()),
            "slug" | "postcode" => json!(format!("{old}-")),
            "email" => json!(old.replace('@', ".")),
            "site" => json!(old.split_once("://").unwrap().1.replace(':', "/")),
            _ => json!(rng.u8(..13)),
        };
    }
}

/// 1,000 records. One in `every` has three failures, or none has if that is 0.
pub fn thousand(every: usize) -> Vec<Value> {
    let mut rng = Rng::with_seed(1);
    let mut all: Vec<_> = (0..1000).map(|_| record(&mut rng)).collect();
    if every > 0 {
        all.iter_mut().step_by(every).for_each(|record| damage(record, &mut rng));
    }
    all
}

/// 1,000 valid records of about 150 bytes, all in ASCII, which serde_json reads fastest.
pub fn thousand_short() -> Vec<Value> {
    let (mut rng, ascii) = (Rng::with_seed(3), SCRIPTS[0]);
    let record = |_| {
        let host = format!("{}.org", word(&mut rng, ascii, 3..=8));
        json!({
            "name": words(&mut rng, ascii, 2, " "),
            "text": words(&mut rng, ascii, 4, " "),
            "slug": words(&mut rng, ascii, 2, "-"),
            "postcode": format!("{:05}", rng.u32(..100_000)),
            "email": format!("{}@{host}", word(&mut rng, ascii, 2..=9)),
            "site": rng.bool().then(|| format!("https://{host}/")),
            "age": rng.u8(13..=99),
        })
    };
    (0..1000).map(record).collect()
}
