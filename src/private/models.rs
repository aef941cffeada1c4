//! Asks a field for what only a model has, and runs a model's rules.

use core::marker::PhantomData;

use super::ladder::{Ground, One, Two};
use crate::error::Rule;
use crate::guard::{Guard, Scope, Summary};
use crate::types::Optional;
use crate::validate::{Pass, Validate};

impl<T: Validate + ?Sized> One<&T> {
    /// Whether a value in it is sensitive, or may be.
    pub fn has_secrets(&self, depth: u32) -> bool {
        // Models can be cycles, and this search has no sink to stop it.
        depth >= 128 || self.asked.__has_secrets(depth + 1)
    }

    /// The same of a field that is not `nested`, and so need not be a model.
    pub fn is_model_with_secrets(&self, depth: u32) -> bool {
        self.has_secrets(depth)
    }
}

/// The rules look into an option, and those of a type of the user's own may not.
impl<T: Validate + Optional> Two<&mut T> {
    #[inline]
    pub fn normalize(&mut self, pass: &mut Pass) {
        self.0.normalize(pass);
        if self.asked.__is_derived() {
            pass.miss();
        }
    }
}

impl<T: Validate + ?Sized> One<&mut T> {
    #[inline]
    pub fn normalize(&mut self, pass: &mut Pass) {
        pass.descend(|pass| self.asked.__normalize(pass));
    }
}

impl<T: Validate + ?Sized> One<PhantomData<T>> {
    /// For a field that cannot be read, where any model counts as one with secrets.
    pub fn is_model(&self) -> bool {
        true
    }
}

impl<T> Ground<T> {
    pub fn is_model(&self) -> bool {
        false
    }

    pub fn has_secrets(&self, _: u32) -> bool {
        true
    }

    #[inline(always)]
    pub fn is_model_with_secrets(&self, _: u32) -> bool {
        false
    }

    pub fn normalize(&mut self, pass: &mut Pass) {
        pass.miss();
    }
}

#[doc(hidden)]
impl<'a, T: ?Sized, C> Guard<'a, T, Scope<'_>, C> {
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

    /// Runs the rules of a model's fields, before those on the model as a whole.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __fields(self, rules: impl for<'t> FnOnce(Scope<'t>) -> Scope<'t>) -> Self {
        self.opaque().scope(|scope| {
            rules(scope);
            Summary::default()
        })
    }
}
