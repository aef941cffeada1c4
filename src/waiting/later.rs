//! Leaves a rule for later.

use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::fmt::{self, Debug};

use super::answer::{PredicateOutput, RuleOutput};
use super::futures::{Awaits, Futures, SendFutures, Within};
use super::limits::{Allowed, Limits};
use crate::error::Draft;
use crate::guard::{Guard, Mode, Scope, Sink, Summary};

/// Takes the rules that wait, in a hand-written [`ValidateAsync`](super::ValidateAsync).
pub struct Later<'a, M: Futures = SendFutures> {
    /// The index of its first job, among those of the outermost model.
    first: usize,
    jobs: RefCell<Vec<M::Job<'a>>>,
    allowed: Cell<Allowed>,
    /// Those of all jobs so far. A nested model's `Later` takes them, and gives them back.
    limits: RefCell<Limits>,
}

impl<'a, M: Futures> Later<'a, M> {
    pub(super) fn new() -> Self {
        let allowed = Cell::new(Allowed::OUTERMOST);
        Self { first: 0, jobs: RefCell::default(), allowed, limits: RefCell::default() }
    }

    /// Lets up to `limit` look-ups run at once, as `#[guard(async(concurrent = limit))]` does. Call
    /// it before the model's rules. The failures are those of one look-up at a time.
    ///
    /// A nested model keeps its own limit, which is 1 unless it names another, and at most this one.
    /// A `limit` of 0 counts as 1.
    pub fn concurrent(&self, limit: usize) {
        self.allowed.set(self.allowed.get().up_to(limit));
    }

    /// Runs the rules of one model, whose limit ends with them.
    pub(super) fn in_model(&self, rules: impl FnOnce()) {
        let outer = self.allowed.replace(self.allowed.get().nested());
        rules();
        self.allowed.set(outer);
    }

    pub(super) fn into_jobs(self) -> (Vec<M::Job<'a>>, Limits) {
        (self.jobs.into_inner(), self.limits.into_inner())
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
        let (allowed, limits) = (self.allowed.clone(), self.limits.take().into());
        let inner = Later { first: self.next_index(), allowed, limits, ..Later::new() };
        rules(&inner);
        let (jobs, limits) = inner.into_jobs();
        self.jobs.borrow_mut().extend(jobs.into_iter().map(N::lift));
        self.limits.replace(limits);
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
                later.limits.borrow_mut().add(later.next_index(), later.allowed.get());
                later.jobs.borrow_mut().push(job(value));
            }
            Summary::default()
        })
    }
}
