//! Multipart bodies, and the example's page.

use std::process::Command;

use serde::Deserialize;
use sguard::input::Upload;
use sguard::web::{Headers, Refusal};
use sguard::{Guard, Validate};

use super::{database, servers};
use crate::support::failures;

const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
const MULTIPART: &str = "multipart/form-data; boundary=B";

/// Each part is what follows `form-data; ` in its headers, and its content.
pub(super) fn body(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let part = |(head, content): &(&str, &[u8])| {
        [
            format!("--B\r\nContent-Disposition: form-data; {head}\r\n\r\n").as_bytes(),
            content,
            b"\r\n",
        ]
        .concat()
    };
    parts.iter().flat_map(part).chain(*b"--B--\r\n").collect()
}

#[derive(Debug, Deserialize, Validate)]
struct Post {
    #[guard(not_blank)]
    title: String,
    #[guard(file_size(1..=1024), media_type(["image/*"]))]
    cover: Upload,
    extra: Option<Upload>,
    #[serde(default)]
    #[guard(length(..=2), each(media_type(["image/png"])))]
    photos: Vec<Upload>,
}

#[derive(Debug, Deserialize, Validate)]
struct Flat {
    #[serde(flatten)]
    #[guard(nested)]
    post: Post,
}

pub(super) fn read<T>(body: impl AsRef<[u8]>) -> Result<T, Refusal>
where
    T: serde::de::DeserializeOwned + Validate<Context = sguard::NoContext>,
{
    Headers::new([("content-type", MULTIPART)]).multipart(body).map(sguard::Valid::into_inner)
}

const TITLE: (&str, &[u8]) = ("name=\"title\"", b"a");
const COVER: (&str, &[u8]) = ("name=\"cover\"; filename=\"a.png\"\r\nContent-Type: image/png", PNG);

