//! Office Open XML: a zip whose type is the one that it declares for its main part.

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::text;
use super::zip::Zip;

/// Pairs of a type without macros, and its twin with them. A main part's type adds `.main+xml`.
#[rustfmt::skip]
const TYPES: [[&str; 2]; 7] = [
    ["application/vnd.openxmlformats-officedocument.wordprocessingml.document", "application/vnd.ms-word.document.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.wordprocessingml.template", "application/vnd.ms-word.template.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "application/vnd.ms-excel.sheet.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.spreadsheetml.template", "application/vnd.ms-excel.template.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.presentationml.presentation", "application/vnd.ms-powerpoint.presentation.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.presentationml.template", "application/vnd.ms-powerpoint.template.macroenabled.12"],
    ["application/vnd.openxmlformats-officedocument.presentationml.slideshow", "application/vnd.ms-powerpoint.slideshow.macroenabled.12"],
];

pub(super) fn media_type(zip: &Zip<'_>) -> Option<&'static str> {
    let types = zip.read("[Content_Types].xml")?;
    let main = main_part(zip).filter(|it| zip.has(it))?;
    let extension = main.rsplit('.').next()?;
    let mut has_macros = zip.paths().any(|path| {
        path.last_chunk::<14>().is_some_and(|it| it.eq_ignore_ascii_case(b"vbaProject.bin"))
    });
    let (mut by_name, mut by_extension) = (None, None);
    each_element(&types, |element| {
        let Some(declared) = attribute(element, "ContentType") else { return };
        let is = |key, wanted| {
            attribute(element, key)
                .is_some_and(|it| it.trim_start_matches('/').eq_ignore_ascii_case(wanted))
        };
        let declared = declared.to_ascii_lowercase();
        has_macros |= declared.ends_with(".vbaproject") || declared.ends_with("macrosheet+xml");
        if is("PartName", &main) {
            // Of two declarations, programs would not agree on which one counts.
            by_name = Some(if by_name.is_some() { String::new() } else { declared });
        } else if is("Extension", extension) {
            by_extension = Some(if by_extension.is_some() { String::new() } else { declared });
        }
    })?;
    of_main_part(&by_name.or(by_extension)?, has_macros)
}

fn of_main_part(declared: &str, has_macros: bool) -> Option<&'static str> {
    match declared.strip_suffix("+xml").unwrap_or(declared).strip_suffix(".main")? {
        "application/vnd.ms-word.template.macroenabledtemplate" => Some(TYPES[1][1]),
        "application/vnd.ms-excel.sheet.binary.macroenabled" => {
            Some("application/vnd.ms-excel.sheet.binary.macroenabled.12")
        }
        "application/vnd.ms-excel.addin.macroenabled" => {
            Some("application/vnd.ms-excel.addin.macroenabled.12")
        }
        "application/vnd.ms-powerpoint.addin.macroenabled" => {
            Some("application/vnd.ms-powerpoint.addin.macroenabled.12")
        }
        name => TYPES.iter().find_map(|&[plain, with_macros]| {
            let is_enabled = with_macros.strip_suffix(".12") == Some(name);
            (is_enabled || name == plain).then_some(if is_enabled || has_macros {
                with_macros
            } else {
                plain
            })
        }),
    }
}

/// The part that a program opens first.
fn main_part(zip: &Zip<'_>) -> Option<String> {
    if !zip.has("_rels/.rels") {
        let usual = ["word/document.xml", "xl/workbook.xml", "ppt/presentation.xml"];
        return usual.into_iter().find(|it| zip.has(it)).map(str::to_owned);
    }
    let (mut main, mut count) = (None, 0);
    each_element(&zip.read("_rels/.rels")?, |element| {
        if attribute(element, "Type").is_some_and(|it| it.ends_with("/officeDocument")) {
            let target = attribute(element, "Target");
            main = target.map(|it| it.trim_start_matches("./").trim_start_matches('/').to_owned());
            count += 1;
        }
    })?;
    main.filter(|_| count == 1)
}

/// `None` if the XML is broken.
fn each_element(xml: &[u8], mut visit: impl FnMut(&BytesStart<'_>)) -> Option<()> {
    let xml = text::decoded(xml);
    let mut reader = Reader::from_str(&xml);
    loop {
        match reader.read_event().ok()? {
            Event::Start(element) | Event::Empty(element) => visit(&element),
            Event::Eof => return Some(()),
            _ => {}
        }
    }
}

fn attribute<'e>(element: &'e BytesStart<'_>, key: &str) -> Option<Cow<'e, str>> {
    element.try_get_attribute(key).ok()??.normalized_value(XmlVersion::default()).ok()
}
