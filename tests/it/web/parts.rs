//! Multipart bodies as clients write them.

use std::collections::BTreeMap;

use serde::Deserialize;
use sguard::Validate;

use super::uploads::{body, read};

#[derive(Debug, Deserialize, Validate)]
#[serde(transparent)]
struct Texts(BTreeMap<String, String>);

fn texts(body: impl AsRef<[u8]>) -> String {
    read::<Texts>(body).map_or_else(|it| it.status().to_string(), |it| format!("{:?}", it.0))
}

#[test]
fn a_part_may_end_right_after_its_headers() {
    let part = |name| format!("--B\r\nContent-Disposition: form-data; name={name}\r\n\r\n");
    let [a, b, c] = ["a", "b", "c"].map(part);
    assert_eq!(texts(format!("{a}{b}text\r\n{c}--B--")), r#"{"a": "", "b": "text", "c": ""}"#);
    assert_eq!(texts(format!("{a}\r\n\r\n{b}--B--")), r#"{"a": "\r\n", "b": ""}"#);
}

#[test]
fn the_first_boundary_says_how_lines_end() {
    let sent = String::from_utf8(body(&[("name=a", b"1"), ("name=b", b"2")])).unwrap();
    let bare = sent.replace("\r\n", "\n");
    assert_eq!(texts(&bare), texts(&sent));
    assert_eq!(texts(bare.replace('1', "1\r")), r#"{"a": "1\r", "b": "2"}"#);
    assert_eq!(texts(sent.replace('1', "1\n--B\n")), r#"{"a": "1\n--B\n", "b": "2"}"#);
    assert_eq!(texts(sent.replace("--B\r", "--B \t\r")), texts(&sent));
    for broken in [
        sent.replace("--B\r", "--Bx\r"),
        sent.replace("\r\n\r\n", "\r\n"),
        sent.replace("Con", " x\r\nCon"),
    ] {
        assert_eq!(texts(broken), "400");
    }
}
