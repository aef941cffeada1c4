//! TOML, pairs and deserializers.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use sguard::input::{
    Settings, from_deserializer, from_form, from_json, from_pairs, from_toml, source,
};
use sguard::{AsyncError, Failure, GuardError, NoContext, Validate};

use super::{Model, listed};

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Config {
    #[guard(length(3..))]
    name: String,
    level: Level,
    #[guard(nested)]
    server: Server,
    #[guard(nested)]
    jobs: Vec<Job>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Debug,
    Warning,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Server {
    #[guard(between(1024, 49151))]
    port: u16,
    #[guard(each(positive))]
    weights: Vec<f64>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Job {
    #[guard(sensitive, length(8..))]
    token: String,
    #[serde(flatten)]
    #[guard(nested)]
    kind: Kind,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "kind")]
enum Kind {
    Timer {
        #[guard(less_than(60))]
        every: u8,
    },
}

fn place(failure: Failure<'_>) -> [u128; 2] {
    ["line", "column"].map(|it| failure.param(it).unwrap().as_u128().unwrap())
}

/// A key with its good value, one that its rule refuses, and one that its type does.
const KEYS: [(&str, &str, [&str; 3]); 6] = [
    ("", "name", ["'né'", "'é'", "7"]),
    ("", "level", ["'debug'", "'loud'", "true"]),
    ("server", "port", ["0x2000", "80", "70_000"]),
    ("server", "weights", ["[1, 2.5, inf]", "[-1]", "'x'"]),
    ("jobs", "token", ["'long enough'", "'SECRET'", "1979-05-27"]),
    ("jobs", "every", ["5", "99", "'5'"]),
];

proptest! {
    #![proptest_config(crate::support::seeded(600))]

    #[test]
    fn each_planted_fault_has_its_line_and_its_column(
        plan in prop::collection::vec((0..7_usize, 0..3_usize, 0..3_usize), 8),
        style in 0..3,
        strangers: [bool; 2],
        is_from_windows: bool,
    ) {
        let (mut text, mut expected, mut plan) = (String::new(), Vec::new(), plan.into_iter());
        let here = |text: &str| {
            let line = text.rsplit('\n').next().unwrap();
            [text.matches('\n').count() + 1, line.chars().count() + 1].map(|it| it as u128)
        };
        for (table, path) in [("", ""), ("server", "/server"), ("jobs", "/jobs/0"), ("jobs", "/jobs/1")] {
            let (mut header, prefix, end) = match (table, style) {
                ("", _) => (here(""), "", " # é\n"),
                ("server", 1) => (here(&text), "server.", "\n"),
                ("server", 2) => (here(&(text.clone() + "'server' = ")), "", ", "),
                _ => (here(&text), "", "\n"),
            };
            text += match (table, style) {
                ("", _) | ("server", 1) => "",
                ("server", 2) => "'server' = { ",
                ("server", _) => "[server]\n",
                _ => "[[jobs]]\nkind = 'Timer'\n",
            };
            for (nth, (_, key, values)) in KEYS.iter().filter(|it| it.0 == table).enumerate() {
                let (fault, blank_lines, spaces) = plan.next().unwrap();
                // A table of dotted keys is there only if one of them is.
                if fault == 3 && (nth > 0 || prefix.is_empty()) {
                    expected.push((format!("{path}/{key}"), header));
                    continue;
                }
                text += &"\n".repeat(if end == ", " { 0 } else { blank_lines });
                header = if nth == 0 && !prefix.is_empty() { here(&text) } else { header };
                text += &format!("{prefix}{key} ={}", " ".repeat(spaces));
                match (*key, fault) {
                    ("weights", 1) => expected.push((format!("{path}/{key}/0"), here(&(text.clone() + "[")))),
                    (_, 1 | 2) => expected.push((format!("{path}/{key}"), here(&text))),
                    _ => {}
                }
                text += &format!("{}{end}", values.get(fault).unwrap_or(&values[0]).replace("né", "née"));
            }
            if table != "jobs" && strangers[usize::from(table.is_empty())] {
                text += prefix;
                expected.push((format!("{path}/ü"), here(&text)));
                text += &format!("'ü' = 1{end}");
            }
            text += if end == ", " { "}\n" } else { "" };
        }
        let saved = if is_from_windows { format!("\u{feff}{}", text.replace('\n', "\r\n")) } else { text.clone() };
        let error = from_toml::<Config>(saved).err();
        let mut found: Vec<_> = error.iter().flatten().map(|it| (it.path().pointer().to_string(), place(it))).collect();
        found.sort();
        expected.sort();
        prop_assert_eq!(found, expected, "{}", text);
        let report = error.iter().map(|it| format!("{} {it:#}", it.in_file("a"))).collect::<String>();
        prop_assert!(!report.contains("SECRET") && !report.contains("1979") && !report.contains("may be more"));
    }

    #[test]
    fn the_same_data_gets_the_same_failures_from_each_source(
        faults in prop::collection::vec(
            (
                prop::sample::select(vec![
                    "/name", "/level", "/server", "/server/port", "/server/weights", "/server/weights/0", "/server/other",
                    "/jobs", "/jobs/0", "/jobs/0/token", "/jobs/1/every", "/jobs/1/kind",
                ]),
                prop::sample::select(vec![
                    Value::Null, json!(-7), json!(2000), json!(99_999), json!(0.5), json!(true), json!(""),
                    json!("long enough"), json!([]), json!(["x"]), json!({}),
                ]),
            ),
            0..4,
        ),
    ) {
        let job = json!({ "token": "long enough", "kind": "Timer", "every": 5 });
        let mut data = json!({ "name": "shop", "level": "debug", "server": { "port": 2000, "weights": [1] }, "jobs": [job, job] });
        for (pointer, value) in faults {
            // serde takes an unsigned tag for the position of a variant, and TOML has no unsigned numbers.
            prop_assume!(!(pointer.ends_with("kind") && value.is_u64()));
            let (outer, key) = pointer.rsplit_once('/').unwrap();
            match (data.pointer_mut(outer), value) {
                (Some(Value::Object(all)), Value::Null) => _ = all.remove(key),
                (Some(Value::Object(all)), value) => _ = all.insert(key.into(), value),
                (Some(Value::Array(all)), value) if !all.is_empty() && !value.is_null() => all[0] = value,
                _ => {}
            }
        }
        let said = |it: Result<sguard::Valid<Config>, GuardError>| {
            it.map_err(|error| {
                let mut lines: Vec<_> = error.iter().map(|it| format!("{} {it}", it.code())).collect();
                lines.sort();
                (lines, error.is_truncated())
            })
        };
        let (json, toml) = (said(from_json(data.to_string())), to_toml(&data));
        prop_assert_eq!(&said(from_deserializer(&data)), &json);
        prop_assert_eq!(&said(from_toml(toml.as_table().unwrap().to_string())), &json);
        prop_assert_eq!(&said(from_deserializer(toml)), &json);
    }
}

fn to_toml(data: &Value) -> toml::Value {
    match data {
        Value::Object(all) => {
            toml::Value::Table(all.iter().map(|it| (it.0.clone(), to_toml(it.1))).collect())
        }
        Value::Array(all) => toml::Value::Array(all.iter().map(to_toml).collect()),
        Value::String(text) => text.as_str().into(),
        plain => plain.to_string().parse().unwrap(),
    }
}

#[derive(Debug, Deserialize, Validate)]
struct Holder<T> {
    #[guard(skip)]
    it: T,
    #[guard(skip)]
    other: Option<bool>,
}

/// The reader must agree with toml, alone and after toml has refused something else.
fn as_toml_does<T: serde::de::DeserializeOwned + std::fmt::Debug>(values: &[&str]) {
    for value in values {
        let text = format!("it = {value}\n");
        let theirs = toml::from_str::<Holder<T>>(&text).ok().map(|it| format!("{it:?}"));
        for settings in [Settings::new(), Settings::new().single_pass()] {
            let ours = settings.read::<Holder<T>>(source::toml(&text), &NoContext);
            assert_eq!(ours.ok().map(|it| format!("{:?}", *it)), theirs, "{text}");
        }
        let failures = listed(from_toml::<Holder<T>>(text.clone() + "other = 1").err());
        let own = failures
            .trim_end_matches(", …")
            .strip_suffix("/other wrong_type")
            .unwrap_or_else(|| panic!("{text}: {failures}"));
        assert_eq!(own.starts_with("/it"), theirs.is_none(), "{text}: {failures}");
    }
}

#[test]
fn toml_is_accepted_as_the_toml_crate_accepts_it() {
    #[derive(Debug, Deserialize)]
    enum Shape {
        Dot,
        Pair(u8, u8),
        Box { side: u8 },
    }
    let dates = ["1979-05-27", "07:32:00", "1979-05-27T07:32:00.5-07:00", "'1979-05-27'", "7"];
    as_toml_does::<toml::value::Datetime>(&dates);
    as_toml_does::<toml::value::Time>(&dates);
    as_toml_does::<chrono::NaiveDate>(&dates);
    as_toml_does::<toml::Value>(&[dates[2], "[nan, -inf, 0b11, {a.b = 1}]", "9223372036854775808"]);
    let numbers = ["inf", "-nan", "1e999", "1_0.0", "0o17", "-1", "18446744073709551616", "-0"];
    as_toml_does::<f64>(&numbers);
    as_toml_does::<u8>(&numbers);
    as_toml_does::<i128>(&numbers);
    as_toml_does::<serde::de::IgnoredAny>(&numbers);
    as_toml_does::<serde::de::IgnoredAny>(&[dates[0], "[{ a = 1e999 }]", "[{ a = 1 }]"]);
    as_toml_does::<(u8, u8)>(&["[1]", "[1, 2]", "[1, 2, 3]"]);
    as_toml_does::<BTreeMap<i8, u8>>(&["{ 1 = 2, '+3' = 4, -0 = 1 }"]);
    as_toml_does::<toml::Spanned<Vec<toml::Spanned<String>>>>(&["['a', 'b']", "['a', 1]"]);
    as_toml_does::<Shape>(&[
        "'Dot'",
        "{ Dot = {} }",
        "{ Dot = 1 }",
        "{ Pair = [1, 2] }",
        "{ Pair = [1, 2, 3] }",
        "{ Pair = { 0 = 1, 1 = 2 } }",
        "{ Pair = { 0 = 1, 1 = 'a' } }",
        "{ Pair = { 0 = 1, 2 = 2 } }",
        "{ Box.side = 1 }",
        "{ Box = { side = 1, top = 2 } }",
    ]);
}

fn report<T: Model + std::fmt::Debug>(text: impl AsRef<[u8]>) -> String {
    from_toml::<T>(text).unwrap_err().in_file("app.toml").to_string()
}

#[test]
fn a_report_has_a_line_for_each_mistake_in_the_order_of_the_file() {
    let text =
        "name = 'shop'\nlevel = 'warnign'\njobs = []\n\n[server]\nport = 80\nwieghts = []\nx = 1";
    let expected = r#"app.toml:2:9: level: must be one of: debug, warning; the closest is warning
app.toml:5:1: server.weights: is required
app.toml:6:8: server.port: must be between 1024 and 49151, got 80
app.toml:7:1: server.wieghts: is not a known field; the closest is weights
app.toml:8:1: server.x: is not a known field"#;
    assert_eq!(report::<Config>(text), expected);
    assert_eq!(
        report::<Holder<chrono::NaiveDate>>("it = 1979-05-27"),
        "app.toml:1:6: it: must be text"
    );
}

#[test]
fn a_secret_gets_no_suggestion() {
    #[derive(Debug, Deserialize, Validate)]
    struct Vault {
        #[guard(sensitive)]
        level: Level,
        #[guard(sensitive, each_value(nested))]
        servers: BTreeMap<String, Server>,
    }
    let text = "level = 'debgu'\n[servers.SECRET]\nport = 1\nweights = []\nprot = 1";
    let said = report::<Vault>(text);
    assert!(
        said.lines().count() == 3 && !said.contains("closest") && !said.contains("SECRET"),
        "{said}"
    );
}

#[test]
fn a_file_that_cannot_be_read_says_where_and_quotes_nothing() {
    for broken in [
        "é = SECRET",
        "a = 'SECRET",
        "SECRET = 1\nSECRET = 2",
        "SECRET = 1\nSECRET.b = 2",
        "a = 0xSECRET",
        "a = \"\\SECRET\"",
    ] {
        let error = from_toml::<Config>(format!("# é\r\n{broken}")).unwrap_err();
        let said = format!("{} {error:#} {error:?}", error.in_file("a"));
        assert!(
            place(error.first())[0] > 1 && !said.contains("SECRET") && !said.contains("request"),
            "{said}"
        );
    }
    assert_eq!(
        report::<Config>("a = 1\na = 2"),
        "app.toml:2:1: the document has a syntax error at line 2, column 1: duplicate key"
    );
    assert_eq!(
        report::<Config>(b"a = 1\n# \xc3\xa9\xe9"),
        "app.toml:2:4: the document must be encoded as UTF-8"
    );
    assert_eq!(
        report::<Config>(b"\xff\xfea\0"),
        "app.toml:1:1: the document must be encoded as UTF-8, not UTF-16"
    );
    assert!(report::<Config>(format!("a = {}", "[".repeat(100_000))).contains("syntax error"));
}

#[test]
fn a_rule_that_waits_has_its_line_too() {
    #[derive(Debug, Deserialize, Validate)]
    #[guard(context = u8)]
    struct Names {
        #[guard(each(satisfies_async("taken", |it| async move { it.len() > usize::from(*ctx) })))]
        all: Vec<String>,
    }
    fn is_send<F: Send>(future: F) -> F {
        future
    }
    let settings = Settings::new();
    let read =
        is_send(settings.read_async::<Names>(source::toml("all = [\n 1,\n 'abc',\n 'a']"), &2));
    let Err(AsyncError::Invalid(error)) = pollster::block_on(read) else { panic!() };
    assert_eq!(error.iter().map(place).collect::<Vec<_>>(), [[2, 2], [4, 2]]);
    for error in [
        pollster::block_on(is_send(
            settings.read_async::<Names>(source::pairs([("all[7]", "a")]), &2),
        )),
        pollster::block_on(is_send(
            settings.read_async::<Names>(source::deserializer(json!({ "all": ["a"] })), &2),
        )),
    ] {
        assert!(matches!(error, Err(AsyncError::Invalid(it)) if it.first().code() == "taken"));
    }
}

proptest! {
    #![proptest_config(crate::support::seeded(500))]

    #[test]
    fn pairs_are_read_as_the_form_that_encodes_them(
        pairs in prop::collection::vec(
            (
                prop::sample::select(vec!["port", "weights", "weights[3]", "weights[]", "a&b=%41", ""]),
                prop::sample::select(vec!["2000", " 1.5", "", "-1", "%31", "1+1", "a&port=1", "\u{feff}\r\n"]),
            ),
            0..4,
        ),
    ) {
        let form = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&pairs).finish();
        let owned = pairs.iter().map(|(name, value)| (name.to_string(), value.to_string()));
        prop_assert_eq!(from_pairs::<Server>(owned), from_form::<Server>(form));
    }
}

