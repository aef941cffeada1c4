//! Text, which has no signature.

use super::{UNKNOWN, passes, passes_as, type_of, upload};

#[test]
fn a_vague_word_gives_way_to_the_extension() {
    for (name, declared, content, expected) in [
        ("a.md", UNKNOWN, "# A", "text/markdown"),
        ("a.MD", "", "<p align=center>", "text/markdown"),
        ("a", "text/x-markdown", "# A", "text/markdown"),
        ("a.csv", "text/plain", "BMI,weight", "text/csv"),
        ("a", "application/csv", "a,b", "text/csv"),
        ("a.json", "text/plain", "{\"name\":\"WEBP\"}", "application/json"),
        ("a.yml", UNKNOWN, "a: 1", "application/yaml"),
        ("a.svg", UNKNOWN, "<!-- a --><svg/>", "image/svg+xml"),
        ("a.txt", UNKNOWN, "", "text/plain"),
        ("a.md", "text/csv", "a,b", "text/csv"),
        ("a.json", "text/plain", "no JSON", "text/plain"),
        ("a.png", "text/plain", "a", "text/plain"),
        ("a.png", UNKNOWN, "a", UNKNOWN),
        ("a.md", UNKNOWN, "a\0", UNKNOWN),
        ("a.csv", "image/png", "a,b", UNKNOWN),
    ] {
        assert_eq!(upload(name, declared, content).media_type(), expected, "{name} {declared}");
    }
}

#[test]
fn plain_text_stays_plain_unless_its_extension_makes_it_run() {
    for (name, content, is_plain) in [
        ("a.csv", "a,b", true),
        ("a.txt", "<script>", true),
        ("a.html", "<script>", false),
        ("a.svg", "<svg/>", false),
        ("a.js", "alert(1)", false),
    ] {
        assert_eq!(passes(&upload(name, "text/plain", content), "text/plain"), is_plain, "{name}");
    }
}

#[test]
fn text_starts_as_its_type_does() {
    let texts = [
        ("<!DOCTYPE html><title>A</title>", "text/html"),
        ("<span>A</span>", "text/html"),
        ("<?xml version=\"1.0\"?><order><svg/></order>", "application/xml"),
        ("<?xml version=\"1.0\"?>\n<!DOCTYPE svg [<!ENTITY a \"b\">]><svg/>", "image/svg+xml"),
        (" [1]", "application/json"),
        ("BEGIN:VCALENDAR\r\n", "text/calendar"),
        ("BEGIN:VCARD\r\n", "text/vcard"),
        ("WEBVTT\n", "text/vtt"),
        ("{\\rtf1 A}", "text/rtf"),
    ];
    for (text, own) in texts {
        for (_, wanted) in texts {
            // An SVG is XML, and so is a fragment of HTML.
            let is_xml = own == "image/svg+xml" || text.starts_with("<span");
            let expected = wanted == own || (wanted == "application/xml" && is_xml);
            assert_eq!(passes_as(text, wanted), expected, "{text} as {wanted}");
        }
        assert!(!passes(&upload("a", own, text), "image/*"));
    }
    assert!(!passes_as(texts[0].0, "text/csv"));
    assert!(
        passes_as("<!-- a --><ul>", "text/html") && !passes_as("<!-- a --><order>", "text/html")
    );
}

#[test]
fn xml_is_known_after_each_byte_order_mark() {
    let xml = "\u{feff}<?xml version=\"1.0\"?><é/>";
    for content in [
        xml.into(),
        xml.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
        xml.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        xml.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        xml.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    ] {
        assert_eq!(type_of(content), "application/xml");
    }
    assert!(!passes_as(b"\xff\xfea\0\0\0", "text/csv"));
    assert!(passes_as(b"MZ;M\xfcller\x1a", "text/csv"));
}
