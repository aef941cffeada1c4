//! From the chunks of a body to its parts, with multer. It does no I/O, so it serves any framework.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::pin::Pin;
use core::task::{Context, Poll, Waker};
use std::sync::{Mutex, MutexGuard, PoisonError};

use bytes::Bytes;
use futures_core::Stream;
use multer::Field;

use super::upload::Upload;
use super::{Multipart, header};
use crate::error::{Rule, Segment};
use crate::input::fault::{Cause, Fault};
use crate::input::pairs::Pair;
use crate::input::text::Charset;
use crate::input::tree::check_size;

const MAX_PARTS: usize = 1000;
/// multer searches an unfinished header from its start each time, so it gets the body in batches,
/// and may not take more than two of them without giving anything.
const BATCH: usize = 32 * 1024;

#[derive(Default)]
struct Inbox {
    bytes: Vec<u8>,
    is_closed: bool,
    /// The bytes that multer has taken since it last gave any.
    held: usize,
}

#[derive(Clone, Default)]
struct Feed(Arc<Mutex<Inbox>>);

impl Feed {
    fn inbox(&self) -> MutexGuard<'_, Inbox> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Nothing wakes it: the parser polls again when it has more.
impl Stream for Feed {
    type Item = Result<Bytes, Infallible>;

    fn poll_next(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let mut inbox = self.inbox();
        if inbox.bytes.is_empty() {
            return if inbox.is_closed { Poll::Ready(None) } else { Poll::Pending };
        }
        inbox.held += inbox.bytes.len();
        Poll::Ready(Some(Ok(core::mem::take(&mut inbox.bytes).into())))
    }
}

pub(crate) struct Parser {
    feed: Feed,
    work: Pin<Box<dyn Future<Output = Result<Multipart, Fault>> + Send>>,
    /// Once the last boundary has come. What follows it means nothing.
    whole: Option<Multipart>,
}

fn broken<E>(_: E) -> Fault {
    Fault::syntax(Cause::Malformed, None)
}

impl Parser {
    pub(crate) fn new(content_type: Option<&[u8]>) -> Result<Self, Fault> {
        let content_type =
            core::str::from_utf8(content_type.unwrap_or_default()).map_err(broken)?;
        // RFC 2046 allows 70 characters, and some clients take more.
        let boundary =
            header::parameter(content_type, "boundary").filter(|it| (1..=256).contains(&it.len()));
        let feed = Feed::default();
        let parts = multer::Multipart::new(feed.clone(), boundary.ok_or(()).map_err(broken)?);
        Ok(Self { work: Box::pin(collect(parts, feed.clone())), feed, whole: None })
    }

    pub(crate) fn push(&mut self, chunk: &[u8]) -> Result<(), Fault> {
        for piece in chunk.chunks(BATCH) {
            let mut inbox = self.feed.inbox();
            inbox.bytes.extend_from_slice(if self.whole.is_some() { &[] } else { piece });
            let is_full = inbox.bytes.len() >= BATCH;
            drop(inbox);
            if is_full {
                self.run()?;
            }
        }
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Result<Multipart, Fault> {
        self.feed.inbox().is_closed = true;
        if self.whole.is_none() {
            self.run()?;
        }
        self.whole.ok_or(()).map_err(broken)
    }

    fn run(&mut self) -> Result<(), Fault> {
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(whole) => self.whole = Some(whole?),
            Poll::Pending if self.feed.inbox().held > 2 * BATCH => return Err(broken(())),
            Poll::Pending => {}
        }
        Ok(())
    }
}

async fn collect(mut parts: multer::Multipart<'static>, feed: Feed) -> Result<Multipart, Fault> {
    let mut body = Multipart::default();
    while let Some(mut part) = parts.next_field().await.map_err(broken)? {
        if part.index() == MAX_PARTS {
            const TOO_MANY: Rule = Rule::new("max_count", &["max"]);
            return Err(Fault::new(Cause::TooLarge, &TOO_MANY, |it| _ = it.param(&MAX_PARTS)));
        }
        let mut bytes = Vec::new();
        while let Some(chunk) = part.chunk().await.map_err(broken)? {
            if bytes.capacity() - bytes.len() < chunk.len() {
                // Doubling would be most of the request's memory.
                bytes.reserve_exact(chunk.len() + bytes.len() / 4);
            }
            bytes.extend_from_slice(&chunk);
            feed.inbox().held = 0;
        }
        add(&mut body, &part, bytes)?;
    }
    Ok(body)
}

fn add(body: &mut Multipart, part: &Field<'_>, bytes: Vec<u8>) -> Result<(), Fault> {
    let line =
        |name| Charset::Utf8.decode(part.headers().get(name).map_or(&[], |it| it.as_bytes()));
    let (disposition, content_type) = (line("content-disposition")?, line("content-type")?);
    let name: String =
        header::unescaped(header::parameter(disposition, "name").ok_or(()).map_err(broken)?);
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
    match header::file_name(disposition) {
        // A file input that was left empty.
        Some(file_name) if file_name.is_empty() && bytes.is_empty() => {}
        Some(file_name) => {
            body.files.push(Upload::new(&file_name, content_type, bytes.into_boxed_slice()));
            body.pairs.push(Pair { name: &name, value: "", file: body.files.len() as u32 });
        }
        None => {
            let value = Charset::of(Some(content_type.as_bytes())).body(&bytes).map_err(at_name)?;
            check_size(value)?;
            body.pairs.push(Pair { name: &name, value, file: 0 });
        }
    }
    check_size(&body.pairs.text)
}
