//! Binary files that are known by how they start.

use super::{UNKNOWN, passes, passes_as, type_of, upload};

/// Three frames of `length` bytes.
fn frames(header: &[u8], length: usize) -> Vec<u8> {
    [header, &vec![0; length - header.len()]].concat().repeat(3)
}

fn tagged(padding: &[u8], audio: &[u8]) -> Vec<u8> {
    [b"ID3\x04\0\0\0\0\x01\x02", &[1; 130][..], padding, audio].concat()
}

#[test]
fn sound_is_found_after_tags_and_padding() {
    let mp3 = frames(b"\xff\xfb\x90\x44", 417);
    for (audio, expected) in [
        (mp3.clone(), "audio/mpeg"),
        (frames(b"\xff\xe3\x18\xc4", 72), "audio/mpeg"),
        (frames(b"\xff\xf1\x50\x80\x04\x1f\xfc", 32), "audio/aac"),
        (frames(b"\xff\xf0\x50\x80\x04\x1f\xfc", 32), "audio/aac"),
        (b"fLaC\0\0\0\x22\x10\0".to_vec(), "audio/flac"),
    ] {
        let twice = tagged(b"", &tagged(&[0; 900], &audio));
        assert_eq!([&audio, &tagged(b"", &audio), &twice].map(type_of), [expected; 3]);
    }
    assert_eq!(type_of(tagged(b"left over", &mp3)), "audio/mpeg");
    assert_eq!(type_of([&[0; 99], &*mp3].concat()), "audio/mpeg");
    for content in [&b""[..], b"<script>", b"GIF89a\x01\0\x01\0"] {
        assert_eq!(type_of(tagged(b"", content)), UNKNOWN);
    }
}

#[test]
fn an_animated_png_is_a_png_too_but_a_still_one_is_not_animated() {
    let png = |kinds: &[&str]| {
        let chunks = kinds.iter().map(|it| format!("\0\0\0\x04{it}datacrc.")).collect::<String>();
        [b"\x89PNG\r\n\x1a\n", chunks.as_bytes()].concat()
    };
    for (kinds, is_animated) in [
        (&["IHDR", "acTL", "IDAT"][..], true),
        (&["IHDR", "iCCP", "pHYs", "acTL", "IDAT"], true),
        (&["IHDR", "IDAT", "acTL"], false),
    ] {
        assert_eq!(passes_as(png(kinds), "image/apng"), is_animated, "{kinds:?}");
        assert!(passes_as(png(kinds), "image/png"));
    }
}

#[test]
fn a_picture_in_heif_is_named_by_all_its_brands() {
    for (brands, expected) in [
        ("heic\0\0\0\0mif1heic", "image/heic"),
        ("mif1\0\0\0\0mif1heic", "image/heic"),
        ("mif1\0\0\0\0mif1avif", "image/avif"),
        ("mif1\0\0\0\0mif1miaf", "image/heif"),
        ("evil\0\0\0\0evilevil", UNKNOWN),
    ] {
        assert_eq!(type_of(format!("\0\0\0\x18ftyp{brands}")), expected);
    }
    assert_eq!(type_of("\0\0\x01\0ftypevil"), UNKNOWN);
}

/// Each is the start of a file that has the signature of its type, and none of its header.
const SHORT: [(&[u8], &str); 29] = [
    (b"BM", "image/bmp"),
    (b"\xff\xd8\xff", "image/jpeg"),
    (b"RIFF....WEBP", "image/webp"),
    (b"{\"name\":WEBP", "image/webp"),
    (b"\0\0\x01\0", "image/x-icon"),
    (b"8BPS", "image/vnd.adobe.photoshop"),
    (b"II\xbc", "image/jxr"),
    (b"AC1015", "image/vnd.dwg"),
    (b"ID3\x03", "audio/mpeg"),
    (b"\xff\xfb\x90\x44", "audio/mpeg"),
    (b"\xff\xf1\x50\x80\x04\x1f\xfc", "audio/aac"),
    (b"\x0b\x77", "audio/ac3"),
    (b"fLaC", "audio/flac"),
    (b"MThd", "audio/midi"),
    (b"MAC ", "audio/x-ape"),
    (b"DSD ", "audio/x-dsf"),
    (b"#!AMR", "audio/amr"),
    (b"OggS", "application/ogg"),
    (b"FLV\x01", "video/x-flv"),
    (b"The free ", "video/quicktime"),
    (&[b'G'; 200], "video/mp2t"),
    (b"true", "font/ttf"),
    (b"wOFF", "font/woff"),
    (b"\x1f\x8b", "application/gzip"),
    (b"BZh", "application/x-bzip2"),
    (b"MZ", "application/x-msdownload"),
    (b"PK\x03\x04", "application/zip"),
    (b"%PDF", "application/pdf"),
    (b"%PDF-1.7\n", "application/pdf"),
];

