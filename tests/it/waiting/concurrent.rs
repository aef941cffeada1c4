//! How many look-ups run at once, and when they are dropped.

use std::future::ready;
use std::pin::pin;
use std::sync::mpsc;
use std::task::Poll;

use allocation_counter::measure;
use serde::Deserialize;
use sguard::input::Settings;
use sguard::{AsyncError, Later, Scope, SendFutures, Validate, ValidateAsync};

use super::pool::{Pool, Task};
use super::{listed, verdict};

#[derive(Deserialize, Validate)]
#[guard(context = Pool, async(concurrent = ctx.size))]
struct Names(#[guard(each(satisfies_async("taken", |it| ctx.is_free(it))))] Vec<String>);

fn names(all: &str) -> Names {
    Names(all.split(' ').map(Into::into).collect())
}

fn numbered(count: usize) -> Names {
    Names((0..count).map(|it| it.to_string()).collect())
}

fn told<T>(result: Option<Result<T, AsyncError>>) -> String {
    match result {
        Some(Err(AsyncError::Lookup(cause))) => format!("error: {cause}"),
        Some(result) => listed(verdict(ready(result))),
        None => "waits".into(),
    }
}

/// The look-ups that run together, if each such group ends at once.
fn waves(model: &impl ValidateAsync<AsyncContext = Pool>, size: usize) -> Vec<String> {
    let (pool, mut waves) = (Pool::new(size), Vec::new());
    let future = pin!(model.validate_async(&pool));
    let mut task = Task::new(future);
    while task.poll().is_none() {
        let running = pool.running();
        running.iter().for_each(|it| pool.end(it));
        waves.push(running.join(" "));
    }
    waves
}

#[test]
fn up_to_the_limit_run_at_once() {
    let model = names("a b c d e");
    assert_eq!(waves(&model, 2), ["a b", "c d", "e"]);
    assert_eq!(waves(&model, usize::MAX), ["a b c d e"]);
    for size in [0, 1] {
        assert_eq!(waves(&model, size), ["a", "b", "c", "d", "e"]);
    }
}

#[test]
fn a_slow_look_up_holds_up_no_other_and_keeps_its_place() {
    let (pool, mut model) = (Pool::new(3), numbered(500));
    (model.0[0], model.0[7]) = ("taken".into(), "taken too".into());
    let mut counts = Vec::new();
    let newest = |count| {
        counts.push(count);
        count - 1
    };
    assert_eq!(told(Some(pool.run(model.validate_async(&pool), newest))), "[0] taken, [7] taken");
    assert_eq!(counts, [&[3; 498][..], &[2, 1]].concat());
}

#[test]
fn a_rule_waits_only_for_those_that_could_have_it_skipped() {
    #[derive(Validate)]
    #[guard(context = Pool, async(concurrent = 9), satisfies_async("all", |_| ctx.is_free("all")))]
    struct Booking {
        #[guard(satisfies_async("sold", |it| ctx.is_free(format!("{it}@{}", self.hall))))]
        seat: u8,
        #[guard(satisfies_async("closed", |it| ctx.is_free(*it)))]
        hall: &'static str,
        #[guard(each(
            satisfies_async("unknown", |it| ctx.is_free(*it)),
            satisfies_async("banned", |it| ctx.is_free(format!("{it}2")))
        ))]
        guests: [&'static str; 3],
    }
    let booking = |hall, guest| Booking { seat: 7, hall, guests: ["a", guest, "c"] };
    assert_eq!(waves(&booking("big", "b"), 0), ["big a b c", "a2 b2 c2", "all", "7@big"]);
    assert_eq!(waves(&booking("taken", "taken!"), 0), ["taken a taken! c", "a2 c2"]);
}

