//! The names of types. In each row the registered name comes first, or else the most common one.

use file_format::FileFormat as Format;

pub(super) const UNKNOWN: &str = "application/octet-stream";

/// The types that a file has only if its content shows them.
#[rustfmt::skip]
const LISTED: &[&[&str]] = &[
    &["image/jpeg", "image/jpg", "image/pjpeg"],
    &["image/png", "image/x-png"],
    &["image/apng", "image/vnd.mozilla.apng"],
    &["image/gif"],
    &["image/webp"],
    &["image/avif", "image/avif-sequence"],
    &["image/heic", "image/x-heic"],
    &["image/heic-sequence"],
    &["image/heif"],
    &["image/heif-sequence"],
    &["image/jxl"],
    &["image/jp2", "image/jpeg2000"],
    &["image/jxr", "image/vnd.ms-photo"],
    &["image/tiff", "image/tif", "image/x-tiff"],
    &["image/bmp", "image/x-bmp", "image/x-ms-bmp", "image/x-windows-bmp"],
    &["image/vnd.microsoft.icon", "image/x-icon", "image/ico", "image/icon"],
    &["image/vnd.adobe.photoshop", "image/x-photoshop", "image/psd", "image/x-psd", "application/x-photoshop"],
    &["image/vnd.djvu", "image/x-djvu", "image/vnd.djvu+multipage"],
    &["image/vnd.dwg", "image/x-dwg", "application/x-dwg", "application/acad"],
    &["image/openraster"],
    &["image/x-canon-cr2"],
    &["image/x-nikon-nef"],
    &["image/x-sony-arw"],
    &["audio/mpeg", "audio/mp3", "audio/x-mp3", "audio/mpeg3", "audio/x-mpeg", "audio/x-mpeg-3", "audio/mpg"],
    &["audio/aac", "audio/x-aac", "audio/aacp", "audio/vnd.dlna.adts", "audio/x-hx-aac-adts"],
    &["audio/mp4", "audio/m4a", "audio/x-m4a", "audio/x-m4b"],
    &["audio/flac", "audio/x-flac"],
    &["audio/wav", "audio/x-wav", "audio/wave", "audio/vnd.wave", "audio/x-pn-wav"],
    &["audio/ogg", "audio/x-ogg", "audio/vorbis", "audio/x-vorbis+ogg", "audio/x-flac+ogg", "audio/x-speex+ogg"],
    &["audio/opus", "audio/x-opus+ogg"],
    &["audio/webm"],
    &["audio/matroska", "audio/x-matroska"],
    &["audio/3gpp"],
    &["audio/3gpp2"],
    &["audio/aiff", "audio/x-aiff"],
    &["audio/amr"],
    &["audio/ac3", "audio/vnd.dolby.dd-raw"],
    &["audio/midi", "audio/mid", "audio/x-midi"],
    &["audio/x-ms-wma"],
    &["audio/x-ape"],
    &["audio/x-dsf"],
    &["video/mp4", "video/x-m4v", "video/m4v"],
    &["video/quicktime"],
    &["video/webm"],
    &["video/matroska", "video/x-matroska"],
    &["video/3gpp", "video/3gp"],
    &["video/3gpp2"],
    &["video/ogg", "video/x-theora+ogg"],
    &["video/x-msvideo", "video/avi", "video/msvideo", "video/vnd.avi"],
    &["video/mpeg", "video/x-mpeg"],
    &["video/mp2t", "video/vnd.dlna.mpeg-tts"],
    &["video/x-ms-wmv"],
    &["video/x-flv"],
    &["application/ogg", "application/x-ogg"],
    &["application/vnd.ms-asf", "video/x-ms-asf"],
    &["font/ttf", "application/x-font-ttf", "application/x-font-truetype"],
    &["font/otf", "application/x-font-otf", "application/x-font-opentype", "application/vnd.ms-opentype"],
    &["font/sfnt", "application/font-sfnt"],
    &["font/collection"],
    &["font/woff", "application/x-font-woff"],
    &["font/woff2", "application/font-woff2", "application/x-font-woff2"],
    &["application/font-woff"],
    &["application/pdf", "application/x-pdf", "application/acrobat"],
    &["application/rtf", "text/rtf", "application/x-rtf"],
    &["application/postscript", "image/x-eps", "application/eps"],
    &["application/msword", "application/vnd.ms-word", "application/x-msword"],
    &["application/vnd.ms-excel", "application/msexcel", "application/x-msexcel", "application/x-excel"],
    &["application/vnd.ms-powerpoint", "application/mspowerpoint", "application/x-mspowerpoint"],
    &["application/x-msi", "application/x-ms-installer", "application/x-windows-installer"],
    &["application/x-ole-storage", "application/x-cfb"],
    &["application/epub+zip", "application/epub"],
    &["application/x-mobipocket-ebook"],
    &["application/zip", "application/x-zip-compressed", "application/x-zip"],
    &["application/java-archive", "application/x-java-archive", "application/x-jar"],
    &["application/vnd.android.package-archive"],
    &["application/x-tar", "application/tar", "application/x-gtar"],
    &["application/gzip", "application/x-gzip"],
    &["application/x-bzip2", "application/x-bzip", "application/bzip2"],
    &["application/vnd.bzip3", "application/x-bzip3"],
    &["application/x-xz"],
    &["application/zstd", "application/x-zstd"],
    &["application/x-lz4"],
    &["application/x-lzip"],
    &["application/x-compress"],
    &["application/x-7z-compressed"],
    &["application/vnd.rar", "application/x-rar-compressed", "application/x-rar"],
    &["application/vnd.ms-cab-compressed"],
    &["application/x-cpio"],
    &["application/x-archive", "application/x-unix-archive"],
    &["application/vnd.debian.binary-package", "application/x-debian-package", "application/x-deb"],
    &["application/x-rpm", "application/x-redhat-package-manager"],
    &["application/vnd.sqlite3", "application/x-sqlite3"],
    &["application/dicom"],
    &["application/wasm"],
    &["application/vnd.microsoft.portable-executable", "application/x-msdownload", "application/x-msdos-program", "application/x-ms-dos-executable"],
    &["application/x-executable", "application/x-elf", "application/x-sharedlib", "application/x-coff"],
    &["application/x-mach-binary"],
    &["application/java-vm", "application/java", "application/x-java"],
    &["application/vnd.android.dex"],
    &["application/vnd.android.dey"],
    &["application/x-llvm"],
    &["application/x-qemu-disk"],
    &["application/x-nes-rom", "application/x-nintendo-nes-rom"],
    &["application/x-google-chrome-extension", "application/x-chrome-extension"],
    &["application/x-shockwave-flash", "application/vnd.adobe.flash.movie"],
];

