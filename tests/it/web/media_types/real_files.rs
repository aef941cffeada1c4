//! Files that other programs have made.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use super::{UNKNOWN, passes, upload};

/// Extensions, their type's usual names with the registered one first, and any wider type.
#[rustfmt::skip]
const TYPES: [(&str, &str, &str); 68] = [
    ("jpg", "image/jpeg image/jpg image/pjpeg", ""),
    ("png", "image/png image/x-png", ""),
    ("apng", "image/apng", "image/png"),
    ("gif", "image/gif", ""),
    ("webp", "image/webp", ""),
    ("avif", "image/avif", ""),
    ("heic", "image/heic", "image/heif"),
    ("jxl", "image/jxl", ""),
    ("jp2", "image/jp2", ""),
    ("tiff", "image/tiff", ""),
    ("bmp", "image/bmp image/x-ms-bmp", ""),
    ("ico", "image/vnd.microsoft.icon image/x-icon", ""),
    ("svg", "image/svg+xml", ""),
    ("mp3", "audio/mpeg audio/mp3", ""),
    ("aac", "audio/aac audio/x-aac audio/vnd.dlna.adts", ""),
    ("m4a", "audio/mp4 audio/x-m4a audio/m4a", ""),
    ("flac", "audio/flac audio/x-flac", ""),
    ("wav", "audio/wav audio/x-wav audio/wave audio/vnd.wave", ""),
    ("ogg opus", "audio/ogg", ""),
    ("aiff", "audio/aiff audio/x-aiff", ""),
    ("wma", "audio/x-ms-wma", ""),
    ("ac3", "audio/ac3", ""),
    ("mka", "audio/matroska audio/x-matroska", ""),
    ("weba", "audio/webm", "video/webm"),
    ("mp4 m4v", "video/mp4 video/x-m4v", ""),
    ("mov", "video/quicktime", ""),
    ("webm", "video/webm", ""),
    ("mkv", "video/matroska video/x-matroska", ""),
    ("avi", "video/x-msvideo video/avi", ""),
    ("mpg", "video/mpeg", ""),
    ("ts", "video/mp2t", ""),
    ("wmv", "video/x-ms-wmv", ""),
    ("flv", "video/x-flv", ""),
    ("ogv", "video/ogg", ""),
    ("3gp", "video/3gpp", ""),
    ("3g2", "video/3gpp2", ""),
    ("ttf", "font/ttf application/x-font-ttf", ""),
    ("woff", "font/woff application/x-font-woff", ""),
    ("woff2", "font/woff2", ""),
    ("pdf", "application/pdf application/x-pdf", ""),
    ("rtf", "application/rtf text/rtf", ""),
    ("doc", "application/msword", ""),
    ("xls", "application/vnd.ms-excel", ""),
    ("ppt", "application/vnd.ms-powerpoint", ""),
    ("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", ""),
    ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ""),
    ("pptx", "application/vnd.openxmlformats-officedocument.presentationml.presentation", ""),
    ("docm", "application/vnd.ms-word.document.macroenabled.12", ""),
    ("xlsm", "application/vnd.ms-excel.sheet.macroenabled.12", ""),
    ("odt", "application/vnd.oasis.opendocument.text", ""),
    ("ods", "application/vnd.oasis.opendocument.spreadsheet", ""),
    ("odp", "application/vnd.oasis.opendocument.presentation", ""),
    ("epub", "application/epub+zip", ""),
    ("zip", "application/zip application/x-zip-compressed", ""),
    ("jar", "application/java-archive application/x-java-archive", "application/zip"),
    ("7z", "application/x-7z-compressed", ""),
    ("tar", "application/x-tar", ""),
    ("gz", "application/gzip application/x-gzip", ""),
    ("bz2", "application/x-bzip2", ""),
    ("xz", "application/x-xz", ""),
    ("zst", "application/zstd", ""),
    ("msi", "application/x-msi", ""),
    ("sqlite", "application/vnd.sqlite3 application/x-sqlite3", ""),
    ("txt", "text/plain", ""),
    ("csv", "text/csv application/csv", ""),
    ("html", "text/html", ""),
    ("xml", "application/xml text/xml", ""),
    ("json", "application/json", ""),
];

