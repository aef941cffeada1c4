use sguard::{Guard, State, Validate};

use crate::support::*;

#[test]
fn a_bound_shows_the_name_that_the_client_sent() {
    #[derive(serde::Deserialize, Validate)]
    #[serde(rename_all_fields = "kebab-case", tag = "type")]
    enum Stay {
        Hotel {
            first_day: u8,
            #[guard(between(self.first_day, &self.limits.1), less_than(self.first_day - 1))]
            last_day: u8,
            limits: (u8, u8),
        },
    }
    assert_eq!(
        shown(Stay::Hotel { first_day: 5, last_day: 4, limits: (0, 9) }.validate()),
        "last-day: must be between first-day and limits.1, got 4 (first-day = 5) (limits.1 = 9)\n\
         last-day: must be less than 4, got 4"
    );
}

#[test]
fn secrecy_spreads_through_equality_both_ways() {
    #[derive(Validate)]
    struct Model {
        #[guard(sensitive, equal_to(self.b))]
        a: &'static str,
        #[guard(empty)]
        b: &'static str,
        #[guard(empty, starts_with(&self.b[..6]))]
        c: &'static str,
        #[guard(greater_than(self.c), one_of([self.e]))]
        d: &'static str,
        e: &'static str,
        #[guard(each(sensitive))]
        pins: [&'static str; 1],
        #[guard(one_of(self.pins))]
        pin: &'static str,
    }
    let model = Model {
        a: "secret1",
        b: "secret2",
        c: "secret3",
        d: "open",
        e: "open",
        pins: ["secret4"],
        pin: "secret5",
    };
    assert_hides(model.validate(), "secret");
    assert!(
        shown(model.validate())
            .ends_with("d: must be greater than c, got \"open\"\npin: must be one of: pins")
    );
}

#[derive(Validate)]
#[guard(with(dates), satisfies("whole", |trip| trip.end != 0), merge(self.more()))]
struct Trip {
    #[guard(less_than(9))]
    start: u8,
    end: u8,
}

fn dates<'a, S: State>(guard: Guard<'a, Trip, S>, trip: &'a Trip) -> Guard<'a, Trip, S> {
    guard.field("start", |it| &it.start, |start| start.less_than(trip.end)).field(
        "end",
        |it| &it.end,
        |end| end.greater_than(trip.start),
    )
}

impl Trip {
    fn more(&self) -> Result<(), sguard::GuardError> {
        Guard::that(&self.end, "end").not_empty().ensure()
    }
}

#[test]
fn rules_on_the_type_follow_the_fields_and_put_failures_on_them() {
    assert_eq!(
        shown(vec![Trip { start: 9, end: 0 }].validate()),
        "[0].start: must be less than 9, got 9\n[0].start: must be less than 0, got 9\n\
         [0].end: must be greater than 9, got 0\n[0]: is not valid\n[0].end: must not be empty, got 0"
    );
}

#[test]
fn a_model_is_never_recorded_whole() {
    #[derive(Debug, PartialEq, Validate)]
    #[guard(with(|it, _| it.satisfies("closure", |_| false)))]
    struct Login(&'static str);

    #[derive(Validate)]
    struct Model {
        #[guard(not_equal_to(Login("hunter2")), satisfies("before", |_| false), nested)]
        one: Login,
        #[guard(satisfies("list", |_| false), length(2..), each(nested))]
        many: Vec<Login>,
    }
    let model = Model { one: Login("hunter2"), many: vec![Login("hunter2")] };
    let error = error(model.validate());
    assert_eq!(error.len(), 6);
    assert_eq!(error.at("many").last().unwrap().params().count(), 2);
    assert!(error.to_string().contains("many: must have at least 2 items, got 1 item"));
    assert_hides(Err(error), "hunter2");
}

#[test]
fn limits_and_secrecy_on_the_type_cover_its_fields_and_bail_waits_for_them() {
    #[derive(Validate)]
    #[guard(bail, satisfies("whole", |_| false), sensitive, max_failures(2))]
    struct Model(#[guard(each(empty))] [u8; 3]);
    assert_eq!(shown(Model([0, 7, 0]).validate()), "[1]: must be empty");
    assert_eq!(failures(Model([0; 3]).validate()), [" whole"]);
    assert!(error(Model([1; 3]).validate()).is_truncated());
}

#[test]
fn a_type_cannot_raise_its_callers_limits() {
    #[derive(Validate)]
    #[guard(max_depth(1000), max_failures(9))]
    struct Tree(#[guard(empty)] u8, #[guard(nested)] Option<Box<Tree>>);
    let tree = |value| (1..200).fold(Tree(value, None), |it, _| Tree(value, Some(it.into())));
    let (good, bad) = (tree(0), tree(1));
    assert!(good.is_valid());
    assert_eq!(params(Guard::that(&good, "").max_depth(4).nested()), "too_deep max=4");
    assert!(Guard::that(&good, "").max_depth(4).max_depth(200).nested().check());
    let kept = |max| error(Guard::that(&bad, "").max_failures(max).nested()).len();
    assert_eq!([kept(3), kept(20)], [3, 9]);
}
