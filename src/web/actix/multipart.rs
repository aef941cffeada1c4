//! Reads a multipart body within the limit of `PayloadConfig`, which only actix-web's own extractor can see.

use alloc::boxed::Box;
use core::future::poll_fn;
use core::pin::Pin;

use actix_web::dev::Payload;
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_ENCODING, CONTENT_LENGTH, CONTENT_TYPE};
use actix_web::web::Bytes;
use actix_web::{FromRequest, HttpRequest};
use futures_core::Stream;
use serde::de::DeserializeOwned;

use super::data::FromData;
use super::encoding::is_decompressed;
use super::{Extraction, Read, Rejection, ValidMultipart, extracted, lines};
use crate::input::multipart::{Multipart, Parser};
use crate::input::{Cause, Fault};
use crate::validate::Validate;
use crate::web::content::{Media, compressions};

impl<T> FromRequest for ValidMultipart<T>
where
    T: DeserializeOwned + Validate<Context: FromData<T, Read<T>>> + 'static,
{
    type Error = Rejection;
    type Future = Extraction<Self>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (request, payload) = (request.clone(), payload.take());
        Box::pin(async move {
            let read =
                T::Context::read(parts(&request, payload).await, &request, |read, _| read).await;
            extracted(read, request.headers(), Self)
        })
    }
}

async fn parts(request: &HttpRequest, mut payload: Payload) -> Result<Multipart, Fault> {
    let (headers, broken) = (request.headers(), || Fault::syntax(Cause::Malformed, None));
    let content_type = lines(headers, CONTENT_TYPE).next();
    let mut compressions = compressions(lines(headers, CONTENT_ENCODING));
    let is_compressed = match (compressions.next(), compressions.next()) {
        (Some(only), None) => is_decompressed(only).await,
        _ => false,
    };
    Media::Multipart
        .check(content_type, lines(headers, CONTENT_ENCODING).filter(|_| !is_compressed))?;
    let mut parser = Parser::new(content_type)?;

    // That extractor judges a declared length by the header alone. Any other body it has to collect,
    // which also decompresses it within the limit.
    let declared =
        headers.get(CONTENT_LENGTH).and_then(|it| it.to_str().ok()?.parse::<usize>().ok());
    let mut lent =
        if declared.is_some() && !is_compressed { Payload::None } else { payload.take() };
    match Bytes::from_request(request, &mut lent).await {
        Ok(collected) => parser.push(&collected)?,
        Err(error) if error.as_response_error().status_code() == StatusCode::PAYLOAD_TOO_LARGE => {
            return Err(Fault::too_large());
        }
        Err(_) => return Err(broken()),
    }
    let mut room = declared.unwrap_or(0);
    while let Some(chunk) = poll_fn(|context| Pin::new(&mut payload).poll_next(context)).await {
        let chunk = chunk.map_err(|_| broken())?;
        room = room.checked_sub(chunk.len()).ok_or_else(Fault::too_large)?;
        parser.push(&chunk)?;
    }
    parser.finish()
}
