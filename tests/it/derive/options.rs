use sguard::Validate;

use crate::support::*;

type Maybe<T> = Option<T>;

#[derive(Validate)]
struct Deep(#[guard(length(2..), required)] Maybe<Option<Maybe<Option<&'static str>>>>);

#[test]
fn rules_see_through_four_options_and_aliases() {
    for absent in [None, Some(None), Some(Some(None)), Some(Some(Some(None)))] {
        assert_eq!(failures(Deep(absent).validate()), [" required"]);
    }
    assert_eq!(failures(Deep(Some(Some(Some(Some("a"))))).validate()), [" min_length"]);
}

#[test]
fn presence_rules_see_the_option() {
    #[derive(Validate)]
    struct Model {
        #[guard(optional, not_blank, not_empty, bail, required)]
        a: Option<&'static str>,
        #[guard(empty, required_if(false))]
        b: Option<&'static str>,
        #[guard(when(true, required, message("wanted")))]
        c: Option<&'static str>,
    }
    let all = |value| shown(Model { a: value, b: value, c: value }.validate());
    assert_eq!(all(None), "a: must not be empty\nc: wanted");
    assert_eq!(all(Some("")), "a: must not be blank, got \"\"\na: must not be empty, got \"\"");
    assert_eq!(all(Some("x")), "b: must be empty, got \"x\"");
}

#[test]
fn no_option_passes_a_comparison_by_accident() {
    #[derive(Validate)]
    struct Model {
        other: Option<u8>,
        plain: u8,
        #[guard(equal_to(self.other), less_than(self.other), equal_to(self.plain), code("plain"))]
        value: Option<u8>,
    }
    let check = |value, other| failures(Model { other, plain: 1, value }.validate());
    assert_eq!(check(None, None), [""; 0]);
    assert_eq!(check(None, Some(1)), ["value equal_to"]);
    assert_eq!(check(Some(1), None), ["value equal_to"]);
    assert_eq!(check(Some(1), Some(1)), ["value less_than"]);
    assert_eq!(check(Some(2), Some(3)), ["value equal_to", "value plain"]);
}
