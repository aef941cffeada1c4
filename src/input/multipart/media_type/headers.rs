//! The fields that must follow a signature which is short, or which is not at the start.

use file_format::{FileFormat as Format, Kind};
use memchr::memmem;

use super::{frames, names};

/// Whether the binary file `bytes` goes on as a file of `format` does.
pub(super) fn is_sound(format: Format, bytes: &[u8]) -> bool {
    let from = |at: usize| bytes.get(at..).unwrap_or_default();
    match format {
        Format::ArbitraryBinaryData | Format::Empty | Format::PlainText | Format::Id3v2 => false,
        // These have their own checks, which the file has failed.
        Format::PortableDocumentFormat | Format::TapeArchive | Format::Zip => false,
        Format::JointPhotographicExpertsGroup => matches!(from(3), [0xc0..=0xff, ..]),
        Format::Webp => from(12).starts_with(b"VP8"),
        Format::WindowsIcon | Format::WindowsCursor => is_icon(bytes),
        Format::AdobePhotoshopDocument => matches!(from(4), [0, 1 | 2, 0, 0, 0, 0, 0, 0, ..]),
        Format::JpegExtendedRange => matches!(from(3), [0 | 1, ..]),
        Format::AutocadDrawing => matches!(from(6), [0, 0, 0, 0, 0, ..]),
        Format::Mpeg12AudioLayer2 | Format::Mpeg12AudioLayer3 => frames::is_mpeg(bytes),
        Format::AdvancedAudioCoding => frames::is_aac(bytes),
        Format::AudioCodec3 => matches!(from(4), [rate, id, ..] if rate >> 6 < 3 && id >> 3 <= 10),
        Format::FreeLosslessAudioCodec => matches!(from(4), [0 | 0x80, 0, 0, ..]),
        Format::MusicalInstrumentDigitalInterface => from(4).starts_with(&[0, 0, 0, 6]),
        Format::AdaptiveMultiRate => matches!(from(5), [b'\n' | b'-' | b'_', ..]),
        Format::MonkeysAudio => matches!(from(4), [_, 0x0e..=0x10, ..]),
        Format::SonyDsdStreamFile => from(4).starts_with(&[28, 0, 0, 0]),
        Format::OggMultiplexedMedia => matches!(from(4), [0, 0..=7, ..]),
        Format::FlashVideo => from(5).starts_with(&[0, 0, 0, 9]),
        Format::Mpeg2TransportStream => has_packets(bytes, 188),
        Format::BdavMpeg2TransportStream => has_packets(from(4), 192),
        Format::AppleQuicktime => is_atom(bytes),
        Format::Truetype | Format::Opentype => is_font(bytes),
        Format::WebOpenFontFormat | Format::WebOpenFontFormat2 => from(14).starts_with(&[0, 0]),
        Format::Gzip => matches!(from(2), [8, 0..=0x1f, ..]),
        Format::Bzip2 => matches!(from(3), [b'1'..=b'9', 0x31, 0x41, ..] | [_, 0x17, 0x72, ..]),
        Format::DigitalImagingAndCommunicationsInMedicine => matches!(from(132), [_, 0, ..]),
        Format::SmallWebFormat => matches!(from(3), [1..0x40, ..]),
        Format::CommonObjectFileFormat => from(16).starts_with(&[0, 0]) && bytes[0] != 0,
        Format::Cpio => bytes[0] != b'0' || matches!(from(4), [b'0', b'1' | b'2' | b'7', ..]),
        Format::Postscript => bytes.starts_with(b"%!PS"),
        // A binary file is no text, however it starts.
        _ if format.kind() == Kind::Subtitle => false,
        _ => !names::is_textual(names::registered(format.media_type())),
    }
}

/// A PDF starts with its version, after nothing but white space, and goes on with an object.
pub(super) fn is_pdf(bytes: &[u8]) -> bool {
    let head = &bytes[..bytes.len().min(4096)];
    let head = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head).trim_ascii_start();
    let is_comment = |line: &[u8]| matches!(line.trim_ascii_start(), [] | [b'%', ..]);
    matches!(head.strip_prefix(b"%PDF-"), Some([b'1' | b'2', b'.', b'0'..=b'9', ..]))
        && (memmem::find(head, b" obj").is_some()
            || head.split(|it| matches!(it, b'\r' | b'\n')).all(is_comment))
}

/// An old tar has no signature, but every tar's first header has a checksum.
pub(super) fn is_tar(bytes: &[u8]) -> bool {
    let Some(header) = bytes.get(..512) else { return false };
    let digits = str::from_utf8(&header[148..156]).unwrap_or_default().trim_matches([' ', '\0']);
    let summed = || header[..148].iter().chain(&[b' '; 8]).chain(&header[156..]);
    // Some programs summed signed bytes.
    i32::from_str_radix(digits, 8).is_ok_and(|sum| {
        sum == summed().map(|it| i32::from(*it)).sum::<i32>()
            || sum == summed().map(|it| i32::from(it.cast_signed())).sum::<i32>()
    })
}

/// The detector looks for the chunk of an animation only in second place.
pub(super) fn is_animated_png(bytes: &[u8]) -> bool {
    let chunks = core::iter::successors(bytes.get(8..), |chunk| {
        chunk.get(12..)?.get(u32::from_be_bytes(*chunk.first_chunk()?) as usize..)
    });
    let kinds = chunks.take(64).map_while(|it| it.get(4..8));
    kinds.take_while(|it| it != b"IDAT").any(|it| it == b"acTL")
}

/// It has a picture, whose data starts after the directory.
fn is_icon(bytes: &[u8]) -> bool {
    let Some(&[_, _, _, _, low, high, .., a, b, c, d]) = bytes.first_chunk::<22>() else {
        return false;
    };
    let (count, start) = (u16::from_le_bytes([low, high]), u32::from_le_bytes([a, b, c, d]));
    count > 0 && (6 + 16 * usize::from(count)..=bytes.len()).contains(&(start as usize))
}

/// It has a plausible number of tables, and the first has a name.
fn is_font(bytes: &[u8]) -> bool {
    matches!(bytes.get(4..6), Some([0, 1..=255])) && bytes.get(12..16).is_some_and(is_name)
}

/// A QuickTime file from before `ftyp`: its first atom ends with the file, or where another starts.
fn is_atom(bytes: &[u8]) -> bool {
    let Some(size) = bytes.first_chunk().map(|it| u32::from_be_bytes(*it) as usize) else {
        return false;
    };
    // 0 means the rest of the file, and 1 that a longer size follows.
    size < 2 || bytes.get(size..).is_some_and(|it| it.get(4..8).is_none_or(is_name))
}

fn is_name(bytes: &[u8]) -> bool {
    bytes.iter().all(|it| matches!(it, b' '..=b'~'))
}

fn has_packets(bytes: &[u8], size: usize) -> bool {
    bytes.len() > 2 * size && bytes.iter().step_by(size).take(8).all(|it| *it == 0x47)
}