#[test]
fn text_and_files_get_all_their_failures_in_one_answer() {
    let photo =
        |content| ("name=\"photos\"; filename=\"a.png\"\r\nContent-Type: image/png", content);
    let left_empty = |name| (name, &b""[..]);
    type Part<'a> = (&'a str, &'a [u8]);
    let table: [(&[Part], &[&str]); 7] = [
        (&[TITLE, COVER, left_empty("name=extra; filename=\"\""), photo(PNG)], &[]),
        (
            &[("name=title", b" "), left_empty("name=cover; filename=\"\"")],
            &["cover required", "title not_blank"],
        ),
        (&[TITLE, left_empty("name=cover; filename=a")], &["cover min_size", "cover media_type"]),
        (
            &[TITLE, COVER, photo(PNG), photo(b"<script>SECRET"), photo(PNG)],
            &["photos max_count", "photos[1] media_type"],
        ),
        (
            &[("name=title; filename=a", b"SECRET"), ("name=cover", b"a.png")],
            &["title wrong_type", "cover wrong_type"],
        ),
        (&[TITLE, COVER, COVER], &["cover duplicate_field"]),
        (&[TITLE, COVER, ("name=\"photos[9]\"; filename=a", b"SECRET")], &["photos[9] media_type"]),
    ];
    for (parts, expected) in table {
        for error in [read::<Post>(body(parts)).err(), read::<Flat>(body(parts)).err()] {
            assert!(!format!("{error:?}").contains("SECRET"), "{error:?}");
            assert_eq!(failures(error.map_or(Ok(()), |it| Err(it.into_error()))), expected);
        }
    }
    let post =
        read::<Post>(body(&[TITLE, COVER, left_empty("name=extra; filename=empty")])).unwrap();
    assert_eq!((&post.cover.bytes()[..], post.extra.unwrap().file_name()), (PNG, "empty"));
    let forged = sguard::input::from_json::<Post>(r#"{"title":"a","cover":[255,0,0,0,0]}"#);
    assert_eq!(forged.unwrap_err().first().message(), "must be a file");
}

#[test]
fn headers_are_read_as_clients_write_them() {
    for (head, file_name) in [
        ("NAME=cover; FileName=a.png", "a.png"),
        ("filename=\"x; name=title\"; name=\"cover\"", "x; name=title"),
        ("name=cover; filename=\"=?utf-8?B?w6k=?=\"; filename*=utf-8''%C3%A9", "é"),
        ("name=\"cover\"; filename=\"é %22a%22 \\\"b\\\" 5%.png\"", "é \"a\" \"b\" 5%.png"),
        ("name=\"cover\"; filename=\"C:\\dir\\\"", "C:\\dir\\"),
    ] {
        assert_eq!(read::<Post>(body(&[TITLE, (head, PNG)])).unwrap().cover.file_name(), file_name);
    }
    let headers =
        Headers::new([("Content-Type", "Multipart/Form-Data; charset=utf-8; BOUNDARY=\"B\"")]);
    headers
        .multipart::<Post>([b"preamble\r\n", &*body(&[TITLE, COVER]), &[b'x'; 99_999]].concat())
        .unwrap();
}

#[test]
fn a_body_that_cannot_be_read_is_refused() {
    let (good, status) = (body(&[TITLE, COVER]), |body: &[u8]| {
        read::<Post>(body).map_or_else(|it| it.status(), |_| 200)
    });
    assert!((0..good.len() - 2).all(|len| status(&good[..len]) == 400));
    let latin1 = |head| body(&[(head, b"caf\xe9"), COVER]);
    for (expected, body) in [
        (400, String::from_utf8_lossy(&good).replacen("\r\n", "\n", 1).into()),
        (400, body(&[("filename=a", b"")])),
        (400, body(&[(&format!("name={}", "a".repeat(200_000)), b"")])),
        (400, latin1("name=title")),
        (415, latin1("name=title\r\nContent-Type: text/plain; charset=windows-1252")),
        (415, body(&[("name=title\r\nContent-Transfer-Encoding: BASE64", b"YQ==")])),
        (200, body(&[[TITLE, COVER].as_slice(), &[("name=x", &b""[..]); 998]].concat())),
        (413, body(&[TITLE; 1001])),
    ] {
        assert_eq!(
            status(&body),
            expected,
            "{}",
            String::from_utf8_lossy(&body[..body.len().min(200)])
        );
    }
}

#[test]
fn a_file_is_held_once_and_arrives_whole_wherever_a_piece_ends() {
    #[derive(Deserialize, Validate)]
    struct Files {
        file: Vec<Upload>,
    }
    let content: Vec<_> = b"\r\n--\r\n-B\r".iter().copied().cycle().take(4 << 20).collect();
    for len in (8_110..8_140).chain([content.len()]) {
        let parts = [&content[..len], b"next"].map(|it| ("name=file; filename=a", it));
        let (body, mut files) = (body(&parts), None);
        let peak = allocation_counter::measure(|| files = read::<Files>(&body).ok());
        assert!(files.unwrap().file.iter().map(|it| &it.bytes()[..]).eq(parts.map(|it| it.1)));
        // The counter takes a reallocation for a new block beside the old one.
        assert!(
            peak.bytes_current < len as i64 + 1000 && peak.bytes_max < 300_000 + len as u64 * 9 / 4,
            "{peak:?}"
        );
    }
}

#[test]
fn the_media_type_is_that_of_the_content() {
    let table: [(&str, &str, &[u8], &str); 9] = [
        ("a.txt", "text/plain", PNG, "image/png"),
        ("a.png", "image/png", b"alert(1)", "application/octet-stream"),
        ("a.png", "image/png", b"<script>alert(1)</script>", "text/html"),
        ("a.jpg", "image/jpg", b"alert(1)", "application/octet-stream"),
        ("a.csv", "Text/CSV; charset=utf-8", b"BMI,weight", "text/csv"),
        ("A.CSV", "application/vnd.ms-excel", b"a;b", "text/csv"),
        ("a.csv", "text/csv", b"a\0b", "application/octet-stream"),
        ("a.svg", "image/svg+xml", b"<?xml version=\"1.0\"?><svg/>", "image/svg+xml"),
        ("a", "", b"", "application/octet-stream"),
    ];
    for (name, declared, content, expected) in table {
        let upload = Upload::new(name, declared, content);
        assert_eq!(upload.media_type(), expected, "{name} {declared}");
        assert_eq!(Guard::that(&upload, "").media_type(["IMAGE/*"]).check(), content == PNG);
    }
}

#[test]
fn a_limit_is_said_in_its_unit() {
    let upload = Upload::new("", "", vec![0; 6 << 20]);
    let french = sguard::i18n::Catalog::builtin();
    for (max, english, in_french) in [
        (999, "999 B", "999 o"),
        (500 * 1024, "500 KB", "500 Ko"),
        (2_000_000, "2 MB", "2 Mo"),
        (5 << 20, "5 MB", "5 Mo"),
        (1_599_999, "1.5 MB", "1,5 Mo"),
    ] {
        let error = Guard::that(&upload, "").file_size(..=max).ensure().unwrap_err();
        assert_eq!(error.first().message(), format!("must be at most {english}"));
        assert!(french.message(error.first(), "fr").ends_with(in_french));
    }
}

#[test]
fn a_safe_name_is_one_harmless_segment() {
    let long = format!("{}.png", "é".repeat(300));
    for (sent, safe) in [
        ("C:\\Users\\a\\b.png", Some("b.png")),
        ("../..", None),
        (".\0./.\u{202e}.", None),
        (" .htaccess. ", Some("htaccess")),
        ("nul.txt", Some("_nul.txt")),
        (&long, Some(&long[350..])),
    ] {
        assert_eq!(Upload::new(sent, "", "").safe_name().as_deref(), safe);
    }
}

#[test]
fn a_page_gets_text_and_messages_by_the_name_of_each_input() {
    #[derive(Debug, Deserialize, Validate)]
    struct Account {
        #[guard(sensitive, length(8..))]
        password: String,
        #[guard(each(not_blank))]
        tags: Vec<String>,
        #[guard(length(..=1), each(each_value(less_than(5))))]
        rows: Vec<std::collections::BTreeMap<String, u8>>,
        #[serde(rename = "page[size]")]
        _size: u8,
    }
    let headers = Headers::new([
        ("content-type", "application/x-www-form-urlencoded"),
        ("accept-language", "de"),
    ]);
    let sent = "password=SECRET&tags[]=a&tags[]=+&rows[10][n]=07&rows[9][n]=1&page[size]=x";
    let refusal = headers.form::<Account>(sent).unwrap_err();
    let form = refusal.submitted();
    assert_eq!(
        ["password", "rows[10].n", "page[size]", "other"].map(|it| form.value(it)),
        ["", "07", "x", ""]
    );
    assert_eq!(
        (form.values("tags[]"), form.rows("rows")),
        (&["a".into(), " ".into()][..], vec![9, 10])
    );
    let names = ["password", "tags[]", "rows", "rows[10][n]", "page[size]", "rows[9][n]", ""];
    assert_eq!(names.map(|it| form.messages(it).len()), [1, 1, 1, 1, 1, 0, 0]);
    assert_eq!(form.messages("rows[10][n]"), ["muss kleiner als 5 sein"]);
    assert!(!format!("{refusal:?} {form:?}").contains("SECRET"));
}

#[test]
fn a_page_gets_the_messages_under_a_key_that_is_an_enum() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
    #[serde(rename_all = "kebab-case")]
    enum Size {
        Small,
        ExtraLarge,
        #[serde(rename = "m")]
        Medium,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Price {
        #[guard(greater_than(0))]
        cents: u8,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Shirt {
        #[guard(nested)]
        prices: std::collections::BTreeMap<Size, Price>,
    }
    let headers = Headers::new([("content-type", "application/x-www-form-urlencoded")]);
    let sent = "prices[small][cents]=1&prices[extra-large][cents]=0&prices[m][cents]=0";
    let form = headers.form::<Shirt>(sent).unwrap_err().submitted();
    // No name tells which variant `m` is, so the map has its message.
    let names = ["prices[small][cents]", "prices[extra-large][cents]", "prices"];
    assert_eq!(names.map(|it| form.messages(it).len()), [0, 1, 1]);
}

#[test]
fn both_servers_give_the_same_answers() {
    let profile = |picture: &[u8]| {
        let names = ["name", "password", "address[city]", "address.postcode", "terms"]
            .map(|it| format!("name=\"{it}\""));
        let values = ["Ada", "long enough", "Köln", "01067", "on"].map(str::as_bytes);
        let text = names.iter().map(String::as_str).zip(values);
        body(&text.chain([("name=picture; filename=\"../a.png\"", picture)]).collect::<Vec<_>>())
    };
    let (typed, padded) =
        (&*format!("Content-Type: {MULTIPART}"), |len| profile(&[PNG, &vec![0; len]].concat()));
    let welcome =
        "200 Ada of Köln: 0 languages, 0 characters about you, and a.png (image/png, 16 bytes)";
    let chunked = |body: Vec<u8>| {
        [format!("{:x}\r\n", body.len()).as_bytes(), &body, b"\r\n0\r\n\r\n"].concat()
    };
    for server in servers(&database()) {
        for (headers, body, expected) in [
            (&[typed][..], profile(PNG), welcome),
            (&[typed, "Transfer-Encoding: chunked"], chunked(profile(PNG)), welcome),
            (&[typed], padded(1 << 20), "422 /picture: must be at most 1 MB"),
            (&[typed], padded(2 << 20), "413 : the request is too large"),
            (
                &[typed, "Transfer-Encoding: chunked"],
                chunked(padded(2 << 20)),
                "413 : the request is too large",
            ),
            (&[typed], profile(PNG)[..200].into(), "400 : the request cannot be read"),
            (
                &["Content-Type: multipart/form-data"],
                profile(PNG),
                "400 : the request cannot be read",
            ),
            (&[], profile(PNG), "415 : the content type must be multipart/form-data"),
        ] {
            assert_eq!(server.send("POST /profile", headers, body).summary(), expected);
        }
    }
}

#[test]
#[ignore = "needs node, Chromium, and `npm ci` in tests/tools"]
fn node_fills_in_the_page_in_chromium() {
    let screenshot = concat!(env!("CARGO_TARGET_TMPDIR"), "/profile.png");
    let mut node = Command::new("node");
    node.args(["page.js", &super::server().url("/profile"), screenshot]);
    assert!(
        node.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tools")).status().unwrap().success()
    );
}
