//! Random chains around a marked secret, with every way of stopping.
//!
//! They leave out what the manual lists: the secret in a list of bounds, as a map key, or reached a
//! second time.

use proptest::collection::vec;
use proptest::prelude::*;
use sguard::{Guard, State, named};

use crate::support::*;

const SECRET: &str = "hunter2";

#[derive(Debug, PartialEq)]
struct Login {
    name: &'static str,
    password: &'static str,
}

#[derive(Clone, Debug)]
enum Step {
    /// One of the value's failing rules.
    Fail(u8),
    Bail,
    FailFast,
    MaxFailures(usize),
    When(bool, Vec<Step>),
    With(Vec<Step>),
    Either(Vec<Step>, Vec<Step>),
    /// Makes a message of all that the last failure has.
    Quote,
    /// Goes to the secret part with these steps. At the secret itself, it marks it.
    Inward(Vec<Step>),
}

fn noise() -> impl Strategy<Value = Vec<Step>> {
    let flat = || {
        prop_oneof![
            6 => (0..6_u8).prop_map(Step::Fail),
            2 => Just(Step::Bail),
            1 => Just(Step::FailFast),
            2 => Just(Step::Quote),
            1 => (1..4_usize).prop_map(Step::MaxFailures),
        ]
    };
    let scope = (any::<bool>(), vec(flat(), 0..3)).prop_map(|(runs, it)| Step::When(runs, it));
    let either = (vec(flat(), 1..3), vec(flat(), 1..3)).prop_map(|(a, b)| Step::Either(a, b));
    vec(prop_oneof![5 => flat(), 1 => scope, 2 => either], 0..3)
}

/// Steps that go inward `depth` times and then mark the value, each under some scopes.
fn marked(depth: usize) -> BoxedStrategy<Vec<Step>> {
    let inner = if depth == 0 { Just(vec![]).boxed() } else { marked(depth - 1) };
    let scopes = vec((any::<bool>(), noise(), noise()), 0..3);
    let build = |(inner, scopes, before, after): (_, Vec<_>, _, _)| {
        let step = scopes.into_iter().fold(Step::Inward(inner), |step, (with, before, after)| {
            let steps = [before, vec![step], after].concat();
            if with { Step::With(steps) } else { Step::When(true, steps) }
        });
        [before, vec![step], after].concat()
    };
    (inner, scopes, noise(), noise()).prop_map(build).boxed()
}

trait Holder: Sized {
    fn fail<'a, S: State>(guard: Guard<'a, Self, S>, rule: u8) -> Guard<'a, Self, S>;
    fn inward<'a, S: State>(guard: Guard<'a, Self, S>, steps: &[Step]) -> Guard<'a, Self, S>;
}

impl Holder for &str {
    fn fail<'a, S: State>(guard: Guard<'a, Self, S>, rule: u8) -> Guard<'a, Self, S> {
        match rule {
            0 => guard.length(20..),
            1 => guard.not_equal_to(SECRET),
            2 => guard.equal_to(named!("other")),
            3 => guard.one_of(["a"]).uuid(),
            4 => guard.merge(Guard::that(SECRET, "policy").empty()),
            _ => guard.satisfies("own", |_| false).param("n", 1),
        }
    }

    fn inward<'a, S: State>(guard: Guard<'a, Self, S>, _: &[Step]) -> Guard<'a, Self, S> {
        guard.sensitive()
    }
}

impl Holder for Login {
    fn fail<'a, S: State>(guard: Guard<'a, Self, S>, rule: u8) -> Guard<'a, Self, S> {
        match rule {
            0 => guard.field("name", |it| it.name, |name| name.empty()),
            1 => guard.not_equal_to(LOGIN),
            _ => guard.satisfies("own", |_| false),
        }
    }

    fn inward<'a, S: State>(guard: Guard<'a, Self, S>, steps: &[Step]) -> Guard<'a, Self, S> {
        guard.field("password", |it| &it.password, |it| run(it, steps))
    }
}

impl<T: Holder + std::fmt::Debug> Holder for [T; 2] {
    fn fail<'a, S: State>(guard: Guard<'a, Self, S>, rule: u8) -> Guard<'a, Self, S> {
        match rule {
            0 => guard.all(|_| false),
            1 => guard.length(3..),
            _ => guard.satisfies("own", |_| false),
        }
    }

    fn inward<'a, S: State>(guard: Guard<'a, Self, S>, steps: &[Step]) -> Guard<'a, Self, S> {
        guard.each(|it| run(it, steps))
    }
}

const LOGIN: Login = Login { name: "ada", password: SECRET };

fn run<'a, T: Holder, S: State>(guard: Guard<'a, T, S>, steps: &[Step]) -> Guard<'a, T, S> {
    steps.iter().fold(guard, |guard, step| match step {
        Step::Fail(rule) => T::fail(guard, *rule),
        Step::Bail => guard.bail(),
        Step::FailFast => guard.fail_fast(),
        Step::MaxFailures(max) => guard.max_failures(*max),
        Step::When(condition, steps) => guard.when(*condition, |it| run(it, steps)),
        Step::With(steps) => guard.with(|it, _| run(it, steps)),
        Step::Either(first, second) => guard.either(|it| run(it, first), |it| run(it, second)),
        Step::Quote => guard.message_with(|it| format!("{it:?}")),
        Step::Inward(steps) => T::inward(guard, steps),
    })
}

fn check(value: &impl Holder, steps: &[Step]) {
    let chain = run(Guard::that(value, "v"), steps);
    assert_hides(chain.and(&1, "so that it fails").empty(), SECRET);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_secret_is_in_no_form_of_the_error(steps in marked(0)) {
        check(&SECRET, &steps);
    }

    #[test]
    fn nor_is_a_secret_field_or_item(steps in marked(1)) {
        check(&LOGIN, &steps);
        check(&[SECRET; 2], &steps);
    }

    #[test]
    fn nor_one_further_in(steps in marked(2)) {
        check(&[LOGIN; 2], &steps);
        check(&[[SECRET; 2]; 2], &steps);
    }
}
