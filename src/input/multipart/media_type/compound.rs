//! Microsoft's compound files: the old Office formats, and installers.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

use file_format::FileFormat as Format;

use super::signature::name;
use super::verdict::MediaType;

pub(super) fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
}

/// The detector has found `format` by the file's class, which many programs leave out.
pub(super) fn media_type<'u>(
    bytes: &[u8],
    format: Format,
    believed: Option<&'u str>,
) -> MediaType<'u> {
    let is_office = matches!(
        format,
        Format::MicrosoftWordDocument
            | Format::MicrosoftExcelSpreadsheet
            | Format::MicrosoftPowerpointPresentation
    );
    if !is_office && format != Format::CompoundFileBinary {
        return MediaType::shown(name(format));
    }
    // The table of sectors is a 128th of the file, and the rest is for about 1,000 directory entries.
    let reader = Rationed { bytes: Cursor::new(bytes), left: bytes.len() / 100 + 128 * 1024 };
    let found = match cfb::CompoundFile::open(reader) {
        Ok(file) => file.read_root_storage().find_map(|it| of_stream(it.name())),
        Err(_) => is_office.then(|| name(format)),
    };
    match (found, believed) {
        (Some(name), _) => MediaType::shown(name),
        (None, Some(name)) if name.starts_with("application/vnd.") => MediaType::claimed(name),
        (None, _) => MediaType::shown("application/x-ole-storage"),
    }
}

fn of_stream(name: &str) -> Option<&'static str> {
    let streams = [
        ("WordDocument", "application/msword"),
        ("Workbook", "application/vnd.ms-excel"),
        ("Book", "application/vnd.ms-excel"),
        ("PowerPoint Document", "application/vnd.ms-powerpoint"),
        ("__properties_version1.0", "application/vnd.ms-outlook"),
    ];
    streams.iter().find(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1)
}

/// A reader that fails once it has given `left` bytes.
struct Rationed<'b> {
    bytes: Cursor<&'b [u8]>,
    left: usize,
}

impl Read for Rationed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.left = self.left.checked_sub(buffer.len()).ok_or(io::ErrorKind::QuotaExceeded)?;
        self.bytes.read(buffer)
    }
}

impl Seek for Rationed<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(to)
    }
}
