//! Reads a body through actix-web's own extractor, since the settings of `JsonConfig` and
//! `FormConfig` are private to that.
//!
//! It does not get to the end of a plain body, so it counts the bytes and does not parse them. A
//! compressed body is taken from what it has parsed, which is the only way to get it decompressed.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::future::{Future, poll_fn};
use core::pin::Pin;
use core::task::Poll;

use actix_web::dev::Payload;
use actix_web::error::{JsonPayloadError, UrlencodedError};
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use actix_web::web::{Form, Json};
use actix_web::{Error, FromRequest, HttpRequest};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::value::RawValue;

use super::encoding::is_decompressed;
use super::lines;
use super::tee::{Copy, tee};
use crate::input::{Cause, Charset, Fault};
use crate::web::content::{self, Media};

type Extractor = Pin<Box<dyn Future<Output = Result<String, Error>>>>;

pub(super) struct Body {
    media: Media,
    copy: Rc<Copy>,
    /// `None` once it has finished.
    extractor: Option<Extractor>,
    error: Option<Error>,
}

impl Body {
    pub(super) fn new(request: &HttpRequest, payload: &mut Payload, media: Media) -> Self {
        let copy = Rc::<Copy>::default();
        let payload = &mut tee(payload.take(), copy.clone());
        let extractor: Extractor = match media {
            Media::Json => {
                let json = Json::<Box<RawValue>>::from_request(request, payload);
                Box::pin(async { Ok(Box::<str>::from(json.await?.0).into()) })
            }
            _ => {
                let form = Form::<Vec<_>>::from_request(request, payload);
                Box::pin(async { Ok(encoded(&form.await?)) })
            }
        };
        Self { media, copy, extractor: Some(extractor), error: None }
    }

    pub(super) async fn bytes(
        &mut self,
        request: &HttpRequest,
    ) -> Result<(Vec<u8>, Charset), Fault> {
        let content_type = lines(request.headers(), CONTENT_TYPE).next();
        let is_named = self.media.is_named_by(content_type);
        if !is_named && is_other_json(content_type) {
            return Err(self.media.expected());
        }
        let mut compressions = content::compressions(lines(request.headers(), CONTENT_ENCODING));
        let compression = compressions.next();
        if let Some(name) = compression
            && (compressions.next().is_some() || !is_decompressed(name).await)
        {
            return Err(if is_named { content::compressed(name) } else { self.media.expected() });
        }
        self.copy.may_end.set(compression.is_some());
        match self.run().await {
            Ok(None) => Ok((self.copy.bytes.take(), Charset::of(content_type))),
            // The form's reader has put this in the place of bytes that are not UTF-8.
            Ok(Some(text)) if matches!(self.media, Media::Form) && text.contains("%EF%BF%BD") => {
                Err(Fault::encoding(Cause::Malformed, None))
            }
            Ok(Some(text)) => Ok((text.into_bytes(), Charset::Utf8)),
            Err(error) => {
                let fault = self.fault(&error, is_named, compression);
                self.error = Some(error);
                Err(fault)
            }
        }
    }

    /// What the application's error handler makes of a body that cannot be read.
    pub(super) async fn handled(mut self) -> Option<Error> {
        self.copy.may_end.set(true);
        let error = self.run().await.err().or(self.error)?;
        let is_actixs = error.as_error::<JsonPayloadError>().is_some()
            || error.as_error::<UrlencodedError>().is_some();
        (!is_actixs).then_some(error)
    }

    /// Runs the extractor until it has a text, or waits for an end that is held back.
    async fn run(&mut self) -> Result<Option<String>, Error> {
        let (Some(extractor), copy) = (&mut self.extractor, &self.copy) else { return Ok(None) };
        let result = poll_fn(|context| match extractor.as_mut().poll(context) {
            Poll::Pending if copy.is_whole.get() && !copy.may_end.get() => Poll::Ready(None),
            polled => polled.map(Some),
        });
        let Some(result) = result.await else { return Ok(None) };
        self.extractor = None;
        result.map(Some)
    }

    fn fault(&self, error: &Error, is_named: bool, compression: Option<&[u8]>) -> Fault {
        let syntax = |position| Fault::syntax(Cause::Malformed, position);
        match (error.as_error(), error.as_error(), compression) {
            (Some(JsonPayloadError::ContentType), ..)
            | (_, Some(UrlencodedError::ContentType), _) => self.media.expected(),
            (Some(JsonPayloadError::Deserialize(it)), _, Some(_)) => {
                syntax(Some((it.line(), it.column())))
            }
            _ if error.as_response_error().status_code() == StatusCode::PAYLOAD_TOO_LARGE => {
                Fault::too_large()
            }
            // An error handler has hidden the cause.
            (None, None, _) if !is_named => self.media.expected(),
            (None, None, None) if !self.copy.is_broken.get() => Fault::too_large(),
            _ => syntax(None),
        }
    }
}

/// Such as `text/json`, which actix-web takes without being told to.
fn is_other_json(content_type: Option<&[u8]>) -> bool {
    let name = content_type.and_then(|it| it.split(|byte| *byte == b';').next());
    let last = name.and_then(|it| it.rsplit(|byte| b"/+".contains(byte)).next());
    last.is_some_and(|it| it.trim_ascii().eq_ignore_ascii_case(b"json"))
}

fn encoded(pairs: &[(String, String)]) -> String {
    let encode = |text| utf8_percent_encode(text, NON_ALPHANUMERIC);
    pairs
        .iter()
        .flat_map(|(name, value)| encode(name).chain(["="]).chain(encode(value)).chain(["&"]))
        .collect()
}
