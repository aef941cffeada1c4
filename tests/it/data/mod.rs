use std::collections::BTreeMap;

use serde_json::{Value, json};
use sguard::data::Problem;
use sguard::{Guard, GuardError, Valid, Validate, guard, named};

use crate::support::*;

/// Written by format version 1. Every later version must read it to `sample()`: never edit it.
const STORED: &str = include_str!("version1.json");

fn sample() -> GuardError {
    let (prices, stock, password) = (BTreeMap::from([("a/b", [u128::MAX])]), -5_i64, "hunter2");
    let chain = guard!(prices)
        .max_failures(7)
        .each_value(|it| it.each(|n| n.between(1 << 53, (1 << 53) - 1)));
    let chain = chain.and(&f64::NAN, "ratio").between(0.5, f64::INFINITY);
    let chain =
        chain.and(&0_i64, "qty").less_than(named!(stock)).key("a").key("b").message("too many");
    let chain = chain.and("hunter3", "again").sensitive().equal_to(named!(password));
    let chain = chain.and(&(1, 2), "").equal_to((3, 4)).param("flag", true).param("whole", 2.0);
    let long = "é".repeat(300);
    error(chain.and(&long, "text").byte_length(..9).and("x", "host").ip().empty())
}

#[test]
fn the_stored_sample_is_read_whole_and_still_written() {
    assert_eq!(serde_json::from_str::<GuardError>(STORED).unwrap(), sample());
    let written = serde_json::to_value(sample().report().with_values()).unwrap();
    assert_eq!(written, serde_json::from_str::<Value>(STORED).unwrap());
}

#[test]
fn values_are_left_out_unless_asked_for() {
    let text = serde_json::to_string(&sample()).unwrap();
    assert!(!text.contains("actual") && !text.contains("-5") && !text.contains("hunter"), "{text}");
    let read: GuardError = serde_json::from_str(&text).unwrap();
    assert_eq!(serde_json::to_string(&read).unwrap(), text);
    assert!(read.iter().map(|it| it.message()).eq(sample().iter().map(|it| it.message())));
}

#[test]
#[cfg(feature = "i18n")]
fn a_client_translates_what_it_knows_and_keeps_the_senders_message_for_the_rest() {
    let failure =
        |code| json!({ "segments": [], "code": code, "message": "from the server", "later": 1 });
    let sent = json!({ "version": 1, "failures": [failure("required"), failure("taken")] });
    let read = serde_json::from_value::<GuardError>(sent).unwrap();
    let (merged, catalog) =
        (error(Guard::that("x", "").merge(Err(read))), sguard::i18n::Catalog::builtin());
    assert!(
        merged
            .iter()
            .map(|it| catalog.message(it, "de"))
            .eq(["ist erforderlich", "from the server"])
    );
}

#[test]
#[cfg(feature = "i18n")]
fn the_senders_fallback_is_translated() {
    let sent = serde_json::to_value(error(Guard::that("", "").satisfies("x", |_| false))).unwrap();
    let read: GuardError = serde_json::from_value(sent).unwrap();
    assert_eq!(sguard::i18n::Catalog::builtin().message(read.first(), "de"), "ist ungültig");
}