#[test]
fn values_arrive_from_a_deserializer_unchanged_or_fail() {
    use serde::de::{IntoDeserializer, value::Error};
    #[derive(Debug, Deserialize, Validate)]
    #[serde(transparent)]
    struct Just<T>(#[guard(skip)] T);
    fn read<'de, T: serde::de::DeserializeOwned>(
        value: impl IntoDeserializer<'de, Error>,
    ) -> Result<T, String> {
        from_deserializer::<Just<T>>(value.into_deserializer())
            .map(|it| it.into_inner().0)
            .map_err(|it| it.to_string())
    }
    assert_eq!((read(u128::MAX), read(i128::MIN)), (Ok(u128::MAX), Ok(i128::MIN)));
    assert_eq!(read::<u64>(u128::MAX).unwrap_err(), format!("must be between 0 and {}", u64::MAX));
    for float in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN, -0.0, 1e300, 0.1 + 0.2, 5e-324] {
        assert_eq!(read::<f64>(float).unwrap().to_string(), float.to_string());
    }
    assert_eq!(read::<u8>(1.0).unwrap_err(), "must be a whole number");
    assert_eq!(
        read(&b"\xff\0"[..]).map(|it: std::ffi::CString| it),
        Err("has the wrong type or form".into())
    );
    assert_eq!(read(&b"\xff"[..]), Ok(c"\xff".to_owned()));
    assert_eq!(
        (read(&b"\xff\0"[..]), read(&b"\xff\0"[..])),
        (Ok(vec![255_u8, 0]), Ok([255_u8, 0]))
    );
    assert_eq!(read::<[u8; 1]>(&b"ab"[..]).unwrap_err(), "must have at most 1 item");
    assert_eq!(read::<[u8; 3]>(&b"ab"[..]).unwrap_err(), "must have at least 3 items");
    assert_eq!(
        read(BTreeMap::from([(-1, 2), (3, 4)])),
        Ok(BTreeMap::from([(-1_i8, 2_u8), (3, 4)]))
    );
    assert_eq!(read(BTreeMap::from([(true, 2)])), Ok(BTreeMap::from([(true, 2_u8)])));
    assert_eq!(
        read::<BTreeMap<String, u8>>(BTreeMap::from([(7, 2)])).unwrap_err().lines().next(),
        Some("7: must be text")
    );
    assert!(read::<BTreeMap<String, u8>>(BTreeMap::from([(vec![1], 2)])).is_err());
    let deep = (0..200).fold(json!(1), |inner, _| json!([inner]));
    assert_eq!(from_deserializer::<Just<Value>>(deep).unwrap_err().first().code(), "too_deep");
    let broken = from_deserializer::<Config>(&mut serde_json::Deserializer::from_str("{\n SECRET"))
        .unwrap_err();
    assert_eq!(broken.to_string(), "the document has a syntax error at line 2, column 2");
}

