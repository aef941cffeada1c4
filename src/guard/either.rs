//! Two lists of rules, of which one must pass.
//!
//! Each side first runs for its verdict alone, so that a value which passes the second allocates
//! nothing for the first. Only if both fail do they run again, and record.

use super::{Guard, Mode, Name, Relation, Scope, Sink, State, Summary};
use crate::error::{Failure, GuardError, Rule, Secrecy};

/// The rules of one side.
trait Side<'a, T: ?Sized + 'a, C>: FnMut(Guard<'a, T, Scope<'_>, C>) -> Summary {}
impl<'a, T: ?Sized + 'a, C, F: FnMut(Guard<'a, T, Scope<'_>, C>) -> Summary> Side<'a, T, C> for F {}

/// # Alternatives
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// The value passes the `first` rules, or else the `second`. For a third side, nest it.
    ///
    /// If neither passes, that is one failure with the code `either`, which says what the first failing
    /// rule of each side wanted. To find that out, both sides run a second time. A
    /// [rule that waits](Self::satisfies_later) fails its side.
    ///
    /// ```
    /// let check = |code| {
    ///     sguard::Guard::that(code, "code").either(|it| it.length(3), |it| it.starts_with("X-")).ensure()
    /// };
    /// assert!(check("EUR").is_ok() && check("X-GOLD").is_ok());
    /// assert_eq!(
    ///     check("EURO").unwrap_err().to_string(),
    ///     r#"code: must have exactly 3 characters, or must start with X-, got "EURO""#,
    /// );
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn either<'b, 'c, V: ?Sized + 'b, W: ?Sized + 'c, D, E>(
        self,
        mut first: impl for<'s> FnMut(Guard<'a, T, Scope<'s>, C>) -> Guard<'b, V, Scope<'s>, D>,
        mut second: impl for<'s> FnMut(Guard<'a, T, Scope<'s>, C>) -> Guard<'c, W, Scope<'s>, E>,
    ) -> Self
    where
        C: Clone,
    {
        self.choose(
            |it: Guard<'a, T, Scope<'_>, C>| first(it).track.summary(),
            |it: Guard<'a, T, Scope<'_>, C>| second(it).track.summary(),
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn choose(mut self, mut first: impl Side<'a, T, C>, mut second: impl Side<'a, T, C>) -> Self
    where
        C: Clone,
    {
        describe!(self => {
            let first = crate::describe::collect(|| _ = self.run_side(Mode::USUAL, &mut first));
            let second = crate::describe::collect(|| _ = self.run_side(Mode::USUAL, &mut second));
            let is_secret = [&first, &second].iter().any(|it| crate::describe::Noted::any(it, |it| matches!(it, Note::Sensitive)));
            let guard = self.noted("either", Note::either([first, second]));
            if is_secret { guard.sensitive() } else { guard }
        });
        if self.is_skipped() {
            return self.skip(Relation::Same);
        }
        if self.state.sink().is(Mode::MARKING) {
            return self.mark_sides(&mut first, &mut second);
        }
        let (mut learned, mut sink) = self.run_side(Mode::VERDICT_ONLY, &mut first);
        if !sink.has_passed() {
            let more;
            (more, sink) = self.run_side(Mode::VERDICT_ONLY, &mut second);
            learned = learned | more;
        }
        if sink.has_passed() {
            self.conceal(learned).pass()
        } else {
            self.fail_sides(first, second)
        }
    }

    /// Runs one side on failures of its own. It gives the secrecy that the side has asked for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run_side(&mut self, mode: Mode, rules: &mut impl Side<'a, T, C>) -> (Secrecy, Sink)
    where
        C: Clone,
    {
        let (value, name, depth) = (self.value, Name::plain(""), self.state.depth());
        // A `bail` in a side must not skip it, and so pass it, for a failure from before.
        let (mut track, collation) = (self.track.inner(), self.collation.clone());
        track.failed = false;
        self.state.lend(|sink| {
            sink.apart(mode, |sink| {
                rules(Guard { value, name, track, state: Scope { sink, depth }, collation }).secrecy
            })
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fail_sides(mut self, mut first: impl Side<'a, T, C>, mut second: impl Side<'a, T, C>) -> Self
    where
        C: Clone,
    {
        const EITHER: Rule = Rule::new("either", &[]);
        super::sink::unlikely();
        if self.state.sink().is(Mode::VERDICT_ONLY) {
            return self.fail_bare(&EITHER);
        }
        let ((learned, first), (more, second)) =
            (self.run_side(Mode::USUAL, &mut first), self.run_side(Mode::USUAL, &mut second));
        let (first, second) = (first.into_result().err(), second.into_result().err());
        let mut guard = self.fail_bare(&EITHER);
        let added = guard.track.recent;
        if let (Some(first), Some(second)) = (first_failure(&first), first_failure(&second)) {
            guard.amend(added, |ledger, index| ledger.set_sides(index, [first, second]));
        }
        guard.conceal_newest(added);
        guard.conceal(learned | more)
    }

    /// A run that only looks for `sensitive` needs the marks of both sides, and no verdict.
    #[cold]
    fn mark_sides(self, first: &mut dyn Side<'a, T, C>, second: &mut dyn Side<'a, T, C>) -> Self
    where
        C: Clone,
    {
        self.same_value(first).same_value(second)
    }
}

fn first_failure(side: &Option<GuardError>) -> Option<Failure<'_>> {
    let ledger = &side.as_ref()?.ledger;
    Some(ledger.failure(ledger.records.iter().position(|it| !it.is_pending())?))
}

/// The test of [`Guard::either`], for two tests of this module or of your own.
pub fn either<T: ?Sized>(
    value: &T,
    first: impl FnOnce(&T) -> bool,
    second: impl FnOnce(&T) -> bool,
) -> bool {
    first(value) || second(value)
}
