//! Input that is refused, and on what grounds.

use alloc::boxed::Box;
#[cfg(feature = "web")]
use alloc::sync::Arc;

use super::indices::Indices;
#[cfg(feature = "web")]
use super::{pairs::Pairs, report::Showable};
use crate::error::{Draft, GuardError, Ledger, Rule, Secrecy};
use crate::waiting::{Answer, AsyncError, Jobs, LookupError};

/// The failure of a value that is right, and that the server's type cannot read.
pub(super) static UNREADABLE: Rule = Rule::new("bad_syntax", &[]);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    Malformed,
    /// It is of a type, or in an encoding, that is not read here.
    Unsupported,
    /// It is compressed.
    #[cfg(feature = "web")]
    Encoded,
    TooLarge,
    /// It could be read, and does not fit the type or its rules.
    Invalid,
    /// The server is at fault.
    Miswired,
    /// A rule that waits could not find out.
    Lookup,
}

pub struct Fault {
    #[cfg(feature = "web")]
    pub(crate) cause: Cause,
    pub(crate) error: GuardError,
    pub(crate) lookup: Option<LookupError>,
    /// They go into the paths once no rule is pending.
    indices: Indices,
    /// The form that was sent, with what a page may show of it.
    #[cfg(feature = "web")]
    pub(crate) form: Option<Arc<(Pairs, Showable)>>,
}

impl From<AsyncError> for Fault {
    fn from(error: AsyncError) -> Self {
        match error {
            AsyncError::Invalid(error) => error.into(),
            AsyncError::Lookup(cause) => Self {
                lookup: Some(cause),
                ..Self::new(Cause::Lookup, &const { Rule::new("lookup_failed", &[]) }, |_| ())
            },
        }
    }
}

impl From<Fault> for AsyncError {
    fn from(fault: Fault) -> Self {
        fault.lookup.map_or(Self::Invalid(fault.error), Self::Lookup)
    }
}

impl From<GuardError> for Fault {
    fn from(error: GuardError) -> Self {
        if !error.iter().any(|it| core::ptr::eq(it.rule(), &UNREADABLE)) {
            return Self::of(Cause::Invalid, error);
        }
        #[cfg(feature = "web")]
        log::error!(
            "under `flatten` or in a tagged enum, serde reads a map only if its keys are text"
        );
        Self::of(Cause::Miswired, error)
    }
}

impl Fault {
    /// Only a response's status tells the causes apart.
    fn of(_cause: Cause, error: GuardError) -> Self {
        Self {
            #[cfg(feature = "web")]
            cause: _cause,
            error,
            lookup: None,
            indices: Indices::default(),
            #[cfg(feature = "web")]
            form: None,
        }
    }

    #[cfg(feature = "form")]
    pub(super) fn with_indices(self, indices: Indices) -> Self {
        match self.error.ledger.pending {
            0 => Self { error: indices.apply(self.error), ..self },
            _ => Self { indices, ..self },
        }
    }

    /// Awaits the rules that are pending in it.
    pub(super) async fn settle(self, jobs: Jobs<impl Future<Output = Answer>>) -> Result<(), Self> {
        match jobs.settle(self.error).await {
            Err(AsyncError::Invalid(error)) => {
                Err(Self { error: self.indices.apply(error), ..self })
            }
            Err(lookup) => Err(Self {
                #[cfg(feature = "web")]
                form: self.form,
                ..lookup.into()
            }),
            Ok(()) => Ok(()),
        }
    }

    /// A failure at the root. `describe` must record nothing that the client sent.
    pub(crate) fn new(
        cause: Cause,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> Self {
        let mut ledger = Box::<Ledger>::default();
        describe(&mut ledger.draft(rule, "", Secrecy::OPEN));
        Self::of(cause, GuardError { ledger })
    }

    /// `position` is a line and a column.
    #[cfg(feature = "json")]
    pub(crate) fn syntax(cause: Cause, position: Option<(usize, usize)>) -> Self {
        Self::new(cause, &const { Rule::new("bad_syntax", &["line", "column"]) }, |failure| {
            if let Some((line, column)) = position {
                failure.param(&line).param(&column);
            }
        })
    }

    /// `found` is our own name for the encoding, and never the client's.
    pub(crate) fn encoding(cause: Cause, found: Option<&'static str>) -> Self {
        Self::new(cause, &const { Rule::new("encoding", &["encoding"]) }, |failure| {
            failure.bound(found, None);
        })
    }

    pub(crate) fn too_large() -> Self {
        Self::new(Cause::TooLarge, &const { Rule::new("body_too_large", &[]) }, |_| ())
    }
}
