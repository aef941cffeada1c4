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

#[test]
fn an_option_behind_a_pointer_and_an_optional_of_your_own_work_alike() {
    enum Patch<T> {
        Absent,
        Set(T),
    }
    impl<T> sguard::Optional for Patch<T> {
        type Inner = T;

        fn inner(&self) -> Option<&T> {
            if let Self::Set(value) = self { Some(value) } else { None }
        }
    }
    #[derive(Validate)]
    struct Model<'a> {
        #[guard(required)]
        within: Option<Box<Option<u8>>>,
        #[guard(required, less_than(5))]
        boxed: Box<Option<u8>>,
        #[guard(one_of([1, 2]))]
        borrowed: &'a Option<u8>,
        #[guard(required, satisfies("small", |n| *n < 5))]
        patch: Patch<u8>,
    }
    let all = |value: Option<u8>| {
        let (boxed, patch) = (Box::new(value), value.map_or(Patch::Absent, Patch::Set));
        failures(Model { within: Some(boxed.clone()), boxed, borrowed: &value, patch }.validate())
    };
    assert_eq!(all(None), ["within required", "boxed required", "patch required"]);
    assert_eq!(all(Some(7)), ["boxed less_than", "borrowed one_of", "patch small"]);
    assert_eq!(all(Some(1)), [""; 0]);
}

#[test]
fn a_closure_sees_the_pointer_until_a_rule_needs_the_value() {
    #[derive(Validate)]
    struct Model<'a> {
        #[guard(satisfies("some", |it| it.is_some()))]
        whole: &'a Option<u8>,
        #[guard(required, satisfies("some", |it| it.is_some()))]
        both: Option<Box<Option<u8>>>,
        #[guard(optional, satisfies("small", |n| *n < 5))]
        inside: &'a Option<u8>,
    }
    let model = Model { whole: &None, both: Some(Box::new(None)), inside: &Some(7) };
    assert_eq!(
        failures(model.validate()),
        ["whole some", "both required", "both some", "inside small"]
    );
}
