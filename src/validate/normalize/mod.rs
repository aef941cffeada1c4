//! The pass that normalizes a model in place, before its rules run.
//!
//! It cannot go behind a shared pointer, into a set, or through rules written by hand. So it notes
//! each model that it has normalized, and a model that the rules find without such a note fails.

#[cfg(feature = "derive")]
pub(crate) mod steps;

use alloc::vec::Vec;

use super::Validate;
use crate::error::Place;
use crate::guard::Sink;

/// One walk over a value.
pub struct Pass {
    models: Vec<Place>,
    #[cfg_attr(not(feature = "derive"), allow(dead_code))]
    depth: u32,
}

/// Normalizes `value`, which must stay where it is until its rules have run with this sink.
#[inline(always)]
pub(crate) fn normalize(value: &mut (impl Validate + ?Sized)) -> Sink {
    let mut pass = Pass { models: Vec::new(), depth: 0 };
    value.__normalize(&mut pass);
    if pass.models.len() > 1 {
        pass.models.sort_unstable();
    }
    Sink::after_normalizing(pass.models)
}

#[cfg(feature = "derive")]
impl Pass {
    /// Notes that `model` has been normalized.
    pub fn note<T: ?Sized>(&mut self, model: &T) {
        self.models.push(place(model));
    }

    #[inline]
    pub(super) fn descend(&mut self, model: &mut (impl Validate + ?Sized)) {
        /// Past any depth that the rules reach by default, and well within a thread's stack.
        const MAX_DEPTH: u32 = 1024;
        if self.depth < MAX_DEPTH {
            self.depth += 1;
            model.__normalize(self);
            self.depth -= 1;
        }
    }
}

/// Starts the rules of a model that has fields to normalize.
#[cfg(feature = "derive")]
#[inline]
pub fn expect_normalized<'s, T: ?Sized>(scope: crate::Scope<'s>, model: &T) -> crate::Scope<'s> {
    if scope.sink.is(crate::guard::Mode::NORMALIZED) {
        scope.sink.expect_normalized(place(model));
    }
    scope
}

#[cfg(feature = "derive")]
fn place<T: ?Sized>(model: &T) -> Place {
    (core::ptr::from_ref(model).addr(), size_of_val(model))
}
