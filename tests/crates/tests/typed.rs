//! The types of other crates that say what they want.

use std::fmt::Debug;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use sguard::{GuardError, Validate, input};

#[derive(Debug, Deserialize, Validate)]
#[expect(dead_code, reason = "the fields only have to deserialize")]
struct Plain<T> {
    #[guard(skip)]
    field: T,
    #[guard(skip)]
    other: Option<bool>,
}

#[derive(Debug, Deserialize, Validate)]
#[expect(dead_code, reason = "the fields only have to deserialize")]
struct Flat<T> {
    #[serde(flatten)]
    #[guard(skip)]
    inner: Plain<Option<T>>,
}

fn expects<T: DeserializeOwned + Debug>(expected: &str) {
    let check = |error: GuardError| {
        let (failure, name) = (error.first(), std::any::type_name::<T>());
        let said = failure.param("expected").and_then(|it| it.as_str());
        assert_eq!(
            (error.len(), failure.code(), said),
            (1, "wrong_type", Some(expected)),
            "{name}"
        );
        assert!(!format!("{error} {error:?}").contains("SECRET"), "{name}");
    };
    for json in [r#"{"field":"SECRET","other":false}"#, r#"{"field":true}"#] {
        check(input::from_json::<Plain<T>>(json).unwrap_err());
        check(input::from_json::<Flat<T>>(json).unwrap_err());
    }
    check(input::from_form::<Plain<Vec<T>>>("field=SECRET").unwrap_err());
    check(input::from_form::<Flat<T>>("field=SECRET&other=0").unwrap_err());
}

#[derive(Debug, Deserialize)]
#[expect(dead_code, reason = "it only has to refuse")]
struct Rfc3339(#[serde(with = "time::serde::rfc3339")] time::OffsetDateTime);

#[test]
fn dates_and_times() {
    expects::<chrono::NaiveDate>("date");
    expects::<chrono::NaiveTime>("time");
    expects::<chrono::NaiveDateTime>("date_time");
    expects::<chrono::DateTime<chrono::Utc>>("date_time");
    expects::<time::Date>("date");
    expects::<time::Time>("time");
    expects::<time::PrimitiveDateTime>("date_time");
    expects::<time::OffsetDateTime>("date_time");
    expects::<Rfc3339>("date_time");
    expects::<jiff::civil::Date>("date");
    expects::<jiff::civil::Time>("time");
    expects::<jiff::civil::DateTime>("date_time");
    expects::<jiff::Timestamp>("date_time");
    expects::<jiff::Zoned>("date_time");
}

#[test]
fn names_addresses_and_amounts() {
    expects::<uuid::Uuid>("uuid");
    expects::<url::Url>("url");
    expects::<rust_decimal::Decimal>("number");
    expects::<IpAddr>("ip");
    expects::<Ipv4Addr>("ipv4");
    expects::<Ipv6Addr>("ipv6");
}

#[test]
fn a_type_that_checks_more_than_its_inner_one_is_not_taken_for_that() {
    #[derive(Debug, Deserialize)]
    #[serde(try_from = "url::Url")]
    struct Https;
    impl TryFrom<url::Url> for Https {
        type Error = &'static str;

        fn try_from(url: url::Url) -> Result<Self, &'static str> {
            if url.scheme() == "https" { Ok(Self) } else { Err("not https") }
        }
    }
    let error = input::from_json::<Plain<Https>>(r#"{"field":"http://example.org"}"#).unwrap_err();
    assert_eq!(error.to_string(), "field: has the wrong type or form");
}
