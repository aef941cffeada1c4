//! How the reader of a request runs a model's rules.

use super::{Validate, nested, normalize};
use crate::error::GuardError;
use crate::guard::{Caps, Mode, Scope, Sink};

/// The failures of a value with stand-ins. They note what their rules have read.
#[derive(Default)]
pub(crate) struct Judged {
    pub(crate) error: Option<GuardError>,
    /// How many failures the model wants, or `None` for `fail_fast`. That limit is not yet applied,
    /// since the failures of stand-ins do not count.
    pub(crate) wanted: Option<u32>,
}

pub(crate) fn judge<T: Validate>(
    value: &mut T,
    context: &T::Context,
    caps: Caps,
    mode: Mode,
) -> Judged {
    let mut sink = normalize::normalize(value).capped(caps).also(mode);
    nested::enter(value, Scope { sink: &mut sink, depth: 0 }, context);
    let wanted = sink.wanted();
    Judged { error: if sink.has_passed() { None } else { Sink::into_result(sink).err() }, wanted }
}
