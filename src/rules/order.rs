//! Orderings and ranges.

use crate::error::Rule;
use crate::guard::{Guard, Ordinal, State};
use crate::operands::{Between, End, Limit, MIN_MAX, Outside, Within, one_sided, range};

macro_rules! one_sided_rules {
    ($($(#[$doc:meta])* $rule:ident($limit:ident) $end:ident;)+) => {$(
        $(#[$doc])*
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $rule<M>(self, $limit: impl Limit<T, M, C>) -> Self {
            let rule = rule!(self, stringify!($rule), &[stringify!($limit)] => $limit.note(End::$end));
            match self.value {
                Some(value) if !$limit.admits(value, End::$end, &self.collation) => {
                    self.fail(rule, one_sided(value, $limit))
                }
                _ => self.pass(),
            }
        }
    )+};
}

/// # Order
///
/// These take any `PartialOrd + Debug` type and compare in that type. A bound is a value, a
/// reference or [`named!`](crate::named), in any mix, and a `String` compares with a `&str`. A
/// float, a `Decimal` and a `NonZero` also take a whole number. Convert any other type by name, as in
/// `i64::from(limit)`: `into()` cannot tell which to give. A bound
/// that is `None` sets no limit. Against any other, NaN fails, as does any pair without an order. So
/// do reversed bounds.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The value is at least `min` and at most `max`.
    ///
    /// With integer bounds on text or a collection, this is [`length(min..=max)`](Self::length).
    /// To limit a collection's items, use [`each`](Self::each).
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// assert!(Guard::that(&0.5, "ratio").between(0.0, 1.0).check());
    /// assert!(Guard::that("ada", "name").between(1, 10).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn between<A, B, M>(self, min: A, max: B) -> Self
    where
        (A, B): Between<T, M, C>,
    {
        let bounds = (min, max);
        describe!(self, "between", Between::note(&bounds));
        match self.value {
            Some(value) if !bounds.hold(value, &self.collation) => bounds.fail(self, value),
            _ => self.pass(),
        }
    }

    /// The value is greater than `min` and less than `max`.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&1.0, "ratio").between_exclusive(0.0, 1.0).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn between_exclusive<M, N>(
        self,
        min: impl Limit<T, M, C>,
        max: impl Limit<T, N, C>,
    ) -> Self {
        let rule = rule!(self, "between_exclusive", MIN_MAX =>
            Some(Note::All([min.note(End::Below)?, max.note(End::Above)?].into())));
        match self.value {
            Some(value) if !strictly_inside(value, &min, &max, &self.collation) => {
                self.fail(rule, range(value, min, max))
            }
            _ => self.pass(),
        }
    }

    /// The value is in `range`, which is any of Rust's ranges. A failure has those of `min` and `max`
    /// that the range has. For the length of text or a collection, use [`length`](Self::length).
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// assert!(Guard::that(&'c', "digit").within('a'..='f').and(&7, "n").within(5..).check());
    ///
    /// let error = Guard::that(&1.0, "ratio").within(0.0..1.0).ensure().unwrap_err();
    /// assert_eq!(error.first().message(), "must be at least 0 and less than 1");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn within<R: Within<T, M, C>, M>(self, range: R) -> Self {
        describe!(self, "within", {
            let notes = range.ends().into_iter().flatten().map(|(limit, end)| limit.note(end));
            notes.collect::<Option<_>>().map(Note::All)
        });
        match self.value {
            Some(value) if !is_within(value, &range, &self.collation) => {
                let rule = within_rule(range.ends().map(|it| it.map(|(_, end)| end)));
                self.fail(rule, move |failure| {
                    R::Limit::record_actual(value, failure);
                    for end in range.ends() {
                        match end {
                            Some((limit, _)) => limit.record_limit(failure),
                            None => _ = failure.bound(None::<&()>, None),
                        }
                    }
                })
            }
            _ => self.pass(),
        }
    }

    /// The value is less than `min` or greater than `max`. It is skipped if either is `None`.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&8080, "port").not_between(0, 1023).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_between<A, B, M>(self, min: A, max: B) -> Self
    where
        (A, B): Outside<T, M, C>,
    {
        let bounds = (min, max);
        let rule = rule!(self, "not_between", MIN_MAX => Outside::note(&bounds));
        match self.value {
            Some(value) if !bounds.exclude(value, &self.collation) => {
                self.fail(rule, move |failure| bounds.describe(value, failure))
            }
            _ => self.pass(),
        }
    }

    one_sided_rules! {
        /// The value is less than `max`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&4, "n").less_than(5).check());
        /// ```
        less_than(max) Above;
        /// The value is at most `max`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&5, "n").less_than_or_equal(5).check());
        /// ```
        less_than_or_equal(max) Max;
        /// The value is greater than `min`.
        ///
        /// ```
        /// assert!(sguard::Guard::that("b", "letter").greater_than("a").check());
        /// ```
        greater_than(min) Below;
        /// The value is at least `min`.
        ///
        /// ```
        /// assert!(sguard::Guard::that(&18, "age").greater_than_or_equal(18).check());
        /// ```
        greater_than_or_equal(min) Min;
    }
}

