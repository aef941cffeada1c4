//! A CSV file as people and spreadsheets save it: any usual separator, a title, blank rows, a loose header.

use std::io::{self, Chain, Cursor, Read};

use csv::{ByteRecord, Reader, ReaderBuilder, StringRecord};

/// The header is looked for in this many bytes.
const HEAD: u64 = 64 * 1024;
/// A quote that is never closed would make the rest of the file one cell.
const MAX_ROW: usize = 1024 * 1024;

type Whole<R> = Chain<Chain<Cursor<Vec<u8>>, R>, &'static [u8]>;

pub struct Table<R> {
    reader: Reader<Tidy<Whole<R>>>,
    /// The header's cells, spelled as fields are.
    names: Vec<String>,
    row: StringRecord,
}

impl<R: Read> Table<R> {
    /// Finds the header: the row that has the most of `columns`, under any separator. So a title and
    /// Excel's `sep=` line are passed over.
    pub fn open(mut file: R, columns: &[&str]) -> io::Result<Self> {
        let mut head = Vec::new();
        file.by_ref().take(HEAD).read_to_end(&mut head)?;
        if head.contains(&0) {
            return Err(io::Error::other("is UTF-16, or is not text; save it as CSV in UTF-8"));
        }
        let mut best = (0, b',', 0, Vec::new());
        for separator in *b",;\t|" {
            for (position, row) in
                reader(&head[..], separator).into_byte_records().map_while(Result::ok).enumerate()
            {
                let names: Vec<_> = row.iter().map(field_name).collect();
                let found =
                    columns.iter().filter(|it| names.iter().any(|name| name == *it)).count();
                if found > best.0 {
                    best = (found, separator, position, names);
                }
            }
        }
        let (_, separator, position, names) = best;
        let faults = columns.iter().filter_map(|column| {
            match names.iter().filter(|it| it == column).count() {
                0 => Some(format!("the column {column} is missing")),
                1 => None,
                _ => Some(format!("the column {column} is there more than once")),
            }
        });
        if let Some(all) = faults.reduce(|all, it| all + "; " + &it) {
            return Err(io::Error::other(all));
        }
        // With a line break at its end, the last row counts its line as the others do.
        let mut reader = reader(Cursor::new(head).chain(file).chain(&b"\n"[..]), separator);
        for _ in 0..=position {
            reader.read_byte_record(&mut ByteRecord::new())?;
        }
        Ok(Self { reader, names, row: StringRecord::new() })
    }

    /// The next row that is not blank, with its line: its names and cells, or why it has none.
    #[expect(clippy::type_complexity, reason = "an iterator has no shorter name")]
    pub fn next_row(
        &mut self,
    ) -> io::Result<Option<(u64, Result<impl Iterator<Item = (&str, &str)> + Clone, String>)>> {
        let mut bytes = std::mem::take(&mut self.row).into_byte_record();
        loop {
            if !self.reader.read_byte_record(&mut bytes)? {
                return Ok(None);
            }
            if !bytes.as_slice().trim_ascii().is_empty() {
                break;
            }
        }
        let breaks = bytes.as_slice().iter().filter(|it| **it == b'\n').count();
        let line = self.reader.position().line().saturating_sub(1 + breaks as u64);
        let Ok(row) = StringRecord::from_byte_record(bytes) else {
            return Ok(Some((line, Err("is not UTF-8; save the file as CSV in UTF-8".into()))));
        };
        self.row = row;
        // Spreadsheets pad the header and the rows alike. A longer row may have `1,234` before an empty cell.
        let wanted = self.names.iter().rposition(|it| !it.is_empty()).map_or(0, |it| it + 1);
        if !(wanted..=self.names.len()).contains(&self.row.len())
            || self.row.iter().skip(wanted).any(|it| !it.trim().is_empty())
        {
            let found = self.row.len();
            return Ok(Some((
                line,
                Err(format!(
                    "the header has {wanted} cells, and this row has {found}; put a cell with a separator in quotes"
                )),
            )));
        }
        let row = &self.row;
        Ok(Some((
            line,
            Ok(self.names[..wanted]
                .iter()
                .enumerate()
                .map(move |(at, name)| (&**name, row[at].trim()))),
        )))
    }
}

fn reader<R: Read>(file: R, separator: u8) -> Reader<Tidy<R>> {
    let tidy = Tidy { file, separator, last: b'\n', quote: Quote::Outside, line: 1, row_len: 0 };
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(tidy)
}

/// `Unit Price` is `unit_price`.
fn field_name(cell: &[u8]) -> String {
    let text = String::from_utf8_lossy(cell).to_lowercase();
    text.split(|it: char| !it.is_alphanumeric())
        .filter(|it| !it.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

/// Does two things that `csv` does not: it makes each line break an LF, by which lines are counted, and it
/// drops the spaces before a cell, after which a quote would be part of the text.
struct Tidy<R> {
    file: R,
    separator: u8,
    last: u8,
    quote: Quote,
    line: u64,
    row_len: usize,
}

#[derive(Clone, Copy)]
enum Quote {
    Outside,
    /// With the line on which its cell starts.
    Open(u64),
    /// The last byte has ended the cell, unless this one is a quote too.
    Closed(u64),
}

impl<R> Tidy<R> {
    fn next(&mut self, byte: u8) -> Option<u8> {
        let is_quoted = matches!(self.quote, Quote::Open(_));
        let starts_cell = !is_quoted && [self.separator, b'\n', b'\r'].contains(&self.last);
        if byte == b' ' && starts_cell {
            return None;
        }
        self.quote = match (self.quote, byte) {
            (Quote::Open(line), b'"') => Quote::Closed(line),
            (Quote::Open(line), _) | (Quote::Closed(line), b'"') => Quote::Open(line),
            (_, b'"') if starts_cell => Quote::Open(self.line),
            _ => Quote::Outside,
        };
        if [std::mem::replace(&mut self.last, byte), byte] == *b"\r\n" {
            return None;
        }
        let is_break = b"\r\n".contains(&byte);
        self.line += u64::from(is_break);
        self.row_len = if is_break && !is_quoted { 0 } else { self.row_len + 1 };
        Some(if is_break { b'\n' } else { byte })
    }
}

impl<R: Read> Read for Tidy<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (len, mut kept) = (self.file.read(buffer)?, 0);
            for at in 0..len {
                if let Some(byte) = self.next(buffer[at]) {
                    (buffer[kept], kept) = (byte, kept + 1);
                }
            }
            let is_too_long = self.row_len > MAX_ROW;
            if let Quote::Open(line) = self.quote
                && (len == 0 || is_too_long)
            {
                return Err(io::Error::other(format!("the quote in line {line} is not closed")));
            } else if is_too_long {
                return Err(io::Error::other(format!("line {} has over 1 MiB", self.line)));
            }
            if kept > 0 || len == 0 {
                return Ok(kept);
            }
        }
    }
}
