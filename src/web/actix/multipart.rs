//! Reads a multipart body within the limit of `PayloadConfig`, which only actix-web's own extractor can see.

use core::future::poll_fn;
use core::pin::Pin;

use actix_web::dev::Payload;

use actix_web::web::Bytes;
use actix_web::{FromRequest, HttpRequest};
use futures_core::Stream;

use super::body::cause;
use super::encoding::is_decompressed;
use crate::web::{Cause, Headers, MultipartBody, Refusal};

pub(super) async fn receive(
    request: &HttpRequest,
    mut payload: Payload,
) -> Result<MultipartBody, Refusal> {
    let headers = Headers::new(request.headers());
    let is_compressed = is_decompressed(&headers).await;
    let headers = if is_compressed { headers.decompressed() } else { headers };
    let mut parts = headers.multipart_body()?;

    // That extractor judges a declared length by the header alone. Any other body it has to collect,
    // which also decompresses it within the limit.
    let declared =
        request.headers().get("content-length").and_then(|it| it.to_str().ok()?.parse().ok());
    let mut lent =
        if declared.is_some() && !is_compressed { Payload::None } else { payload.take() };
    let collected = Bytes::from_request(request, &mut lent).await;
    parts = parts.push(&collected.map_err(|it| headers.refuse(cause(&it)))?)?;
    let mut room: usize = declared.unwrap_or(0);
    while let Some(chunk) = poll_fn(|context| Pin::new(&mut payload).poll_next(context)).await {
        let chunk = chunk.map_err(|_| headers.refuse(Cause::Broken))?;
        room = room.checked_sub(chunk.len()).ok_or_else(|| headers.refuse(Cause::TooLarge))?;
        parts = parts.push(&chunk)?;
    }
    Ok(parts)
}
