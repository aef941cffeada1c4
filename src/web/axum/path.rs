//! Deserializes the parameters of a route's path.

use axum::extract::path::ErrorKind;
use axum::extract::rejection::PathRejection;
use axum::extract::{FromRequestParts, Path};
use axum::http::StatusCode;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;

use super::fault::Fault;
use super::mismatch;
use crate::error::Segment;

pub(super) async fn read<T: DeserializeOwned + Send>(parts: &mut Parts) -> Result<T, Fault> {
    Path::from_request_parts(parts, &()).await.map(|Path(value)| value).map_err(explain)
}

fn explain(rejection: PathRejection) -> Fault {
    let status = rejection.status();
    let unreadable = || Fault::syntax(status, None);
    let PathRejection::FailedToDeserializePathParams(error) = rejection else {
        return unreadable();
    };
    match error.kind() {
        ErrorKind::ParseErrorAtKey { key, expected_type, .. } => {
            mismatch::wrong_type(expected_type).under(Segment::Field(key))
        }
        ErrorKind::ParseErrorAtIndex { index, expected_type, .. } => {
            mismatch::wrong_type(expected_type).under(Segment::Index(*index))
        }
        ErrorKind::ParseError { expected_type, .. } => mismatch::wrong_type(expected_type),
        ErrorKind::DeserializeError { key, message, .. } => {
            mismatch::at_path(message, None).under(Segment::Field(key))
        }
        ErrorKind::Message(message) => mismatch::at_path(message, None),
        ErrorKind::InvalidUtf8InPathParam { key } => {
            Fault::encoding(StatusCode::BAD_REQUEST, None).under(Segment::Field(key))
        }
        // The type does not fit the route, which is the server's fault.
        _ => unreadable(),
    }
}