fn registered(names: &str) -> &str {
    names.split(' ').next().unwrap()
}

/// Whether a text of type `own` is also a text of type `other`, if the client says so.
fn is_also_text(own: &str, other: &str) -> bool {
    let is_markup = matches!(own, "text/html" | "application/xml" | "image/svg+xml");
    let is_data = matches!(own, "text/plain" | "text/csv" | "application/json");
    match other {
        "text/plain" => is_markup || is_data,
        "text/csv" => is_data,
        _ => (own, other) == ("image/svg+xml", "application/xml"),
    }
}

#[test]
#[ignore = "needs the programs in tests/tools/samples.sh"]
fn real_programs_make_files_that_pass_under_their_names_and_no_others() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("samples");
    _ = fs::remove_dir_all(&folder);
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tools/samples.sh");
    assert!(Command::new(script).arg(&folder).status().unwrap().success());

    let mut unseen: Vec<_> = TYPES.iter().flat_map(|it| it.0.split(' ')).collect();
    for entry in fs::read_dir(&folder).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let (content, extension) =
            (fs::read(folder.join(&name)).unwrap(), name.rsplit('.').next().unwrap());
        let &(_, names, wider) =
            TYPES.iter().find(|it| it.0.split(' ').any(|it| it == extension)).unwrap();
        unseen.retain(|it| *it != extension);

        let own = registered(names);
        for declared in names.split(' ').chain([UNKNOWN, ""]) {
            let file = upload(&name, declared, &content);
            assert_eq!(file.media_type(), own, "{name} sent as {declared}");
            assert!(names.split(' ').all(|it| passes(&file, it)), "{name}");
            for family in ["image/*", "audio/*", "video/*", "font/*"] {
                let expected = own.starts_with(&family[..5]) && extension != "svg";
                assert_eq!(passes(&file, family), expected, "{name} as {family}");
            }
        }
        // The client lies with both the name and the type.
        for (extensions, others, _) in TYPES.iter().filter(|it| it.1 != names) {
            let expected = registered(others) == wider || is_also_text(own, registered(others));
            for other in others.split(' ') {
                let file = upload(&format!("a.{}", registered(extensions)), other, &content);
                assert_eq!(passes(&file, other), expected, "{name} as {other}");
            }
        }
    }
    assert_eq!(unseen, [""; 0]);
}

#[test]
fn the_manual_has_each_common_type() {
    let manual = include_str!("../../../../docs/forms.md");
    for (_, names, _) in TYPES {
        let last = registered(names).rsplit('/').next().unwrap();
        assert!(manual.contains(&format!("{last}`")), "{names}");
    }
}

/// `SGUARD_SAMPLES` names a file, in which each line has a sample's path, a tab, and its type.
#[test]
#[ignore = "needs public sample files"]
fn public_samples_pass_as_their_type_and_no_other() {
    let list = fs::read_to_string(env::var("SGUARD_SAMPLES").unwrap()).unwrap();
    let mut right = 0;
    for (path, label) in list.lines().map(|it| it.split_once('\t').unwrap()) {
        let content = fs::read(path).unwrap();
        let file = upload(path, UNKNOWN, &content);
        if passes(&file, label) && passes(&upload(path, label, &content), label) {
            right += 1;
        } else {
            println!("{path} is {label}, and was taken for {}", file.media_type());
        }
        // Text is the client's word, so this is about the types that have a signature.
        let own = TYPES.iter().find(|it| it.1.split(' ').any(|it| it == label));
        let binary = TYPES.iter().filter(|it| !is_also_text(registered(it.1), "text/plain"));
        for other in binary.filter(|it| Some(*it) != own).map(|it| registered(it.1)) {
            let is_wider = own.is_some_and(|it| it.2 == other);
            assert!(is_wider || !super::passes_as(&content, other), "{path} as {other}");
        }
    }
    let count = list.lines().count();
    println!("{right} of {count} are right");
    assert!(count > 0 && right * 100 >= count * 98);
}
