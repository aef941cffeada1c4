//! Parts of a multipart body whose type is JSON.

use std::collections::BTreeMap;
use std::fmt::Debug;

use proptest::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json, value::RawValue};
use sguard::input::{Upload, from_json};
use sguard::{NoContext, Validate};

use super::uploads::{body, read};

const JSON: &str = "name=field\r\nContent-Type: application/json";
/// As a browser sends a `Blob`.
const BLOB: &str = "name=field; filename=blob\r\nContent-Type: application/vnd.api+json";

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Line {
    #[guard(between(1, 9))]
    qty: u8,
    #[guard(sensitive, each_value(not_blank))]
    keys: Option<BTreeMap<String, String>>,
    #[serde(default)]
    flags: Vec<bool>,
}

#[derive(Debug, Deserialize, Validate)]
struct Plain<T> {
    #[guard(skip)]
    field: T,
}

#[derive(Debug, Deserialize, Validate)]
struct Flat<T> {
    #[serde(flatten)]
    #[guard(skip)]
    inner: Plain<T>,
}

/// What the field gets from these parts, which must be the same under `flatten`.
fn field<T: DeserializeOwned + Debug>(parts: &[(&str, &str)]) -> String {
    let body = body(&parts.iter().map(|(head, it)| (*head, it.as_bytes())).collect::<Vec<_>>());
    let shown = |it: Result<Plain<T>, sguard::web::Refusal>| {
        it.map_or_else(|it| format!("{} {it}", it.status()), |it| format!("{:?}", it.field))
    };
    let plain = shown(read(&body));
    assert_eq!(shown(read(&body).map(|it: Flat<T>| it.inner)), plain, "under flatten");
    plain
}

#[test]
fn a_part_is_read_as_its_field_wants_it() {
    const LINE: &str = "Line { qty: 1, keys: None, flags: [] }";
    for head in [JSON, BLOB] {
        let (one, list) = ((head, r#"{"qty":1}"#), (head, "\u{feff}[{\"qty\":1}]"));
        assert_eq!(field::<Line>(&[one]), LINE);
        assert_eq!(field::<Vec<Line>>(&[one]), format!("[{LINE}]"));
        assert_eq!(field::<Vec<Line>>(&[list]), format!("[{LINE}]"));
        assert_eq!(field::<Vec<Line>>(&[one, one]), format!("[{LINE}, {LINE}]"));
        assert_eq!(field::<Value>(&[one]), format!("{:?}", json!({ "qty": 1 })));
        assert_eq!(field::<Vec<String>>(&[(head, r#"["a",""]"#)]), r#"["a", ""]"#);
        assert_eq!(field::<Option<Line>>(&[(head, "null")]), "None");
        assert_eq!(field::<chrono::NaiveDate>(&[(head, r#""2024-02-29""#)]), "2024-02-29");
        assert_eq!(field::<String>(&[(head, r#""\u00e9""#)]), r#""é""#);
        assert_eq!(field::<Line>(&[(head, "7")]), "422 field: must be an object");
        assert_eq!(
            field::<Line>(&[(head, "{\n x")]),
            "400 field: the request has a syntax error at line 2, column 2"
        );
        let raw = read::<Plain<Box<RawValue>>>(body(&[(head, b"[1, \"\\n\"]")])).unwrap();
        assert_eq!(raw.field.get(), r#"[1, "\n"]"#);
    }
}

#[test]
fn a_field_that_takes_text_or_a_file_gets_the_part_as_it_was_sent() {
    #[derive(Debug, Deserialize)]
    #[serde(untagged)]
    #[expect(dead_code, reason = "the test reads it through `Debug`")]
    enum Either {
        Number(u8),
        File(Upload),
    }
    for sent in [r#"{"a": 1}"#, "[1]", "7", "{"] {
        assert_eq!(field::<String>(&[(JSON, sent)]), format!("{sent:?}"));
        for (head, name) in [(JSON, ""), (BLOB, "blob")] {
            let file = format!("{:?}", Upload::new(name, "", sent));
            assert_eq!(field::<Upload>(&[(head, sent)]), file);
            assert_eq!(field::<Vec<Upload>>(&[(head, sent)]), format!("[{file}]"));
            assert_eq!(field::<Vec<Upload>>(&[(head, sent); 2]), format!("[{file}, {file}]"));
        }
    }
    assert_eq!(field::<Vec<String>>(&[(JSON, "{}")]), r#"["{}"]"#);
    assert!(field::<Either>(&[(JSON, "{}")]).starts_with("File("));
    assert_eq!(field::<Vec<Upload>>(&[(JSON, "{}"); 1000]).matches("Upload").count(), 1000);
}

fn as_json<T: DeserializeOwned + Validate<Context = NoContext> + Debug>(head: &str, sent: &Value) {
    let text = sent.to_string();
    let body = body(&[(head, text.as_bytes()), ("name=count", b"7")]);
    let whole = json!({ "field": sent, "count": 7 }).to_string();
    assert_eq!(
        format!("{:?}", read::<T>(body).map_err(|it| it.into_error())),
        format!("{:?}", from_json::<T>(whole).map(sguard::Valid::into_inner)),
    );
}

proptest! {
    #![proptest_config(crate::support::seeded(400))]

    #[test]
    fn a_part_has_the_value_and_the_failures_that_it_has_in_json(
        entries in prop::collection::btree_map(
            prop::sample::select(vec!["qty", "keys", "flags", "other"]),
            prop::sample::select(vec![
                json!(1), json!(0), json!(300), json!("1"), json!(""), json!(null), json!(true), json!([]),
                json!([true, "on", 1]), json!({ "SECRET": " " }), json!({ "SECRET": 1 }), json!({ "a": "b" }),
            ]),
            0..4,
        ),
        head in prop::sample::select(vec![JSON, BLOB]),
    ) {
        #[derive(Debug, Deserialize, Validate)]
        struct Post {
            #[guard(nested)]
            field: Line,
            #[guard(less_than(9))]
            count: u8,
        }
        #[derive(Debug, Deserialize, Validate)]
        struct FlatPost {
            #[serde(flatten)]
            #[guard(nested)]
            post: Post,
        }
        as_json::<Post>(head, &json!(entries));
        as_json::<FlatPost>(head, &json!(entries));
    }
}

#[test]
fn a_page_does_not_show_a_part_with_a_secret_in_it() {
    #[derive(Debug, Deserialize, Validate)]
    struct Post {
        #[guard(nested)]
        field: Line,
    }
    let refusal = read::<Post>(body(&[(JSON, br#"{"qty":0,"keys":{"a":"SECRET"}}"#)])).unwrap_err();
    let page = refusal.submitted();
    assert_eq!((page.value("field"), page.messages("field[qty]").len()), ("", 1));
}
