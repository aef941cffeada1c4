//! Runs a model's rules within an application's limits, or on a value with stand-ins.

use crate::error::GuardError;
use crate::guard::{MAX_FAILURES, Mode, Sink};
use crate::validate::{Valid, Validate, run_normalized};

/// A run in which each `sensitive` leaves a mark.
pub(super) const SECRETS: Mode = Mode(Mode::PARTIAL.0 | Mode::MARKING.0);

/// The limits that an application has set for all its requests.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Caps {
    pub(crate) max_failures: Option<usize>,
    pub(crate) max_depth: Option<usize>,
}

#[derive(Default)]
pub(super) struct Judged {
    pub(super) error: Option<GuardError>,
    /// How many failures the model wants, or `None` for `fail_fast`. With stand-ins that limit is not
    /// yet applied, since their failures do not count.
    pub(super) wanted: Option<u32>,
}

/// Runs the rules on the document as it is now, if there is a value and they do not panic.
pub(super) type RunRules<'r> = dyn FnMut(Mode) -> Option<Judged> + 'r;

impl Caps {
    pub(super) const DEFAULT: Self = Self { max_failures: None, max_depth: None };

    pub(super) fn failures(self) -> u32 {
        self.max_failures.map_or(MAX_FAILURES, |max| max.clamp(1, i32::MAX as usize) as u32)
    }

    pub(super) fn judge<T: Validate>(
        self,
        value: &mut T,
        context: &T::Context,
        mode: Mode,
    ) -> Judged {
        let mut sink = Sink::in_mode(mode);
        self.max_failures.into_iter().for_each(|max| _ = sink.set_max_failures(max, 0));
        self.max_depth.into_iter().for_each(|max| sink.set_max_depth(max, 0));
        run_normalized(value, &mut sink, context);
        Judged {
            wanted: (!sink.is(Mode::FIRST)).then_some(sink.max_failures),
            error: sink.into_result().err(),
        }
    }

    #[inline]
    pub(crate) fn validate<T: Validate>(
        self,
        mut value: T,
        context: &T::Context,
    ) -> Result<Valid<T>, GuardError> {
        if self == Self::DEFAULT {
            return Valid::new_with(value, context);
        }
        self.judge(&mut value, context, Mode::USUAL).error.map_or(Ok(Valid(value)), Err)
    }
}
