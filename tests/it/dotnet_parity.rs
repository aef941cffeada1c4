//! What SGuard and SGuard.DataAnnotations do for .NET, by their own names.
//!
//! Replacing every message in one place is in `tests/install.rs`, and the web API in `web`.

use sguard::i18n::Catalog;
use sguard::{
    Collation, Empty, Guard, GuardError, GuardOutcome, State, Validate, guard, is, named,
};

use crate::support::*;

#[test]
fn is_returns_a_bool_and_throw_if_returns_early() {
    fn half(n: u8) -> Result<u8, GuardError> {
        guard!(n).multiple_of(2).ensure()?;
        Ok(n / 2)
    }
    assert!(is::between(&5, 1, 9) && Guard::that(&5, "").between(1, 9).check());
    assert_eq!((half(4), half(3).is_err()), (Ok(2), true));
}

#[test]
fn null_or_empty() {
    let nil = [0_u8; 16];
    assert_eq!(
        failures(Guard::that("", "text").not_empty().and(&nil, "id").not_default()),
        ["text not_empty", "id not_default"]
    );
}

#[test]
fn null_or_empty_with_a_selector_finds_a_null_anywhere_on_the_way() {
    struct Order(Option<Customer>);
    struct Customer(Option<&'static str>);
    let check = |order: Order| {
        failures(guard!(order).field(
            "customer",
            |it| &it.0,
            |customer| {
                customer.required().field("name", |it| &it.0, |name| name.required().not_empty())
            },
        ))
    };
    assert_eq!(check(Order(None)), ["order.customer required"]);
    assert_eq!(check(Order(Some(Customer(None)))), ["order.customer.name required"]);
    assert_eq!(check(Order(Some(Customer(Some(""))))), ["order.customer.name not_empty"]);
}

#[test]
fn an_object_is_empty_if_all_its_properties_are_and_it_has_some() {
    #[derive(Empty)]
    struct Inner(Option<u8>);
    #[derive(Empty)]
    struct Outer(Inner, String);
    #[derive(Empty)]
    struct Nothing {}
    assert_eq!(
        shown(Guard::that(&Outer(Inner(None), String::new()), "").not_empty()),
        "must not be empty"
    );
    assert!(is::not_empty(&Nothing {}));
}

#[test]
fn throw_if_names_the_bad_condition() {
    let throws =
        |rule: fn(Guard<'_, u8>) -> Guard<'_, u8>| [4, 5, 6].map(|n| !rule(guard!(n)).check());
    assert_eq!(throws(|n| n.not_between(5, 5)), [false, true, false], "Between");
    assert_eq!(throws(|n| n.greater_than_or_equal(5)), [true, false, false], "LessThan");
    assert_eq!(throws(|n| n.greater_than(5)), [true, true, false], "LessThanOrEqual");
    assert_eq!(throws(|n| n.less_than_or_equal(5)), [false, false, true], "GreaterThan");
    assert_eq!(throws(|n| n.less_than(5)), [false, true, true], "GreaterThanOrEqual");
}

#[test]
fn any_and_all() {
    let (items, odd) = ([1, 2], |n: &u8| n % 2 == 1);
    assert!(is::any(&items, odd) && !is::all(&items, odd));
    assert!(!guard!(items).none(odd).check(), "ThrowIf.Any");
    assert!(guard!(items).any(|n| !odd(n)).check(), "ThrowIf.All");
}

#[test]
fn the_six_string_comparisons() {
    let modes = [
        Collation::ordinal(),
        Collation::ignore_case(),
        Collation::locale("und").unwrap(),
        Collation::locale_ignore_case("und").unwrap(),
        Collation::locale("sv").unwrap(),
        Collation::locale_ignore_case("sv").unwrap(),
    ];
    let on = |mode| Guard::that("ä", "").collate(mode);
    assert_eq!(
        modes.each_ref().map(|it| on(it).equal_to("Ä").check()),
        [false, true, false, true, false, true]
    );
    assert_eq!(
        modes.each_ref().map(|it| on(it).less_than("z").check()),
        [false, false, true, true, false, false]
    );
}

#[test]
fn callbacks_combine_and_swallow_exceptions() {
    let mut outcomes = Vec::new();
    let chain = Guard::that(&0, "").not_empty().on_failure(|_| panic!("swallowed"));
    assert!(!chain.on_outcome(|it| outcomes.push(it)).on_success(|| outcomes.clear()).check());
    assert_eq!(outcomes, [GuardOutcome::Failure]);
}

#[test]
fn own_exceptions() {
    #[derive(Debug, thiserror::Error)]
    enum Own {
        #[error("instance")]
        Instance,
        #[error("{0} failures")]
        Arguments(usize),
        #[error("converted")]
        Converted(#[from] GuardError),
    }
    let chain = || Guard::that(&0, "").not_empty();
    let converted = || Ok(chain().ensure()?);
    let all = [
        chain().or_else_err(|_| Own::Instance),
        chain().or_else_err(|it| Own::Arguments(it.len())),
        converted(),
    ];
    assert_eq!(all.map(|it| it.unwrap_err().to_string()), ["instance", "1 failures", "converted"]);
}

#[test]
fn caller_argument_expressions_and_exception_data() {
    let (order, limit) = ((7, ()), 5);
    let error = error(guard!(order.0).less_than(named!(limit + 1)));
    assert_eq!(error.to_string(), "order[0]: must be less than limit + 1, got 7 (limit + 1 = 6)");
    assert_eq!(params(Err(error)), "less_than max=6");
}

#[test]
fn a_pattern_is_compiled_once_for_all_threads() {
    let bytes =
        || allocation_counter::measure(|| assert!(is::matches("é", r"\w{1,9}"))).bytes_total;
    // Other tests may push the pattern out of the cache, but not every time.
    let (first, later) = (bytes(), [(); 5].map(|()| std::thread::spawn(bytes).join().unwrap()));
    assert!(later.iter().any(|later| later * 2 < first), "{first} and {later:?}");
}

fn rules<'a, S: State>(guard: Guard<'a, Form, S>, _: &Form) -> Guard<'a, Form, S> {
    guard.field("whole", |it| &it.high, |high| high.less_than(9))
}

#[derive(Validate)]
#[guard(with(rules))]
struct Form {
    #[guard(required, not_blank)]
    required: Option<&'static str>,
    #[guard(utf16_length(..=1))]
    string_length: &'static str,
    #[guard(matches("x"), email, phone, url, credit_card)]
    formats: &'static str,
    #[guard(not_empty, length(1..))]
    required_collection: Vec<u8>,
    #[guard(each(between(1, 5)), key("item"), all(|it| *it > 0))]
    items: [u8; 2],
    #[guard(required_if(self.high > 0), when(self.high > 0, not_blank))]
    required_if: Option<&'static str>,
    #[guard(required_if(self.high <= 0))]
    inverted: Option<u8>,
    #[guard(equal_to(self.high), between(self.high, self.high), between_exclusive(0, self.high))]
    #[guard(greater_than(self.high), less_than(self.high))]
    low: i8,
    high: i8,
}

#[test]
fn data_annotations() {
    let form = Form {
        required: Some(" "),
        string_length: "😀",
        formats: "?",
        required_collection: vec![],
        items: [0, 0],
        required_if: Some(" "),
        inverted: None,
        low: 0,
        high: 9,
    };
    assert!(!form.is_valid());
    assert_eq!(
        failures(form.validate()).join(", "),
        "required not_blank, string_length max_length, formats matches, formats email, formats phone, \
         formats url, formats credit_card, required_collection not_empty, required_collection min_count, \
         items[0] between, items[1] between, items all, required_if not_blank, low equal_to, low between, \
         low between_exclusive, low greater_than, whole less_than"
    );
    let absent = error(Form { required: None, required_if: None, ..form }.validate());
    assert_eq!(absent.iter().filter(|it| it.code() == "required").count(), 2);
    assert_eq!(absent.iter().filter(|it| it.keys().eq(["item"])).count(), 2);
}

#[test]
fn seven_languages_and_keys_with_fallbacks() {
    let catalog = Catalog::builtin().with_messages("sv", "second = andra").unwrap();
    let blank = || Guard::that("", "").not_blank();
    let texts = ["en", "tr", "de", "fr", "ru", "ja", "hi"]
        .map(|it| catalog.message(error(blank()).first(), it));
    assert_eq!(std::collections::BTreeSet::from(texts).len(), 7);
    let own = || blank().code("own").key("first");
    let said = [own().key("second"), own().message("text"), own()]
        .map(|it| catalog.message(error(it).first(), "sv"));
    assert_eq!(said, ["andra", "text", "[first]"]);
}

#[test]
fn where_we_differ_on_purpose() {
    assert!(!is::less_than(&f64::NAN, 1.0));
    assert!(is::less_than("B", "a"));
    assert!(!is::email(" a@b") && !is::phone("1") && !is::credit_card(""));
    assert!(Guard::that(&None::<Vec<u8>>, "").optional().length(1..).check());
    assert_eq!(error(Guard::that("", "").not_blank().length(1..)).len(), 2);
    assert!(!is::not_between(&0, 9, 1));
}