#[test]
fn a_list_in_place_of_a_table_is_one_failure() {
    let text = "name = 'é'\nlevel = 'debug'\njobs = []\n[[server]]\nport = 8080";
    let expected = "server: must be an object\nname: must have at least 3 characters, got \"é\"";
    assert_eq!(from_toml::<Config>(text).unwrap_err().to_string(), expected);
    let json = r#"{"name":"é","level":"debug","jobs":[],"server":[{"port":8080}]}"#;
    assert_eq!(from_json::<Config>(json).unwrap_err().to_string(), expected);
}

#[derive(Debug, Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    #[guard(skip)]
    inner: T,
}

#[test]
fn an_infinity_in_a_buffer_has_its_own_place() {
    #[derive(Debug, Deserialize)]
    #[expect(dead_code, reason = "the fields only have to deserialize")]
    struct Limits {
        retries: u8,
        max: u32,
    }
    for value in ["inf", "-inf", "nan", "0.0", "-0.0"] {
        assert_eq!(
            report::<Flat<Limits>>(format!("retries = 3\nmax = {value}")),
            "app.toml:2:7: max: must be a whole number"
        );
    }
}

#[test]
fn a_date_in_place_of_a_table_is_one_failure() {
    #[derive(Debug, Deserialize)]
    #[expect(dead_code, reason = "the field only has to deserialize")]
    struct Window {
        start: u8,
    }
    let (text, expected) = ("it = 02:00:00", "app.toml:1:6: it: must be an object");
    assert_eq!(report::<Holder<Window>>(text), expected);
    assert_eq!(report::<Holder<Server>>(text), expected);
    assert_eq!(report::<Flat<Holder<Window>>>(text), expected);
    assert_eq!(report::<Flat<Holder<Server>>>(text), expected);

    #[derive(Debug, Deserialize)]
    #[expect(dead_code, reason = "the fields only have to deserialize")]
    struct Dated {
        it: toml::value::Datetime,
        start: u8,
    }
    assert_eq!(report::<Flat<Dated>>(text), "app.toml:1:1: start: is required");
}

