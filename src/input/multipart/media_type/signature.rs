//! A binary file's type, by the detector.

use file_format::FileFormat as Format;

use super::names::name;
use super::verdict::MediaType;
use super::{compound, frames, headers, media};

pub(super) fn media_type<'u>(bytes: &[u8], believed: Option<&'u str>) -> Option<MediaType<'u>> {
    let tagged = media::after_tags(bytes)?;
    let is_tagged = tagged.len() < bytes.len();
    let bytes = if is_tagged { tagged } else { after_skippable_frame(bytes).unwrap_or(bytes) };
    if let Some(name) = media::of_boxes(bytes) {
        return (!is_tagged).then(|| MediaType::shown(name));
    }
    // A signature that floats can hide the true one at the start, which the first bytes alone show.
    let format = [bytes, &bytes[..bytes.len().min(4)]]
        .into_iter()
        .map(Format::from_bytes)
        .find(|it| headers::is_sound(*it, bytes));
    let Some(format) = format else {
        // A tag may understate its size, and a file without one may start with padding.
        let padding = bytes.iter().take(4096).take_while(|it| **it == 0).count();
        return frames::find(bytes, if is_tagged { 4096 } else { padding }).map(MediaType::shown);
    };
    let found = match format {
        Format::PortableNetworkGraphics if headers::is_animated_png(bytes) => {
            MediaType::shown("image/apng")
        }
        Format::OggOpus => MediaType::shown("audio/ogg").and("audio/opus"),
        _ if compound::is_one(bytes) => compound::media_type(bytes, format, believed),
        _ => MediaType::shown(media::by_tracks(format, bytes).unwrap_or(name(format))),
    };
    (!is_tagged || found.name.starts_with("audio/")).then_some(found)
}

/// Zstandard and LZ4 may start with a frame of metadata.
fn after_skippable_frame(bytes: &[u8]) -> Option<&[u8]> {
    let [0x50..=0x5f, 0x2a, 0x4d, 0x18, rest @ ..] = bytes else { return None };
    let (size, rest) = rest.split_first_chunk()?;
    let rest = rest.get(u32::from_le_bytes(*size) as usize..)?;
    matches!(Format::from_bytes(rest.get(..4)?), Format::Zstandard | Format::Lz4).then_some(rest)
}
