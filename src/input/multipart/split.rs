//! Splits a body at its boundaries, as its chunks arrive. It does no I/O, so it serves any framework.
//!
//! RFC 2046 gives the line break before a boundary to the boundary, so a part may end right after its
//! headers. multer reads on there, and takes the next part for that one's content.

use alloc::vec::Vec;

use memchr::memmem::{self, Finder};

/// What follows a boundary is copied once, so a chunk is taken in pieces of this size.
const PIECE: usize = 8 * 1024;
const MAX_HEAD: usize = 64 * 1024;

/// The body is not multipart with this boundary.
pub(super) struct Broken;

pub(super) struct Part {
    /// Each header, after a line break.
    head: Vec<u8>,
    pub(super) content: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Preamble,
    /// After a boundary, before the end of its line.
    Boundary,
    Part,
    /// After the last boundary, where nothing means anything.
    Epilogue,
}

pub(super) struct Splitter {
    /// `--` and the boundary. From the first part on, a line break stands before them.
    delimiter: Finder<'static>,
    /// That of the first boundary, which then holds for the whole body: CRLF, or a bare LF.
    line_break: Option<&'static [u8]>,
    stage: Stage,
    /// What has come since this stage began.
    buffer: Vec<u8>,
    /// No delimiter starts before this place in `buffer`.
    searched: usize,
}

impl Splitter {
    pub(super) fn new(boundary: &str) -> Self {
        let delimiter = Finder::new(&["--", boundary].concat()).into_owned();
        Self {
            delimiter,
            line_break: None,
            stage: Stage::Preamble,
            buffer: Vec::new(),
            searched: 0,
        }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.stage == Stage::Epilogue
    }

    /// Gives `take` each part that ends in `chunk`.
    pub(super) fn push<E: From<Broken>>(
        &mut self,
        chunk: &[u8],
        mut take: impl FnMut(Part) -> Result<(), E>,
    ) -> Result<(), E> {
        for piece in chunk.chunks(PIECE) {
            if self.is_whole() {
                break;
            }
            if self.buffer.capacity() - self.buffer.len() < piece.len() {
                // Doubling would be most of the request's memory.
                self.buffer.reserve_exact(piece.len() + self.buffer.len() / 4);
            }
            self.buffer.extend_from_slice(piece);
            while let Some(part) = self.next_part()? {
                take(part)?;
            }
        }
        Ok(())
    }

    /// `None` until more has come.
    fn next_part(&mut self) -> Result<Option<Part>, Broken> {
        loop {
            let has_moved_on = match self.stage {
                Stage::Preamble => self.up_to_delimiter().is_some(),
                Stage::Boundary => self.end_boundary()?,
                Stage::Part => {
                    let ended = self.up_to_delimiter().zip(self.line_break);
                    return ended
                        .map(|(bytes, line_break)| Part::new(bytes, line_break))
                        .transpose();
                }
                Stage::Epilogue => false,
            };
            if !has_moved_on {
                return Ok(None);
            }
        }
    }

    fn up_to_delimiter(&mut self) -> Option<Vec<u8>> {
        let len = self.delimiter.needle().len();
        let Some(found) = self.delimiter.find(&self.buffer[self.searched..]) else {
            self.searched = (self.buffer.len() + 1).saturating_sub(len);
            return None;
        };
        let end = core::mem::take(&mut self.searched) + found;
        let rest = self.buffer[end + len..].into();
        self.buffer.truncate(end);
        self.stage = Stage::Boundary;
        Some(core::mem::replace(&mut self.buffer, rest))
    }

    /// Reads what follows a boundary on its line. False until that has come.
    fn end_boundary(&mut self) -> Result<bool, Broken> {
        let padding = self.buffer.iter().take_while(|it| matches!(it, b' ' | b'\t')).count();
        self.buffer.drain(..padding);
        let line_break: &[u8] = match self.buffer[..] {
            [] | [b'-' | b'\r'] => return Ok(false),
            [b'-', b'-', ..] => {
                self.stage = Stage::Epilogue;
                return Ok(true);
            }
            [b'\r', b'\n', ..] => b"\r\n",
            [b'\n', ..] => b"\n",
            _ => return Err(Broken),
        };
        match self.line_break.replace(line_break) {
            None => {
                self.delimiter =
                    Finder::new(&[line_break, self.delimiter.needle()].concat()).into_owned()
            }
            Some(first) if first != line_break => return Err(Broken),
            Some(_) => {}
        }
        self.stage = Stage::Part;
        Ok(true)
    }
}

impl Part {
    /// `bytes` start with the line break after the boundary.
    fn new(mut bytes: Vec<u8>, line_break: &[u8]) -> Result<Self, Broken> {
        let blank_line = [line_break; 2].concat();
        let (head, start) = match memmem::find(&bytes, &blank_line) {
            Some(end) => (&bytes[..end], end + blank_line.len()),
            None => (bytes.strip_suffix(line_break).ok_or(Broken)?, bytes.len()),
        };
        if head.len() > MAX_HEAD || !lines(head).all(|line| split_header(line).is_some()) {
            return Err(Broken);
        }
        let head = head.into();
        bytes.drain(..start);
        Ok(Self { head, content: bytes })
    }

    /// The value of the last header of this name, or nothing.
    pub(super) fn header(&self, wanted: &str) -> &[u8] {
        let mut headers = lines(&self.head).filter_map(split_header);
        headers
            .rfind(|(name, _)| name.eq_ignore_ascii_case(wanted.as_bytes()))
            .map_or(&[], |it| it.1)
    }
}

fn lines(head: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    head.trim_ascii_start().split(|it| *it == b'\n')
}

fn split_header(line: &[u8]) -> Option<(&[u8], &[u8])> {
    let (name, value) = line.split_at(memchr::memchr(b':', line)?);
    (!name.is_empty() && name.iter().all(u8::is_ascii_graphic))
        .then(|| (name, value[1..].trim_ascii()))
}
