//! Text has no signature, so its type is the client's word, or its extension's, where the start fits.

use alloc::borrow::Cow;
use alloc::string::String;

use file_format::FileFormat as Format;
use quick_xml::Reader;
use quick_xml::events::Event;

use super::verdict::MediaType;
use super::{names, signature};

/// How much of a text is looked at. An SVG may have a long preamble.
const HEAD: usize = 16 * 1024;

const HTML: &str = "text/html";
const PLAIN: &str = "text/plain";
const SVG: &str = "image/svg+xml";
const XML: &str = "application/xml";

pub(super) struct Text<'b> {
    /// The start, without a byte-order mark.
    head: Cow<'b, str>,
}

impl<'b> Text<'b> {
    /// `None` for a binary file.
    pub(super) fn new(bytes: &'b [u8]) -> Option<Self> {
        let is_wide = matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 0, 0xfe, 0xff, ..]);
        if !is_wide && memchr::memchr(0, bytes).is_some() {
            return None;
        }
        let head = decoded(&bytes[..bytes.len().min(HEAD)]);
        // A small picture or archive may have no NUL, but has other bytes that text rarely has.
        let is_odd = |it: u8| matches!(it, 1..=8 | 0x0e..=0x19 | 0x1c..=0x1f);
        let is_listed =
            || signature::media_type(bytes, None).is_some_and(|it| names::is_listed(it.name));
        let is_binary = head.contains('\0')
            || (head.bytes().take(64).any(is_odd)
                && head.contains(char::REPLACEMENT_CHARACTER)
                && is_listed());
        (!is_binary).then_some(Self { head })
    }

    pub(super) fn media_type<'u>(
        &self,
        declared: &'u str,
        file_name: &str,
    ) -> Option<MediaType<'u>> {
        // The detector needs no more for the formats that are text.
        let format = Format::from_bytes(&self.head.as_bytes()[..self.head.len().min(64)]);
        if format == Format::RichTextFormat || self.head.starts_with("%!PS") {
            return Some(MediaType::shown(names::name(format)));
        }
        let markup = self.markup();
        let claim = claim(declared, file_name);
        if markup == Some(SVG) && claim == XML {
            return Some(MediaType::claimed(SVG).and(XML));
        }
        if names::is_textual(claim) && self.fits(claim, markup) {
            // A rule for plain text must not let in what a browser would run under its new type.
            let is_active = matches!(claim, HTML | SVG | XML | "text/javascript");
            return Some(
                MediaType::claimed(claim).and((declared == PLAIN && !is_active).then_some(PLAIN)),
            );
        }
        if declared == PLAIN {
            return Some(MediaType::claimed(PLAIN));
        }
        let is_declared = || format.media_type() == declared;
        let name = match format {
            _ if markup.is_some() => markup?,
            _ if self.head.starts_with("#!") => "text/x-shellscript",
            Format::Icalendar | Format::Vcard | Format::WebVideoTextTracks => names::name(format),
            Format::PemCertificate => "application/x-x509-ca-cert",
            // These are media that are written as text.
            Format::PortableBitmap
            | Format::PortableGraymap
            | Format::PortablePixmap
            | Format::XPixmap
            | Format::Mp3Url
            | Format::ShoutcastPlaylist
                if is_declared() =>
            {
                declared
            }
            _ => return None,
        };
        Some(MediaType::claimed(name))
    }

    /// Whether a text of type `claim` can start as this one does.
    fn fits(&self, claim: &str, markup: Option<&str>) -> bool {
        let start = self.head.trim_start();
        let starts_with =
            |word: &str| start.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        match claim {
            SVG => markup == Some(SVG),
            HTML => markup == Some(HTML) || (markup.is_none() && self.is_html_fragment()),
            XML if markup == Some(HTML) => start.starts_with("<?xml"),
            "text/calendar" => starts_with("BEGIN:VCALENDAR"),
            "text/vcard" => starts_with("BEGIN:VCARD"),
            "text/vtt" => starts_with("WEBVTT"),
            "text/csv" | "text/tab-separated-values" | "text/css" | "application/yaml" => {
                markup.is_none()
            }
            _ if claim == XML || claim.ends_with("+xml") => start.starts_with('<'),
            _ if claim.ends_with("/json") || claim.ends_with("+json") => {
                start.starts_with(|it| matches!(it, '{' | '[' | '"' | '-' | '0'..='9'))
                    || ["true", "false", "null"].iter().any(|it| start.starts_with(it))
            }
            _ => true,
        }
    }

    /// Whether the text starts with an element that is common in HTML, after any comments.
    fn is_html_fragment(&self) -> bool {
        const TAGS: &str = "a article b blockquote center em font footer form h2 h3 h4 header hr \
            i img link main meta nav ol pre section span strong table title ul";
        let mut start = self.head.trim_start();
        while let Some((_, rest)) = start.strip_prefix("<!--").and_then(|it| it.split_once("-->")) {
            start = rest.trim_start();
        }
        let tag = start.strip_prefix('<').unwrap_or_default();
        let tag = tag.split(|it: char| it.is_whitespace() || matches!(it, '>' | '/')).next();
        tag.is_some_and(|tag| TAGS.split(' ').any(|it| it.eq_ignore_ascii_case(tag)))
    }

    /// HTML, SVG or XML, by the first element.
    fn markup(&self) -> Option<&'static str> {
        // Of the elements by which browsers know HTML, those that XML files rarely start with.
        const TAGS: [&str; 10] =
            ["html", "head", "body", "script", "iframe", "h1", "div", "style", "br", "p"];
        let start = self.head.trim_start();
        let mut reader = Reader::from_str(start.starts_with('<').then_some(start)?);
        let mut found = None;
        loop {
            match reader.read_event() {
                Ok(Event::Decl(_)) => found = Some(XML),
                Ok(Event::DocType(name)) => {
                    if name.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("html")) {
                        return Some(HTML);
                    }
                }
                Ok(Event::Start(root) | Event::Empty(root)) => {
                    let root = root.local_name().into_inner();
                    let tags = if found.is_some() { &TAGS[..1] } else { &TAGS };
                    let is_html = tags.iter().any(|it| it.eq_ignore_ascii_case(root));
                    return (root == "svg").then_some(SVG).or(is_html.then_some(HTML)).or(found);
                }
                Ok(Event::Eof) | Err(_) => return found,
                Ok(_) => {}
            }
        }
    }
}

/// The client's word, or where that is vague the type of the file's extension.
fn claim<'u>(declared: &'u str, file_name: &str) -> &'u str {
    let by_extension = file_name.rsplit_once('.').and_then(|it| names::of_text_extension(it.1));
    match (declared, by_extension) {
        // Browsers on Windows call a CSV file Excel's.
        ("application/vnd.ms-excel", Some(name @ ("text/csv" | "text/tab-separated-values"))) => {
            name
        }
        (_, Some(name)) if declared == PLAIN || names::is_vague(declared) => name,
        _ => declared,
    }
}

/// Text in UTF-8, or in the UTF-16 or UTF-32 that its byte-order mark names.
pub(super) fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    fn wide<const N: usize>(bytes: &[u8], unit: impl Fn([u8; N]) -> u32) -> Cow<'static, str> {
        // Only ASCII matters here, so a surrogate may be lost.
        let units = bytes.as_chunks().0.iter().map(|it| char::from_u32(unit(*it)));
        units.map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    }
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => wide(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => wide(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => wide(rest, |it| u16::from_le_bytes(it).into()),
        [0xfe, 0xff, rest @ ..] => wide(rest, |it| u16::from_be_bytes(it).into()),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest),
    }
}
