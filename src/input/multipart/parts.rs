//! From the parts of a body to its text and its files.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem::take;

use bytes::Bytes;
use serde::de::DeserializeOwned;

use super::header;
use super::json_parts::{self, JsonPart};
use super::split::{Broken, Part, Splitter};
use super::upload::{Files, Lent, Upload};
use crate::error::Rule;
use crate::input::document::{Document, Source};
use crate::input::fault::{Fault, Status};
use crate::input::form::Form;
use crate::input::header::{essence, is_json, known, parameter};
use crate::input::pairs::{Pair, Pairs};
use crate::input::settings::Settings;
use crate::input::text::Charset;
use crate::input::tree::{Syntax, check_size};

const MAX_PARTS: usize = 1000;

/// A body whose chunks are arriving.
pub(crate) struct Parts(Splitter, Received);

#[derive(Default)]
struct Received {
    count: usize,
    pairs: Pairs,
    files: Files,
    json: Vec<JsonPart>,
}

impl From<Broken> for Fault {
    fn from(_: Broken) -> Self {
        Self::syntax(None)
    }
}

impl Parts {
    pub(crate) fn new(content_type: &[u8]) -> Result<Self, Fault> {
        let boundary = parameter(str::from_utf8(content_type).or(Err(Broken))?, "boundary");
        // RFC 2046 allows 70 characters, and some clients take more.
        let boundary = boundary.filter(|it| (1..=256).contains(&it.len())).ok_or(Broken)?;
        Ok(Self(Splitter::new(boundary), Received::default()))
    }

    pub(crate) fn push(&mut self, chunk: &[u8]) -> Result<(), Fault> {
        self.0.push(chunk, |part| add(&mut self.1, part))
    }
}

impl Source for Parts {
    fn __open<T: DeserializeOwned>(&mut self, settings: &Settings) -> Result<impl Document, Fault> {
        self.0.is_whole().then_some(()).ok_or(Broken)?;
        let (Received { pairs, files, json, .. }, syntax) =
            (&mut self.1, Syntax { has_files: true, ..Syntax::FORM });
        let (mut form, json) =
            (Form::new(take(pairs), syntax, settings), Rc::<[_]>::from(take(json)));
        let (lent, parts) = (Lent::new(take(files), &form.pairs), json.clone());
        form.is_of_page = true;
        form.graft = Some(Box::new(move |pairs, texts, nodes| {
            // The files stay lent for as long as the form is read.
            let _lent = &lent;
            json_parts::graft(&parts, pairs, texts, nodes);
        }));
        json_parts::settle::<T>(&json, &form).map(|()| form)
    }
}

fn add(body: &mut Received, mut part: Part) -> Result<(), Fault> {
    body.count += 1;
    if body.count > MAX_PARTS {
        const TOO_MANY: Rule = Rule::new("max_count", &["max"]);
        return Err(Fault::new(Status::TooLarge, &TOO_MANY, |it| _ = it.param(&MAX_PARTS)));
    }
    let bytes = Bytes::from(take(&mut part.content).into_boxed_slice());
    let line = |name| Charset::Utf8.decode(part.header(name));
    let (disposition, content_type) = (part.header("content-disposition"), line("content-type")?);
    // A file's name is only a label, and may be in any charset. A field's name decides where a value goes.
    let (strict, disposition) =
        (String::from_utf8_lossy(disposition), header::decoded(disposition));
    let name = parameter(&disposition, "name").ok_or(Broken)?;
    if parameter(&strict, "name") != Some(name) {
        return Err(Fault::encoding(Status::Malformed, None));
    }
    let name = header::unescaped(name);
    let coding = line("content-transfer-encoding")?.trim();
    if !["", "7bit", "8bit", "binary"].iter().any(|it| it.eq_ignore_ascii_case(coding)) {
        let known = known(coding, &["base64", "quoted-printable"]);
        return Err(Fault::encoding(Status::Unsupported, known).under(&name));
    }
    let (file_name, essence) = (header::file_name(&disposition), essence(content_type));
    // A file input that was left empty.
    if file_name.as_deref() == Some("") && bytes.is_empty() {
        return Ok(());
    }
    // A value keeps a leading U+FEFF or NUL, as in a URL-encoded form, unless another charset is declared.
    let text = file_name.is_none().then(|| match Charset::of(content_type.as_bytes()) {
        Charset::Utf8 => Charset::Utf8.decode(&bytes),
        other => other.body(&bytes),
    });
    let file =
        || Upload::new(file_name.as_deref().unwrap_or_default(), content_type, bytes.clone());
    let is_plain =
        bytes.is_empty() || essence.is_empty() || essence.eq_ignore_ascii_case("text/plain");
    let position = body.pairs.marks.len();
    if is_json(essence) && !bytes.is_empty() {
        body.json.push(JsonPart::new(position, bytes.clone(), !matches!(text, Some(Ok(_)))));
    }
    match text {
        Some(Err(fault)) if is_plain => return Err(fault.under(&name)),
        Some(Ok(value)) => {
            check_size(value)?;
            body.files.or_text.extend((!is_plain).then(|| (position, file())));
            body.pairs.push(Pair::text(&name, value));
        }
        _ => {
            body.files.numbered.push(file());
            body.pairs.push(Pair::file(&name, body.files.numbered.len()));
        }
    }
    check_size(&body.pairs.text)
}
