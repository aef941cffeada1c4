use proptest::test_runner::{Config, RngSeed};
use sguard::GuardError;

pub use sguard::testing::assert_failures;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// What a chain or a result displays as, or `ok`.
pub fn shown(chain: impl Into<Result<(), GuardError>>) -> String {
    chain.into().map_or_else(|error| error.to_string(), |()| "ok".into())
}

#[track_caller]
pub fn error(chain: impl Into<Result<(), GuardError>>) -> GuardError {
    chain.into().expect_err("the chain passed")
}

/// Each failure as `path code`, in order.
pub fn failures(chain: impl Into<Result<(), GuardError>>) -> Vec<String> {
    let error = chain.into().err();
    error.iter().flatten().map(|it| format!("{} {}", it.path(), it.code())).collect()
}

/// The first failure's code and parameters, as `code name=value`.
#[track_caller]
pub fn params(chain: impl Into<Result<(), GuardError>>) -> String {
    let error = error(chain);
    let params = error.first().params().map(|(name, value)| format!(" {name}={value}"));
    params.fold(error.first().code().to_owned(), |all, next| all + &next)
}

/// Asserts that `secret` is in none of the forms that an error can take.
#[track_caller]
pub fn assert_hides(chain: impl Into<Result<(), GuardError>>, secret: &str) {
    let error = error(chain);
    let mut forms = format!("{error}\n{error:?}");
    for failure in &error {
        forms += &format!("{failure:#} {} {}", failure.message(), failure.path().pointer());
    }
    #[cfg(feature = "serde")]
    forms.push_str(&serde_json::to_string(&error.report().with_values()).unwrap());
    assert!(!forms.contains(secret), "{secret:?} is in {forms}");
}
