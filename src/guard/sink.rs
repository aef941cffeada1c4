//! The state of a whole chain: its failures and its limits.

use alloc::boxed::Box;

use super::Name;
use crate::error::{Draft, GuardError, Log, Rule, Secrecy, Step};

const MAX_FAILURES: u32 = 1_000;
const MAX_DEPTH: u32 = 128;

pub struct Sink {
    log: Option<Box<Log>>,
    /// The length of `log`, kept where the passing path can read it without a branch.
    count: u32,
    max_failures: u32,
    depth: u32,
    max_depth: u32,
    stopped: bool,
    mode: Mode,
    /// The secrecy of the enclosing values, which their parts share.
    pub(super) inherited: Secrecy,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    All,
    First,
    /// Stops at the first failure, and records nothing.
    VerdictOnly,
}

impl Sink {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self::in_mode(Mode::All)
    }

    #[inline(always)]
    pub(crate) const fn verdict_only() -> Self {
        Self::in_mode(Mode::VerdictOnly)
    }

    #[inline(always)]
    const fn in_mode(mode: Mode) -> Self {
        Self {
            log: None,
            count: 0,
            max_failures: MAX_FAILURES,
            depth: 0,
            max_depth: MAX_DEPTH,
            stopped: false,
            mode,
            inherited: Secrecy::Open,
        }
    }

    #[inline(always)]
    pub(crate) fn is_stopped(&self) -> bool {
        self.stopped
    }

    #[inline(always)]
    pub(crate) fn count(&self) -> u32 {
        self.count
    }

    #[inline(always)]
    pub(super) fn has_passed(&self) -> bool {
        self.count == 0 && !self.stopped
    }

    #[inline(always)]
    pub(super) fn into_result(self) -> Result<(), GuardError> {
        self.log.map_or(Ok(()), |log| Err(GuardError { log }))
    }

    /// Counts one more failure and gives the log to put it in, unless the chain has to stop here.
    #[inline(always)]
    fn admit(&mut self) -> Option<&mut Log> {
        if self.stopped || self.mode == Mode::VerdictOnly {
            self.stopped = true;
            return None;
        }
        let log = self.log.get_or_insert_with(new_log);
        if self.count >= self.max_failures || log.is_full() {
            log.truncated = true;
            self.stopped = true;
            return None;
        }
        self.count += 1;
        self.stopped = self.mode == Mode::First;
        Some(log)
    }

    /// Records a failure, and returns how many were added: 1, or 0 past a limit.
    #[cold]
    #[inline(never)]
    pub(super) fn record(
        &mut self,
        name: Name<'_>,
        secrecy: Secrecy,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> u32 {
        self.draft(name, secrecy, rule).map_or(0, |mut draft| {
            describe(&mut draft);
            1
        })
    }

    /// The part of `record` that all rules share, so that it is compiled once.
    fn draft(
        &mut self,
        name: Name<'_>,
        secrecy: Secrecy,
        rule: &'static Rule,
    ) -> Option<Draft<'_>> {
        let secrecy = secrecy.max(self.inherited);
        let log = self.admit()?;
        match name.as_plain() {
            Some(name) => log.open(rule, name, secrecy),
            None => {
                log.open(rule, "", secrecy);
                name.prefix(log, log.len() - 1);
            }
        }
        Some(log.draft(secrecy))
    }

    /// Takes in the failures of `error`, and returns how many were added.
    #[cold]
    pub(super) fn merge(&mut self, error: &GuardError) -> u32 {
        let before = self.count;
        for index in 0..error.len() {
            let Some(log) = self.admit() else { break };
            log.adopt(&error.log, index);
        }
        if let Some(log) = self.log.as_mut().filter(|_| error.is_truncated() && !self.stopped) {
            log.truncated = true;
        }
        let (added, inherited) = (self.count - before, self.inherited);
        if inherited != Secrecy::Open {
            self.amend(added, |log, first| log.conceal(first, inherited));
        }
        added
    }

    /// Lets `change` work on the newest `count` failures, given the index of the first.
    #[cold]
    #[inline(never)]
    pub(super) fn amend(&mut self, count: u32, change: impl FnOnce(&mut Log, usize)) {
        if let Some(log) = self.log.as_mut().filter(|_| count > 0) {
            change(log, self.count.saturating_sub(count) as usize);
        }
    }

    /// Runs `rules`, and then puts a step in front of the paths of whatever failed in them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn under<R>(
        &mut self,
        step: impl FnOnce(&mut Log, Secrecy) -> Option<Step>,
        rules: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let before = self.count;
        let result = rules(self);
        if self.count > before {
            let inherited = self.inherited;
            self.amend(self.count - before, move |log, first| {
                if let Some(step) = step(log, inherited) {
                    log.prefix(first, step);
                }
            });
        }
        result
    }

    /// Puts the failures of a closing scope under the name of its value.
    #[cold]
    pub(super) fn close(&mut self, count: u32, name: Name<'_>, all_on_parts: bool) {
        self.amend(count, |log, first| {
            log.mark_parts(first, all_on_parts);
            name.prefix(log, first);
        });
    }

    /// Runs `rules` one level deeper, or fails and stops the chain at the depth limit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn descend(&mut self, rules: impl FnOnce(&mut Self)) {
        if self.depth >= self.max_depth {
            return self.too_deep();
        }
        self.depth += 1;
        rules(self);
        self.depth -= 1;
    }

    #[cold]
    fn too_deep(&mut self) {
        const TOO_DEEP: Rule = Rule::new("too_deep", &["max"]);
        let max = self.max_depth;
        self.record(Name::plain(""), Secrecy::Open, &TOO_DEEP, |failure| {
            failure.param(&max);
        });
        self.stopped = true;
    }

    #[inline(always)]
    pub(super) fn set_max_depth(&mut self, max: u32) {
        self.max_depth = max;
    }

    /// Returns how many failures were dropped.
    #[inline(always)]
    pub(super) fn set_max_failures(&mut self, max: u32) -> u32 {
        self.max_failures = max;
        if self.count > max { self.trim(max, true) } else { 0 }
    }

    /// Returns how many failures were dropped.
    #[inline(always)]
    pub(super) fn fail_fast(&mut self) -> u32 {
        if self.mode == Mode::All {
            self.mode = Mode::First;
        }
        if self.count > 0 { self.trim(1, false) } else { 0 }
    }

    #[cold]
    fn trim(&mut self, keep: u32, truncated: bool) -> u32 {
        if let Some(log) = &mut self.log {
            log.trim(keep as usize);
            log.truncated = truncated;
        }
        self.stopped = true;
        core::mem::replace(&mut self.count, keep) - keep
    }
}

#[inline]
fn new_log() -> Box<Log> {
    Box::default()
}
