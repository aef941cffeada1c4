//! A request that cannot be read, told as a failure like any other.

use alloc::boxed::Box;

use axum::http::StatusCode;

use crate::error::{Draft, GuardError, Ledger, Rule, Secrecy, Segment};

pub(super) struct Fault {
    pub(super) status: StatusCode,
    pub(super) error: GuardError,
}

impl Fault {
    /// A failure at the root. `describe` must record nothing that the client sent.
    pub(super) fn new(
        status: StatusCode,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> Self {
        let mut ledger = Box::<Ledger>::default();
        describe(&mut ledger.draft(rule, "", Secrecy::OPEN));
        Self { status, error: GuardError { ledger } }
    }

    /// Puts `segment` in front of the failure's path.
    pub(super) fn under(mut self, segment: Segment<'_>) -> Self {
        self.error.ledger.prefix_segment(0, segment);
        self
    }

    /// `position` is a line and a column.
    pub(super) fn syntax(status: StatusCode, position: Option<(usize, usize)>) -> Self {
        Self::new(status, &const { Rule::new("bad_syntax", &["line", "column"]) }, |failure| {
            if let Some((line, column)) = position {
                failure.param(&line).param(&column);
            }
        })
    }

    /// `found` is our own name for the encoding, and never the client's.
    pub(super) fn encoding(status: StatusCode, found: Option<&'static str>) -> Self {
        Self::new(status, &const { Rule::new("encoding", &["encoding"]) }, |failure| {
            failure.bound(found, None);
        })
    }
}
