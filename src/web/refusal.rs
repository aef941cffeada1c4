//! The response to a bad request.

use alloc::string::ToString;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt;
use core::panic::AssertUnwindSafe;

use super::language::{Wanted, source};
use super::submitted::Submitted;
use crate::data::Problem;
use crate::data::problem::json;
use crate::error::GuardError;
use crate::input::pairs::Pairs;
use crate::input::report::Showable;
use crate::input::{Cause, Fault};
use crate::waiting::LookupError;

pub(crate) const FIXED_HEADERS: [(&str, &str); 2] =
    [("content-type", Problem::CONTENT_TYPE), ("vary", "Accept-Language")];

/// Whether a response's header would be wrong for another body.
#[cfg(any(feature = "axum", feature = "actix-web"))]
pub(crate) fn is_of_the_body(name: &str) -> bool {
    matches!(name, "content-type" | "content-length" | "content-language" | "content-encoding")
}

/// Quoted, since a database's error may have a client's text.
pub(crate) fn log_lookup(error: &LookupError) {
    log::error!("a look-up has failed: {:?}", error.to_string());
}

/// Why a request was refused, and what to answer.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
pub struct Refusal {
    error: GuardError,
    status: u16,
    is_compressed: bool,
    /// It can only be read, so a panic cannot leave it half changed.
    lookup: Option<Arc<AssertUnwindSafe<LookupError>>>,
    form: Form,
    pub(crate) wanted: Wanted,
}

#[derive(Clone)]
struct Form(Option<Arc<(Pairs, Showable)>>);

/// Leaves out what was sent.
impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl Refusal {
    pub(crate) fn new(Fault { cause, error, lookup, form, .. }: Fault, wanted: Wanted) -> Self {
        let status = match cause {
            Cause::Malformed => 400,
            Cause::TooLarge => 413,
            Cause::Unsupported | Cause::Encoded => 415,
            Cause::Invalid => 422,
            Cause::Miswired | Cause::Lookup => 500,
        };
        let lookup = lookup.inspect(log_lookup).map(|it| Arc::new(AssertUnwindSafe(it)));
        Self {
            error,
            status,
            is_compressed: cause == Cause::Encoded,
            lookup,
            form: Form(form),
            wanted,
        }
    }

    /// The error of a rule that waits, if its look-up has failed. The response does not have it.
    pub fn lookup_error(&self) -> Option<&(dyn Error + Send + Sync + 'static)> {
        self.lookup.as_ref().map(|it| &*it.0)
    }

    /// The failures.
    pub fn error(&self) -> &GuardError {
        &self.error
    }

    /// The failures, without the rest.
    pub fn into_error(self) -> GuardError {
        self.error
    }

    /// The text and the messages of a form, for a page that shows it again.
    pub fn submitted(&self) -> Submitted {
        Submitted::new(self.form.0.as_deref(), &self.error, &self.wanted)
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
        let (language, body) = self.language_and_body();
        let headers = FIXED_HEADERS.into_iter().chain([("content-language", language)]);
        (headers.chain(self.accept_encoding().map(|it| ("accept-encoding", it))).collect(), body)
    }

    pub(crate) fn language_and_body(&self) -> (&'static str, Vec<u8>) {
        let language = source().__shorten(self.wanted.header());
        let body = match json::write(&self.error, source(), language, self.status) {
            Some(json) => json.into_bytes(),
            // A problem has only text keys, so it always serializes.
            None => serde_json::to_vec(&self.problem()).unwrap_or_default(),
        };
        (source().language(language), body)
    }

    pub(crate) fn accept_encoding(&self) -> Option<&'static str> {
        self.is_compressed.then_some("identity")
    }
}
