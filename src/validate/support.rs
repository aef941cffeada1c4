//! What generated code calls. None of it is part of the API.

use super::{NoContext, Validate};
use crate::error::{Ledger, Rule, Step};
use crate::guard::{Guard, Name, Scope, Summary, field_step};
use crate::types::Optional;

/// A guard at what a field holds. `None` means that the field is an `Option` without a value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn at_name<'a, 's, T: ?Sized>(
    scope: Scope<'s>,
    value: Option<&'a T>,
    name: &'a str,
) -> Guard<'a, T, Scope<'s>> {
    Guard::start(scope, value, Name::plain(name)).__inside(value)
}

/// The same for a field of a tuple, whose name is its index.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn at_index<'a, 's, T: ?Sized>(
    scope: Scope<'s>,
    value: Option<&'a T>,
    index: &'a str,
) -> Guard<'a, T, Scope<'s>> {
    Guard::start(scope, value, Name::source(index)).__inside(value)
}

/// Runs the rules of an enum's variant under the name that holds its content.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn under<'s>(
    mut scope: Scope<'s>,
    name: &str,
    rules: impl for<'t> FnOnce(Scope<'t>) -> Scope<'t>,
) -> Scope<'s> {
    scope.under(field_step(name), |scope| {
        rules(scope);
    });
    scope
}

/// Runs `rules` on what serde has converted, whose parts the document may lack.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn converted<'s>(
    mut scope: Scope<'s>,
    rules: impl for<'t> FnOnce(Scope<'t>) -> Scope<'t>,
) -> Scope<'s> {
    let end = |ledger: &mut Ledger, first, _| ledger.prefix(first, Step::End);
    scope.under(end, |scope| {
        rules(scope);
    });
    scope
}

/// Runs `rules` in a stack frame of their own, in a debug build.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn frame<'s>(scope: Scope<'s>, rules: impl FnOnce(Scope<'s>) -> Scope<'s>) -> Scope<'s> {
    rules(scope)
}

#[diagnostic::on_unimplemented(
    message = "this rule is for an `Option`, and `{Self}` is not one",
    label = "always has a value",
    note = "to refuse empty text or an empty collection, use `not_blank` or `not_empty`"
)]
pub trait IsOption {}

#[diagnostic::do_not_recommend]
impl<T: Optional + ?Sized> IsOption for T {}

/// A context that a generic type's own context `X` can serve: none, or `X` itself.
///
/// Those two impls would overlap here, so the derive writes the second, for an `Owner` of its own.
#[diagnostic::on_unimplemented(message = "these rules need a context of type `{Self}`, not `{X}`")]
pub trait Needs<X: ?Sized, Owner> {
    /// This context, given the outer one.
    fn from_outer(context: &X) -> &Self;
}

impl<X: ?Sized, Owner> Needs<X, Owner> for NoContext {
    #[inline(always)]
    fn from_outer(_: &X) -> &Self {
        &NoContext
    }
}

#[doc(hidden)]
impl<'a, 's, T: ?Sized, C> Guard<'a, T, Scope<'s>, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __value(&self) -> Option<&'a T> {
        self.value
    }

    /// Goes on at what `Peel` found in this guard's value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __inside<U: ?Sized>(mut self, inner: Option<&'a U>) -> Guard<'a, U, Scope<'s>, C> {
        self.track.absent = inner.is_none();
        self.view(inner)
    }

    /// The same after `via`, which may come after a `None` or after `bail`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __further_inside<U: ?Sized>(
        mut self,
        inner: Option<&'a U>,
    ) -> Guard<'a, U, Scope<'s>, C> {
        self.track.absent |= self.value.is_some() && inner.is_none();
        self.view(inner)
    }

    /// Says that there is no value, though the guard stands at a pointer to the `None`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __absent<U: ?Sized>(mut self, innermost: Option<&U>) -> Self {
        self.track.absent = innermost.is_none();
        self
    }

    /// `required_if` after the `Option`, whose type `_outer` proves, has been looked into.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __required_if<O: IsOption + ?Sized>(self, _outer: Option<&O>, condition: bool) -> Self {
        let is_missing = condition && self.is_absent();
        self.missing(is_missing)
    }

    /// `optional`, which the derive implies.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __optional<O: IsOption + ?Sized>(self, _outer: Option<&O>) -> Self {
        self
    }

    /// `satisfies` on a model, which may hold secrets and need not be `Debug`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __satisfies(self, code: impl AsRef<str>, predicate: impl FnOnce(&'a T) -> bool) -> Self {
        match self.subject() {
            Some(value) if !predicate(value) => self.fail(&Rule::CUSTOM, move |failure| {
                failure.code(code.as_ref());
            }),
            _ => self.pass(),
        }
    }

    /// `nested_with` in a generic type. See [`Needs`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __nested_in<X: ?Sized, Owner>(self, context: &X, _: Owner) -> Self
    where
        T: Validate<Context: Needs<X, Owner>>,
    {
        self.descend(Needs::from_outer(context))
    }

    /// Runs the rules of a model's fields, before those on the model as a whole.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __fields(self, rules: impl for<'t> FnOnce(Scope<'t>) -> Scope<'t>) -> Self {
        self.opaque().scope(|scope| {
            rules(scope);
            Summary::default()
        })
    }
}
