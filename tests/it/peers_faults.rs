//! Faults that users of other validators have met, each with its right result.

use sguard::i18n::Catalog;
use sguard::{Guard, Validate, guard};

use crate::support::*;

#[derive(Validate)]
struct Point {
    #[guard(greater_than(0))]
    x: i32,
}

#[test]
fn a_short_list_with_a_bad_item_gives_both_failures() {
    #[derive(Validate)]
    struct Path {
        #[guard(length(2..), nested)]
        points: Vec<Point>,
    }
    let path = Path { points: vec![Point { x: 0 }] };
    assert_eq!(failures(path.validate()), ["points min_count", "points[0].x greater_than"]);
}

// That an empty or misspelt rule is no silent pass is in `tests/ui/derive`.
#[test]
fn a_repeated_rule_does_not_replace_the_first() {
    #[derive(Validate)]
    struct Twice(
        #[guard(satisfies("a", |_| false), satisfies("b", |_| true), matches("x"), matches("y"))]
        &'static str,
    );
    assert_eq!(failures(Twice("y").validate()), [" a", " matches"]);
}

#[test]
fn a_rule_in_a_tuple_variant_is_on_its_own_field() {
    #[derive(Validate)]
    enum E<T> {
        A(#[guard(skip)] T, #[guard(nested)] T),
    }
    assert!(E::A(Point { x: 0 }, Point { x: 1 }).is_valid());
    assert_eq!(failures(E::A(Point { x: 1 }, Point { x: 0 }).validate()), ["A[1].x greater_than"]);
}

#[test]
fn nan_is_in_no_range() {
    assert!(!Guard::that(&f64::NAN, "").between(0.0, 1.0).check());
}

#[test]
fn large_integers_compare_and_print_exactly_in_every_language() {
    let error = error(
        Guard::that(&10_000_000_000_000_001_u64, "").less_than_or_equal(10_000_000_000_000_000),
    );
    assert_eq!(error.to_string(), "must be at most 10000000000000000, got 10000000000000001");
    let catalog = Catalog::builtin();
    assert!(
        catalog
            .languages()
            .all(|it| catalog.message(error.first(), it).contains("10000000000000000"))
    );
}

#[test]
fn an_emoji_is_one_character() {
    assert!(Guard::that("😀", "").length(..=1).check());
}

#[test]
fn text_is_cut_on_a_character_boundary() {
    let error = error(Guard::that(&format!("a{}", "я".repeat(2000)), "").empty());
    assert_eq!(error.first().actual().unwrap().to_string(), format!("a{}…", "я".repeat(255)));
}

#[test]
fn formats_are_anchored_and_not_repaired() {
    assert!(!Guard::that("xxa987fbc9-4bed-3078-cf07-9141ba07c9f3xx", "").uuid().check());
    assert!(!Guard::that("https:/example.org/a.png", "").url().check());
}

#[test]
fn nested_options_add_no_segment() {
    #[derive(Validate)]
    struct Patch {
        #[guard(length(2..))]
        name: Option<Option<&'static str>>,
    }
    let results =
        [None, Some(None), Some(Some("a"))].map(|name| failures(Patch { name }.validate()));
    assert_eq!(results, [vec![], vec![], vec!["name min_length"]]);
}

#[test]
fn neither_a_password_nor_its_confirmation_leaks() {
    #[derive(Validate)]
    struct Reset {
        #[guard(sensitive, length(8..))]
        password: &'static str,
        #[guard(equal_to(self.password))]
        again: &'static str,
    }
    assert_hides(Reset { password: "hunter2", again: "hunter3" }.validate(), "hunter");
}

#[test]
fn collection_rules_do_not_print_their_items() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct User {
        password: &'static str,
    }
    let user = || User { password: "hunter2" };
    let users = [user(), user()];
    let chain =
        guard!(users).any(|_| false).all(|_| false).none(|_| true).unique().empty().length(..1);
    assert_hides(chain.and(&users[..0], "none").contains(user()), "hunter2");
}

#[test]
fn a_flood_of_failures_is_truncated() {
    let points: Vec<_> = (0..1_000_000).map(|_| Point { x: 0 }).collect();
    let used = allocation_counter::measure(|| {
        let error = error(points.validate());
        assert_eq!((error.len(), error.is_truncated()), (1000, true));
    });
    assert!(used.bytes_max < 1_000_000, "{used:?}");
}

#[test]
fn deep_data_does_not_overflow_a_small_stack() {
    #[derive(Validate)]
    struct Link(#[guard(each(nested))] Vec<Link>);

    let mut list = (0..1_000_000).fold(Link(vec![]), |next, _| Link(vec![next]));
    let result = std::thread::scope(|threads| {
        let thread = std::thread::Builder::new().stack_size(2 << 20);
        thread.spawn_scoped(threads, || list.validate()).unwrap().join().unwrap()
    });
    // Dropping it whole would recurse.
    while let Some(next) = list.0.pop() {
        list = next;
    }
    assert_eq!(params(result), "too_deep max=128");
}

#[test]
fn paths_have_the_renamed_fields_in_declaration_order() {
    #[derive(Default, serde::Deserialize, Validate)]
    #[serde(rename_all = "camelCase")]
    struct Person {
        #[guard(not_empty)]
        first_name: String,
        #[guard(not_empty)]
        z: u8,
        #[guard(not_empty)]
        a: u8,
    }
    for _ in 0..100 {
        assert_eq!(
            failures(Person::default().validate()),
            ["firstName not_empty", "z not_empty", "a not_empty"]
        );
    }
}

#[test]
#[allow(dead_code, non_camel_case_types)]
fn generated_code_is_hygienic() {
    struct Result;
    struct Ok;
    struct Option;
    struct Some;
    struct bool;
    mod core {}
    mod sguard {}

    #[derive(Validate, ::sguard::Empty)]
    #[guard(satisfies("whole", |_| true))]
    struct Page<T = ()> {
        #[guard(not_empty)]
        r#type: u8,
        item: T,
    }
    assert_eq!(failures(Page { r#type: 0, item: () }.validate()), ["type not_empty"]);
}

#[test]
fn languages_fall_back_by_region_and_script() {
    let catalog = Catalog::builtin();
    assert_eq!(
        ["zh-CN", "zh-TW", "pt-BR", "gu"].map(|it| catalog.language(it)),
        ["zh-Hans", "zh-Hant", "pt", "en"]
    );
}

// That every code shows its limit in every language is a unit test of `i18n::builtin`.
#[test]
fn plurals_are_right() {
    let catalog = Catalog::builtin();
    let nouns = |language| {
        [1, 2, 5, 21].map(|min| {
            let text = catalog.message(error(Guard::that("", "").length(min..)).first(), language);
            text.rsplit(' ').next().unwrap().to_owned()
        })
    };
    assert_eq!(nouns("en"), ["character", "characters", "characters", "characters"]);
    assert_eq!(nouns("ru"), ["символ", "символа", "символов", "символ"]);
}
