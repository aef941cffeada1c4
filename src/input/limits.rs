//! An application's limits on a model's rules, and what a run of them gives.

use crate::error::GuardError;
use crate::guard::{MAX_FAILURES, Mode, Sink};

/// A run in which each `sensitive` leaves a mark.
pub(super) const SECRETS: Mode = Mode(Mode::PARTIAL.0 | Mode::MARKING.0);

/// The limits that an application has set for all its requests.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Caps {
    pub(crate) max_failures: Option<usize>,
    pub(crate) max_depth: Option<usize>,
}

#[derive(Default)]
pub struct Judged {
    pub(super) error: Option<GuardError>,
    /// How many failures the model wants, or `None` for `fail_fast`. With stand-ins that limit is not
    /// yet applied, since their failures do not count.
    pub(super) wanted: Option<u32>,
}

/// Runs the rules on the document as it is now, if there is a value and they do not panic.
pub(super) type RunRules<'r> = dyn FnMut(Mode) -> Option<Judged> + 'r;

impl Caps {
    pub(super) const DEFAULT: Self = Self { max_failures: None, max_depth: None };

    pub(crate) fn failures(self) -> u32 {
        self.max_failures.map_or(MAX_FAILURES, |max| max.clamp(1, i32::MAX as usize) as u32)
    }

    pub(super) fn sink(self, mode: Mode) -> Sink {
        let mut sink = Sink::in_mode(mode);
        self.max_failures.into_iter().for_each(|max| _ = sink.set_max_failures(max, 0));
        self.max_depth.into_iter().for_each(|max| sink.set_max_depth(max, 0));
        sink
    }
}
