//! Tagged enums and `flatten`, where serde says nothing of the place.

use std::collections::BTreeMap;

use serde::Deserialize;
use sguard::Validate;

use super::{form, json};

#[derive(Deserialize, Validate)]
#[serde(tag = "kind")]
enum Shape {
    Box {
        #[guard(greater_than(1))]
        width: u8,
        #[guard(greater_than(1))]
        height: u8,
    },
    Dated {
        name: String,
        from: chrono::NaiveDate,
        to: chrono::NaiveDate,
    },
    Group {
        #[guard(nested)]
        parts: Vec<Shape>,
        #[guard(empty)]
        n: i32,
    },
    Moved {
        #[guard(nested)]
        by: Step,
        #[guard(empty)]
        n: i32,
    },
}

#[derive(Deserialize, Validate)]
#[serde(tag = "t", content = "c")]
enum Step {
    Up {
        #[guard(empty)]
        n: u8,
    },
    Turn {
        degrees: u16,
    },
}

#[test]
fn failures_in_a_tagged_enum_have_their_places() {
    for (text, expected) in [
        (r#"{"kind":"Box"}"#, "/width required, /height required"),
        (r#"{"width":"x","height":1,"kind":"Box"}"#, "/width wrong_type, /height greater_than"),
        (
            r#"{"kind":"Box","other":-1,"width":-1,"height":-1}"#,
            "/width out_of_range, /height out_of_range",
        ),
        (r#"{"kind":"Dated","name":"x","from":"2030-01-01","to":"x"}"#, "/to wrong_type"),
        (
            r#"{"kind":"Dated","from":"x","to":"x","name":null}"#,
            "/from wrong_type, /to wrong_type, /name wrong_type",
        ),
        (
            r#"{"kind":"Box","width":2,"width":3,"height":0}"#,
            "/width duplicate_field, /height greater_than",
        ),
        (r#"{"kind":"Ball","width":"x"}"#, "/kind one_of"),
        (r#"{"width":"x"}"#, "/kind required"),
        (
            r#"{"kind":"Group","n":-1,"parts":[{"kind":"Box","width":-1},{"kind":"Box","width":2,"height":1},{"kind":"Box","width":2}]}"#,
            "/parts/0/width out_of_range, /parts/0/height required, /parts/2/height required, /parts/1/height greater_than, /n empty",
        ),
        (
            r#"{"kind":"Group","n":1,"parts":[{"kind":"Ball"},{},7]}"#,
            "/parts/0/kind one_of, /parts/1/kind required, /parts/2 wrong_type, /n empty, …",
        ),
        (r#"{"kind":"Moved","n":1,"by":{"t":"x","c":{"degrees":9}}}"#, "/by/t one_of, /n empty, …"),
        (r#"{"kind":"Moved","n":1,"by":{"t":"x","c":{"n":9}}}"#, "/by/t one_of, /n empty"),
    ] {
        assert_eq!(json::<Shape>(text), expected, "{text}");
    }
    assert_eq!(
        json::<Vec<Step>>(
            r#"[{"t":"x","c":7},{"c":{"n":1}},{"t":"Up"},{"c":{"n":"x"},"t":"Up"},{"t":"Turn","c":{}},{"t":"Up","c":{"n":1}}]"#
        ),
        "/0/t one_of, /1/t required, /2/c required, /3/c/n wrong_type, /4/c/degrees required, /5/c/n empty"
    );
}

#[test]
fn a_fraction_for_an_integer_in_a_tagged_enum_has_its_place() {
    assert_eq!(
        json::<Shape>(r#"{"kind":"Box","width":2.5,"height":1}"#),
        "/width wrong_type, /height greater_than"
    );
}

#[test]
fn a_long_list_in_a_tagged_enum_is_searched() {
    let part = |n: usize| {
        format!(
            r#"{{"kind":"Box","width":2,"other":-1{}}}"#,
            ["", r#","height":-1"#, r#","height":2"#][(n % 100).min(2)]
        )
    };
    let parts: Vec<_> = (2..202).map(part).collect();
    assert_eq!(
        json::<Shape>(&format!(r#"{{"kind":"Group","n":0,"parts":[{}]}}"#, parts.join(","))),
        "/parts/98/height required, /parts/99/height out_of_range, /parts/198/height required, /parts/199/height out_of_range"
    );
}

#[test]
fn failures_under_flatten_have_their_places() {
    #[derive(Deserialize, Validate)]
    struct Address {
        city: String,
    }
    #[derive(Deserialize, Validate)]
    struct Rest {
        addr: Address,
        #[guard(empty)]
        a: u8,
    }
    #[derive(Deserialize)]
    struct More {
        b: u8,
    }
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Either {
        Number(u8),
        Address(Address),
    }
    #[derive(Deserialize, Validate)]
    struct Model {
        city: String,
        either: Option<Either>,
        #[serde(flatten)]
        #[guard(nested)]
        rest: Rest,
        #[serde(flatten)]
        more: More,
    }
    for (text, expected) in [
        (r#"{"city":"x","addr":{},"a":1,"b":1}"#, "/addr/city required, /a empty"),
        (
            r#"{"b":true,"addr":{"city":""},"a":true}"#,
            "/city required, /a wrong_type, /b wrong_type",
        ),
        (
            r#"{"city":"","either":{"city":7},"a":1}"#,
            "/either wrong_type, /addr required, /b required, /a empty",
        ),
    ] {
        assert_eq!(json::<Model>(text), expected, "{text}");
    }
}

#[derive(Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    inner: By<T>,
}

#[derive(Deserialize)]
struct By<T> {
    by: T,
}

#[test]
fn a_variant_misses_its_own_fields() {
    #[derive(Deserialize)]
    enum Pay {
        Card { last: u16, name: String },
    }
    for (text, expected) in [
        (r#"{"by":{"Card":{"last":1}}}"#, "/by/Card/name required"),
        (r#"{"by":{"Card":{}}}"#, "/by/Card/last required, /by/Card/name required"),
        (r#"{"by":{"Card":7}}"#, "/by/Card wrong_type"),
    ] {
        assert_eq!(json::<Flat<Pay>>(text), expected, "{text}");
    }
    assert_eq!(form::<Flat<Pay>>("by[Card][last]=&by[Card][name]=x"), "/by/Card/last required");
}

#[test]
fn an_empty_list_for_a_tagged_enum_has_its_place() {
    assert_eq!(json::<Flat<Shape>>(r#"{"by":[]}"#), "/by wrong_type");
    assert_eq!(json::<Flat<Shape>>(r#"{"by":{"kind":"Group","parts":[]}}"#), "/by/n required");
}

#[test]
fn a_check_of_several_parts_is_blamed_on_none_of_them() {
    #[derive(Deserialize)]
    struct Ends {
        from: u8,
        to: u8,
    }
    #[derive(Deserialize)]
    #[serde(try_from = "Ends")]
    struct Span;
    impl TryFrom<Ends> for Span {
        type Error = &'static str;

        fn try_from(it: Ends) -> Result<Self, &'static str> {
            (it.from < it.to).then_some(Self).ok_or("not in order")
        }
    }
    #[derive(Deserialize)]
    #[serde(try_from = "Vec<u8>")]
    struct Sorted;
    impl TryFrom<Vec<u8>> for Sorted {
        type Error = &'static str;

        fn try_from(all: Vec<u8>) -> Result<Self, &'static str> {
            all.is_sorted().then_some(Self).ok_or("not in order")
        }
    }
    assert_eq!(json::<Flat<Span>>(r#"{"by":{"from":2,"to":1}}"#), "/by wrong_type, …");
    assert_eq!(json::<Flat<Sorted>>(r#"{"by":[2,1]}"#), "/by wrong_type, …");
}

#[test]
fn a_missing_field_is_in_the_object_that_needs_it() {
    let moved = r#"{"kind":"Moved","by":{"t":"Turn","c":{"degrees":"x"}}}"#;
    assert_eq!(json::<Shape>(moved), "/by/c/degrees wrong_type, /n required");
    assert_eq!(json::<Flat<By<By<u8>>>>(r#"{"by":{"by":{}}}"#), "/by/by/by required");
    assert_eq!(
        json::<Flat<Vec<By<By<u8>>>>>(r#"{"by":[{"by":{"by":1}},{},{}]}"#),
        "/by/1/by required, /by/2/by required"
    );
    assert_eq!(
        json::<Flat<Vec<By<By<u8>>>>>(r#"{"by":[{"by":{}},{}]}"#),
        "/by/0/by/by required, /by/1/by required"
    );
}

#[test]
fn a_field_of_the_missing_name_may_be_sound() {
    #[derive(Deserialize)]
    struct Outer {
        by: BTreeMap<String, u8>,
        #[serde(flatten)]
        rest: BTreeMap<String, By<u8>>,
    }
    assert_eq!(json::<Flat<Outer>>(r#"{"by":{"by":{"k":1},"other":{}}}"#), "/by/other/by required");
}

#[test]
fn many_values_that_take_a_late_stand_in_are_found() {
    let text = format!(r#"{{"by":[{}]}}"#, vec![r#""x""#; 500].join(","));
    let error = sguard::input::from_json::<Flat<Vec<std::net::SocketAddrV6>>>(text).err().unwrap();
    assert_eq!((error.len(), error.is_truncated()), (500, false));
}

#[test]
fn each_long_list_in_a_long_list_is_searched() {
    let row = format!(r#"[{}"x"]"#, "7,".repeat(3000));
    let text = format!(r#"{{"by":[{}]}}"#, vec![row; 20].join(","));
    let error = sguard::input::from_json::<Flat<Vec<Vec<u8>>>>(text).err().unwrap();
    assert_eq!((error.len(), error.is_truncated()), (20, false));
}

#[test]
fn a_key_that_serde_cannot_read_is_not_the_clients_mistake() {
    #[derive(Debug, Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Stock {
        Sizes { counts: BTreeMap<u8, u8> },
    }
    let answer = |kind: &str, body: &str| {
        let headers = sguard::web::Headers::new([("content-type", format!("application/{kind}"))]);
        let read = if kind == "json" { headers.json::<Stock>(body) } else { headers.form(body) };
        read.map_err(|it| (it.status(), it.error().first().to_string())).unwrap_err()
    };
    let unreadable = (500, "counts.10: the request cannot be read".to_owned());
    assert_eq!(answer("json", r#"{"kind":"Sizes","counts":{"10":1}}"#), unreadable);
    assert_eq!(answer("x-www-form-urlencoded", "kind=Sizes&counts[10]=1"), unreadable);
    assert_eq!(answer("json", r#"{"kind":"Sizes","counts":{"ten":1}}"#).0, 422);
}
