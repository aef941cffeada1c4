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
        let text = Guard::that(&name, "name")
            .not_blank()
            .length(1..=3)
            .utf16_length(..9)
            .contains('o')
            .sensitive();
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
    let longest = format!("https://{}.org:65535/a?b#c", "a".repeat(63));
    let chain = || {
        let email = Guard::that("Ada@Example.COM", "").email().matches(".+@.+");
        let url = email.and(&longest, "").url().and("HTTPS://EXAMPLE.ORG", "").url();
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

/// The workloads of `benches/peers`.
#[test]
#[cfg(all(feature = "derive", feature = "email", feature = "url", feature = "regex"))]
fn failures_take_few_allocations() {
    use sguard::Validate;

    #[derive(Validate)]
    struct Line {
        #[guard(length(3..=20))]
        sku: &'static str,
        #[guard(between(1, 100))]
        qty: u32,
        #[guard(between(0.01, 1e6))]
        price: f64,
    }
    let line = |qty| Line { sku: "SKU-1042", qty, price: 19.99 };
    let order = |tenth| (0..1000).map(|n| line(if n % 10 == 0 { tenth } else { 3 })).collect();
    let (good, bad): (Vec<_>, Vec<_>) = (order(3), order(0));
    let chained = |lines: &[Line]| {
        guard!(lines)
            .each(|line| line.field("qty", |it| &it.qty, |qty| qty.between(1, 100)))
            .ensure()
    };
    let signup = || {
        let chain = Guard::that("A!", "name").length(3..=20).matches("[a-z0-9_]+");
        let chain =
            chain.and("ada.example.org", "email").email().and("example.org/ada", "site").url();
        let chain = chain.and(&7, "age").between(13, 130).and("hunter2", "password").sensitive();
        assert_eq!(chain.length(8..).ensure().unwrap_err().len(), 6);
    };
    assert_eq!(allocations(|| (good.validate().unwrap(), chained(&good).unwrap())), 0);
    assert_eq!(allocations(|| line(0).validate().unwrap_err()), 1);
    assert_eq!(allocations(|| Guard::that(&0, "qty").between(1, 100).ensure().unwrap_err()), 1);
    assert_eq!(allocations(signup), 1);
    assert_eq!(allocations(|| bad.validate().unwrap_err()), 7);
    assert_eq!(allocations(|| chained(&bad).unwrap_err()), 7);
}

#[test]
fn nor_does_one_with_the_everyday_methods() {
    let (name, ids, none) = (String::from("r2d2"), [3, 1, 2], None::<u8>);
    let chain = || {
        let text = guard!(name).length(4).any(char::is_numeric).all(char::is_alphanumeric);
        let text = text.none(char::is_whitespace).message_with(|it| it.to_string());
        let text = text.either(|it| it.uuid(), |it| it.custom(|_| Ok::<_, String>(())));
        #[cfg(feature = "regex")]
        let text = text.not_matches("[0-9]+");
        let text = text.computed("length", String::len, |it| it.positive().not_zero().within(1..9));
        let list = text.and(&ids, "ids").each_unique().each_unique_by(|it| it * 2);
        let list = list.exactly_one_of([("a", true), ("b", false)]).at_least_one_of([("a", true)]);
        let rest = list.and_if(false, &1, "n").negative().and(&none, "none").absent();
        let rest = rest.and(&true, "yes").is_true().and(&false, "no").is_false();
        let mut all = sguard::Collector::new();
        let ratio = all.take(rest.and(&0.5, "ratio").not_negative().between(0, 1).value());
        let port = all.take(Guard::that("80", "port").parse_then::<u16>(|it| it.within(1..)));
        assert_eq!(all.values((ratio, port)), Ok((&0.5, 80)));
    };
    assert_eq!(allocations(chain), 0);
}
