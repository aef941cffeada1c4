use std::collections::BTreeMap;
use std::hint::black_box;

use allocation_counter::measure;
use sguard::{Collation, Guard, guard, named};

const MEGABYTE: u64 = 1_000_000;

/// The allocations of `work` once any pattern in it is compiled.
pub fn allocations<T>(work: impl Fn() -> T) -> u64 {
    work();
    measure(|| drop(black_box(work()))).count_total
}

#[test]
fn a_passing_chain_allocates_nothing() {
    let (name, ids, map, limit) =
        (String::from("Zoë"), vec![3, 1, 2], BTreeMap::from([("a", 1)]), 9);
    let chain = || {
        let text =
            guard!(name).not_blank().length(1..=3).utf16_length(..9).contains('o').sensitive();
        let text = text.one_of(["Zoë"]).message("m").key("k").code("c").param("p", 1);
        let text = text.collate(Collation::ignore_case()).equal_to("ZOË");
        let list =
            text.and(&ids, "ids").unique().any(|n| *n > 2).each(|n| n.between(1, named!(limit)));
        let map = list.and(&map, "map").each_key(|key| key.ascii()).each_value(|n| n.not_empty());
        let formats = map.and("+4930123456", "phone").phone().e164().and("::1", "ip").ip();
        assert!(formats.merge(guard!(limit).not_empty()).on_success(|| ()).check());
    };
    assert_eq!(allocations(chain), 0);
}

#[test]
#[cfg(all(feature = "email", feature = "url", feature = "regex"))]
fn ordinary_emails_urls_and_cached_patterns_allocate_nothing() {
    let chain = || {
        let email = Guard::that("Ada@Example.COM", "").email().matches(".+@.+");
        let url = email
            .and("https://example.org:8080/a?b#c", "")
            .url()
            .and("HTTPS://EXAMPLE.ORG", "")
            .url();
        assert!(url.check());
    };
    assert_eq!(allocations(chain), 0);
}

#[test]
fn a_million_failing_items_stay_under_a_megabyte() {
    let (numbers, texts) = (vec![0_u32; 1_000_000], vec!["a".repeat(300); 2_000]);
    let peaks = [
        measure(|| assert!(!guard!(numbers).each(|n| n.between(1, 9).message("m")).check())),
        measure(|| assert!(!guard!(texts).each(|text| text.length(..9)).check())),
    ];
    assert!(peaks.iter().all(|peak| peak.bytes_max < MEGABYTE), "{peaks:?}");
}

#[test]
fn a_failing_string_of_100_megabytes_stays_under_a_megabyte() {
    let text = "a".repeat(100_000_000);
    let used = measure(|| {
        let chain = guard!(text).length(..=10).equal_to("b").hostname().uuid();
        assert_eq!(chain.ensure().unwrap_err().to_string().lines().count(), 4);
    });
    assert!(used.bytes_total < MEGABYTE, "{used:?}");
}