#[test]
fn a_date_arrives_from_a_merged_table() {
    let table: toml::Table = "it = 1979-05-27".parse().unwrap();
    let read = from_deserializer::<Holder<toml::value::Datetime>>(table).unwrap();
    assert_eq!(read.it.to_string(), "1979-05-27");
}

#[test]
fn an_alias_in_a_valid_has_its_name_and_its_line() {
    #[derive(Debug, Deserialize, Validate)]
    struct Listener {
        #[serde(alias = "listen")]
        #[guard(positive)]
        port: u16,
    }
    #[derive(Debug, Deserialize, Validate)]
    #[expect(dead_code, reason = "the field only has to deserialize")]
    struct App {
        server: sguard::Valid<Listener>,
    }
    let expected = "app.toml:2:10: server.listen: must be positive, got 0";
    assert_eq!(report::<App>("[server]\nlisten = 0"), expected);
}

#[test]
fn a_key_that_is_an_enum_leads_to_its_line() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
    #[serde(rename_all = "kebab-case")]
    enum Stage {
        Test,
        GoLive,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Stages {
        #[guard(each_value(nested))]
        at: BTreeMap<Stage, Server>,
    }
    let text = "[at.test]\nport = 2000\nweights = []\n[at.go-live]\nport = 80\nweights = [1, 0]";
    let error = from_toml::<Stages>(text).unwrap_err();
    assert_eq!(error.iter().map(place).collect::<Vec<_>>(), [[5, 8], [6, 15]]);
}
