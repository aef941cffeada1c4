//! A zip's type, by its directory and by what it declares.

use alloc::borrow::Cow;

use file_format::FileFormat as Format;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord as Entry, ZipSliceArchive};

use super::verdict::MediaType;
use super::{names, office, signature};

/// A zip with more entries is no document, since its last ones could hold anything.
const MAX_ENTRIES: usize = 10_000;
/// The most that is read of one entry. No size that the zip states is trusted.
const MAX_INFLATED: usize = 256 * 1024;

pub(super) fn media_type<'u>(bytes: &[u8], believed: Option<&'u str>) -> Option<MediaType<'u>> {
    let plain = MediaType::shown("application/zip");
    // The end record is followed by a comment of at most 64 KiB.
    let Ok(archive) = ZipArchive::with_max_search_space(66 * 1024).locate_in_slice(bytes) else {
        return matches!(bytes, [b'P', b'K', 3, 4, _, 0, ..]).then_some(plain);
    };
    if !matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..]) {
        return None;
    }
    let zip = Zip { archive };
    let found = zip.document().or_else(|| zip.package());
    // Many more types are zips, and each has its own layout.
    let claimed = believed.filter(|it| it.starts_with("application/vnd.") || it.ends_with("+zip"));
    Some(match (found, claimed) {
        (None | Some("application/java-archive"), Some(name)) => {
            MediaType::claimed(name).and(plain.name)
        }
        (found, _) => found.map_or(plain, MediaType::shown),
    })
}

pub(super) struct Zip<'b> {
    archive: ZipSliceArchive<&'b [u8]>,
}

impl Zip<'_> {
    fn document(&self) -> Option<&'static str> {
        if self
            .archive
            .entries()
            .take(MAX_ENTRIES + 1)
            .try_fold(0, |n, it| it.map(|_| n + 1))
            .ok()?
            > MAX_ENTRIES
        {
            return None;
        }
        office::media_type(self).or_else(|| self.self_declared())
    }

    /// OpenDocument, EPUB and their relatives have their type in the entry `mimetype`.
    fn self_declared(&self) -> Option<&'static str> {
        let declared = self.read("mimetype")?;
        let declared = str::from_utf8(&declared).ok()?.trim_ascii();
        let part = match declared {
            "application/epub+zip" => "META-INF/container.xml",
            "image/openraster" => "stack.xml",
            "application/vnd.oasis.opendocument.chart" if self.has("content.xml") => {
                return Some("application/vnd.oasis.opendocument.chart");
            }
            _ if declared.starts_with(names::OPEN_DOCUMENT) => "content.xml",
            _ => return None,
        };
        // A document with a password may have its parts only in the manifest.
        let has_part = self.has(part) || (part == "content.xml" && self.has("encrypted-package"));
        Format::from_media_type(declared).first().filter(|_| has_part).copied().map(signature::name)
    }

    fn package(&self) -> Option<&'static str> {
        if self.has("AndroidManifest.xml") {
            return Some("application/vnd.android.package-archive");
        }
        self.has("META-INF/MANIFEST.MF").then_some("application/java-archive")
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.archive.entries().take(MAX_ENTRIES).map_while(Result::ok)
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &[u8]> {
        self.entries().map(|it| it.file_path().as_bytes())
    }

    pub(super) fn has(&self, path: &str) -> bool {
        self.paths().any(|it| is_path(it, path))
    }

    /// The content of the entry at `path`. Of two, programs would not agree on which one counts.
    pub(super) fn read(&self, path: &str) -> Option<Cow<'_, [u8]>> {
        let mut found = self.entries().filter(|it| is_path(it.file_path().as_bytes(), path));
        let (Some(entry), None) = (found.next(), found.next()) else { return None };
        let data = self.archive.get_entry(entry.wayfinder()).ok()?.data();
        let data = Some(data).filter(|it| it.len() <= MAX_INFLATED)?;
        // The limit follows the file's size, so that many small files cost no more than a large one.
        let limit = self.archive.get_ref().len().saturating_mul(8).min(MAX_INFLATED);
        match entry.compression_method() {
            CompressionMethod::STORE => Some(data.into()),
            CompressionMethod::DEFLATE => {
                miniz_oxide::inflate::decompress_to_vec_with_limit(data, limit).ok().map(Cow::Owned)
            }
            _ => None,
        }
    }
}

/// Office ignores letter case, and some programs on Windows write a backslash.
fn is_path(entry: &[u8], path: &str) -> bool {
    let is_same = |(a, b): (&u8, u8)| a.eq_ignore_ascii_case(&b) || (*a, b) == (b'\\', b'/');
    entry.len() == path.len() && entry.iter().zip(path.bytes()).all(is_same)
}
