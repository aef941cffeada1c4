//! The same work through sguard, plain `if` statements and four other validators.
//!
//! Every run includes dropping the error. Lengths count characters everywhere.

mod contenders;
mod customers;

use std::fmt::Display;
use std::hint::black_box;

use contenders::*;
use divan::Bencher;

fn main() {
    divan::main();
}

/// Checks that `validate` finds exactly `failures`, and then times it.
fn time<C: Contender, M: Sync>(
    bencher: Bencher,
    model: M,
    failures: usize,
    validate: impl Fn(&M) -> Result<(), C::Error> + Sync,
) {
    assert_eq!(validate(&model).map_or_else(|error| C::count(&error), |()| 0), failures);
    bencher.bench(|| drop(black_box(validate(black_box(&model)))));
}

macro_rules! workloads {
    ($($name:ident: $validate:ident($model:expr), $failures:literal, $calls:literal;)+) => {$(
        #[divan::bench(
            types = [Chain, Derive, Ifs, Garde, Validator, Validify, Wary],
            sample_count = 100,
            sample_size = $calls,
        )]
        fn $name<C: Contender>(bencher: Bencher) {
            time::<C, _>(bencher, $model, $failures, C::$validate);
        }
    )+};
}

workloads! {
    line_valid: line(C::new_line("SKU-1042", 3, 19.99)), 0, 2000;
    line_1_failure: line(C::new_line("SKU-1042", 0, 19.99)), 1, 500;
    signup_valid: signup(good_signup::<C>()), 0, 200;
    signup_6_failures: signup(bad_signup::<C>()), 6, 100;
    order_valid: order(order::<C>(3)), 0, 2;
    order_100_failures: order(order::<C>(0)), 100, 2;
}

fn good_signup<C: Contender>() -> C::Signup {
    C::new_signup("ada_lovelace", "ada@example.org", "https://example.org/ada", 36, "correct horse")
}

fn bad_signup<C: Contender>() -> C::Signup {
    C::new_signup("A!", "ada.example.org", "example.org/ada", 7, "hunter2")
}

/// 1,000 lines, of which every tenth has this quantity.
fn order<C: Contender>(tenth_qty: u32) -> C::Order {
    let line =
        |n| C::new_line(&format!("SKU-{n:04}"), if n % 10 == 0 { tenth_qty } else { 3 }, 19.99);
    C::new_order((0..1000).map(line).collect())
}

/// Validating, and then writing all failures as English text.
#[divan::bench_group(sample_count = 100, sample_size = 10)]
mod rendered {
    use super::*;

    fn time<E: Display>(
        bencher: Bencher,
        lines: usize,
        validate: impl Fn() -> Result<(), E> + Sync,
    ) {
        let run = || validate().unwrap_err().to_string();
        assert_eq!(run().lines().count(), lines);
        bencher.bench(|| drop(black_box(run())));
    }

    #[divan::bench(types = [Derive, Garde])]
    fn line_rendered<C: Contender<Error: Display>>(bencher: Bencher) {
        let line = C::new_line("SKU-1042", 0, 19.99);
        time(bencher, 1, || C::line(black_box(&line)));
    }

    #[divan::bench(types = [Derive, Garde])]
    fn signup_rendered<C: Contender<Error: Display>>(bencher: Bencher) {
        let signup = bad_signup::<C>();
        time(bencher, 6, || C::signup(black_box(&signup)));
    }

    #[divan::bench(types = [Derive, Garde], sample_size = 2)]
    fn order_rendered<C: Contender<Error: Display>>(bencher: Bencher) {
        let order = super::order::<C>(0);
        time(bencher, 100, || C::order(black_box(&order)));
    }

    #[divan::bench(types = [Derive])]
    fn signup_through_catalog<C: Contender<Error = sguard::GuardError>>(bencher: Bencher) {
        let (signup, catalog) = (bad_signup::<C>(), sguard::i18n::Catalog::builtin());
        let run = || {
            let error = C::signup(black_box(&signup)).unwrap_err();
            error.iter().map(|failure| catalog.message(failure, "de")).collect::<Vec<_>>()
        };
        assert_eq!(run()[0], "muss mindestens 3 Zeichen haben");
        bencher.bench(|| drop(black_box(run())));
    }
}
