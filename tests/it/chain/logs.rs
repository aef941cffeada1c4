//! What an error tells the person who reads a log.

use sguard::{Collector, Guard, GuardError, NoContext, Scope, Valid, Validate, Violation};

#[test]
fn the_location_is_the_call_that_ended_the_chain() {
    #[derive(Debug)]
    struct Model;
    impl Validate for Model {
        type Context = NoContext;
        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope.that(&0, "n").not_empty().done()
        }
    }
    macro_rules! assert_here {
        ($result:expr) => {
            let error: GuardError = $result.unwrap_err();
            assert_eq!(error.location().map(|it| (it.file(), it.line())), Some((file!(), line!())));
        };
    }
    let chain = || Guard::that("", "name").not_blank();
    let collector = || {
        let mut all = Collector::new();
        all.merge(chain().ensure());
        all
    };
    assert_here!(chain().ensure());
    assert_here!(chain().value());
    assert_here!(chain().or_else_err(|it| it));
    assert_here!(chain().on_success(|| ()).on_failure(|_| ()).ensure());
    assert_here!(Into::<Result<(), GuardError>>::into(chain()));
    assert_here!(Guard::that(&(), "").merge(collector().ensure()).ensure());
    assert_here!(collector().ensure());
    assert_here!(collector().on_outcome(|_| ()).or_else_err(|it| it));
    assert_here!(Model.validate());
    assert_here!([Model].validate_mut());
    assert_here!(Valid::new(Model));
    assert_eq!(GuardError::from(Violation::new("own")).location(), None);
}

#[test]
fn the_location_is_for_the_log_alone() {
    let (first, second) = (Guard::that(&0, "n").not_empty(), Guard::that(&0, "n").not_empty());
    let (first, second) = (first.ensure().unwrap_err(), second.ensure().unwrap_err());
    assert_ne!(first.location(), second.location());
    assert_eq!(first, second);
    assert!(!format!("{first} {first:?} {:#}", first.without_values()).contains(".rs"));
    #[cfg(feature = "serde")]
    {
        let json = serde_json::to_string(&first.report().with_values()).unwrap();
        assert!(!json.contains(".rs"));
        assert_eq!(serde_json::from_str::<GuardError>(&json).unwrap().location(), None);
    }
}

#[test]
fn under_goes_by_whole_segments() {
    let mut all = Collector::new();
    all.add(Violation::new("root"));
    all.at("lines").add(Violation::new("list"));
    all.at("lines").index(1).at("qty").add(Violation::new("one"));
    all.at("lines").index(10).add(Violation::new("ten"));
    all.at("lines_total").add(Violation::new("total"));
    all.at("lines.x").add(Violation::new("dotted"));
    all.at("map").key("a.b").at("n").add(Violation::new("key"));
    let error = all.ensure().unwrap_err();
    let under = |path| error.under(path).map(|it| it.code()).collect::<Vec<_>>().join(" ");
    assert_eq!(under("lines"), "list one ten");
    assert_eq!(under("lines[1]"), "one");
    assert_eq!(under("lines[1].qty"), "one");
    assert_eq!(under("lines.x"), "dotted");
    assert_eq!(under(r#"map["a.b"]"#), "key");
    assert_eq!(error.under("").count(), error.len());
    for path in ["line", "lines[", "lines[1", "lines[1].", "lines[1].qty.x", r#"map["a"#] {
        assert_eq!(under(path), "", "{path}");
    }
}

/// The lines of `{:#}`, but for the location.
fn detailed(result: Result<(), GuardError>) -> String {
    let error = result.unwrap_err();
    let ending = format!("\n(checked at {})", error.location().unwrap());
    let text = format!("{error:#}").strip_suffix(&ending).unwrap().to_owned();
    assert_eq!(text.lines().next().unwrap(), format!("{:#}", error.first()));
    text
}

#[test]
fn the_alternate_form_adds_what_a_message_leaves_out() {
    let stock = 5;
    let chain = Guard::that(&[1, 7, 7], "ids").all(|n| *n < 5).unique().length(..=2);
    let chain = chain.and(&1, "n").between(2, 9).greater_than(sguard::named!(stock));
    let chain = chain.between(2, 9).message("is 2 small").param("hint\n", "a\nb");
    let chain =
        chain.and("x", "id").uuid().either(|it| it.length(2..=3), |it| it.all(char::is_numeric));
    assert_eq!(
        detailed(chain.ensure()),
        r#"ids: must have only items that meet the condition, got 7 (index = 1)
ids: must not have duplicates, got 7 (index = 2)
ids: must have at most 2 items, got 3 items (length = 3)
n: must be between 2 and 9, got 1
n: must be greater than stock, got 1 (stock = 5)
n: is 2 small, got 1 (min = 2) (max = 9) (hint\n = "a\nb")
id: must be a valid UUID (it is too short), got "x"
id: must have at least 2 characters, or must have only characters that meet the condition, got "x" (max = 3) (length = 1) (index = 0) (unit = "characters")"#
    );
    #[cfg(feature = "regex")]
    assert_eq!(
        detailed(Guard::that("A", "slug").matches("[a-z]+").ensure()),
        r#"slug: is not in the required format, got "A" (pattern = "[a-z]+")"#
    );
}
