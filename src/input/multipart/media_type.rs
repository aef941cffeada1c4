//! What a file is, as far as its bytes tell.

const UNKNOWN: &str = "application/octet-stream";

#[derive(Clone, Copy)]
pub(super) struct MediaType<'u> {
    pub(super) name: &'u str,
    /// A signature has shown it. Otherwise it is the client's word.
    pub(super) is_proven: bool,
}

/// `declared` is in lower case, and has no parameters.
pub(super) fn of<'u>(bytes: &[u8], declared: &'u str, file_name: &str) -> MediaType<'u> {
    let is_csv = file_name.rsplit_once('.').is_some_and(|(_, it)| it.eq_ignore_ascii_case("csv"));
    // Browsers on Windows call a CSV file Excel's, and curl does not know it.
    let is_vague = matches!(declared, "" | UNKNOWN | "application/vnd.ms-excel");
    let declared = if is_csv && is_vague { "text/csv" } else { declared };

    let believed = MediaType { name: declared, is_proven: false };
    let has_signature = infer::is_mime_supported(declared);
    let is_textual = declared.starts_with("text/")
        || ["/json", "+json", "/xml", "+xml"].iter().any(|it| declared.ends_with(it));
    // Text may start as a short signature does: `BMI,weight` as a bitmap.
    if is_textual && !has_signature && is_text(bytes) {
        return believed;
    }
    let is_media =
        ["image/", "audio/", "video/", "font/"].iter().any(|it| declared.starts_with(it));
    match infer::get(bytes).map(|it| it.mime_type()) {
        // Office's formats share these containers.
        Some("application/zip" | "application/msword")
            if declared.starts_with("application/vnd.") =>
        {
            believed
        }
        Some(name) => MediaType { name, is_proven: true },
        None if has_signature || is_textual || is_media || declared.is_empty() => {
            MediaType { name: UNKNOWN, ..believed }
        }
        None => believed,
    }
}

fn is_text(bytes: &[u8]) -> bool {
    matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) || !bytes.contains(&0)
}
