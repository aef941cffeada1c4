//! How long judging a file's type takes, beside reading the body that holds it.

#[path = "../tests/it/web/media_types/build.rs"]
mod build;

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use sguard::input::Upload;
use sguard::{Guard, Validate, web::Headers};

use build::{DOCX, NO_CLASS, compound, main_part, office, zip, zip_stating};

const SIZE: usize = 20_000_000;

#[derive(Deserialize, Validate)]
struct Form {
    file: Upload,
}

fn fastest(run: impl Fn()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        run();
        start.elapsed()
    };
    (0..15).map(time).min().unwrap().as_secs_f64() * 1000.0
}

fn main() {
    let filled = |start: &[u8], rest: &[u8]| [start, &rest.repeat(SIZE / rest.len())].concat();
    let docx = |declarations: &str, entries: usize, bytes: usize| {
        let rest = (0..entries).map(|it| (format!("word/media/{it}"), Vec::new()));
        let large = ("word/media/large".into(), vec![1; bytes]);
        office(&(main_part(DOCX) + declarations)).into_iter().chain(rest).chain([large])
    };
    let declarations = |count| "<Default Extension='a' ContentType='b'/>".repeat(count);
    let streams: Vec<_> = (0..4_000).map(|it| it.to_string()).collect();
    let files = [
        ("JPEG", "image/jpeg", filled(b"\xff\xd8\xff\xe0\0\x10JFIF\0", b"\x01")),
        ("CSV", "text/csv", filled(b"", b"a,b\n")),
        ("XML of comments", "text/xml", filled(b"", b"<!---->")),
        ("ID3 tags alone", "audio/mpeg", filled(b"", b"ID3\x04\0\0\0\0\0\0")),
        ("MP4 of empty boxes", "video/mp4", filled(b"\0\0\0\x0cftypisom", b"\0\0\0\x08free")),
        ("doc", "application/msword", compound(NO_CLASS, &["WordDocument"], SIZE)),
        ("doc of 4,000 streams", "application/msword", compound(NO_CLASS, &streams, 5_000)),
        ("docx", DOCX, zip(docx("", 20, SIZE))),
        ("docx at both limits", DOCX, zip(docx(&declarations(6_500), 9_990, SIZE))),
        (
            "zip with a false size",
            DOCX,
            zip_stating(docx(&declarations(200_000), 0, SIZE), [None, Some(9)]),
        ),
        ("zip of a million entries", DOCX, zip(docx("", 1_000_000, 0))),
    ];
    println!("| File | MB | Taken for | Reading, ms | Judging, ms | Ratio | Judging, KB |");
    println!("|---|---|---|---|---|---|---|");
    for (name, declared, content) in files {
        let head =
            "--boundary\r\nContent-Disposition: form-data; name=file; filename=a\r\nContent-Type: ";
        let body =
            [head.as_bytes(), declared.as_bytes(), b"\r\n\r\n", &content, b"\r\n--boundary--"]
                .concat();
        let headers = Headers::new([("content-type", "multipart/form-data; boundary=boundary")]);
        let read = || headers.multipart::<Form>(&body).unwrap().into_inner().file;
        let file = read();
        let judge =
            || _ = black_box(Guard::that(black_box(&file), "").media_type([declared]).check());
        let (reading, judging) = (fastest(|| _ = black_box(read())), fastest(judge));
        println!(
            "| {name} | {} | {} | {reading:.1} | {judging:.3} | {:.3} | {} |",
            content.len() / 1_000_000,
            file.media_type(),
            judging / reading,
            allocation_counter::measure(judge).bytes_max / 1000,
        );
    }
}
