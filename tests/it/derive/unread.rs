//! A field's own code and message for being missing or unreadable.

#![expect(dead_code, reason = "the fields only have to be read")]

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use sguard::i18n::Catalog;
use sguard::input::{from_form, from_json};
use sguard::web::{Headers, path};
use sguard::{NoContext, Valid, Validate, Violation};

use crate::support::{assert_hides, error, failures};

fn json<T: DeserializeOwned + Validate<Context = NoContext>>(body: &str) -> String {
    failures(from_json::<T>(body).map(drop)).join(", ")
}

const NO_AGE: &str = "no_age";

#[derive(Debug, Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Person {
    #[serde(alias = "years")]
    #[guard(if_missing(code(NO_AGE)), between(1, 120), if_unreadable(code("bad_age")))]
    full_age: u8,
}

#[test]
fn each_holds_for_its_own_kind_of_failure() {
    for (body, expected) in [
        ("{}", "fullAge no_age"),
        (r#"{"fullAge":"x"}"#, "fullAge bad_age"),
        (r#"{"fullAge":null}"#, "fullAge bad_age"),
        (r#"{"fullAge":300}"#, "fullAge bad_age"),
        (r#"{"years":[]}"#, "years bad_age"),
        (r#"{"fullAge":0}"#, "fullAge between"),
        (r#"{"fullAge":1,"years":2}"#, "years duplicate_field"),
        ("7", " wrong_type"),
    ] {
        assert_eq!(json::<Person>(body), expected, "{body}");
    }
    assert_eq!(json::<Vec<Person>>(r#"[{"years":1},{}]"#), "[1].fullAge no_age");
    for (form, expected) in
        [("", "fullAge no_age"), ("years=", "fullAge no_age"), ("years=x", "years bad_age")]
    {
        assert_eq!(failures(from_form::<Person>(form).map(drop)), [expected]);
    }
}

#[test]
fn the_modifiers_do_what_they_do_after_a_rule() {
    #[derive(Debug, Deserialize, Validate)]
    struct Order {
        #[guard(if_missing(message("{ $field } {0} is text")))]
        a: u8,
        #[guard(if_missing(rename_code("E2"), param("docs", "/b")))]
        b: u8,
        #[guard(if_missing(key("no-c")))]
        c: u8,
        #[guard(if_unreadable(message_with(|it| format!("no {}", it.param("expected").unwrap()))))]
        d: u8,
    }
    let found = from_json::<Order>(r#"{"d":true}"#).unwrap_err();
    let catalog = Catalog::builtin().with_messages("de", "no-c = c fehlt").unwrap();
    let told: Vec<_> =
        found.iter().map(|it| format!("{}: {}", it.code(), catalog.message(it, "de"))).collect();
    assert_eq!(
        told,
        [
            "wrong_type: no integer",
            "required: { $field } {0} is text",
            "E2: ist erforderlich",
            "required: c fehlt"
        ]
    );
    assert_eq!(found.iter().nth(2).unwrap().param("docs").unwrap().to_string(), "/b");
}

#[test]
fn if_missing_holds_for_required_too() {
    #[derive(Debug, Deserialize, Validate)]
    struct Patch {
        #[guard(if_missing(code("gone"), message("m")), required, length(2..))]
        a: Option<String>,
        #[guard(when(self.a.is_none(), required, code("own")), if_missing(code("gone"), message("m")))]
        b: Option<u8>,
    }
    assert_eq!(json::<Patch>(r#"{"a":null}"#), "a gone, b own");
    assert_eq!(json::<Patch>(r#"{"a":"x"}"#), "a min_length");
    assert_eq!(error(Patch { a: None, b: None }.validate()).to_string(), "a: m\nb: m");
}

#[derive(Debug, Deserialize, Validate)]
struct Id(#[guard(if_missing(code("no_id")), if_unreadable(code("bad_id")), positive)] u32);

#[test]
fn if_unreadable_covers_items_and_ends_at_the_next_model() {
    #[derive(Debug, Default, Deserialize, Validate)]
    #[serde(default)]
    struct Team {
        #[guard(if_unreadable(code("own")))]
        scores: BTreeMap<u8, Vec<(u8, u8)>>,
        #[guard(nested, if_unreadable(code("own")))]
        people: Vec<Option<Box<Person>>>,
        #[guard(if_unreadable(code("own")))]
        checked: Option<Valid<Person>>,
        #[guard(nested)]
        ids: BTreeMap<u8, Id>,
        #[guard(nested, if_unreadable(code("own")))]
        more: Vec<Id>,
    }
    for (body, expected) in [
        (r#"{"scores":{"1":[[1,"x"],[1]]}}"#, "scores.1[0][1] own, scores.1[1] own"),
        (r#"{"scores":{"x":[]}}"#, "scores.x own"),
        (r#"{"people":7}"#, "people own"),
        (
            r#"{"people":[7,{},{"years":""}]}"#,
            "people[0] own, people[1].fullAge no_age, people[2].years bad_age",
        ),
        (r#"{"checked":{"years":""}}"#, "checked.years bad_age"),
        (r#"{"checked":{"fullAge":0}}"#, "checked.fullAge between"),
        (r#"{"ids":{"1":"x"}}"#, "ids.1 bad_id"),
        (r#"{"ids":{"x":1}}"#, "ids.x wrong_type"),
        (r#"{"more":["x"]}"#, "more[0] own"),
    ] {
        assert_eq!(json::<Team>(body), expected, "{body}");
    }
}

#[test]
fn they_hold_under_flatten_and_in_a_newtype() {
    #[derive(Debug, Deserialize, Validate)]
    struct Member {
        #[guard(nested)]
        id: Id,
        #[serde(flatten)]
        #[guard(nested)]
        person: Person,
    }
    assert_eq!(json::<Member>(r#"{"id":"x","years":"x"}"#), "id bad_id, years bad_age");
    assert_eq!(json::<Member>("{}"), "id no_id, fullAge no_age");
    assert_eq!(failures(from_form::<Member>("id=1&years=").map(drop)), ["fullAge no_age"]);
}

#[test]
fn the_tag_tells_which_variants_field_it_is() {
    macro_rules! payment {
        ($($name:ident $($serde:meta)?;)+) => {$(
            #[derive(Debug, Deserialize, Validate)]
            $(#[$serde])?
            enum $name {
                #[serde(rename = "card", alias = "visa")]
                Card {
                    #[guard(if_missing(code("no_card")), if_unreadable(code("bad_card")))]
                    years: u8,
                },
                Cash { years: u8 },
                Gift(#[guard(nested)] Person),
            }
        )+};
    }
    payment! { External; Internal serde(tag = "t"); Adjacent serde(tag = "t", content = "c"); }
    for (tag, fields, expected) in [
        ("card", r#""x":0"#, "years no_card"),
        ("visa", r#""years":"x""#, "years bad_card"),
        ("Cash", r#""x":0"#, "years required"),
        ("Cash", r#""years":"x""#, "years wrong_type"),
        ("Gift", r#""years":"x""#, "years bad_age"),
    ] {
        let external = json::<External>(&format!(r#"{{"{tag}":{{{fields}}}}}"#));
        assert_eq!(external, format!("{tag}.{expected}"));
        let internal = json::<Vec<Internal>>(&format!(r#"[{{{fields},"t":"{tag}"}}]"#));
        assert_eq!(internal, format!("[0].{expected}"));
        let adjacent = json::<Adjacent>(&format!(r#"{{"t":"{tag}","c":{{{fields}}}}}"#));
        assert_eq!(adjacent, format!("c.{expected}"));
        let form = format!("t={tag}&{}", fields.replace('"', "").replace(':', "="));
        assert_eq!(failures(from_form::<Internal>(form).map(drop)), [expected]);
    }

    #[derive(Debug, Deserialize, Validate)]
    struct Order {
        #[guard(nested, if_unreadable(code("unknown")))]
        first: Internal,
        #[guard(nested, if_unreadable(code("unknown")))]
        second: Adjacent,
    }
    assert_eq!(
        json::<Order>(r#"{"first":{"t":"x"},"second":{"t":"x"}}"#),
        "first.t unknown, second.t unknown"
    );

    #[derive(Debug, Deserialize, Validate)]
    #[serde(untagged)]
    enum Key {
        Id(#[guard(nested)] Id),
        Name(String),
    }
    assert_eq!(json::<Key>("true"), " wrong_type");
}

#[test]
fn a_secret_stays_hidden() {
    #[derive(Debug, Deserialize)]
    #[serde(try_from = "String")]
    struct Pin;
    impl TryFrom<String> for Pin {
        type Error = Violation;
        fn try_from(text: String) -> Result<Self, Violation> {
            Err(Violation::new("pin").param("expected", text))
        }
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Vault {
        #[guard(sensitive, if_unreadable(code("bad"), message_with(|it| format!("{it:?}"))))]
        pins: BTreeMap<String, Pin>,
    }
    let result = from_json::<Vault>(r#"{"pins":{"SECRET":"SECRET"}}"#).map(drop);
    assert_eq!(failures(result.clone()), [r#"pins["***"] bad"#]);
    assert_hides(result, "SECRET");
}

#[test]
fn a_miswired_route_is_still_the_servers_fault() {
    let read = |name, value| {
        let headers = Headers::new([("accept", "*/*")]);
        let refusal = headers.read::<Person>(path(vec![(name, value)]), &NoContext).unwrap_err();
        (refusal.status(), refusal.error().first().code().to_owned())
    };
    assert_eq!(read("years", "x"), (422, "bad_age".into()));
    assert_eq!(read("age", "7"), (500, "bad_syntax".into()));
}
