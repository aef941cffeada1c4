use std::net::IpAddr;
use std::num::{NonZeroI8, NonZeroU8};
use std::str::FromStr;

use sguard::{Collector, Guard, GuardError, guard};

use crate::support::*;

/// It asks for nothing but `FromStr`, as a user's generic function would.
fn parsed<U: FromStr>(text: &str) -> Result<U, GuardError> {
    Guard::that(text, "").parse()
}

fn said<U: FromStr>(text: &str) -> String {
    parsed::<U>(text).map_or_else(|it| it.first().message(), |_| "ok".into())
}

#[test]
fn a_number_gets_the_readers_codes_and_words() {
    let retries = Guard::that("3x", "retries").parse::<u32>().map(drop);
    assert_eq!(shown(retries.clone()), r#"retries: must be a whole number, got "3x""#);
    assert_eq!(params(retries), "wrong_type expected=integer");
    assert_eq!(params(parsed::<i8>("128").map(drop)), "out_of_range min=-128 max=127");
    for text in ["", " 7", "1.0", "+", "٣"] {
        assert_eq!(said::<i64>(text), "must be a whole number");
    }
    assert_eq!(said::<u8>("-1"), "must be between 0 and 255");
    assert_eq!(said::<u128>(&"9".repeat(40)), format!("must be between 0 and {}", u128::MAX));
    assert_eq!(said::<NonZeroU8>("0"), "must be between 1 and 255");
    assert_eq!(said::<NonZeroI8>("0"), "is out of range");
    for text in ["x", "NaN", "inf", "-infinity"] {
        assert_eq!([said::<f32>(text), said::<f64>(text)], ["must be a number"; 2]);
    }
    assert_eq!([said::<f32>("1e39"), said::<f64>("1e39")], ["is out of range", "ok"]);
    assert_eq!(said::<bool>("yes"), "must be true or false");
    assert_eq!((parsed("+7"), parsed("-0.5")), (Ok(7_u8), Ok(-0.5)));
}

#[test]
fn another_types_error_is_not_passed_on() {
    struct Quoting;
    impl FromStr for Quoting {
        type Err = String;
        fn from_str(text: &str) -> Result<Self, String> {
            Err(format!("cannot read {text}"))
        }
    }
    assert_eq!(said::<Quoting>("hunter2"), "has the wrong type or form");
    assert_eq!(parsed("::1"), Ok(IpAddr::from(std::net::Ipv6Addr::LOCALHOST)));
    let secret = || Guard::that("hunter2", "pin").length(8..).sensitive();
    assert_hides(secret().parse::<Quoting>().map(drop), "hunter2");
    assert_eq!(
        shown(secret().parse::<u32>().map(drop)),
        "pin: must have at least 8 characters\npin: must be a whole number"
    );
}

#[test]
fn it_is_the_last_rule_of_its_chain() {
    let (blank, none) = (String::new(), None::<String>);
    assert_failures(&guard!(blank).not_blank().bail().parse::<u8>(), &[("blank", "not_blank")]);
    assert_failures(
        &guard!(blank).not_blank().and("7", "n").parse::<u8>(),
        &[("blank", "not_blank")],
    );
    assert_failures(&guard!(none).required().parse::<u8>(), &[("none", "required")]);
    assert_failures(&guard!(none).optional().parse::<u8>(), &[("none", "required")]);
    assert_eq!(guard!(blank).parse::<u8>().unwrap_err().location().unwrap().line(), line!());
}

#[test]
fn several_values_give_one_answer() {
    let read = |port, host| {
        let mut all = Collector::new();
        let port = all.take(Guard::that(port, "port").parse::<u16>());
        let host = all.at("db").take(Guard::that(host, "host").hostname().value());
        all.values((port, host))
    };
    assert_eq!(read("80", "db"), Ok((80, "db")));
    assert_failures(&read("x", "d b"), &[("port", "wrong_type"), ("db.host", "hostname")]);
    assert_failures(&Collector::new().values(None::<u8>), &[("", "required")]);
    assert_eq!(crate::allocations::allocations(|| read("80", "db")), 0);
}

#[test]
fn the_parsed_value_has_rules_and_the_texts_secrecy() {
    let port = |text| -> Result<u16, GuardError> {
        Guard::that(text, "port").length(..=5).parse_then(|it| it.within(1024..).multiple_of(2))
    };
    assert_eq!(port("8080"), Ok(8080));
    assert_failures(
        &port("000081"),
        &[("port", "max_length"), ("port", "within"), ("port", "multiple_of")],
    );
    assert_failures(&port("x"), &[("port", "wrong_type")]);

    let pin = || Guard::that("7777", "pin").length(6);
    assert_hides(pin().sensitive().parse_then::<u32>(|it| it.less_than(5)).map(drop), "7777");
    assert_hides(pin().parse_then::<u32>(|it| it.less_than(5).sensitive()).map(drop), "7777");
}
