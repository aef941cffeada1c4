//! Reads a zip's directory, and the entries that declare its type.

use alloc::borrow::Cow;

use file_format::FileFormat as Format;
use rawzip::{CompressionMethod, ZipFileHeaderRecord as Entry, ZipSliceArchive};

use super::names;

/// A zip with more entries is no document, since its last ones could hold anything.
const MAX_ENTRIES: usize = 10_000;
/// The most that is read of one entry. No size that the zip states is trusted.
const MAX_INFLATED: usize = 256 * 1024;

pub(super) struct Zip<'b> {
    pub(super) archive: ZipSliceArchive<&'b [u8]>,
}

impl Zip<'_> {
    pub(super) fn may_be_a_document(&self) -> bool {
        let count =
            self.archive.entries().take(MAX_ENTRIES + 1).try_fold(0, |n, it| it.map(|_| n + 1));
        count.is_ok_and(|it| it <= MAX_ENTRIES)
    }

    /// OpenDocument, EPUB and their relatives have their type in the entry `mimetype`.
    pub(super) fn self_declared(&self) -> Option<&'static str> {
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
        Format::from_media_type(declared).first().filter(|_| has_part).copied().map(names::name)
    }

    pub(super) fn package(&self) -> Option<&'static str> {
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
