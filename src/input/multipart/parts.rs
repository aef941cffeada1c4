//! From the parts of a body to its text and its files.

use alloc::string::String;

use super::split::{Broken, Part, Splitter};
use super::upload::Upload;
use super::{Multipart, header};
use crate::error::{Rule, Segment};
use crate::input::fault::{Cause, Fault};
use crate::input::pairs::Pair;
use crate::input::text::Charset;
use crate::input::tree::check_size;

const MAX_PARTS: usize = 1000;

pub(crate) struct Parser {
    splitter: Splitter,
    body: Multipart,
    parts: usize,
}

impl From<Broken> for Fault {
    fn from(_: Broken) -> Self {
        Self::syntax(Cause::Malformed, None)
    }
}

impl Parser {
    pub(crate) fn new(content_type: Option<&[u8]>) -> Result<Self, Fault> {
        let content_type =
            core::str::from_utf8(content_type.unwrap_or_default()).or(Err(Broken))?;
        // RFC 2046 allows 70 characters, and some clients take more.
        let boundary =
            header::parameter(content_type, "boundary").filter(|it| (1..=256).contains(&it.len()));
        Ok(Self {
            splitter: Splitter::new(boundary.ok_or(Broken)?),
            body: Multipart::default(),
            parts: 0,
        })
    }

    pub(crate) fn push(&mut self, chunk: &[u8]) -> Result<(), Fault> {
        self.splitter.push(chunk, |part| {
            self.parts += 1;
            if self.parts > MAX_PARTS {
                const TOO_MANY: Rule = Rule::new("max_count", &["max"]);
                return Err(Fault::new(Cause::TooLarge, &TOO_MANY, |it| _ = it.param(&MAX_PARTS)));
            }
            add(&mut self.body, part)
        })
    }

    pub(crate) fn finish(self) -> Result<Multipart, Fault> {
        if self.splitter.is_whole() { Ok(self.body) } else { Err(Broken.into()) }
    }
}

fn add(body: &mut Multipart, mut part: Part) -> Result<(), Fault> {
    let bytes = core::mem::take(&mut part.content);
    let line = |name| Charset::Utf8.decode(part.header(name));
    let (disposition, content_type) = (part.header("content-disposition"), line("content-type")?);
    // A file's name is only a label, and may be in any charset. A field's name decides where a value goes.
    let (strict, disposition) =
        (String::from_utf8_lossy(disposition), header::decoded(disposition));
    let name = header::parameter(&disposition, "name").ok_or(Broken)?;
    if header::parameter(&strict, "name") != Some(name) {
        return Err(Fault::encoding(Cause::Malformed, None));
    }
    let name = header::unescaped(name);
    let at_name = |mut fault: Fault| {
        fault.error.ledger.prefix_segment(0, Segment::Field(&name));
        fault
    };
    let coding = line("content-transfer-encoding")?.trim();
    if !["", "7bit", "8bit", "binary"].iter().any(|it| it.eq_ignore_ascii_case(coding)) {
        let known =
            ["base64", "quoted-printable"].into_iter().find(|it| it.eq_ignore_ascii_case(coding));
        return Err(at_name(Fault::encoding(Cause::Unsupported, known)));
    }
    match header::file_name(&disposition) {
        // A file input that was left empty.
        Some(file_name) if file_name.is_empty() && bytes.is_empty() => {}
        Some(file_name) => {
            body.files.push(Upload::new(&file_name, content_type, bytes.into_boxed_slice()));
            body.pairs.push(Pair { name: &name, value: "", file: body.files.len() as u32 });
        }
        None => {
            // A value keeps a leading U+FEFF or NUL, as in a URL-encoded form, unless another charset is declared.
            let value = match Charset::of(Some(content_type.as_bytes())) {
                Charset::Utf8 => Charset::Utf8.decode(&bytes),
                other => other.body(&bytes),
            };
            let value = value.map_err(at_name)?;
            check_size(value)?;
            body.pairs.push(Pair { name: &name, value, file: 0 });
        }
    }
    check_size(&body.pairs.text)
}
