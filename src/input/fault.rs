//! Input that is refused, and on what grounds.

use alloc::boxed::Box;
use core::any::Any;

use crate::error::{Draft, GuardError, Ledger, Rule, Secrecy, Segment};
use crate::waiting::{Answer, AsyncError, Jobs, LookupError};

/// The failure of a value that is right, and that the server's type cannot read.
pub(super) static UNREADABLE: Rule = Rule::new("bad_syntax", &[]);

/// Who is to blame, as HTTP would say it.
#[derive(Clone, Copy)]
pub(crate) enum Status {
    Malformed = 400,
    TooLarge = 413,
    /// The input is of a type, or in an encoding, that is not read here.
    Unsupported = 415,
    /// The input could be read, and does not fit the type or its rules.
    Invalid = 422,
    /// The type cannot be filled by any client, or a rule that waits could not find out.
    Server = 500,
}

pub struct Fault {
    pub(crate) status: Status,
    pub(crate) error: GuardError,
    pub(crate) lookup: Option<LookupError>,
    /// What was sent, if the source keeps that for a page that shows it again.
    pub(crate) sent: Option<alloc::sync::Arc<dyn Any + Send + Sync>>,
    last_change: Option<Box<dyn FnOnce(GuardError) -> GuardError + Send + Sync>>,
}

impl From<AsyncError> for Fault {
    fn from(error: AsyncError) -> Self {
        const RULE: Rule = Rule::new("lookup_failed", &[]);
        match error {
            AsyncError::Invalid(error) => error.into(),
            AsyncError::Lookup(it) => {
                Self { lookup: Some(it), ..Self::new(Status::Server, &RULE, |_| ()) }
            }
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
            return Self::of(Status::Invalid, error);
        }
        #[cfg(feature = "web")]
        log::error!(
            "under `flatten` or in a tagged enum, serde reads a map only if its keys are text"
        );
        Self::of(Status::Server, error)
    }
}

impl Fault {
    fn of(status: Status, error: GuardError) -> Self {
        Self { status, error, lookup: None, sent: None, last_change: None }
    }

    /// Changes the failures once no rule is pending, so that `change` gets the answers of those too.
    pub(super) fn in_the_end(
        self,
        change: impl FnOnce(GuardError) -> GuardError + Send + Sync + 'static,
    ) -> Self {
        match self.error.ledger.pending {
            0 => Self { error: change(self.error), ..self },
            _ => Self { last_change: Some(Box::new(change)), ..self },
        }
    }

    /// Awaits the rules that are pending in it.
    pub(super) async fn settle(self, jobs: Jobs<impl Future<Output = Answer>>) -> Result<(), Self> {
        jobs.settle(self.error).await.map_err(|error| match (error, self.last_change) {
            (AsyncError::Invalid(error), Some(change)) => {
                Self { sent: self.sent, ..change(error).into() }
            }
            (error, _) => Self { sent: self.sent, ..error.into() },
        })
    }

    /// A failure at the root. `describe` must record nothing that the client sent.
    pub(crate) fn new(
        status: Status,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> Self {
        let mut ledger = Box::<Ledger>::default();
        describe(&mut ledger.draft(rule, "", Secrecy::OPEN));
        Self::of(status, GuardError { ledger })
    }

    /// Rewords the messages that speak of a request.
    pub(super) fn of_document(mut self) -> Self {
        for index in 0..self.error.len() {
            let wording = match self.error.get(index).rule().code {
                "bad_syntax" => "sguard-document_syntax",
                "encoding" => "sguard-document_encoding",
                "body_too_large" => "sguard-document_too_large",
                _ => continue,
            };
            self.error.ledger.reword(index, wording);
        }
        self
    }

    /// Moves the failures under a field.
    pub(super) fn under(mut self, name: &str) -> Self {
        self.error.ledger.prefix_segment(0, Segment::Field(name));
        self
    }

    /// No client could fill the type from this source.
    pub(crate) fn miswired() -> Self {
        Self { status: Status::Server, ..Self::syntax(None) }
    }

    /// `position` is a line and a column.
    pub(crate) fn syntax(position: Option<(usize, usize)>) -> Self {
        const RULE: Rule = Rule::new("bad_syntax", &["line", "column"]);
        Self::new(Status::Malformed, &RULE, |failure| {
            position.inspect(|(line, column)| _ = failure.param(line).param(column));
        })
    }

    /// `found` is our own name for the encoding, and never the client's.
    pub(crate) fn encoding(status: Status, found: Option<&'static str>) -> Self {
        const RULE: Rule = Rule::new("encoding", &["encoding"]);
        Self::new(status, &RULE, |it| _ = it.bound(found, None))
    }

    pub(crate) fn too_large() -> Self {
        Self::new(Status::TooLarge, &const { Rule::new("body_too_large", &[]) }, |_| ())
    }

    pub(super) fn too_deep(max: usize) -> Self {
        const RULE: Rule = Rule::new("too_deep", &["max"]);
        Self::new(Status::Invalid, &RULE, |it| _ = it.param(&max))
    }
}
