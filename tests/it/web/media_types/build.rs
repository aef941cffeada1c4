//! Zips and compound files, honest or not. The benchmark and the fuzzer use them too.

use std::io::{Cursor, Write};

use flate2::write::DeflateEncoder;

/// A zip whose entries are deflated if they are longer than 100 bytes. `stated` replaces their sizes.
pub fn zip_stating<P: AsRef<[u8]>, C: AsRef<[u8]>>(
    entries: impl IntoIterator<Item = (P, C)>,
    stated: [Option<u32>; 2],
) -> Vec<u8> {
    let (mut file, mut directory, mut count) = (Vec::new(), Vec::new(), 0_u64);
    for (path, content) in entries {
        let (path, content) = (path.as_ref(), content.as_ref());
        let (method, data) = match content.len() {
            101..10_000_000 => (8, deflated(content)),
            _ => (0, content.to_vec()),
        };
        let mut crc = flate2::Crc::new();
        crc.update(content);
        let sizes =
            [stated[0].unwrap_or(data.len() as u32), stated[1].unwrap_or(content.len() as u32)];
        let numbers = [crc.sum(), sizes[0], sizes[1], path.len() as u32].map(u32::to_le_bytes);
        let header = [&[20, 0, 0, 0, method, 0, 0, 0, 33, 0], numbers.as_flattened()].concat();
        let offset = (file.len() as u32).to_le_bytes();
        for field in [b"PK\x01\x02\x14\0", &*header, &[0; 10], &offset, path] {
            directory.extend_from_slice(field);
        }
        for field in [b"PK\x03\x04", &*header, path, &data] {
            file.extend_from_slice(field);
        }
        count += 1;
    }
    let (start, size) = (file.len() as u64, directory.len() as u64);
    file.append(&mut directory);
    if count > 0xffff {
        let record = [44, 45 << 16 | 45, count, count, size, start].map(u64::to_le_bytes);
        let (locator, at) = (b"PK\x06\x07\0\0\0\0", (start + size).to_le_bytes());
        file.extend([b"PK\x06\x06", &record[0][..], &record[1][..4], &[0; 8]].concat());
        file.extend([record[2..].as_flattened(), locator, &at, &[1, 0, 0, 0]].concat());
    }
    let count = (count.min(0xffff) as u16).to_le_bytes();
    let place = [size as u32, start as u32].map(u32::to_le_bytes);
    file.extend(
        [b"PK\x05\x06\0\0\0\0", &count[..], &count, place.as_flattened(), &[0, 0]].concat(),
    );
    file
}

pub fn zip<P: AsRef<[u8]>, C: AsRef<[u8]>>(entries: impl IntoIterator<Item = (P, C)>) -> Vec<u8> {
    zip_stating(entries, [None, None])
}

fn deflated(content: &[u8]) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(content).unwrap();
    encoder.finish().unwrap()
}

pub const DOCX: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

/// The entries of an Office file, whose main part is `word/document.xml`.
pub fn office(declarations: &str) -> Vec<(String, Vec<u8>)> {
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument";
    let main = format!(r#"<Relationship Id="a" Type="{kind}" Target="word/document.xml"/>"#);
    vec![
        ("[Content_Types].xml".into(), format!("<Types>{declarations}</Types>").into()),
        ("_rels/.rels".into(), format!("<Relationships>{main}</Relationships>").into()),
        ("word/document.xml".into(), "<document/>".into()),
    ]
}

/// The declaration of that main part.
pub fn main_part(kind: &str) -> String {
    format!(r#"<Override PartName="/word/document.xml" ContentType="{kind}.main+xml"/>"#)
}

/// A compound file of a class, whose streams each have `size` bytes.
pub fn compound<N: AsRef<str>>(class: &str, streams: &[N], size: usize) -> Vec<u8> {
    let file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new()));
    let mut file = file.unwrap();
    file.set_storage_clsid("/", class.parse().unwrap()).unwrap();
    for name in streams {
        file.create_stream(name.as_ref()).unwrap().write_all(&vec![1; size]).unwrap();
    }
    file.flush().unwrap();
    file.into_inner().into_inner()
}

pub const NO_CLASS: &str = "00000000-0000-0000-0000-000000000000";
