//! A zip's type: a document, a package, or a plain archive.

use rawzip::ZipArchive;

use super::{office, verdict::MediaType, zip::Zip};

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
    let document = || office::media_type(&zip).or_else(|| zip.self_declared());
    let found = zip.may_be_a_document().then(document).flatten().or_else(|| zip.package());
    // Many more types are zips, and each has its own layout.
    let claimed = believed.filter(|it| it.starts_with("application/vnd.") || it.ends_with("+zip"));
    Some(match (found, claimed) {
        (None | Some("application/java-archive"), Some(name)) => {
            MediaType::claimed(name).and(plain.name)
        }
        (found, _) => found.map_or(plain, MediaType::shown),
    })
}
