//! Zips and compound files, whose type is inside.

use super::build::{DOCX, NO_CLASS, compound, main_part, office, zip, zip_stating};
use super::{passes, passes_as, type_of, upload};

const DOCM: &str = "application/vnd.ms-word.document.macroenabled.12";
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const ODT: &str = "application/vnd.oasis.opendocument.text";
const ZIP: &str = "application/zip";
const JAR: &str = "application/java-archive";
const OLE: &str = "application/x-ole-storage";

fn docx_with(paths: impl IntoIterator<Item = String>) -> Vec<u8> {
    zip(office(&main_part(DOCX)).into_iter().chain(paths.into_iter().map(|it| (it, Vec::new()))))
}

#[test]
fn a_zip_is_what_it_holds_whatever_the_client_says() {
    let (apk, epub) = ("application/vnd.android.package-archive", "application/epub+zip");
    let table: [(&[(&str, &str)], &str); 11] = [
        (&[], ZIP),
        (&[("a.txt", "a")], ZIP),
        (&[("word/document.xml", ""), ("xl/workbook.xml", "")], ZIP),
        (&[("[Content_Types].xml", "<Types/>"), ("word/document.xml", "")], ZIP),
        (&[("mimetype", ODT), ("content.xml", "")], ODT),
        (&[("mimetype", ODT)], ZIP),
        (&[("mimetype", ODT), ("mimetype", epub), ("content.xml", "")], ZIP),
        (&[("mimetype", "image/png"), ("content.xml", "")], ZIP),
        (&[("mimetype", epub), ("META-INF/container.xml", "")], epub),
        (&[("A.class", ""), ("META-INF/MANIFEST.MF", "")], JAR),
        (&[("META-INF/MANIFEST.MF", ""), ("AndroidManifest.xml", "")], apk),
    ];
    for (entries, own) in table {
        let file = zip(entries.iter().copied());
        assert_eq!(type_of(&file), own);
        for wanted in [DOCX, DOCM, XLSX, ODT, epub, JAR, apk, "application/vnd.ms-excel"] {
            assert_eq!(passes_as(&file, wanted), wanted == own, "{entries:?} as {wanted}");
        }
        assert_eq!(
            passes_as(&file, "application/x-zip-compressed"),
            [ZIP, JAR, apk].contains(&own)
        );
    }
    let kmz = "application/vnd.google-earth.kmz";
    assert!(passes_as(zip([("doc.kml", "")]), kmz) && !passes_as(docx_with([]), kmz));
}

#[test]
fn an_office_file_has_the_type_that_it_declares_for_its_main_part() {
    let (plain, macros) =
        (main_part(DOCX), main_part("application/vnd.ms-word.document.macroEnabled"));
    let default = |extension: &str, kind: &str| {
        format!("<Default Extension='{extension}' ContentType='{kind}'/>")
    };
    let by_default = default("xml", &format!("{DOCX}.main+xml"));
    for (declarations, expected) in [
        (plain.clone(), DOCX),
        (by_default.clone(), DOCX),
        (main_part(XLSX), XLSX),
        (macros.clone(), DOCM),
        (format!("<!-- {plain} -->{macros}"), DOCM),
        (format!("{by_default}{}", macros.replace("document.xml", "DOCUMENT&#46;xml")), DOCM),
        (format!("{}{macros}", plain.replace("document.xml", "decoy.xml")), DOCM),
        (format!("{plain}{}", default("dat", "application/vnd.ms-office.vbaProject")), DOCM),
        // A document may embed a workbook, and some programs declare types that they do not use.
        (
            format!(
                "{plain}{}",
                default("bin", "application/vnd.ms-excel.sheet.binary.macroEnabled.main")
            ),
            DOCX,
        ),
        (format!("{macros}{plain}"), ZIP),
        (format!("{plain}</Other>"), ZIP),
    ] {
        let file = zip(office(&declarations));
        assert_eq!(upload("a.docx", DOCX, &file).media_type(), expected, "{declarations}");
    }
    assert_eq!(type_of(docx_with(["word/vbaProject.bin".into()])), DOCM);
    assert_eq!(type_of(docx_with(["[CONTENT_TYPES].xml".into()])), ZIP);
    assert_eq!(type_of(zip(office(&plain).into_iter().rev())), DOCX);
    assert_eq!(type_of(zip(office(&plain).into_iter().step_by(2))), DOCX);
    assert_eq!(type_of(zip(office(&plain).into_iter().take(2))), ZIP);
    let docm = upload("a.docm", "", zip(office(&macros)));
    assert!(passes(&docm, "application/vnd.ms-word.document.macroEnabled.12"));
}

#[test]
fn a_compound_files_directory_is_followed_to_its_end_and_no_further() {
    // The last entries are past 7 MB, where the header no longer lists the table of sectors.
    let large = compound(NO_CLASS, &["a", "b", "c", "d", "Workbook"], 2_500_000);
    assert_eq!(type_of(large), "application/vnd.ms-excel");

    let small = compound(NO_CLASS, &["a", "b", "c", "d", "Workbook"], 10);
    for (at, byte) in (8..small.len()).flat_map(|at| [(at, 0), (at, 1), (at, 0xff)]) {
        let mut damaged = small.clone();
        damaged[at] = byte;
        assert!(!passes_as(damaged, "application/msword"));
    }
}

#[test]
fn a_compound_file_is_what_its_streams_show() {
    let (doc, xls) = ("application/msword", "application/vnd.ms-excel");
    let word = "00020906-0000-0000-c000-000000000046";
    let installer = "000c1084-0000-0000-c000-000000000046";
    for (class, stream, own) in [
        (word, "WordDocument", doc),
        (NO_CLASS, "WordDocument", doc),
        (NO_CLASS, "Workbook", xls),
        (NO_CLASS, "EncryptedPackage", OLE),
        (word, "Setup", OLE),
        (installer, "WordDocument", "application/x-msi"),
    ] {
        let file = compound(class, &[stream], 10);
        assert_eq!(type_of(&file), own);
        for wanted in [doc, xls, DOCX] {
            assert_eq!(passes_as(&file, wanted), wanted == own, "{stream} as {wanted}");
        }
    }
}

#[test]
fn a_hostile_container_takes_little_memory() {
    let numbers = |count| (0..count).map(|it: usize| it.to_string());
    let odt = |stated| zip_stating([("mimetype", ODT), ("content.xml", "")], stated);
    let padded = || office(&(main_part(DOCX) + &" ".repeat(9_000_000)));
    for (file, expected) in [
        (docx_with(numbers(9_997)), DOCX),
        (docx_with(numbers(9_998)), ZIP),
        (docx_with(numbers(1_000_000)), ZIP),
        (odt([Some(u32::MAX - 1); 2]), ZIP),
        (zip_stating(office(&main_part(DOCX)), [None, Some(u32::MAX - 1)]), DOCX),
        (zip(padded()), ZIP),
        (zip_stating(padded(), [None, Some(100)]), ZIP),
        (compound(NO_CLASS, &numbers(3_000).chain(["Book".into()]).collect::<Vec<_>>(), 0), OLE),
    ] {
        let file = upload("a", DOCX, file);
        let memory = allocation_counter::measure(|| assert_eq!(file.media_type(), expected));
        assert!(memory.bytes_max < 600_000 && memory.count_total < 5_000, "{memory:?}");
    }
}