#[inline(always)]
fn strictly_inside<T: ?Sized, M, N, C>(
    value: &T,
    min: &impl Limit<T, M, C>,
    max: &impl Limit<T, N, C>,
    order: &C,
) -> bool {
    min.admits(value, End::Below, order) && max.admits(value, End::Above, order)
}

#[inline(always)]
fn is_within<T: ?Sized, M, C>(value: &T, range: &impl Within<T, M, C>, order: &C) -> bool {
    let [min, max] =
        range.ends().map(|it| it.is_none_or(|(limit, end)| limit.admits(value, end, order)));
    min && max
}

/// The rule for a range with these ends. Most say what another ordering says.
#[inline(always)]
fn within_rule(ends: [Option<End>; 2]) -> &'static Rule {
    macro_rules! worded {
        ($wording:literal) => {
            &const { Rule::new("within", MIN_MAX).worded($wording) }
        };
    }
    match ends {
        [Some(End::Min), Some(End::Max)] => worded!("between"),
        [Some(End::Min), Some(_)] => worded!("sguard-within"),
        [Some(_), Some(End::Max)] => worded!("sguard-within_above"),
        [Some(_), Some(_)] => worded!("between_exclusive"),
        [Some(End::Min), None] => worded!("greater_than_or_equal"),
        [Some(_), None] => worded!("greater_than"),
        [None, Some(End::Max)] => worded!("less_than_or_equal"),
        [None, _] => worded!("less_than"),
    }
}

/// The test of [`Guard::within`].
pub fn within<T: ?Sized, M>(value: &T, range: impl Within<T, M, Ordinal>) -> bool {
    is_within(value, &range, &Ordinal)
}

/// The test of [`Guard::between`].
pub fn between<T: ?Sized, A, B, M>(value: &T, min: A, max: B) -> bool
where
    (A, B): Between<T, M, Ordinal>,
{
    (min, max).hold(value, &Ordinal)
}

/// The test of [`Guard::between_exclusive`].
pub fn between_exclusive<T: ?Sized, M, N>(
    value: &T,
    min: impl Limit<T, M, Ordinal>,
    max: impl Limit<T, N, Ordinal>,
) -> bool {
    strictly_inside(value, &min, &max, &Ordinal)
}

/// The test of [`Guard::not_between`].
pub fn not_between<T: ?Sized, A, B, M>(value: &T, min: A, max: B) -> bool
where
    (A, B): Outside<T, M, Ordinal>,
{
    (min, max).exclude(value, &Ordinal)
}

/// The test of [`Guard::less_than`].
pub fn less_than<T: ?Sized, M>(value: &T, max: impl Limit<T, M, Ordinal>) -> bool {
    max.admits(value, End::Above, &Ordinal)
}

/// The test of [`Guard::less_than_or_equal`].
pub fn less_than_or_equal<T: ?Sized, M>(value: &T, max: impl Limit<T, M, Ordinal>) -> bool {
    max.admits(value, End::Max, &Ordinal)
}

/// The test of [`Guard::greater_than`].
pub fn greater_than<T: ?Sized, M>(value: &T, min: impl Limit<T, M, Ordinal>) -> bool {
    min.admits(value, End::Below, &Ordinal)
}

/// The test of [`Guard::greater_than_or_equal`].
pub fn greater_than_or_equal<T: ?Sized, M>(value: &T, min: impl Limit<T, M, Ordinal>) -> bool {
    min.admits(value, End::Min, &Ordinal)
}