#[test]
fn a_signature_without_its_header_proves_nothing() {
    let script = "<script>alert(1)</script>".repeat(40);
    for (start, declared) in SHORT {
        // With a NUL the file is no text, so that only the check of the header can refuse it.
        for end in ["", "\0"] {
            let file = upload("a", declared, [start, script.as_bytes(), end.as_bytes()].concat());
            for wanted in [declared, "image/*", "audio/*", "video/*", "font/*"] {
                assert!(!passes(&file, wanted), "{} {end:?} as {wanted}", start.escape_ascii());
            }
        }
    }
}

#[test]
fn text_is_no_binary_type_wherever_it_has_a_signature() {
    for (at, signature, declared) in [
        (0, "GIF89a", "image/gif"),
        (0, "P1 ", "image/*"),
        (4, "ftypheic", "image/heic"),
        (8, "WEBP", "image/webp"),
        (20, "%PDF-1.4\n1 0 obj", "application/pdf"),
        (128, "DICM", "application/dicom"),
        (257, "ustar", "application/x-tar"),
    ] {
        let text = ["x".repeat(at), signature.into(), "x".repeat(600)].concat();
        assert!(!passes_as(&text, declared), "{signature}");
        assert!(passes_as(&text, "text/plain"), "{signature}");
    }
    assert_eq!(type_of("<html><!-- %PDF-1.4\n1 0 obj -->"), "text/html");
    assert_eq!(type_of("\u{feff}\r\n%PDF-1.4\n1 0 obj"), "application/pdf");
    assert!(!passes_as("%PDF-1.4\n1 0 obj", "text/csv"));
}

#[test]
fn a_rare_type_is_the_clients_word_and_of_no_family() {
    let (blob, picture) = (b"\x78\x01\0\0", b"qoif\0\0\0\x01\0\0\0\x01\x03\0");
    assert!(passes_as(blob, "application/x-ours"));
    assert!(!passes_as(blob, "image/x-ours") && !passes_as("<html>", "application/x-ours"));
    assert!(!passes_as(b"\x1f\x8b\x08\0", "application/x-ours"));
    assert!(!passes(&upload("a", "application/x-ours", blob), "application/*"));
    assert!(passes_as(picture, "image/x-qoi") && !passes_as(picture, "image/*"));
}

#[test]
fn the_names_that_earlier_versions_knew_still_hold() {
    let ogg = |codec: &[u8]| [b"OggS", &[0; 24][..], codec].concat();
    let woff = |start: &[u8]| [start, &[0; 40]].concat();
    for (content, name) in [
        (ogg(b"OpusHead"), "audio/opus"),
        (woff(b"wOFF"), "application/font-woff"),
        (woff(b"wOF2"), "application/font-woff"),
        (b"OTTO\0\x09\0\0\0\0\0\0CFF ".to_vec(), "application/font-sfnt"),
        (b"\0\0\0\x10ftypM4A \0\0\0\0".to_vec(), "audio/m4a"),
        (b"\0\0\0\x10ftypheic\0\0\0\0".to_vec(), "image/heif"),
        (b"\xca\xfe\xba\xbe\0\0\0\x34".to_vec(), "application/java"),
        (b"#!/bin/sh\n".to_vec(), "text/x-shellscript"),
        (b"#!/usr/bin/env node\n".to_vec(), "text/x-shellscript"),
        (b"<?xml version=\"1.0\"?><a/>".to_vec(), "text/*"),
    ] {
        assert!(passes(&upload("a", "", content), name), "{name}");
    }
    assert!(!passes_as(ogg(b"\x01vorbis"), "audio/opus"));
}
