//! Gives the failures of fields and variants their paths.

use crate::error::{Ledger, Step};
use crate::guard::{Guard, Name, Scope, field_step};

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
    scope.under(field_step(name), |scope| _ = rules(scope));
    scope
}

/// Runs `rules` on what serde has converted, whose parts the document may lack.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn converted<'s>(
    mut scope: Scope<'s>,
    rules: impl for<'t> FnOnce(Scope<'t>) -> Scope<'t>,
) -> Scope<'s> {
    let end = |ledger: &mut Ledger, first, _| ledger.prefix(first, Step::End);
    scope.under(end, |scope| _ = rules(scope));
    scope
}

/// Runs `rules` in a stack frame of their own, in a debug build.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn frame<'s>(scope: Scope<'s>, rules: impl FnOnce(Scope<'s>) -> Scope<'s>) -> Scope<'s> {
    rules(scope)
}
