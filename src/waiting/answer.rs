//! What a rule that waits can say, and what becomes of a model that has one.

use alloc::boxed::Box;
use core::error::Error;

use crate::error::{GuardError, RuleError, Violation};

pub(crate) type LookupError = Box<dyn Error + Send + Sync>;

/// Why a model with [rules that wait](super::ValidateAsync) was not accepted.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AsyncError {
    /// The value has failed its rules.
    #[error(transparent)]
    Invalid(#[from] GuardError),
    /// A rule could not find out, so there is no verdict. This is that rule's own error.
    #[error("a look-up has failed")]
    Lookup(#[source] Box<dyn Error + Send + Sync>),
}

pub enum Answer {
    Passed,
    Failed { error: GuardError, lacks_value: bool },
    Unknown(LookupError),
}

impl Answer {
    pub(super) fn failures(&self) -> usize {
        if let Self::Failed { error, .. } = self { error.len() } else { 0 }
    }
}

#[diagnostic::on_unimplemented(
    message = "a predicate that waits cannot give `{Self}`",
    note = "give a `bool`, or a `Result<bool, E>` whose error says that the look-up has failed"
)]
pub trait PredicateOutput {
    fn into_answer(self) -> Answer;
}

impl PredicateOutput for bool {
    fn into_answer(self) -> Answer {
        // The pending record has the code.
        if self {
            Answer::Passed
        } else {
            RuleOutput::into_answer(Err::<(), _>(Violation::new("")))
        }
    }
}

impl<E: Into<LookupError>> PredicateOutput for Result<bool, E> {
    fn into_answer(self) -> Answer {
        self.map_or_else(|error| Answer::Unknown(error.into()), bool::into_answer)
    }
}

#[diagnostic::on_unimplemented(
    message = "a rule that waits cannot give `{Self}`",
    note = "give a `Result<(), Violation>`, or that inside a `Result` whose error says that the look-up has failed"
)]
pub trait RuleOutput {
    fn into_answer(self) -> Answer;
}

#[diagnostic::do_not_recommend]
impl<F: RuleError> RuleOutput for Result<(), F> {
    fn into_answer(self) -> Answer {
        let failed = |it: F| Answer::Failed { error: it.into_error(), lacks_value: F::LACKS_VALUE };
        self.map_or_else(failed, |()| Answer::Passed)
    }
}

#[diagnostic::do_not_recommend]
impl<F: RuleError, E: Into<LookupError>> RuleOutput for Result<Result<(), F>, E> {
    fn into_answer(self) -> Answer {
        self.map_or_else(|error| Answer::Unknown(error.into()), RuleOutput::into_answer)
    }
}
