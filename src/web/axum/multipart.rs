//! Reads a multipart body as it arrives.

use core::error::Error;

use axum::RequestExt;
use axum::extract::{FromRequest, Request};
use axum::http::HeaderMap;
use axum::http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use http_body_util::{BodyExt, LengthLimitError};
use serde::de::DeserializeOwned;

use super::state::FromState;
use super::{Rejection, ValidMultipart, extracted, lines, settings};
use crate::input::multipart::{Multipart, Parser};
use crate::input::{Cause, Fault};
use crate::validate::Validate;
use crate::web::content::Media;

impl<T, S> FromRequest<S> for ValidMultipart<T>
where
    T: DeserializeOwned + Validate<Context: FromState<T, S>>,
    S: Send + Sync,
{
    type Rejection = Rejection;

    async fn from_request(mut request: Request, state: &S) -> Result<Self, Rejection> {
        let headers = core::mem::take(request.headers_mut());
        let settings = settings(request.extensions()).clone();
        let read =
            async { T::Context::read(parts(request, &headers).await?, &settings, state).await };
        extracted(read.await, &headers, Self)
    }
}

async fn parts(request: Request, headers: &HeaderMap) -> Result<Multipart, Fault> {
    let content_type = lines(headers, CONTENT_TYPE).next();
    Media::Multipart.check(content_type, lines(headers, CONTENT_ENCODING))?;
    let (mut parser, mut body) = (Parser::new(content_type)?, request.into_limited_body());
    while let Some(frame) = body.frame().await {
        let frame = frame.map_err(|error| fault(&error))?;
        parser.push(frame.data_ref().map_or(&[], |it| it))?;
    }
    parser.finish()
}

fn fault(error: &(dyn Error + 'static)) -> Fault {
    match error.source() {
        _ if error.is::<LengthLimitError>() => Fault::too_large(),
        Some(cause) => fault(cause),
        None => Fault::syntax(Cause::Malformed, None),
    }
}
