//! The response to a bad request.

use alloc::vec::Vec;

use super::language::{Wanted, source};
use crate::data::Problem;
use crate::error::GuardError;
use crate::input::{Cause, Fault};

/// Why a request was refused, and what to answer.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
pub struct Refusal {
    error: GuardError,
    status: u16,
    is_compressed: bool,
    wanted: Wanted,
}

impl Refusal {
    pub(crate) fn new(Fault { cause, error }: Fault, wanted: Wanted) -> Self {
        let status = match cause {
            Cause::Malformed => 400,
            Cause::TooLarge => 413,
            Cause::Unsupported | Cause::Encoded => 415,
            Cause::Invalid => 422,
            Cause::Miswired => 500,
        };
        Self { error, status, is_compressed: cause == Cause::Encoded, wanted }
    }

    /// The failures.
    pub fn error(&self) -> &GuardError {
        &self.error
    }

    /// The failures, without the rest.
    pub fn into_error(self) -> GuardError {
        self.error
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Responds with another status, such as 409 for a name that is taken.
    #[must_use]
    pub fn with_status(self, status: u16) -> Self {
        Self { status, ..self }
    }

    /// The body of the response, in the request's language.
    pub fn problem(&self) -> Problem<'_> {
        Problem::with_messages(&self.error, Some(source()), self.wanted.header())
            .with_status(self.status)
    }

    /// The headers of the response, with their names in lower case, and its body.
    pub fn response(&self) -> (Vec<(&'static str, &'static str)>, Vec<u8>) {
        let (headers, body) = self.parts();
        (headers.collect(), body)
    }

    pub(crate) fn parts(&self) -> (impl Iterator<Item = (&'static str, &'static str)>, Vec<u8>) {
        let language = source().__shorten(self.wanted.header());
        let problem = Problem::with_messages(&self.error, Some(source()), language);
        let headers = [
            ("content-type", Problem::CONTENT_TYPE),
            ("vary", "Accept-Language"),
            ("content-language", source().language(language)),
        ];
        let encoding = self.is_compressed.then_some(("accept-encoding", "identity"));
        (headers.into_iter().chain(encoding), problem.with_status(self.status).to_vec())
    }
}
