//! Secrets that the derive knows of without running a rule.

use crate::error::Secrecy;
use crate::guard::{Guard, Named, Scope};

/// A named bound whose value is a secret.
#[inline(always)]
pub fn withheld<'a, T: ?Sized>(value: &'a T, name: &'a str) -> Named<'a, T> {
    let mut bound = Named::new(value, name);
    bound.withheld = true;
    bound
}

#[doc(hidden)]
impl<T: ?Sized, C> Guard<'_, T, Scope<'_>, C> {
    /// Says before any rule runs that the value is a model, as `nested` would later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __model(self) -> Self {
        self.opaque()
    }

    /// Says before any rule runs that the items are sensitive, as `each` would later.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __sensitive_items(self) -> Self {
        self.conceal(Secrecy::PARTS)
    }

    /// `is_secret` may walk a whole model, so it is asked only after a failure.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __sensitive_if(self, is_secret: impl FnOnce() -> bool) -> Self {
        if self.track.span > 0 && is_secret() { self.sensitive() } else { self }
    }

    /// Hides the bounds of the rule just before, which were computed from a secret.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __secret_bounds_if(mut self, is_secret: impl FnOnce() -> bool) -> Self {
        self.amend(self.track.recent, |ledger, first| {
            if is_secret() {
                ledger.conceal_bounds(first..ledger.len());
            }
        });
        self
    }

    /// Hides the failures of the rule just before, which may have reached into a model.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __secret_parts_if(self, has_secrets: impl FnOnce() -> bool) -> Self {
        let before = self.failures() - self.track.recent;
        self.__outside(before, has_secrets, |_| false)
    }

    /// Whether a scope that is known to hold no `sensitive` should be opened. One that is not
    /// opened drops no value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __runs(&self) -> bool {
        !self.is_skipped()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __pass(self) -> Self {
        self.pass()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __failures(&self) -> u32 {
        self.failures()
    }

    /// Ends the rules on a whole model, which began after `before` failures. They may have read any
    /// of its secrets, and put it under any name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __outside(
        mut self,
        before: u32,
        has_secrets: impl FnOnce() -> bool,
        is_open: impl Fn(&str) -> bool,
    ) -> Self {
        self.amend(self.failures().saturating_sub(before), |ledger, first| {
            if has_secrets() {
                ledger.conceal_outside(first, is_open);
            }
        });
        self
    }
}
