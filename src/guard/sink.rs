//! The state of a whole chain: its failures and its limits.

use alloc::boxed::Box;
use core::mem::ManuallyDrop;

use super::Name;
use crate::error::{Draft, GuardError, Ledger, Rule, Secrecy};

pub(crate) const MAX_FAILURES: u32 = 1_000;
const MAX_DEPTH: u32 = 128;

/// Puts a step in front of the paths of the failures from an index on, given the secrecy around it.
pub(crate) trait Prefix: FnOnce(&mut Ledger, usize, Secrecy) {}
impl<F: FnOnce(&mut Ledger, usize, Secrecy)> Prefix for F {}

/// Where a model is, and its size.
pub(crate) type Address = (usize, usize);

// In this order, no wide read follows the narrow writes of the last ones, which would stall.
#[repr(C)]
pub struct Sink {
    ledger: Option<Box<Ledger>>,
    /// For `Mode::MISSED`, sorted. Whoever sets it clears it: a second word, or a second thing to
    /// drop, would keep a chain out of registers.
    pub(crate) normalized: ManuallyDrop<Option<Box<Box<[Address]>>>>,
    /// Where the stack stood at the outermost model.
    #[cfg(debug_assertions)]
    stack: usize,
    progress: Progress,
    pub(crate) max_failures: u32,
    max_depth: u32,
    /// How many models deep each of the two limits was last set.
    set_at: [u8; 2],
    pub(crate) mode: Mode,
    /// The secrecy of the enclosing values, which their parts share.
    pub(super) inherited: Secrecy,
}

/// The number of failures and whether the chain has stopped, in one word: a scope that finds it
/// unchanged has nothing else to check.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Progress(u32);

impl Progress {
    const START: Self = Self(0);
    const STOPPED: u32 = 1 << 31;

    /// The failures that were added.
    #[inline(always)]
    pub(super) fn since(self, earlier: Self) -> u32 {
        (self.0 % Self::STOPPED).saturating_sub(earlier.0 % Self::STOPPED)
    }
}

/// Tells the optimizer that the branch that calls it is rare.
#[cold]
#[inline]
pub(super) fn unlikely() {}

/// A set of ways in which a run differs from the usual one.
#[derive(Clone, Copy)]
pub struct Mode(pub(crate) u8);

impl Mode {
    pub(crate) const USUAL: Self = Self(0);
    pub(crate) const FIRST: Self = Self(1);
    /// Stops at the first failure, and records nothing.
    pub(crate) const VERDICT_ONLY: Self = Self(1 << 1);
    /// Normalizing has missed parts of the value, so a model must be among the `normalized`.
    pub(crate) const MISSED: Self = Self(1 << 2);
    /// Parts of the value are stand-ins, so failures note what their rules have read.
    pub(crate) const PARTIAL: Self = Self(1 << 3);
    /// Each `sensitive` leaves a failure, by which its path is known.
    pub(crate) const MARKING: Self = Self(1 << 4);
    /// Rules that wait leave pending records, which are no failures yet.
    pub(crate) const WAITING: Self = Self(1 << 5);
    /// `merge` has taken in failures, which `bail` does not count.
    pub(crate) const MERGED: Self = Self(1 << 6);
}

impl Sink {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new() -> Self {
        Self::in_mode(Mode::USUAL)
    }

    #[inline(always)]
    pub(crate) const fn in_mode(mode: Mode) -> Self {
        Self {
            ledger: None,
            normalized: ManuallyDrop::new(None),
            #[cfg(debug_assertions)]
            stack: 0,
            progress: Progress::START,
            max_failures: MAX_FAILURES,
            max_depth: MAX_DEPTH,
            set_at: [u8::MAX; 2],
            mode,
            inherited: Secrecy::OPEN,
        }
    }

