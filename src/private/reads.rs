//! Says what a rule has read, so that a failure which rests on a stand-in can be dropped, and a
//! rule that waits is not run on a field that has failed.

use crate::error::Ledger;
use crate::guard::{Guard, Mode, Scope};

const NOTES_READS: Mode = Mode(Mode::PARTIAL.0 | Mode::WAITING.0);

/// Runs the rules of a model, some of which read its `fields`, or do so by `__reads`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn reading<'s>(
    scope: Scope<'s>,
    fields: &'static [&'static str],
    rules: impl FnOnce(Scope<'s>) -> Scope<'s>,
) -> Scope<'s> {
    let before = scope.sink.count();
    let scope = rules(scope);
    if scope.sink.count() > before && scope.sink.is(NOTES_READS) {
        leave(scope.sink, before, fields);
    }
    scope
}

#[cold]
fn leave(sink: &mut crate::guard::Sink, before: u32, fields: &[&str]) {
    let fields = if sink.is(Mode::PARTIAL) { fields } else { &[] };
    sink.amend(sink.count() - before, |ledger, first| {
        read_fields(ledger, first, fields);
        ledger.leave_model(first);
    });
}

fn read_fields(ledger: &mut Ledger, first: usize, fields: &[&str]) {
    fields.iter().for_each(|field| ledger.read_field(first, field));
}

#[doc(hidden)]
impl<T: ?Sized, C> Guard<'_, T, Scope<'_>, C> {
    /// If the value has stand-ins, lets `note` work on the newest `count` failures. It gets the
    /// first's index, and the number of segments in this value's name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn if_partial(mut self, count: u32, note: impl FnOnce(&mut Ledger, usize, usize)) -> Self {
        let name = self.name;
        if count > 0 && self.state.sink.is(Mode::PARTIAL) {
            self.amend(count, move |ledger, first| note(ledger, first, name.depth()));
        }
        self
    }

    /// The rule just before has read these fields of the model, or all of it for `""`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __reads(mut self, fields: &'static [&'static str]) -> Self {
        if self.track.recent > 0 && self.state.sink.is(NOTES_READS) {
            self.amend(self.track.recent, |ledger, first| read_fields(ledger, first, fields));
        }
        self
    }

    /// The rules on a whole model, which began after `before` failures, have read all of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __read_model(self, before: u32) -> Self {
        let count = self.failures().saturating_sub(before);
        self.if_partial(count, |ledger, first, _| ledger.read_whole(first, 0))
    }

    /// The rule just before has read this whole value, wherever in it the failures are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __reads_value(self) -> Self {
        let count = self.track.recent;
        self.if_partial(count, Ledger::read_whole)
    }
}
