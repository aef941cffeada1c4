//! The table of addresses in the guide to moving, run through each crate.

use sguard::is;
use validator::ValidateEmail;

#[test]
fn the_guide_has_each_crates_verdict_on_each_kind_of_address() {
    let guide = include_str!("../../../docs/migrating.md");
    let rows = guide.lines().skip_while(|it| !it.starts_with("| Address")).skip(2);
    let mut tried = 0;
    for row in rows.take_while(|it| it.starts_with('|')) {
        let [_, kinds, peers, html, ours, _] = row.split('|').collect::<Vec<_>>()[..] else {
            panic!("a row has four cells: {row}");
        };
        let mut addresses: Vec<_> = kinds.split('`').skip(1).step_by(2).map(String::from).collect();
        let domain = |labels| format!("{}.", "b".repeat(60)).repeat(labels) + "org";
        if kinds.contains("64") {
            addresses.extend([format!("{}@a.org", "a".repeat(65)), format!("a@{}", domain(5))]);
        } else if kinds.contains("254") {
            addresses.push(format!("{}@{}", "a".repeat(64), domain(4)));
        }
        for it in &addresses {
            let verdicts = [
                it.validate_email(),
                garde::rules::email::parse_email(it).is_ok(),
                validify::validate_email(it),
                is::html_email(it),
                is::email(it),
            ];
            assert_eq!(verdicts, [peers, peers, peers, html, ours].map(|it| it == " yes "), "{it}");
        }
        tried += addresses.len();
    }
    assert!(tried > 10);
}
