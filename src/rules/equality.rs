//! Equality with one value, or with one of several.

use crate::error::Draft;
use crate::guard::{Guard, Ordinal, State};
use crate::operands::{Bound, Choices, Equates, equals};

/// # Equality
///
/// These take any `PartialEq + Debug` type, with bounds as for the [orderings](#order). No value
/// equals a bound that is `None`.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The value equals `other`. Of a named bound, a failure keeps the name and not the value.
    ///
    /// A plain bound is shown in the message. So to compare with a secret, make this value
    /// [`sensitive`](Self::sensitive) too.
    ///
    /// ```
    /// use sguard::{guard, named};
    ///
    /// let (password, repeated) = ("correct horse", "correct hose");
    /// let error = guard!(repeated).sensitive().equal_to(named!(password)).ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "repeated: must be equal to password");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn equal_to<B: Bound<T, M>, M>(self, other: B) -> Self
    where
        C: Equates<B::Operand>,
    {
        let rule = rule!(self, "equal_to", &["other"] =>
            Some(Note::OneOf(constants::<T, M, B, C>([&other])?)));
        match self.subject() {
            Some(value) if !equals(value, &other, &self.collation) => {
                self.fail(rule, move |failure| {
                    failure.actual(B::operand(value));
                    record_other(&other, failure);
                })
            }
            // Of two optional fields, only the other is there.
            None if B::OPTIONAL && self.is_absent() && other.get().is_some() => {
                self.fail(rule, move |failure| record_other(&other, failure))
            }
            _ => self.pass(),
        }
    }

    /// The value differs from `other`. Of a named bound, a failure keeps the name alone, and so it
    /// keeps no actual value either.
    ///
    /// ```
    /// assert!(sguard::Guard::that(&3, "divisor").not_equal_to(0).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_equal_to<B: Bound<T, M>, M>(self, other: B) -> Self
    where
        C: Equates<B::Operand>,
    {
        let rule = rule!(self, "not_equal_to", &["other"] =>
            Some(Note::NoneOf(constants::<T, M, B, C>([&other])?)));
        match self.subject() {
            Some(value) if equals(value, &other, &self.collation) => {
                self.fail(rule, move |failure| {
                    if other.name().is_none() {
                        failure.actual(B::operand(value));
                    }
                    record_other(&other, failure);
                })
            }
            _ => self.pass(),
        }
    }

    /// The value equals one of `values`. A failure has them as one text, separated by commas.
    ///
    /// A `HashSet` or a `BTreeSet` of `String`s or integers is looked up, and so is any such set
    /// in the derive. Other lists are walked, as they all are under a collation.
    ///
    /// ```
    /// assert!(sguard::Guard::that("EUR", "currency").one_of(["EUR", "USD"]).check());
    ///
    /// let plans = vec![String::from("free"), String::from("pro")];
    /// assert!(sguard::Guard::that("pro", "plan").one_of(&plans).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn one_of<L: Choices<Choice: Bound<T, M>>, M>(self, values: L) -> Self
    where
        C: Equates<<L::Choice as Bound<T, M>>::Operand>,
    {
        let rule = rule!(self, "one_of", &["values"] =>
            Some(Note::OneOf(constants::<T, M, _, C>(values.choices())?)));
        match self.subject() {
            Some(value) if !listed(value, &values, &self.collation) => {
                self.fail(rule, describe_list(value, values))
            }
            _ => self.pass(),
        }
    }

    /// The value equals none of `values`. The message lists them, so give a list that a client must
    /// not see as [`named!(taken)`](crate::named).
    ///
    /// ```
    /// assert!(!sguard::Guard::that("root", "name").none_of(["admin", "root"]).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn none_of<L: Choices<Choice: Bound<T, M>>, M>(self, values: L) -> Self
    where
        C: Equates<<L::Choice as Bound<T, M>>::Operand>,
    {
        let rule = rule!(self, "none_of", &["values"] =>
            Some(Note::NoneOf(constants::<T, M, _, C>(values.choices())?)));
        match self.subject() {
            Some(value) if listed(value, &values, &self.collation) => {
                self.fail(rule, describe_list(value, values))
            }
            _ => self.pass(),
        }
    }
}

#[inline(always)]
fn listed<T: ?Sized, M, L, C>(value: &T, values: &L, collation: &C) -> bool
where
    L: Choices<Choice: Bound<T, M>>,
    C: Equates<<L::Choice as Bound<T, M>>::Operand>,
{
    let found = if C::IS_OWN { values.look_up(L::Choice::operand(value)) } else { None };
    found.unwrap_or_else(|| values.choices().any(|choice| equals(value, choice, collation)))
}

#[cfg(feature = "schema")]
fn constants<'b, T: ?Sized, M, B: Bound<T, M> + 'b, C: Equates<B::Operand>>(
    bounds: impl IntoIterator<Item = &'b B>,
) -> Option<alloc::vec::Vec<crate::describe::Constant>> {
    let constant = |bound: &B| crate::describe::datatype::exact(bound.get().filter(|_| C::IS_OWN)?);
    bounds.into_iter().map(constant).collect()
}

fn record_other<T: ?Sized, M>(other: &impl Bound<T, M>, failure: &mut Draft<'_>) {
    failure.bound(other.get().filter(|_| other.name().is_none()), other.name());
}

#[inline(always)]
fn describe_list<T: ?Sized, M, L: Choices<Choice: Bound<T, M>>>(
    value: &T,
    values: L,
) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        failure.actual(L::Choice::operand(value));
        // A named choice is listed by its name, as a named bound is shown.
        let shown = values.choices().filter_map(|choice| match choice.name() {
            Some(name) => Some(Shown::Name(name)),
            None => choice.get().map(Shown::Value),
        });
        match values.label() {
            Some((name, true)) => failure.bound(None::<&()>, Some(name)),
            label => failure.list(shown, label.map(|(name, _)| name)),
        };
    }
}

enum Shown<'a, O: ?Sized> {
    Name(&'a str),
    Value(&'a O),
}

impl<O: core::fmt::Debug + ?Sized> core::fmt::Debug for Shown<'_, O> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Name(name) => f.write_str(name),
            Self::Value(value) => value.fmt(f),
        }
    }
}

/// The test of [`Guard::equal_to`].
pub fn equal_to<T: ?Sized, M>(value: &T, other: impl Bound<T, M, Operand: PartialEq>) -> bool {
    equals(value, &other, &Ordinal)
}

/// The test of [`Guard::not_equal_to`].
pub fn not_equal_to<T: ?Sized, M>(value: &T, other: impl Bound<T, M, Operand: PartialEq>) -> bool {
    !equal_to(value, other)
}

/// The test of [`Guard::one_of`].
pub fn one_of<T: ?Sized, M>(
    value: &T,
    values: impl Choices<Choice: Bound<T, M, Operand: PartialEq>>,
) -> bool {
    listed(value, &values, &Ordinal)
}

/// The test of [`Guard::none_of`].
pub fn none_of<T: ?Sized, M>(
    value: &T,
    values: impl Choices<Choice: Bound<T, M, Operand: PartialEq>>,
) -> bool {
    !one_of(value, values)
}
