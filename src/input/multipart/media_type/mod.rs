//! What a file is: by its bytes where they tell, and else by the client's word.
//!
//! The `file-format` crate knows the signatures. The files here check what it finds, look inside
//! containers, and give each type one name. They read a bounded part of a file, apart from one
//! search of text for a NUL.

mod archive;
mod compound;
mod frames;
mod headers;
mod media;
mod names;
mod office;
mod signature;
mod text;
mod verdict;
mod zip;

pub(super) use verdict::MediaType;

use names::{UNKNOWN, is_listed, is_media, is_textual};
use text::Text;

/// `declared` is in lower case, and has no parameters.
pub(super) fn of<'u>(bytes: &[u8], declared: &'u str, file_name: &str) -> MediaType<'u> {
    let declared = names::registered(declared);
    // Only a type that we have no way to check is taken on the client's word.
    let is_checked = is_listed(declared) || is_media(declared) || is_textual(declared);
    let believed = (!is_checked && !names::is_vague(declared)).then_some(declared);

    let shown = if headers::is_pdf(bytes) {
        Some(MediaType::shown("application/pdf"))
    } else if let Some(text) = Text::new(bytes) {
        text.media_type(declared, file_name)
    } else if headers::is_tar(bytes) {
        Some(MediaType::shown("application/x-tar"))
    } else if bytes.starts_with(b"PK")
        && let Some(found) = archive::media_type(bytes, believed)
    {
        Some(found)
    } else {
        signature::media_type(bytes, believed)
    };
    match (shown, believed) {
        // A rare type has names that we do not know, and its signature may be there by chance.
        (Some(shown), Some(name))
            if !is_listed(shown.name) && !is_textual(shown.name) && shown.name != name =>
        {
            MediaType::claimed(name)
        }
        (Some(shown), _) => shown,
        (None, _) => MediaType::claimed(believed.unwrap_or(UNKNOWN)),
    }
}
