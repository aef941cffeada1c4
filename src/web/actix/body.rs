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
use actix_web::web::{Form, Json};
use actix_web::{Error, FromRequest, HttpRequest};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::value::RawValue;

use super::encoding::is_decompressed;
use super::tee::{Recording, tee};
use crate::web::{Cause, Headers, Media, Refusal};

type Parsing = Pin<Box<dyn Future<Output = Result<String, Error>>>>;

pub(super) struct Body {
    media: Media,
    copy: Rc<Recording>,
    /// `None` once it has finished.
    extractor: Option<Parsing>,
    error: Option<Error>,
}

impl Body {
    pub(super) fn new(request: &HttpRequest, payload: &mut Payload, media: Media) -> Self {
        let copy = Rc::<Recording>::default();
        let payload = &mut tee(payload.take(), copy.clone());
        let extractor: Parsing = match media {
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

    /// The bytes, with the headers that describe them.
    pub(super) async fn bytes(
        &mut self,
        request: &HttpRequest,
    ) -> Result<(Vec<u8>, Headers), Refusal> {
        let headers = Headers::new(request.headers());
        let is_named = headers.clone().decompressed().expect(self.media).is_ok();
        let is_compressed = is_decompressed(&headers).await;
        // `JsonConfig` may admit another type, so any other refusal of that is left to the extractor.
        if (!is_compressed && !headers.compressions().is_empty())
            || (!is_named && is_other_json(request))
        {
            headers.expect(self.media)?;
        }
        self.copy.may_end.set(is_compressed);
        match self.run().await {
            Ok(None) => Ok((self.copy.bytes.take(), headers)),
            // The form's reader has put this in the place of bytes that are not UTF-8.
            Ok(Some(text)) if self.media == Media::Form && text.contains("%EF%BF%BD") => {
                Err(headers.refuse(Cause::Encoding))
            }
            Ok(Some(text)) => Ok((text.into_bytes(), Headers::default())),
            Err(error) => {
                let refusal = headers.refuse(self.cause(&error, is_named, is_compressed));
                self.error = Some(error);
                Err(refusal)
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

    fn cause(&self, error: &Error, is_named: bool, is_compressed: bool) -> Cause {
        match (error.as_error(), error.as_error()) {
            (Some(JsonPayloadError::ContentType), _) | (_, Some(UrlencodedError::ContentType)) => {
                Cause::Expected(self.media)
            }
            (Some(JsonPayloadError::Deserialize(it)), _) if is_compressed => {
                Cause::Syntax(it.line(), it.column())
            }
            _ if cause(error) == Cause::TooLarge => Cause::TooLarge,
            // An error handler has hidden the cause.
            (None, None) if !is_named => Cause::Expected(self.media),
            (None, None) if !is_compressed && !self.copy.is_broken.get() => Cause::TooLarge,
            _ => Cause::Broken,
        }
    }
}

/// What the status of an extractor's error says of the body.
pub(super) fn cause(error: &Error) -> Cause {
    let status = error.as_response_error().status_code();
    if status == StatusCode::PAYLOAD_TOO_LARGE { Cause::TooLarge } else { Cause::Broken }
}

/// Such as `text/json`, which actix-web takes without being told to.
fn is_other_json(request: &HttpRequest) -> bool {
    let content_type = request.headers().get("content-type");
    let name = content_type.and_then(|it| it.as_bytes().split(|byte| *byte == b';').next());
    let last = name.and_then(|it| it.rsplit(|byte| b"/+".contains(byte)).next());
    last.is_some_and(|it| it.trim_ascii().eq_ignore_ascii_case(b"json"))
}

fn encoded(pairs: &[(String, String)]) -> String {
    let encode = |text| utf8_percent_encode(text, NON_ALPHANUMERIC);
    let pairs = pairs.iter().map(|(name, value)| (encode(name), encode(value)));
    pairs.flat_map(|(name, value)| name.chain(["="]).chain(value).chain(["&"])).collect()
}
