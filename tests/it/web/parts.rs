//! Multipart bodies as clients write them.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde::Deserialize;
use sguard::Validate;
use sguard::input::{Upload, from_form};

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

#[test]
fn a_files_name_may_be_in_latin_1() {
    #[derive(Debug, Deserialize, Validate)]
    struct Files(BTreeMap<String, Upload>);
    let named = |head: &[u8]| {
        let body =
            [b"--B\r\nContent-Disposition: form-data; ", head, b"\r\n\r\nx\r\n--B--"].concat();
        let files = read::<Files>(body).map_err(|it| it.status())?;
        Ok(files
            .0
            .iter()
            .map(|(name, it)| format!("{name} {}", it.file_name()))
            .collect::<String>())
    };
    assert_eq!(named(b"name=\"\xc3\xa9\"; filename=\"caf\xe9.txt\""), Ok("é café.txt".into()));
    assert_eq!(named(b"name=a; filename*=ISO-8859-1'fr'caf%E9"), Ok("a café".into()));
    assert_eq!(named(b"name=\"\xe9\"; filename=a"), Err(400));
}

#[test]
fn a_part_with_a_type_and_no_file_name_is_a_file_if_its_field_is_one() {
    #[derive(Debug, Deserialize, Validate)]
    struct Post {
        note: Option<String>,
        #[serde(default)]
        files: Vec<Upload>,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Flat {
        #[serde(flatten)]
        post: Post,
    }
    let parts: [(&str, &[u8]); 4] = [
        ("name=files\r\nContent-Type: image/png", b"\x89PNG"),
        ("name=note\r\nContent-Type: application/octet-stream", b"hello"),
        ("name=files\r\nContent-Type: text/csv", b"a,b"),
        ("name=files\r\nContent-Type: text/csv; charset=windows-1252", b"caf\xe9"),
    ];
    for post in [read::<Post>(body(&parts)).unwrap(), read::<Flat>(body(&parts)).unwrap().post] {
        let files: Vec<_> = post.files.iter().map(|it| (it.file_name(), &it.bytes()[..])).collect();
        assert_eq!(files, [0, 2, 3].map(|it| ("", parts[it].1)));
        assert_eq!((post.note.as_deref(), post.files[1].media_type()), (Some("hello"), "text/csv"));
    }
    for (head, content, expected) in [
        ("name=note\r\nContent-Type: image/png", &b"\x89PNG"[..], "note: must be text"),
        ("name=files\r\nContent-Type: text/plain", b"a", "files[0]: must be a file"),
    ] {
        assert_eq!(read::<Post>(body(&[(head, content)])).unwrap_err().to_string(), expected);
    }
}

#[test]
fn text_in_a_declared_wide_charset_is_refused() {
    assert_eq!(
        texts(body(&[("name=a\r\nContent-Type: text/plain; charset=utf-16", b"a\0b\0")])),
        "415"
    );
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Fields {
    text: Option<String>,
    count: Option<u8>,
    #[serde(default)]
    flag: bool,
    #[serde(default)]
    tags: Vec<String>,
    #[serde(default)]
    rows: Vec<BTreeMap<String, String>>,
}

proptest! {
    #![proptest_config(crate::support::seeded(1500))]

    #[test]
    fn the_same_fields_give_the_same_value_as_url_encoded(
        fields in prop::collection::vec(
            (
                prop::sample::select(vec!["text", "count", "flag", "tags", "tags[]", "rows[0][é]", "rows[2].\"", "other"]),
                prop::collection::vec(prop::sample::select(vec!["1", "a", " ", "\u{feff}", "\0", "\r\n", "\n", "--", "-B", "%22", "é"]), 0..3),
            ),
            0..5,
        ),
    ) {
        let fields: Vec<_> = fields.into_iter().map(|(name, pieces)| (name, pieces.concat())).collect();
        let heads: Vec<_> = fields.iter().map(|(name, _)| format!("name=\"{}\"", name.replace('"', "%22"))).collect();
        let parts: Vec<_> = heads.iter().zip(&fields).map(|(head, (_, it))| (head.as_str(), it.as_bytes())).collect();
        let encoded = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&fields).finish();
        prop_assert_eq!(
            read::<Fields>(body(&parts)).map_err(|it| it.into_error()),
            from_form::<Fields>(encoded).map(sguard::Valid::into_inner)
        );
    }
}

#[test]
fn actix_web_decompresses_a_body_within_its_limit() {
    use actix_web::{FromRequest, ResponseError, test::TestRequest};

    let extracted = |len: usize, compression| {
        let (request, mut payload) = TestRequest::post()
            .insert_header(("content-type", "multipart/form-data; boundary=B"))
            .insert_header(("content-encoding", compression))
            .set_payload(super::actix::gzip(body(&[("name=a", &vec![b'x'; len])])))
            .to_http_parts();
        let read = sguard::actix::ValidMultipart::<Texts>::from_request(&request, &mut payload);
        let read = actix_web::rt::System::new().block_on(read);
        read.map(|it| it.0.0["a"].len()).map_err(|it| it.status_code().as_u16())
    };
    assert_eq!(extracted(9000, "gzip"), Ok(9000));
    assert_eq!(extracted(300_000, "gzip"), Err(413));
    assert_eq!([extracted(1, "compress"), extracted(1, "gzip, gzip")], [Err(415); 2]);
}
