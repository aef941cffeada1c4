//! Microsoft's compound files: the old Office formats, and installers.

use alloc::vec::Vec;
use core::iter::successors;

use file_format::FileFormat as Format;

use super::names::name;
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
    let found = match Sectors::of(bytes).and_then(|it| it.outermost_entries()) {
        Some(entries) => entries.into_iter().find_map(of_stream),
        None => is_office.then(|| name(format)),
    };
    match (found, believed) {
        (Some(name), _) => MediaType::shown(name),
        (None, Some(name)) if name.starts_with("application/vnd.") => MediaType::claimed(name),
        (None, _) => MediaType::shown("application/x-ole-storage"),
    }
}

fn of_stream(entry: &Entry) -> Option<&'static str> {
    let streams = [
        ("WordDocument", "application/msword"),
        ("Workbook", "application/vnd.ms-excel"),
        ("Book", "application/vnd.ms-excel"),
        ("PowerPoint Document", "application/vnd.ms-powerpoint"),
        ("__properties_version1.0", "application/vnd.ms-outlook"),
    ];
    let is_named = |wanted: &str| {
        let (units, _) = entry[..64].as_chunks();
        let name = units.iter().map(|it| u16::from_le_bytes(*it)).take_while(|it| *it != 0);
        let letters = name.map(|it| u8::try_from(it).ok().map(|it| it.to_ascii_lowercase()));
        letters.eq(wanted.bytes().map(|it| Some(it.to_ascii_lowercase())))
    };
    streams.iter().find(|it| is_named(it.0)).map(|it| it.1)
}

/// An entry of the directory: its name in UTF-16, and links to two siblings and a child.
type Entry = [u8; 128];

const MAX_ENTRIES: usize = 1024;

/// A compound file as far as its directory, by the layout in MS-CFB.
struct Sectors<'b> {
    bytes: &'b [u8],
    size: usize,
}

impl<'b> Sectors<'b> {
    fn of(bytes: &'b [u8]) -> Option<Self> {
        let shift = bytes.get(30).filter(|it| matches!(it, 9 | 12))?;
        Some(Self { bytes, size: 1 << shift })
    }

    /// `None` past the end of the file, as the mark that ends a chain is.
    fn get(&self, sector: usize) -> Option<&'b [u8]> {
        self.bytes.chunks(self.size).nth(sector.checked_add(1)?)
    }

    /// The sector after this one, from the table of sectors.
    fn next(&self, sector: usize) -> Option<usize> {
        const LISTED_IN_HEADER: usize = 109;
        self.get(sector)?;
        let per_sector = self.size / 4;
        let part = match (sector / per_sector).checked_sub(LISTED_IN_HEADER) {
            None => number(self.bytes, 76 + sector / per_sector * 4)?,
            // The other parts of the table are listed in a chain, whose link ends each sector.
            Some(rest) => {
                let follow = |list: &&[u8]| self.get(number(list, self.size - 4)?);
                let mut lists = successors(self.get(number(self.bytes, 68)?), follow);
                number(lists.nth(rest / (per_sector - 1))?, rest % (per_sector - 1) * 4)?
            }
        };
        number(self.get(part)?, sector % per_sector * 4)
    }

    /// The entries in the root, and not those of a document that is embedded. `None` if the
    /// directory is missing or too long.
    fn outermost_entries(&self) -> Option<Vec<&'b Entry>> {
        let chain = successors(number(self.bytes, 48), |it| self.next(*it));
        let sectors = chain.map_while(|it| self.get(it)).take(MAX_ENTRIES * 128 / self.size);
        let all: Vec<&Entry> = sectors.flat_map(|it| it.as_chunks().0).collect();
        let root = all.first().filter(|_| all.len() < MAX_ENTRIES)?;
        let mut found: Vec<_> = all.get(number(*root, 76)?).copied().into_iter().collect();
        // The links of a broken file may form a circle.
        for at in 0..all.len() {
            let Some(&entry) = found.get(at) else { break };
            found.extend([68, 72].into_iter().filter_map(|link| all.get(number(entry, link)?)));
        }
        Some(found)
    }
}

fn number(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}
