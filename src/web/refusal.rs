//! The response to a bad request.

use alloc::string::ToString;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt;
use core::panic::AssertUnwindSafe;

use super::language::{AcceptLanguage, source};
use super::submitted::Submitted;
use crate::data::Problem;
use crate::data::problem::json;
use crate::error::GuardError;
use crate::input::fault::Fault;
use crate::waiting::AsyncError;

/// Why a request was refused, and what to answer. A clone shares the failures.
#[derive(Clone, thiserror::Error)]
#[error("{}", self.error())]
pub struct Refusal {
    /// It can only be read, so a panic cannot leave it half changed.
    pub(super) fault: Arc<AssertUnwindSafe<Fault>>,
    status: u16,
    pub(super) is_compressed: bool,
    /// In a joined answer, the part that is the form of a page.
    pub(super) page: Option<&'static str>,
    language: AcceptLanguage,
}

impl AcceptLanguage {
    /// A 422 response for `error`, in this language.
    pub fn reject(&self, error: GuardError) -> Refusal {
        self.refuse(error.into())
    }

    /// [`reject`](Self::reject) for the failures, or a 500 response for a failed look-up, which is logged.
    pub fn reject_or_fail(&self, error: AsyncError) -> Refusal {
        self.refuse(error.into())
    }

    pub(super) fn refuse(&self, fault: Fault) -> Refusal {
        if let Some(cause) = &fault.lookup {
            // Quoted, since a database's error may have a client's text.
            log::error!("a look-up has failed: {:?}", cause.to_string());
        }
        let (status, fault) = (fault.status as u16, Arc::new(AssertUnwindSafe(fault)));
        Refusal { fault, status, is_compressed: false, page: None, language: self.clone() }
    }
}

impl Refusal {
    /// The error of a rule that waits, if its look-up has failed. The response does not have it.
    pub fn lookup_error(&self) -> Option<&(dyn Error + Send + Sync + 'static)> {
        self.fault.lookup.as_deref()
    }

    /// The failures.
    pub fn error(&self) -> &GuardError {
        &self.fault.error
    }

    /// The failures, without the rest.
    pub fn into_error(self) -> GuardError {
        Arc::try_unwrap(self.fault).map_or_else(|it| it.error.clone(), |it| it.0.error)
    }

    /// The same response to a client's mistake, with other failures.
    pub(super) fn with_error(self, error: GuardError) -> Self {
        let mut fault = Fault::from(error);
        fault.sent = self.fault.sent.clone();
        Self { fault: Arc::new(AssertUnwindSafe(fault)), ..self }
    }

    /// The text and the messages of a form, for a page that shows it again.
    pub fn submitted(&self) -> Submitted {
        let form = self.fault.sent.as_ref().and_then(|it| it.downcast_ref());
        Submitted::new(form, self.error(), self.page, &self.language)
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

    /// The language that the request asked for.
    pub fn language(&self) -> &AcceptLanguage {
        &self.language
    }

    /// Responds in `language`, if the refusal was made without one.
    #[must_use]
    pub fn or_in(self, language: &AcceptLanguage) -> Self {
        let has_one = !self.language.header().is_empty();
        if has_one { self } else { Self { language: language.clone(), ..self } }
    }

    /// The body of the response, in the request's language.
    pub fn problem(&self) -> Problem<'_> {
        Problem::with_messages(self.error(), Some(source()), self.language.header())
            .with_status(self.status)
    }

    /// The headers of the response, with their names in lower case.
    pub fn headers(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        let (json, tag) = (Problem::CONTENT_TYPE, self.language.tag());
        let usual =
            [("content-type", json), ("vary", "Accept-Language"), ("content-language", tag)];
        usual.into_iter().chain(self.is_compressed.then_some(("accept-encoding", "identity")))
    }

    /// The body of the response: the [`problem`](Self::problem) as JSON.
    pub fn body(&self) -> Vec<u8> {
        let language = source().__shorten(self.language.header());
        match json::write(self.error(), source(), language, self.status) {
            Some(json) => json.into_bytes(),
            // A problem has only text keys, so it always serializes.
            None => serde_json::to_vec(&self.problem()).unwrap_or_default(),
        }
    }

    /// The [`headers`](Self::headers) and the [`body`](Self::body).
    pub fn response(&self) -> (Vec<(&'static str, &'static str)>, Vec<u8>) {
        (self.headers().collect(), self.body())
    }
}

/// Leaves out what was sent.
impl fmt::Debug for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Refusal");
        fields.field("error", self.error()).field("status", &self.status);
        fields.field("lookup", &self.lookup_error()).finish_non_exhaustive()
    }
}