#[test]
fn what_is_not_an_error_is_refused() {
    let with = |params| json!({ "version": 1, "failures": [{ "segments": [], "code": "x", "params": params }] });
    for (document, cause) in [
        (json!({ "version": 1, "failures": [] }), "at least one failure"),
        (json!({ "version": 2, "failures": [] }), "needs a newer sguard"),
        (with(json!({ "n": { "integer": "1x" } })), "a number is malformed"),
        (with((0..257).map(|n| (n.to_string(), n)).collect()), "too many parameters"),
        (with(json!([])), "an object of parameters"),
    ] {
        let refusal = serde_json::from_value::<GuardError>(document).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn the_view_for_forms_groups_by_path_in_order() {
    let error =
        error(Guard::that("", "b").not_empty().and("", "a").not_empty().and("", "b").not_blank());
    assert_eq!(
        serde_json::to_string(&error.by_field("")).unwrap(),
        r#"{"b":["must not be empty","must not be blank"],"a":["must not be empty"]}"#
    );
    assert_eq!(error.by_field("").get("a"), ["must not be empty"]);
}

#[test]
fn valid_deserializes_only_if_valid_and_quotes_no_value() {
    #[derive(Debug, serde::Serialize, serde::Deserialize, Validate)]
    #[guard(satisfies("whole", |it| it.age != 777))]
    struct Person {
        #[guard(less_than(130))]
        age: u32,
    }
    let read = |text| serde_json::from_str::<Valid<Person>>(text);
    assert_eq!(serde_json::to_string(&read(r#"{"age":7}"#).unwrap()).unwrap(), r#"{"age":7}"#);
    assert_eq!(
        read(r#"{"age":777}"#).unwrap_err().to_string(),
        "age: must be less than 130; is not valid"
    );
}

#[test]
fn a_problem_is_capped_whatever_makes_it_large() {
    let items = [0; 1000];
    let many = || guard!(items).each(|n| n.not_empty());
    let (quotes, long) = ("\"".repeat(200), "a".repeat(300));
    for chain in [
        many().message(&quotes),
        many().code(&quotes),
        many().param(&quotes, i128::MIN),
        many().param("text", &quotes),
        many().param("cut", &long),
        many().param("debug", [&long]),
    ] {
        let error = error(chain);
        let text = serde_json::to_string(&Problem::new(&error, "")).unwrap();
        assert!((200_000..257 * 1024).contains(&text.len()), "{} bytes", text.len());
        assert!(text.ends_with(r#""truncated":true}"#));
    }
}

#[test]
fn a_problem_has_the_title_of_its_status() {
    let error = error(Guard::that("", "").not_blank());
    let title = |status| {
        let problem = Problem::new(&error, "de").with_status(status);
        assert_eq!((problem.status(), problem.language()), (status, "en"));
        serde_json::to_value(problem).unwrap()["title"].take()
    };
    assert_eq!(
        [400, 403, 404, 409, 413, 500, 499].map(title),
        [
            "Bad Request",
            "Forbidden",
            "Not Found",
            "Conflict",
            "Content Too Large",
            "Internal Server Error",
            "Invalid Request"
        ]
    );
}

#[test]
fn it_reads_back_from_a_format_that_writes_structs_as_lists() {
    let sample = sample();
    let report = sample.report().with_values();
    for bytes in [rmp_serde::to_vec(&report), rmp_serde::to_vec_named(&report)] {
        assert_eq!(rmp_serde::from_slice::<GuardError>(&bytes.unwrap()).unwrap(), sample);
    }
    let plain: GuardError = rmp_serde::from_slice(&rmp_serde::to_vec(&sample).unwrap()).unwrap();
    assert_eq!(serde_json::to_value(plain).unwrap(), serde_json::to_value(sample).unwrap());
}

#[test]
fn a_float_reads_back_as_arbitrary_precision_hands_it_over() {
    let params = json!({ "min": { "$serde_json::private::Number": "0.5" } });
    let stored =
        json!({ "version": 1, "failures": [{ "segments": [], "code": "x", "params": params }] });
    let read: GuardError = serde_json::from_value(stored).unwrap();
    assert_eq!(read.first().param("min").unwrap().as_f64(), Some(0.5));
}

#[test]
fn parameters_serialize_into_an_error_type_of_your_own() {
    let stock = 5;
    let error = error(Guard::that(&7, "").between(1, named!(stock)).param("found", '\n'));
    assert_eq!(
        serde_json::to_value(error.first().params().collect::<BTreeMap<_, _>>()).unwrap(),
        json!({ "min": 1, "max": { "name": "stock" }, "found": "\n" })
    );
}
