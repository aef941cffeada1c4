//! Containers of sound and video, whose type depends on their tracks.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

use file_format::FileFormat as Format;
use memchr::memmem;

use super::names::name;

/// How far in the tracks are looked for, and how much padding may follow a tag.
const HEAD: usize = 64 * 1024;

/// What follows the ID3 tags and their padding. `None` for a file that ends in one, or has too many.
pub(super) fn after_tags(mut bytes: &[u8]) -> Option<&[u8]> {
    for _ in 0..8 {
        let [b'I', b'D', b'3', 2..=4, _, flags, a, b, c, d, rest @ ..] = bytes else {
            return Some(bytes);
        };
        let size = [a, b, c, d].iter().fold(0, |size, it| size << 7 | usize::from(**it & 0x7f));
        let footer = if flags & 0x10 == 0 { 0 } else { 10 };
        let rest = rest.get(size + footer..)?;
        bytes = &rest[rest.iter().take(HEAD).position(|it| *it != 0)?..];
    }
    None
}

/// The type of a file that starts with `ftyp`: MP4, QuickTime, 3GP, HEIF, AVIF and their relatives.
pub(super) fn of_boxes(bytes: &[u8]) -> Option<&'static str> {
    let [0, 0, high, low, b'f', b't', b'y', b'p', _, _, _, _, ..] = *bytes else { return None };
    let end = usize::from(u16::from_be_bytes([high, low])).min(bytes.len());
    let others = bytes.get(16..end).unwrap_or_default();
    let is_also = |brand: &[u8]| others.chunks(4).any(|it| it == brand);
    let by_tracks = |video, audio| match Format::from_reader(AsMp4(Cursor::new(bytes))) {
        Ok(Format::Mpeg4Part14Video) => Some(video),
        Ok(Format::Mpeg4Part14Audio) => Some(audio),
        _ => None,
    };
    let or_video = |video, audio| by_tracks(video, audio).or(Some(video));
    // The box's size is left out, since it could be another format's signature.
    match name(Format::from_bytes([&[0; 4], &bytes[4..12]].concat())) {
        "image/heif" | "image/heif-sequence" if is_also(b"avif") => Some("image/avif"),
        "image/heif" if is_also(b"heic") || is_also(b"heix") => Some("image/heic"),
        "video/3gpp" => or_video("video/3gpp", "audio/3gpp"),
        "video/3gpp2" => or_video("video/3gpp2", "audio/3gpp2"),
        "application/mp4" | "video/mp4" | "video/x-m4v" => or_video("video/mp4", "audio/mp4"),
        // Cameras and encoders have brands of their own.
        super::names::UNKNOWN | "text/plain" => match is_also(b"3g2a") {
            true => by_tracks("video/3gpp2", "audio/3gpp2"),
            false => by_tracks("video/mp4", "audio/mp4"),
        },
        name => Some(name),
    }
}

/// A file with its brand replaced, since the detector reads the tracks only for brands of MP4.
struct AsMp4<'b>(Cursor<&'b [u8]>);

impl Read for AsMp4<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (start, count) = (self.0.position(), self.0.read(buffer)?);
        if let (0, Some(brand)) = (start, buffer[..count].get_mut(8..12)) {
            brand.copy_from_slice(b"isom");
        }
        Ok(count)
    }
}

impl Seek for AsMp4<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

/// The type of a container whose tracks the detector does not tell apart.
pub(super) fn by_tracks(format: Format, bytes: &[u8]) -> Option<&'static str> {
    let head = &bytes[..bytes.len().min(HEAD)];
    let has = |mark: &[u8]| memmem::find(head, mark).is_some();
    // The element for a codec is 0x86, a length, and a name such as `V_VP9` or `A_OPUS`.
    let has_codec = |prefix: &[u8]| {
        memmem::find_iter(head, prefix).any(|at| matches!(head[..at], [.., 0x86, 0x81..=0xbf]))
    };
    match format {
        Format::Webm if has_codec(b"A_") && !has_codec(b"V_") => Some("audio/webm"),
        Format::OggVorbis | Format::OggMultiplexedMedia if has(b"\x80theora") => Some("video/ogg"),
        Format::OggMultiplexedMedia if has(b"\x01vorbis") || has(b"OpusHead") => Some("audio/ogg"),
        // The starts of the GUIDs for a stream of video, and of sound.
        Format::AdvancedSystemsFormat if has(b"\xc0\xef\x19\xbc\x4d\x5b") => Some("video/x-ms-wmv"),
        Format::AdvancedSystemsFormat if has(b"\x40\x9e\x69\xf8\x4d\x5b") => Some("audio/x-ms-wma"),
        _ => None,
    }
}
