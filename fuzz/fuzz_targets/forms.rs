//! Nested forms and multipart bodies do not panic, also for recursive and untagged types. The fast
//! path agrees with the tree, and no variant is passed over for its numbers.

#![no_main]

use std::collections::BTreeMap;

use serde::Deserialize;
use sguard::input::{Settings, Upload};
use sguard::{Validate, web::Headers};

#[derive(Debug, Default, PartialEq, Deserialize, Validate)]
#[serde(default)]
struct Model {
    #[guard(less_than(5))]
    a: u8,
    b: Option<String>,
    c: Vec<bool>,
    #[guard(nested)]
    d: Vec<Model>,
    #[guard(nested)]
    e: Option<Box<Model>>,
    m: BTreeMap<String, Vec<Option<u8>>>,
    #[guard(each(file_size(..=3), media_type(["image/*"])))]
    f: Vec<Upload>,
    n: Option<Node>,
    u: Vec<Choice>,
    s: Option<Stay>,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Node(Vec<Node>);

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Choice {
    Pair { a: u8, b: Option<bool>, c: String },
    Inner { a: String, b: Box<Choice>, c: Option<f32> },
    Ranged(Range),
    Many(Vec<Choice>),
    Number(i8),
    Flag(bool),
}

#[derive(Debug, PartialEq, Deserialize)]
struct Range {
    #[serde(default)]
    a: u16,
    d: Vec<u8>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(untagged)]
enum Stay {
    Fixed { a: u8, b: u8 },
    Open { a: u8 },
}

#[derive(Debug, Deserialize, Validate)]
struct Nights {
    #[serde(rename = "b")]
    _nights: u8,
}

#[derive(Debug, Deserialize, Validate)]
struct Open {
    #[serde(flatten)]
    #[guard(nested)]
    model: Model,
    #[serde(flatten)]
    _rest: BTreeMap<String, String>,
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [fast, tree] =
        [Settings::new(), Settings::new().single_pass()].map(|it| it.form::<Model>(bytes).ok());
    assert_eq!(fast, tree);
    if let Ok(Stay::Open { .. }) = Settings::new().form::<Stay>(bytes).as_deref() {
        assert!(Settings::new().form::<Nights>(bytes).is_err());
    }
    let headers = Headers::new([("content-type", "application/x-www-form-urlencoded")]);
    drop(headers.form::<Open>(bytes).map_err(|it| it.submitted().rows("d")));

    // A `|` starts a part, and a `~` its content, so that the fuzzer gets past the framing.
    let framed = bytes.iter().flat_map(|byte| match byte {
        b'|' => b"\r\n--B\r\nContent-Disposition: form-data; name=",
        b'!' => b"; filename=".as_slice(),
        b'~' => b"\r\n\r\n",
        other => std::slice::from_ref(other),
    });
    let body: Vec<_> = framed.chain(b"\r\n--B--").copied().collect();
    let headers = Headers::new([("content-type", "multipart/form-data; boundary=B")]);
    drop((headers.multipart::<Model>(&body), headers.multipart::<Open>(&body)));
    let name = Upload::new(&String::from_utf8_lossy(bytes), "", Vec::new()).safe_name();
    assert!(name.is_none_or(|it| it.len() <= 255
        && !it.contains(['/', '\\', '\0'])
        && !it.starts_with('.')));
});
