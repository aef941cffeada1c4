//! The guard, and what every rule is made of.

use core::fmt::{self, Debug};

use super::state::Site;
use super::{Name, Root, State, Track};
use crate::error::{Draft, Rule};
use crate::types::Text;

/// The default order of text, by code point. See [`Guard::collate`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ordinal;

/// A chain of rules, standing at a value of type `T`.
///
/// Start one with [`Guard::that`] or [`guard!`](crate::guard). Rules run at once, in the order
/// written, and every failure is kept. Finish with [`ensure`](Self::ensure),
/// [`check`](Self::check) or [`or_else_err`](Self::or_else_err). To join many chains, some of them in an
/// `if` or a loop, use a [`Collector`](crate::Collector).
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
/// | [Starting](#starting) | `that`, `and`, `and_if`, `merge` |
/// | [Finishing](#finishing) | `ensure`, `value`, `check`, `or_else_err`, `on_success`, `on_failure`, `on_outcome` |
/// | [Options](#options) | `optional`, `required`, `required_if` |
/// | [Views](#views) | `via` |
/// | [Scopes](#scopes) | `field`, `computed`, `with`, `when` |
/// | [Items and entries](#items-and-entries) | `each`, `each_key`, `each_value` |
/// | [Alternatives](#alternatives) | `either` |
/// | [Modifiers](#modifiers) | `message`, `message_with`, `code`, `rename_code`, `key`, `param` |
/// | [Secrets](#secrets) | `sensitive` |
/// | [Limits](#limits) | `bail`, `fail_fast`, `max_failures`, `max_depth` |
/// | [Parsing](#parsing) | `parse`, `parse_then` |
/// | [Presence](#presence) | `not_empty`, `empty`, `absent`, `not_blank`, `not_default` |
/// | [Several optional fields](#several-optional-fields) | `exactly_one_of`, `at_least_one_of` |
/// | [Order](#order) | `between`, `between_exclusive`, `not_between`, `within`, `less_than`, `less_than_or_equal`, `greater_than`, `greater_than_or_equal` |
/// | [Equality](#equality) | `equal_to`, `not_equal_to`, `one_of`, `none_of` |
/// | [Signs](#signs) | `positive`, `negative`, `not_negative`, `not_zero` |
/// | [Numbers](#numbers) | `finite`, `multiple_of`, `decimal_places` |
/// | [Bools](#bools) | `is_true`, `is_false` |
/// | [Length](#length) | `length`, `byte_length`, `utf16_length`, `grapheme_length` |
/// | [Collections](#collections) | `any`, `all`, `none`, `contains_key` |
/// | [Repeats](#repeats) | `unique`, `unique_by`, `each_unique`, `each_unique_by` |
/// | [Text](#text) | `contains`, `not_contains`, `starts_with`, `ends_with`, `ascii`, `alphanumeric`, `no_control_chars` |
/// | [Patterns](#patterns) | `matches`, `not_matches` |
/// | [Formats](#formats) | `email`, `html_email`, `phone`, `e164`, `credit_card`, `ip`, `ipv4`, `ipv6`, `uuid`, `hostname`, `date`, `time`, `date_time`, `local_time`, `local_date_time` |
/// | [URLs](#urls) | `url`, `url_with_schemes` |
/// | [Uploads](#uploads) | `file_size`, `media_type` |
/// | [Collation](#collation) | `collate` |
/// | [Your own rules](#your-own-rules) | `satisfies`, `custom` and their `_async` forms |
/// | [Models](#models) | `nested`, `nested_with` |
/// | [Rules that wait, in a model](#rules-that-wait-in-a-model) | `satisfies_later`, `custom_later`, `nested_later` |
///
/// `S` says whether the guard is a whole chain or stands in a scope (see [`State`]), and `C` how it
/// compares text. Traits in these signatures that have no page, such as `Limit` and `Measured`, are
/// sealed: each family's docs say what fits, and inference fills in their parameters.
#[must_use = "a chain does nothing with its failures until `.ensure()`, `.check()` or `.or_else_err(..)`"]
pub struct Guard<'a, T: ?Sized, S = Root, C = Ordinal> {
    /// `None` while this value's rules are skipped.
    pub(crate) value: Option<&'a T>,
    pub(crate) name: Name<'a>,
    pub(crate) track: Track,
    pub(crate) state: S,
    pub(crate) collation: C,
}

impl<'a, T: ?Sized, S> Guard<'a, T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start(state: S, value: Option<&'a T>, name: Name<'a>) -> Self {
        Self { value, name, track: Track::NEW.at::<T>(), state, collation: Ordinal }
    }
}

impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// The value, unless its rules are skipped. A rule that is about as cheap as this check may read
    /// `value` instead: a chain that has stopped records nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn subject(&self) -> Option<&'a T> {
        self.value.filter(|_| !self.state.sink().is_stopped())
    }

    /// How many failures the whole chain has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn failures(&self) -> u32 {
        self.state.sink().count()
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
        let site = Site { name: name.as_plain().unwrap_or(""), secrecy, rule };
        let added = self.state.record(site, describe);
        if name.as_plain().is_none() {
            self.state.lend(move |sink| sink.prefix(added, name));
        }
        self.track.failed(added);
        self
    }

    /// A rule that records the value and has no parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn value_rule(self, rule: &'static Rule, test: impl FnOnce(&T) -> bool) -> Self
    where
        T: Debug,
    {
        match self.subject() {
            Some(value) if !test(value) => self.fail(rule, just(value)),
            _ => self.pass(),
        }
    }

    /// A rule on text that has no parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn text_rule(self, rule: &'static Rule, test: impl FnOnce(&str) -> bool) -> Self
    where
        T: Text,
    {
        match self.subject().map(T::as_text) {
            Some(text) if !test(text) => self.fail(rule, just(text)),
            _ => self.pass(),
        }
    }

    /// The same guard at another view of its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn view<U: ?Sized>(self, value: Option<&'a U>) -> Guard<'a, U, S, C> {
        let Self { name, track, state, collation, .. } = self;
        Guard { value, name, track: track.at::<U>(), state, collation }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn collated<D>(self, collation: D) -> Guard<'a, T, S, D> {
        let Self { value, name, track, state, .. } = self;
        Guard { value, name, track, state, collation }
    }
}

/// Describes a failure by its value alone. Being a function, it is compiled once for each type.
#[inline(always)]
fn just<T: Debug + ?Sized>(value: &T) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        failure.actual(value);
    }
}

/// Leaves out the value, which may be a secret.
impl<T: ?Sized, S: State, C> fmt::Debug for Guard<'_, T, S, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Guard")
            .field("name", &self.name.text())
            .field("failures", &self.failures())
            .finish_non_exhaustive()
    }
}
