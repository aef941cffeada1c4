//! A [`GuardError`] as a gRPC status, for tonic 0.14.
//!
//! The status is `INVALID_ARGUMENT`, with a `google.rpc.BadRequest` that has no submitted value. A
//! violation has the failure's path as its `field`, its code in capitals as its `reason`, and its
//! message as its `description` and its `localized_message`. A code that is too short for a reason, or
//! starts with a digit, follows `INVALID_`. An `ErrorInfo` has the reason `VALIDATION_FAILED`.
//!
//! Clients refuse trailers of more than 8 KiB. The status takes at most 7 KiB, and its message says
//! when failures were left out.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{boxed::Box, format, sync::Arc};

use tonic::{Code, Request, Status};
use tonic_types::{ErrorDetails, FieldViolation, LocalizedMessage, StatusExt};

use crate::__private::Contextless;
use crate::input::Settings;
use crate::{AsyncError, Failure, GuardError, Valid, Validate, ValidateAsync, web};

/// The most bytes of violations. They are sent in Base64, which adds a third.
const MAX_BYTES: usize = 4800;
/// Four texts of this length fit, so that the first failure does.
const MAX_TEXT: usize = 1024;

/// Normalizes the request's message, and runs its rules. [`Settings`] among the request's
/// extensions give the limits.
///
/// # Errors
///
/// The failures, in the language of the request's `accept-language`.
pub fn validate<T: Validate<Context: Contextless>>(
    request: Request<T>,
) -> Result<Valid<T>, Status> {
    validate_with(request, Contextless::get())
}

/// [`validate`] with a context.
///
/// # Errors
///
/// As for [`validate`].
pub fn validate_with<T: Validate>(
    request: Request<T>,
    context: &T::Context,
) -> Result<Valid<T>, Status> {
    let (language, settings) = (Language::of(&request), settings(&request));
    settings.validate(request.into_inner(), context).map_err(|error| language.reject(error))
}

fn settings<T>(request: &Request<T>) -> Settings {
    request.extensions().get().cloned().unwrap_or_default()
}

/// [`validate_with`] for a message with [rules that wait](ValidateAsync).
///
/// # Errors
///
/// As for [`validate`]. If a look-up fails, the status is `UNAVAILABLE`, and has that error as its
/// `source`, which is not sent.
pub async fn validate_async<T: ValidateAsync>(
    request: Request<T>,
    context: &T::AsyncContext,
) -> Result<Valid<T>, Status> {
    let (language, settings) = (Language::of(&request), settings(&request));
    settings.validate_async(request.into_inner(), context).await.map_err(|error| {
        let cause = match error {
            AsyncError::Lookup(cause) => Arc::from(cause),
            other => return language.reject(language.0.reject_or_fail(other).into_error()),
        };
        let refusal = language.0.reject_or_fail(AsyncError::Lookup(Box::new(Arc::clone(&cause))));
        let mut status = Status::unavailable(refusal.error().first().message());
        status.set_source(cause);
        status
    })
}

/// The `domain` of a status's `ErrorInfo`, which should be your service's name. Put it among a
/// request's extensions, in an interceptor. The default is `sguard`.
#[derive(Clone, Copy, Debug)]
pub struct ErrorDomain(&'static str);

impl ErrorDomain {
    /// A domain such as `orders.example.com`.
    pub const fn new(domain: &'static str) -> Self {
        Self(domain)
    }
}

impl Default for ErrorDomain {
    fn default() -> Self {
        Self("sguard")
    }
}

/// The language that a call asks for, so that a handler's own chain is answered in it.
#[derive(Clone, Debug, Default)]
pub struct Language(web::AcceptLanguage, ErrorDomain);

impl Language {
    /// Reads `accept-language` from the request's metadata.
    pub fn of<T>(request: &Request<T>) -> Self {
        let lines = request.metadata().get_all("accept-language");
        let domain = request.extensions().get().copied().unwrap_or_default();
        Self(web::AcceptLanguage::new(lines), domain)
    }

    /// The tag of the language that answers this call.
    pub fn tag(&self) -> &'static str {
        self.0.tag()
    }

    /// The status for `error`, in this language.
    pub fn reject(&self, error: GuardError) -> Status {
        let (tag, mut bytes) = (self.tag(), self.1.0.len());
        let violations = error.iter().map(|failure| violation(failure, &self.0, tag));
        let listed: Vec<_> = violations
            .take_while(|violation| {
                bytes += most_bytes(violation);
                bytes <= MAX_BYTES
            })
            .collect();
        let message = match listed.len() {
            count if count < error.len() || error.is_truncated() => {
                format!("the request is not valid; failures after the first {count} were left out")
            }
            _ => "the request is not valid".into(),
        };
        let mut details = ErrorDetails::with_bad_request(listed);
        details.set_error_info("VALIDATION_FAILED", self.1.0, []);
        Status::with_error_details(Code::InvalidArgument, message, details)
    }
}

fn violation(failure: Failure<'_>, language: &web::AcceptLanguage, tag: &str) -> FieldViolation {
    let message = cut(language.message(failure));
    FieldViolation {
        field: cut(failure.path().to_string()),
        reason: reason(failure.code()),
        localized_message: Some(LocalizedMessage::new(cut(tag.into()), message.clone())),
        description: message,
    }
}

/// `google.rpc` asks for `[A-Z][A-Z0-9_]+[A-Z0-9]`, in at most 63 characters.
fn reason(code: &str) -> String {
    let capital = |it: char| if it.is_ascii_alphanumeric() { it.to_ascii_uppercase() } else { '_' };
    let own: String = code.chars().map(capital).take(63).collect();
    let own = own.trim_matches('_');
    if own.len() >= 3 && own.starts_with(char::is_alphabetic) {
        return own.into();
    }
    format!("{:.63}", format!("INVALID_{own}")).trim_end_matches('_').into()
}

fn cut(mut text: String) -> String {
    if text.len() > MAX_TEXT {
        let end = (0..=MAX_TEXT).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
        text.replace_range(end.., "…");
    }
    text
}

/// No less than its length as a protocol buffer.
fn most_bytes(violation: &FieldViolation) -> usize {
    /// A tag and a length for each of five texts and two messages.
    const FRAMES: usize = 7 * 3;
    let FieldViolation { field, description, reason, localized_message } = violation;
    let localized = localized_message.as_ref().map_or(0, |it| it.locale.len() + it.message.len());
    FRAMES + field.len() + description.len() + reason.len() + localized
}
