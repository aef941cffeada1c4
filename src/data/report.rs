//! Serializes an error.

use alloc::string::ToString;

use serde::{Serialize, Serializer};

use super::value::Value;
use super::wire;
use crate::error::{Failure, GuardError};

/// A [`GuardError`] with choices about how it serializes, from [`GuardError::report`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Report<'e> {
    error: &'e GuardError,
    language: &'e str,
    with_values: bool,
}

impl GuardError {
    /// The error, to be serialized in another language or with its values.
    ///
    /// ```
    /// let error = sguard::Guard::that(&7, "age").between(13, 130).ensure().unwrap_err();
    /// let json = serde_json::to_value(error.report().with_values())?;
    /// assert_eq!(json["failures"][0]["actual"], 7);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn report(&self) -> Report<'_> {
        Report { error: self, language: "", with_values: false }
    }
}

impl<'e> Report<'e> {
    /// Writes the messages as [`Failure::localized`] gives them, so [install](crate::messages::install)
    /// your catalog first.
    pub fn localized(self, language: &'e str) -> Self {
        Self { language, ..self }
    }

    /// Adds the actual values and the values of named bounds. Sensitive ones were never recorded.
    pub fn with_values(self) -> Self {
        Self { with_values: true, ..self }
    }

    fn failure(self, failure: Failure<'e>) -> wire::Failure<'e> {
        let path = failure.path();
        wire::Failure {
            path: path.to_string(),
            pointer: Some(path.pointer().to_string()),
            segments: path.segments().map(wire::Segment::new).collect(),
            code: failure.code().into(),
            message: Some(failure.localized(self.language)),
            params: wire::Params::new(failure, self.with_values),
            keys: failure.keys().map(Into::into).collect(),
            text: failure.own_message(false).map(Into::into),
            actual: failure.actual().filter(|_| self.with_values).and_then(Value::new),
            message_code: Some(failure.message_code())
                .filter(|it| *it != failure.code())
                .map(Into::into),
            wording: failure.wording().map(Into::into),
        }
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let failures = self.error.iter().map(|failure| self.failure(failure)).collect();
        wire::Error { version: wire::VERSION, failures, truncated: self.error.is_truncated() }
            .serialize(serializer)
    }
}

impl Serialize for GuardError {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.report().serialize(serializer)
    }
}
