//! The rules against public test data, which is not in this repository.
//!
//! `SGUARD_CASES` names a folder of `<rule>.<source>.jsonl` files. A line is
//! `{"input": "..", "valid": true}`, or `{"input": "..", "count": 2}` for `grapheme_length`.

#![cfg(all(feature = "email", feature = "url", feature = "graphemes"))]

use serde_json::Value;
use sguard::is;

fn agrees(rule: &str, case: &Value) -> bool {
    let input = case["input"].as_str().unwrap();
    let test = match rule {
        "grapheme_length" => {
            let count = case["count"].as_u64().unwrap() as usize;
            return is::grapheme_length(input, count..=count);
        }
        "credit_card" => is::credit_card,
        "date" => is::date,
        "date_time" => is::date_time,
        "e164" => is::e164,
        "email" => is::email,
        "hostname" => is::hostname,
        "html_email" => is::html_email,
        "ip" => is::ip,
        "ipv4" => is::ipv4,
        "ipv6" => is::ipv6,
        "phone" => is::phone,
        "time" => is::time,
        "url" => is::url,
        "uuid" => is::uuid,
        _ => panic!("no rule is called {rule}"),
    };
    test(input) == case["valid"]
}

#[test]
#[ignore = "needs a folder of cases in SGUARD_CASES"]
fn at_least_99_percent_of_each_file_agrees() {
    let folder = std::env::var("SGUARD_CASES").expect("SGUARD_CASES names a folder");
    let mut paths: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == "jsonl"));
    paths.sort();
    assert!(!paths.is_empty(), "the folder has no cases");
    paths.retain(|path| {
        let name = path.file_name().unwrap().to_str().unwrap();
        let text = std::fs::read_to_string(path).unwrap();
        let rule = name.split('.').next().unwrap();
        let missed =
            text.lines().filter(|line| !agrees(rule, &serde_json::from_str(line).unwrap()));
        let (missed, all) =
            (missed.inspect(|line| println!("  {line}")).count(), text.lines().count());
        println!("{name}: {} of {all}", all - missed);
        missed * 100 > all
    });
    assert!(paths.is_empty(), "under 99%: {paths:?}");
}
