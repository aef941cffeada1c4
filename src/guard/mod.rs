//! The chain: values, scopes, limits, modifiers, callbacks and finishers.
//!
//! A passing chain must compile to little more than its comparisons. So every step is inlined, a
//! guard's bookkeeping is constant until something fails, and failures are built out of line.
//! Debug builds do not force the inlining, since there it would only make stack frames larger.

// The API docs list the methods in this order.
mod start;
mod finish;
mod optional;
mod scopes;
mod each;
mod modifiers;
mod limits;

mod collection;
mod macros;
mod name;
mod sink;
mod state;
mod text;
mod track;

use core::fmt;

pub use collection::{Collection, Map};
pub use finish::{GuardOutcome, Verdict};
pub use macros::{Named, Referent};
pub use optional::Optional;
pub use state::{Root, Scope, State};
pub use text::Text;

pub(crate) use name::Name;
#[cfg(feature = "derive")]
pub(crate) use scopes::field_step;
pub(crate) use sink::Sink;
pub(crate) use track::{Summary, Track};

use crate::error::{Draft, Rule, Secrecy};

/// The default order of text, by code point. See [`Guard::collate`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ordinal;

/// A chain of rules, standing at a value of type `T`.
///
/// Start one with [`Guard::that`] or [`guard!`](crate::guard). Rules run at once, in the order
/// written, and every failure is kept. Finish with [`ensure`](Self::ensure),
/// [`check`](Self::check) or [`or_else_err`](Self::or_else_err).
///
/// ```
/// use sguard::Guard;
///
/// let value = vec![1, 2, 3];
/// Guard::that(&value, "value").not_empty().between(1, 10).any(|n| *n > 2).ensure()?;
/// # Ok::<(), sguard::GuardError>(())
/// ```
///
/// | Family | Methods |
/// |---|---|
/// | [Starting](#starting) | `that`, `and`, `merge` |
/// | [Finishing](#finishing) | `ensure`, `check`, `or_else_err`, `on_success`, `on_failure`, `on_outcome` |
/// | [Options](#options) | `optional`, `required`, `required_if` |
/// | [Scopes](#scopes) | `field`, `with`, `when` |
/// | [Items and entries](#items-and-entries) | `each`, `each_key`, `each_value` |
/// | [Modifiers](#modifiers) | `message`, `code`, `key`, `param`, `sensitive` |
/// | [Limits](#limits) | `bail`, `fail_fast`, `max_failures`, `max_depth` |
/// | [Presence](#presence) | `not_empty`, `empty`, `not_blank`, `not_default` |
/// | [Order](#order) | `between`, `less_than`, `greater_than` and their kin |
/// | [Equality](#equality) | `equal_to`, `not_equal_to`, `one_of`, `none_of` |
/// | [Numbers](#numbers) | `finite`, `multiple_of` |
/// | [Length](#length) | `length`, `byte_length`, `utf16_length`, `grapheme_length` |
/// | [Collections](#collections) | `any`, `all`, `none`, `unique` |
/// | [Text](#text) | `contains`, `starts_with`, `ends_with`, `ascii`, `alphanumeric`, `no_control_chars` |
/// | [Patterns](#patterns) | `matches` |
/// | [Formats](#formats) | `email`, `url`, `phone`, `credit_card`, `uuid`, `date` and more |
/// | [Collation](#collation) | `collate` |
/// | [Your own rules](#your-own-rules) | `satisfies`, `satisfies_async` |
/// | [Models](#models) | `nested`, `nested_with` |
///
/// `S` says whether the guard is a whole chain or stands in a scope (see [`State`]), and `C` how it
/// compares text. Traits in these signatures that have no page, such as `Limit` and `Measured`, are
/// sealed: each family's docs say what fits, and inference fills in their parameters.
#[must_use = "a chain does nothing with its failures until `.ensure()`, `.check()` or `.or_else_err(..)`"]
pub struct Guard<'a, T: ?Sized, S = Root, C = Ordinal> {
    /// `None` while this value's rules are skipped.
    pub(crate) value: Option<&'a T>,
    name: Name<'a>,
    pub(crate) track: Track,
    state: S,
    pub(crate) collation: C,
}

impl<'a, T: ?Sized, S> Guard<'a, T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start(state: S, value: Option<&'a T>, name: Name<'a>) -> Self {
        Self { value, name, track: Track::NEW, state, collation: Ordinal }
    }
}

impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// The value, unless its rules are skipped. A rule that is about as cheap as this check may read
    /// `value` instead: a chain that has stopped records nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn subject(&self) -> Option<&'a T> {
        self.value.filter(|_| !self.state.sink().is_stopped())
    }

    /// Ends a rule that passed or was skipped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pass(mut self) -> Self {
        self.track.recent = 0;
        self
    }

    /// Ends a rule that failed. `describe` should own what it uses, so that the passing path need
    /// not put any of it in memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fail(
        mut self,
        rule: &'static Rule,
        describe: impl FnOnce(&mut Draft<'_>),
    ) -> Self {
        let (name, secrecy) = (self.name, self.track.secrecy);
        let site = state::Site { name: name.as_plain().unwrap_or(""), secrecy, rule };
        let added = self.state.record(site, describe);
        if name.as_plain().is_none() {
            self.state.lend(move |sink| sink.prefix(added, name));
        }
        self.track.failed(added);
        self
    }

    /// The same guard at another view of its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn view<U: ?Sized>(self, value: Option<&'a U>) -> Guard<'a, U, S, C> {
        let Self { name, track, state, collation, .. } = self;
        Guard { value, name, track, state, collation }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn collated<D>(self, collation: D) -> Guard<'a, T, S, D> {
        let Self { value, name, track, state, .. } = self;
        Guard { value, name, track, state, collation }
    }

    /// Hides more of this value, also in the failures that it has already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn conceal(mut self, secrecy: Secrecy) -> Self {
        if secrecy > self.track.secrecy {
            self.track.secrecy = secrecy;
            self.conceal_newest(self.track.span);
        }
        self
    }

    /// Applies this value's secrecy to its newest `count` failures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn conceal_newest(&mut self, count: u32) {
        let (name, secrecy) = (self.name, self.track.secrecy);
        if count > 0 {
            self.state.lend(move |sink| sink.conceal(count, name, secrecy));
        }
    }
}

/// Leaves out the value, which may be a secret.
impl<T: ?Sized, S: State, C> fmt::Debug for Guard<'_, T, S, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Guard")
            .field("name", &self.name.text())
            .field("failures", &self.state.sink().count())
            .finish_non_exhaustive()
    }
}
