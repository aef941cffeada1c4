use sguard::{Guard, GuardError, Violation, guard};

use crate::allocations::allocations;
use crate::support::*;

fn no_markup(text: &str) -> Result<(), Violation> {
    match text.chars().find(|c| "<>".contains(*c)) {
        Some(c) => {
            Err(Violation::new("markup").message(format!("must not have {c}")).param("found", c))
        }
        None => Ok(()),
    }
}

fn policy(text: &str) -> Result<(), GuardError> {
    Guard::that(text, "").length(8..).contains('!').ensure()
}

#[test]
fn a_violation_is_a_failure_of_the_value() {
    let title = String::from("a<b");
    let chain = || guard!(title).custom(|it| no_markup(it));
    assert_eq!(shown(chain()), r#"title: must not have <, got "a<b""#);
    assert_eq!(failures(chain().code("own").bail().empty()), ["title own"]);
    assert_eq!(shown(chain().message("no").sensitive()), "title: no");
    assert_hides(guard!([&title]).sensitive().each(|it| it.custom(|it| no_markup(it))), "a<b");
    assert_eq!(allocations(|| assert!(guard!("ab").custom(no_markup).check())), 0);
}

#[test]
fn a_violation_has_keys_a_place_and_a_text_of_its_own() {
    let violation =
        || Violation::new("order").key("a").key("b").at("stay").at("").at("end").at("day");
    assert_eq!(violation().to_string(), "stay.end.day: [a]");
    assert!(violation().as_failure().keys().eq(["a", "b"]));
    assert_eq!(
        shown(Guard::that(&[7], "n").each(|n| n.custom(|_| Err(violation())))),
        "n[0].stay.end.day: [a]"
    );
}

#[test]
fn the_failures_of_a_returned_chain_are_the_values_own() {
    let chain = || Guard::that("hunter2", "password").custom(policy);
    assert_eq!(failures(chain().code("weak").bail().empty()), ["password weak"; 2]);
    assert_eq!(error(chain().fail_fast()).len(), 1);
    assert_hides(chain().sensitive(), "hunter2");
    assert_hides(Guard::that("hunter2", "").sensitive().custom(policy), "hunter2");
}

#[test]
fn an_error_of_your_own_converts() {
    struct Taken;
    impl From<Taken> for Violation {
        fn from(_: Taken) -> Self {
            Self::new("taken")
        }
    }
    assert_eq!(failures(Guard::that(&Taken, "v").custom(|_| Err(Taken))), ["v taken"]);
}

#[test]
fn an_async_rule_runs_unless_it_is_skipped() {
    let mut calls = 0;
    let mut run = |text| {
        let chain = Guard::that(text, "v").not_blank().bail();
        failures(pollster::block_on(
            chain.custom_async(|it| (calls += 1, async { no_markup(it) }).1),
        ))
    };
    assert_eq!([run("<"), run(" ")], [["v markup"], ["v not_blank"]]);
    assert_eq!(calls, 1);
}

#[test]
#[cfg(feature = "derive")]
fn the_derive_takes_functions_on_borrowed_forms_and_on_the_type() {
    use std::path::{Path, PathBuf};

    use sguard::Validate;

    fn is_sorted(items: &[u8]) -> bool {
        items.is_sorted()
    }
    fn relative(path: &Path) -> Result<(), Violation> {
        if path.is_relative() { Ok(()) } else { Err(Violation::new("relative")) }
    }
    fn whole(_: &Model) -> Result<(), Violation> {
        Err(Violation::new("whole").at("ids"))
    }
    #[derive(Validate)]
    #[guard(custom(whole))]
    struct Model {
        #[guard(custom(no_markup), satisfies("ascii", str::is_ascii))]
        title: Option<String>,
        #[guard(satisfies("sorted", is_sorted), satisfies("short", |it: &[u8]| it.len() < 2))]
        ids: Vec<u8>,
        #[guard(each(custom(relative)))]
        files: Vec<PathBuf>,
    }
    let model = Model { title: Some("<é".into()), ids: vec![2, 1], files: vec!["/".into()] };
    assert_eq!(
        failures(model.validate()),
        [
            "title markup",
            "title ascii",
            "ids sorted",
            "ids short",
            "files[0] relative",
            "ids whole"
        ]
    );
}

#[test]
fn text_is_an_error_and_stays_text() {
    let hostile = "{ $min } {0}\nforged: line";
    let borrowed = Guard::that(hostile, "a").sensitive().custom(Err::<(), _>);
    let owned = borrowed.and(&7, "b").custom(|n| Err(format!("is {n}")));
    let mut all = sguard::Collector::new();
    all.merge(owned);
    assert_eq!(all.at("c").take(Err::<u8, _>("is gone")), None);
    let error = error(all.ensure());
    assert_eq!(error.to_string(), "a: { $min } {0}\\nforged: line\nb: is 7, got 7\nc: is gone");
    assert!(error.iter().all(|it| it.code() == "custom"));
    #[cfg(feature = "i18n")]
    assert_eq!(sguard::i18n::Catalog::builtin().message(error.first(), "de"), hostile);
}