/// The same, for Office's and OpenDocument's many types.
const LISTED_PREFIXES: [&str; 5] = [
    "application/vnd.openxmlformats-officedocument.",
    "application/vnd.ms-word.",
    "application/vnd.ms-excel.",
    "application/vnd.ms-powerpoint.",
    OPEN_DOCUMENT,
];

pub(super) const OPEN_DOCUMENT: &str = "application/vnd.oasis.opendocument.";

/// Kinds of text, with their extensions.
#[rustfmt::skip]
const TEXT: &[(&[&str], &[&str])] = &[
    (&["text/plain"], &["txt", "text", "log"]),
    (&["text/csv", "application/csv", "application/x-csv", "text/x-csv", "text/comma-separated-values", "text/x-comma-separated-values"], &["csv"]),
    (&["text/tab-separated-values", "text/tsv"], &["tsv"]),
    (&["text/markdown", "text/x-markdown", "text/x-web-markdown"], &["md", "markdown"]),
    (&["text/html"], &["html", "htm"]),
    (&["text/css"], &["css"]),
    (&["text/javascript", "application/javascript", "application/x-javascript"], &["js", "mjs"]),
    (&["text/calendar", "text/x-vcalendar", "application/ics"], &["ics"]),
    (&["text/vcard", "text/x-vcard", "text/directory"], &["vcf"]),
    (&["text/vtt"], &["vtt"]),
    (&["text/x-shellscript", "application/x-sh", "application/x-shellscript", "text/x-sh"], &["sh"]),
    (&["application/json", "text/json", "application/x-json"], &["json"]),
    (&["application/geo+json"], &["geojson"]),
    (&["application/xml", "text/xml"], &["xml"]),
    (&["application/yaml", "application/x-yaml", "text/yaml", "text/x-yaml"], &["yaml", "yml"]),
    (&["application/toml", "text/x-toml"], &["toml"]),
    (&["application/sql", "text/x-sql"], &["sql"]),
    (&["application/x-subrip", "text/srt"], &["srt"]),
    (&["image/svg+xml", "image/svg"], &["svg"]),
];

/// The first name of `name`'s row, in any letter case. Without a row it is `name`.
pub(super) fn registered(name: &str) -> &str {
    let mut rows = LISTED.iter().chain(TEXT.iter().map(|it| &it.0));
    rows.find(|row| row.iter().any(|it| it.eq_ignore_ascii_case(name))).map_or(name, |row| row[0])
}

/// The wider type that each file of this type also has.
pub(super) fn parent(name: &str) -> Option<&'static str> {
    Some(match name {
        "image/apng" => "image/png",
        "image/heic" => "image/heif",
        "image/heic-sequence" => "image/heif-sequence",
        "image/x-nikon-nef" | "image/x-sony-arw" => "image/tiff",
        "audio/ogg" | "video/ogg" => "application/ogg",
        "audio/x-ms-wma" | "video/x-ms-wmv" => "application/vnd.ms-asf",
        // Browsers call these video by their extension, also if they have only sound.
        "audio/webm" => "video/webm",
        "audio/3gpp" => "video/3gpp",
        "audio/3gpp2" => "video/3gpp2",
        "font/ttf" | "font/otf" => "font/sfnt",
        "font/woff" | "font/woff2" => "application/font-woff",
        "application/java-archive" | "application/vnd.android.package-archive" => "application/zip",
        _ => return None,
    })
}

pub(super) fn of_text_extension(extension: &str) -> Option<&'static str> {
    let row = TEXT.iter().find(|row| row.1.iter().any(|it| it.eq_ignore_ascii_case(extension)))?;
    Some(row.0[0])
}

pub(super) fn is_listed(name: &str) -> bool {
    LISTED.iter().any(|row| row[0] == name)
        || (LISTED_PREFIXES.iter().any(|it| name.starts_with(it)) && !name.ends_with("-flat-xml"))
}

pub(super) fn is_media(name: &str) -> bool {
    ["image/", "audio/", "video/", "font/"].iter().any(|it| name.starts_with(it))
}

pub(super) fn is_textual(name: &str) -> bool {
    name.starts_with("text/")
        || ["/json", "+json", "/xml", "+xml"].iter().any(|it| name.ends_with(it))
        || TEXT.iter().any(|row| row.0[0] == name)
}

/// What a client sends when it does not know.
pub(super) fn is_vague(name: &str) -> bool {
    matches!(name, "" | UNKNOWN | "binary/octet-stream" | "application/unknown" | "*/*")
}

/// The detector lends a name only for as long as its format is borrowed, so this finds a static one.
pub(super) fn name(format: Format) -> &'static str {
    let all = Format::from_media_type(format.media_type());
    all.first().map_or(UNKNOWN, Format::media_type)
}
