//! A file arrives whole in a multipart body. Judging it does not panic, and a lie does not help it.

#![no_main]

#[expect(dead_code, reason = "the tests build more kinds of file")]
#[path = "../../tests/it/web/media_types/build.rs"]
mod build;

use serde::Deserialize;
use sguard::input::Upload;
use sguard::{Guard, Validate, web::Headers};

#[derive(Deserialize, Validate)]
struct Form {
    file: Upload,
}

/// The entries that decide a zip's type.
const PATHS: [&str; 6] = [
    "[Content_Types].xml",
    "_rels/.rels",
    "word/document.xml",
    "mimetype",
    "content.xml",
    "META-INF/MANIFEST.MF",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // After a `Z`, pieces between `|` are a zip's entries, so that the fuzzer gets past the deflating.
    let content = match bytes {
        [b'Z', rest @ ..] => build::zip(PATHS.iter().zip(rest.split(|it| *it == b'|'))),
        _ => bytes.to_vec(),
    };
    let passes = |file: &Upload, wanted| Guard::that(file, "").media_type([wanted]).check();
    let silent = Upload::new("a", "", content.clone());
    assert!(passes(&silent, silent.media_type()));

    let lies = ["image/png", "audio/mpeg", "application/pdf", "application/msword", build::DOCX];
    let declared = lies[bytes.len() % lies.len()];
    let head =
        "--boundary\r\nContent-Disposition: form-data; name=file; filename=a\r\nContent-Type: ";
    let body = [head.as_bytes(), declared.as_bytes(), b"\r\n\r\n", &content, b"\r\n--boundary--"];
    let headers = Headers::new([("content-type", "multipart/form-data; boundary=boundary")]);
    let form = headers.multipart::<Form>(body.concat());
    // Content that has the boundary makes parts of its own.
    if !content.windows(10).any(|it| it == b"--boundary") {
        let file = form.unwrap().into_inner().file;
        assert_eq!(file.bytes(), &content);
        for wanted in [declared, "image/*", "audio/*", "video/*"] {
            assert_eq!(passes(&file, wanted), passes(&silent, wanted), "{wanted}");
        }
    }
});
