//! Look-ups side by side give the failures of one at a time, in whatever order they end.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use sguard::input::Settings;
use sguard::{AsyncError, Guard, GuardError, Validate};

use super::pool::Pool;
use crate::support::seeded;

/// One look-up, which fails each item that ends in `?`.
async fn all_known(items: &[String], pool: &Pool) -> std::io::Result<Result<(), GuardError>> {
    pool.is_free(format!("all {}", items.len())).await?;
    Ok(Guard::that(items, "").each(|it| it.not_contains("?")).ensure())
}

#[derive(Deserialize, Validate)]
#[guard(context = Pool, async(concurrent = ctx.size))]
#[guard(when(self.is_strict, fail_fast), satisfies_async("whole", |_| ctx.is_free("whole")))]
struct Order {
    is_strict: bool,
    #[guard(each(satisfies_async("sold", |it| ctx.is_free(format!("{it} in {}", self.hall.len())))))]
    seats: Vec<String>,
    #[guard(not_blank, satisfies_async("closed", |it| ctx.is_free(it)))]
    hall: String,
    #[guard(custom_async(|it| all_known(it, ctx)), each(not_blank))]
    #[guard(each(satisfies_async("a", |it| ctx.is_free(it)), satisfies_async("b", |it| ctx.is_free(it.replace('!', "taken")))))]
    #[guard(satisfies_async("set", |it| ctx.is_free(format!("set {}", it.len()))))]
    skus: Vec<String>,
    #[guard(sensitive, each_value(not_blank, satisfies_async("used", |it| ctx.is_free(it))))]
    keys: BTreeMap<String, String>,
    #[guard(nested)]
    pairs: Vec<(Line, Option<Alone>)>,
}

#[derive(Deserialize, Validate)]
#[guard(context = Pool, async(concurrent = ctx.size.min(3)))]
struct Line {
    #[guard(satisfies_async("shop", |it| ctx.is_free(it)))]
    shop: String,
    #[guard(satisfies_async("sku", |it| ctx.is_free(format!("{it} at {}", self.shop.len()))))]
    sku: String,
}

#[derive(Deserialize, Validate)]
#[guard(context = Pool)]
struct Alone(#[guard(satisfies_async("alone", |it| ctx.is_free(format!("alone {it}"))))] String);

fn order() -> impl Strategy<Value = Value> {
    let text = || {
        let ending = prop_oneof![60 => Just(""), 10 => Just("taken"), 5 => Just("?"), 5 => Just("!"), 1 => Just("down")];
        let word =
            (0..1000, ending).prop_map(|(number, ending)| json!(format!("{number}{ending}")));
        prop_oneof![60 => word, 2 => Just(json!(" ")), 1 => Just(json!(7))]
    };
    let list = || prop::collection::vec(text(), 0..5);
    let pair = (text(), text(), prop::option::weighted(0.3, text()))
        .prop_map(|(shop, sku, alone)| json!([{ "shop": shop, "sku": sku }, alone]));
    let pairs = prop::collection::vec(pair, 0..4);
    (prop::bool::weighted(0.2), list(), text(), list(), (text(), text()), pairs).prop_map(
        |(is_strict, seats, hall, skus, (a, b), pairs)| {
            json!({ "is_strict": is_strict, "seats": seats, "hall": hall, "skus": skus,
            "keys": { "a": a, "b": b }, "pairs": pairs })
        },
    )
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_failures_are_those_of_one_at_a_time(
        order in order(),
        size in 2..12_usize,
        max_failures in prop_oneof![1..6_usize, Just(1000)],
        picks in prop::collection::vec(0..60_usize, 1..20),
    ) {
        let (body, settings) = (order.to_string(), Settings::new().max_failures(max_failures));
        let run = |size| {
            let (pool, mut picks, mut is_alone) = (Pool::new(size), picks.iter().cycle(), true);
            let future = async {
                let mut read = std::pin::pin!(settings.json_async::<Order>(&body, &pool));
                std::future::poll_fn(|task| {
                    let poll = read.as_mut().poll(task);
                    let running = pool.running();
                    is_alone &= running.len() < 2 || !running.iter().any(|it| it.starts_with("alone "));
                    poll
                }).await
            };
            let result = pool.run(future, |count| picks.next().unwrap() % count);
            assert!(is_alone && pool.running().is_empty() && pool.log().most_at_once <= size);
            let mut asked = std::mem::take(&mut pool.log().asked);
            asked.sort();
            let verdict = result.map(drop).map_err(|error| match error {
                AsyncError::Invalid(error) => Some((error.is_truncated(), format!("{error:#}"), error)),
                _ => None,
            });
            (verdict, asked)
        };
        let ((expected, needed), (found, asked)) = (run(1), run(size));
        let count = expected.as_ref().err().and_then(Option::as_ref).map_or(0, |it| it.2.len());
        let is_cut_short = count >= max_failures || (count > 0 && order["is_strict"] == true);
        // A rule with several failures can reach the limit after a later look-up has given its error.
        let may_be_late = is_cut_short && body.matches('?').count() > 1 && body.contains("down");
        if !(may_be_late && found == Err(None)) {
            prop_assert_eq!(&found, &expected);
        }
        if !is_cut_short && expected != Err(None) {
            prop_assert_eq!(asked, needed);
        }
    }
}
