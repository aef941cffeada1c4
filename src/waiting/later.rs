//! Leaves a rule for later.

use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt::{self, Debug};

use super::answer::{PredicateOutput, RuleOutput};
use super::futures::{Awaits, Futures, SendFutures, Within};
use crate::error::Draft;
use crate::guard::{Guard, Mode, Scope, Sink, Summary};

/// Takes the rules that wait, in a hand-written [`ValidateAsync`](super::ValidateAsync).
pub struct Later<'a, M: Futures = SendFutures> {
    /// The index of its first job, among those of the outermost model.
    first: usize,
    jobs: RefCell<Vec<M::Job<'a>>>,
}

impl<'a, M: Futures> Later<'a, M> {
    pub(super) fn new() -> Self {
        Self { first: 0, jobs: RefCell::new(Vec::new()) }
    }

    pub(super) fn into_jobs(self) -> Vec<M::Job<'a>> {
        self.jobs.into_inner()
    }

    fn next_index(&self) -> usize {
        self.first + self.jobs.borrow().len()
    }

    /// A job takes far more memory than its value took in the request. So once the value is sure to
    /// be refused, there are only ten for each failure that may be kept.
    fn is_full(&self, sink: &Sink) -> bool {
        const MIN_JOBS: usize = 10_000;
        let (jobs, max) = (self.next_index(), (sink.max_failures as usize).saturating_mul(10));
        jobs >= max.max(MIN_JOBS) && (sink.is(Mode::PARTIAL) || sink.count() as usize > jobs)
    }

    /// Runs the rules of a nested model, whose futures may be of another kind.
    pub(super) fn nested<N: Within<M>>(&self, rules: impl FnOnce(&Later<'a, N>)) {
        let inner = Later { first: self.next_index(), ..Later::new() };
        rules(&inner);
        self.jobs.borrow_mut().extend(inner.into_jobs().into_iter().map(N::lift));
    }
}

impl<M: Futures> Debug for Later<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Later").finish_non_exhaustive()
    }
}

/// # Rules that wait, in a model
///
/// These are for a hand-written [`ValidateAsync`](super::ValidateAsync), which has an example. They
/// take modifiers, and work in any scope.
impl<'a, T: ?Sized, C> Guard<'a, T, Scope<'_>, C> {
    /// [`satisfies`](Self::satisfies) with a future, which is awaited after the model's other
    /// rules. It gives a `bool`, or a `Result<bool, E>` whose error is a failed look-up.
    pub fn satisfies_later<M, R, F>(
        self,
        later: &Later<'a, M>,
        code: impl AsRef<str>,
        predicate: R,
    ) -> Self
    where
        T: Debug,
        R: FnOnce(&'a T) -> F,
        F: Future<Output: PredicateOutput>,
        M: Awaits<'a, T, R, F>,
    {
        let job = |value| M::job(value, predicate, PredicateOutput::into_answer);
        self.defer(later, job, |place, value| _ = place.code(code.as_ref()).actual(value))
    }

    /// [`custom`](Self::custom) with a future, which is awaited after the model's other rules. It
    /// gives what `custom` takes, or that inside a `Result` whose error is a failed look-up.
    pub fn custom_later<M, R, F>(self, later: &Later<'a, M>, rule: R) -> Self
    where
        R: FnOnce(&'a T) -> F,
        F: Future<Output: RuleOutput>,
        M: Awaits<'a, T, R, F>,
    {
        let job = |value| M::job(value, rule, RuleOutput::into_answer);
        self.defer(later, job, |place, value| place.plain_actual(value))
    }

    /// `satisfies_later` on a model, which may hold secrets and need not be `Debug`.
    #[doc(hidden)]
    pub fn __satisfies_later<M, R, F>(
        self,
        later: &Later<'a, M>,
        code: impl AsRef<str>,
        predicate: R,
    ) -> Self
    where
        R: FnOnce(&'a T) -> F,
        F: Future<Output: PredicateOutput>,
        M: Awaits<'a, T, R, F>,
    {
        let job = |value| M::job(value, predicate, PredicateOutput::into_answer);
        self.defer(later, job, |place, _| _ = place.code(code.as_ref()))
    }

    fn defer<M: Futures>(
        self,
        later: &Later<'a, M>,
        job: impl FnOnce(&'a T) -> M::Job<'a>,
        describe: impl FnOnce(&mut Draft<'_>, &T),
    ) -> Self {
        let (Some(value), secrecy) = (self.subject(), self.track.secrecy) else {
            return self.pass();
        };
        self.scope(|scope| {
            if later.is_full(scope.sink) {
                scope.sink.amend(1, |ledger, _| ledger.truncated = true);
            } else if !scope.sink.is(Mode::MARKING)
                && let Some(mut place) = scope.sink.defer(secrecy, later.next_index())
            {
                describe(&mut place, value);
                later.jobs.borrow_mut().push(job(value));
            }
            Summary::default()
        })
    }
}