#[test]
fn a_look_up_runs_among_no_more_than_its_model_allows() {
    #[derive(Validate)]
    #[guard(context = Pool)]
    struct Alone(#[guard(each(satisfies_async("taken", |it| ctx.is_free(*it))))] [&'static str; 2]);
    #[derive(Validate)]
    #[guard(context = Pool, async(?Send, concurrent = 3))]
    struct Outer {
        #[guard(each(satisfies_async("taken", |it| ctx.is_free(*it))))]
        before: [&'static str; 2],
        #[guard(nested)]
        inner: (Alone, Names),
        #[guard(each(satisfies_async("taken", |it| ctx.is_free(*it))))]
        after: [&'static str; 4],
    }
    let inner = (Alone(["x", "y"]), names("1 2 3 4 5"));
    let outer = Outer { before: ["a", "b"], inner, after: ["c", "d", "e", "f"] };
    assert_eq!(waves(&outer, 2), ["a b", "x", "y", "1 2", "3 4", "5 c", "d e f"]);
    assert_eq!(waves(&outer, 9), ["a b", "x", "y", "1 2 3", "4 5 c", "d e f"]);

    #[derive(Validate)]
    #[guard(context = Pool)]
    struct Envelope {
        #[guard(nested)]
        lists: (Vec<Names>, Alone),
        #[guard(satisfies_async("taken", |it| ctx.is_free(*it)))]
        own: &'static str,
    }
    let lists = (vec![names("1 2"), names("3 4")], Alone(["x", "y"]));
    assert_eq!(waves(&Envelope { lists, own: "a" }, 3), ["1 2 3", "4", "x", "y", "a"]);
}

#[test]
fn a_hand_written_model_names_its_limit() {
    struct ByHand([&'static str; 3]);
    sguard::must_await!(ByHand);
    impl ValidateAsync for ByHand {
        type AsyncContext = Pool;
        type Futures = SendFutures;

        fn rules_async<'a, 's>(
            &'a self,
            scope: Scope<'s>,
            pool: &'a Pool,
            later: &Later<'a>,
        ) -> Scope<'s> {
            later.concurrent(2);
            let names = scope.that(&self.0, "");
            names.each(|name| name.satisfies_later(later, "taken", |it| pool.is_free(*it))).done()
        }
    }
    assert_eq!(waves(&ByHand(["a", "b", "c"]), 0), ["a b", "c"]);
}

#[test]
fn a_dropped_request_drops_its_look_ups() {
    let (pool, model) = (Pool::new(2), names("a b c d"));
    {
        let future = pin!(model.validate_async(&pool));
        assert!(Task::new(future).poll().is_none());
        assert_eq!(pool.running(), ["a", "b"]);
    }
    assert!(pool.running().is_empty());
    assert_eq!(pool.log().asked, ["a", "b"]);
}

/// What is told and what still runs, after each of the look-ups in `ends`.
fn steps(max_failures: usize, all: &str, ends: &[&str]) -> Vec<String> {
    let (pool, settings) = (Pool::new(4), Settings::new().max_failures(max_failures));
    let future =
        pin!(settings.json_async::<Names>(serde_json::to_string(&names(all).0).unwrap(), &pool));
    let mut task = Task::new(future);
    assert!(task.poll().is_none());
    let step = |name: &&str| {
        pool.end(name);
        format!("{} ({})", told(task.poll()), pool.running().join(" "))
    };
    ends.iter().map(step).collect()
}

#[test]
fn an_error_drops_the_look_ups_that_are_running() {
    assert_eq!(steps(1000, "a b down c d", &["down"]), ["error: down ()"]);
}

#[test]
fn an_error_waits_for_earlier_look_ups_that_may_reach_the_limit() {
    assert_eq!(
        steps(1, "taken down c d e", &["down", "taken"]),
        ["waits (taken)", "[0] taken, … ()"]
    );
    assert_eq!(steps(1, "a down c d e", &["down", "a"]), ["waits (a)", "error: down ()"]);
}

#[test]
fn the_limit_of_failures_drops_the_look_ups_that_are_running() {
    assert_eq!(
        steps(2, "taken taken2 c d e f g", &["taken2", "taken"]),
        ["waits (taken c d e)", "[0] taken, [1] taken, … ()"]
    );
    // Whatever `a` gives, no look-up after `taken` is needed.
    assert_eq!(steps(1, "a taken c d e", &["taken", "a"]), ["waits (a c d)", "[1] taken, … ()"]);
}

#[test]
fn only_a_look_up_that_was_woken_is_polled() {
    let (pool, model) = (Pool::new(5000), numbered(5000));
    pool.run(model.validate_async(&pool), |count| count - 1).unwrap();
    let log = pool.log();
    assert_eq!((log.most_at_once, log.polls), (5000, 10_000));
}

#[test]
fn the_look_ups_wake_the_task_that_polled_last() {
    let (pool, model) = (Pool::new(2), names("a taken"));
    let mut future = pin!(model.validate_async(&pool));
    assert!(Task::new(future.as_mut()).poll().is_none());
    pool.end("taken");
    let mut second = Task::new(future);
    assert!(second.poll().is_none());
    pool.end("a");
    assert_eq!(told(second.poll()), "[1] taken");
}

#[test]
fn other_threads_can_wake_the_look_ups() {
    type Wakers = [mpsc::Sender<std::task::Waker>; 3];
    async fn is_even(number: usize, threads: &Wakers) -> bool {
        let mut is_first = true;
        std::future::poll_fn(|task| {
            if !std::mem::take(&mut is_first) {
                return Poll::Ready(number.is_multiple_of(2));
            }
            threads[number % 3].send(task.waker().clone()).unwrap();
            Poll::Pending
        })
        .await
    }
    #[derive(Validate)]
    #[guard(context = Wakers, async(concurrent = 32))]
    struct Even(#[guard(each(satisfies_async("odd", |it| is_even(*it, ctx))))] Vec<usize>);

    let threads = [(); 3].map(|()| {
        let (sender, wakers) = mpsc::channel();
        std::thread::spawn(move || wakers.iter().for_each(std::task::Waker::wake));
        sender
    });
    let model = Even((0..10_000).map(|it| it * 2).chain([1]).collect());
    assert_eq!(listed(verdict(model.validate_async(&threads))), "[10000] odd");
}

#[test]
fn the_memory_that_it_adds_does_not_grow_with_the_list() {
    #[derive(Validate)]
    #[guard(context = usize, async(concurrent = *ctx))]
    struct Twice(
        #[guard(each(satisfies_async("a", is_known), satisfies_async("b", is_known)))] Vec<u8>,
    );
    /// The look-up of 0 never ends.
    async fn is_known(number: &u8) -> bool {
        if *number == 0 { std::future::pending().await } else { true }
    }
    let added = |length: usize| {
        let model = Twice((0..length).map(|it| u8::from(it > 0)).collect());
        let held = |limit: usize| {
            let mut future = pin!(model.validate_async(&limit));
            measure(|| assert!(Task::new(future.as_mut()).poll().is_none())).bytes_max as i64
        };
        held(8) - held(1)
    };
    let (short, long) = (added(100), added(10_000));
    assert!(long <= short.max(20_000), "{long} against {short}");
}