    /// How many failures are kept. Those of stand-ins are dropped later, so they get room besides.
    #[inline(always)]
    fn room(&self) -> u32 {
        if self.is(Mode::PARTIAL) {
            self.max_failures.saturating_add(3 * MAX_FAILURES).min(i32::MAX as u32)
        } else {
            self.max_failures
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is(&self, mode: Mode) -> bool {
        self.mode.0 & mode.0 != 0
    }

    #[inline(always)]
    pub(crate) fn progress(&self) -> Progress {
        self.progress
    }

    #[inline(always)]
    pub(crate) fn is_stopped(&self) -> bool {
        self.progress.0 >= Progress::STOPPED
    }

    #[inline(always)]
    fn stop(&mut self) {
        self.progress.0 |= Progress::STOPPED;
    }

    #[inline(always)]
    pub(crate) fn count(&self) -> u32 {
        self.progress.0 % Progress::STOPPED
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has_passed(&self) -> bool {
        self.progress == Progress::START
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn into_result(self) -> Result<(), GuardError> {
        let Some(mut ledger) = self.ledger else { return Ok(()) };
        ledger.cap(self.max_failures);
        Err(GuardError { ledger })
    }

    /// [`into_result`](Self::into_result) for a call of the user's, whose place the error keeps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn finish(self) -> Result<(), GuardError> {
        let Err(mut error) = self.into_result() else { return Ok(()) };
        error.ledger.location = Some(core::panic::Location::caller());
        Err(error)
    }

    /// Counts one more failure and gives the ledger to put it in, unless the chain has to stop here.
    #[inline(always)]
    fn admit(&mut self) -> Option<&mut Ledger> {
        if self.is_stopped() || self.is(Mode::VERDICT_ONLY) {
            self.stop();
            return None;
        }
        let (is_last, room) = (self.is(Mode::FIRST) && !self.is(Mode::PARTIAL), self.room());
        let ledger = self.ledger.get_or_insert_default();
        let is_over = self.progress.0 - ledger.pending >= room || ledger.is_full();
        self.progress.0 += u32::from(!is_over);
        if is_over || is_last {
            self.progress.0 |= Progress::STOPPED;
        }
        if is_over {
            ledger.truncated = true;
            return None;
        }
        Some(ledger)
    }

    /// Records a failure, and returns how many were added: 1, or 0 past a limit.
    #[cold]
    #[inline(never)]
    pub(super) fn record(
        &mut self,
        name: &str,
        secrecy: Secrecy,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> u32 {
        let Some(mut draft) = self.draft(name, secrecy, rule) else { return 0 };
        describe(&mut draft);
        1
    }

    /// The part of `record` that all rules share, so that it is compiled once.
    fn draft(&mut self, name: &str, secrecy: Secrecy, rule: &'static Rule) -> Option<Draft<'_>> {
        let secrecy = secrecy | self.inherited;
        Some(self.admit()?.draft(rule, name, secrecy))
    }

    /// Records the place of the job at `index`, which uses up no limit.
    pub(crate) fn defer(&mut self, secrecy: Secrecy, index: usize) -> Option<Draft<'_>> {
        let ledger = self.ledger.get_or_insert_default();
        if ledger.is_full() {
            (ledger.truncated, self.progress.0) = (true, self.progress.0 | Progress::STOPPED);
            return None;
        }
        self.progress.0 += 1;
        Some(ledger.defer(secrecy | self.inherited, index))
    }

    /// Whether a scope that has added `count` records has failed, as `bail` sees it.
    #[inline(always)]
    pub(super) fn has_failed_in(&mut self, count: u32, spares_merged: bool) -> bool {
        #[cold]
        fn search(ledger: &mut Ledger, count: u32, spares_merged: bool) -> bool {
            let first = ledger.len().saturating_sub(count as usize);
            if !spares_merged {
                ledger.blame_model(first);
            }
            ledger.has_own_failure(first)
        }
        !(self.is(Mode::WAITING) || self.is(Mode::MERGED))
            || self.ledger.as_mut().is_some_and(|it| search(it, count, spares_merged))
    }

    /// How many failures the rules want, or `None` for `fail_fast`.
    pub(crate) fn wanted(&self) -> Option<u32> {
        (!self.is(Mode::FIRST)).then_some(self.max_failures)
    }

    /// Takes in the failures of `error`, and returns how many were added.
    #[cold]
    pub(super) fn merge(&mut self, error: &GuardError) -> u32 {
        let before = self.count();
        for index in 0..error.len() {
            let Some(ledger) = self.admit() else { break };
            ledger.adopt(&error.ledger, index);
        }
        if error.is_truncated()
            && !self.is_stopped()
            && let Some(ledger) = &mut self.ledger
        {
            ledger.truncated = true;
        }
        self.count() - before
    }

    /// Runs `rules` on a sink of their own, which has this one's limits and secrecy, and `mode` too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn apart<R>(&mut self, mode: Mode, rules: impl FnOnce(&mut Self) -> R) -> (R, Self) {
        let (normalized, mode) =
            (ManuallyDrop::new(self.normalized.take()), Mode(self.mode.0 | mode.0));
        let mut own = Self { ledger: None, normalized, progress: Progress::START, mode, ..*self };
        let result = rules(&mut own);
        *self.normalized = own.normalized.take();
        (result, own)
    }

    /// Lets `change` work on the newest `count` failures, given the index of the first.
    #[cold]
    #[inline(never)]
    pub(crate) fn amend(&mut self, count: u32, change: impl FnOnce(&mut Ledger, usize)) {
        let first = self.count().saturating_sub(count) as usize;
        if let Some(ledger) = self.ledger.as_mut().filter(|_| count > 0) {
            change(ledger, first);
        }
    }

    /// Hides what `secrecy` forbids in the newest `count` failures, which are those of `name`,
    /// but for the newest `spared`.
    #[cold]
    pub(super) fn conceal(&mut self, count: u32, spared: u32, name: Name<'_>, secrecy: Secrecy) {
        let end = self.count().saturating_sub(spared) as usize;
        self.amend(count, |ledger, first| ledger.conceal(first..end, name.depth(), secrecy));
    }

    /// Puts `name` in front of the paths of the newest `count` failures.
    #[inline(always)]
    pub(super) fn prefix(&mut self, count: u32, name: Name<'_>) {
        let text = name.text();
        match name.as_plain() {
            Some("") => {}
            Some(_) => {
                self.amend(count, move |ledger, first| Name::plain(text).prefix(ledger, first))
            }
            None => {
                self.amend(count, move |ledger, first| Name::source(text).prefix(ledger, first))
            }
        }
    }

    /// Puts `step` in front of the paths of the failures since `before`. True if the chain has
    /// stopped.
    #[cold]
    #[inline(never)]
    pub(crate) fn prefix_since(&mut self, before: Progress, step: impl Prefix) -> bool {
        let (first, count) = (before.0, self.count());
        if let Some(ledger) = self.ledger.as_mut().filter(|_| count > first) {
            step(ledger, first as usize, self.inherited);
        }
        self.is_stopped()
    }

    /// Whether a model may be entered at `depth`. If not, the chain has failed and stopped.
    #[inline(always)]
    pub(crate) fn allows_depth(&mut self, depth: u32) -> bool {
        let is_allowed = depth < self.max_depth;
        #[cfg(debug_assertions)]
        let is_allowed = is_allowed && self.has_stack(depth);
        if !is_allowed {
            self.too_deep(depth);
        }
        is_allowed
    }

    /// Frames are so large in a debug build that a thread's 2 MiB can end before the default depth.
    #[cfg(debug_assertions)]
    fn has_stack(&mut self, depth: u32) -> bool {
        const MAX_BYTES: usize = 1536 * 1024;
        let here = (&raw const depth).addr();
        if depth == 0 {
            self.stack = here;
        }
        self.max_depth > MAX_DEPTH || self.stack.abs_diff(here) < MAX_BYTES
    }

    #[cold]
    fn too_deep(&mut self, depth: u32) {
        const TOO_DEEP: Rule = Rule::new("too_deep", &["max"]);
        let max = self.max_depth.min(depth);
        self.record("", Secrecy::OPEN, &TOO_DEEP, |failure| {
            failure.param(&max);
        });
        self.stop();
    }

    #[inline(always)]
    pub(crate) fn set_max_depth(&mut self, max: usize, depth: u32) {
        self.max_depth = limit(self.max_depth, &mut self.set_at[1], max, depth);
    }

    /// Returns how many failures were dropped.
    #[inline(always)]
    pub(crate) fn set_max_failures(&mut self, max: usize, depth: u32) -> u32 {
        let max = limit(self.max_failures, &mut self.set_at[0], max, depth);
        self.max_failures = max.clamp(1, i32::MAX as u32);
        if self.count() > self.room() { self.trim(self.room(), true) } else { 0 }
    }

    /// Returns how many failures were dropped.
    #[inline(always)]
    pub(super) fn fail_fast(&mut self) -> u32 {
        self.mode.0 |= Mode::FIRST.0;
        if self.count() > 0 && !self.is(Mode::PARTIAL) { self.trim(1, false) } else { 0 }
    }

    /// Stops after `keep` failures, if there are so many. It is `truncated` only if there are more.
    #[cold]
    fn trim(&mut self, keep: u32, truncated: bool) -> u32 {
        let is_over = |it: &&mut Box<Ledger>| it.failures() >= keep + u32::from(truncated);
        let Some(ledger) = self.ledger.as_mut().filter(is_over) else { return 0 };
        let mut failures = (1..).zip(&ledger.records).filter(|(_, it)| !it.is_pending());
        let len = failures.nth(keep as usize - 1).map_or(keep, |(len, _)| len);
        ledger.trim(len as usize);
        ledger.truncated = truncated;
        let dropped = self.count() - len;
        self.progress = Progress(len);
        self.stop();
        dropped
    }
}

/// The limit once a model `depth` deep has asked for `wanted`. It can only lower its caller's.
#[inline(always)]
fn limit(current: u32, set_at: &mut u8, wanted: usize, depth: u32) -> u32 {
    let (wanted, depth) =
        (wanted.try_into().unwrap_or(u32::MAX), depth.try_into().unwrap_or(u8::MAX));
    if depth > *set_at {
        return current.min(wanted);
    }
    *set_at = depth;
    wanted
}
