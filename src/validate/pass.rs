//! The pass that normalizes a model in place, before its rules run.
//!
//! It cannot go behind a shared pointer, into a set, or through rules written by hand. If it has
//! missed anything, a second pass notes each model that was normalized, and a model that the rules
//! find without such a note fails.

use alloc::vec::Vec;

use crate::guard::Address;

/// One walk over a value. It is not part of the API.
#[derive(Default)]
pub struct Pass {
    /// `Some` in the second pass.
    pub(super) models: Option<Vec<Address>>,
    pub(super) has_missed: bool,
    pub(super) has_changed: bool,
    depth: u32,
}

pub(crate) fn address<T: ?Sized>(model: &T) -> Address {
    (core::ptr::from_ref(model).addr(), size_of_val(model))
}

impl Pass {
    /// Comes to a model that has fields to normalize. True if they should be changed now.
    #[inline]
    pub fn visit<T: ?Sized>(&mut self, model: &T) -> bool {
        self.has_changed = true;
        self.models.as_mut().map(|models| models.push(address(model))).is_none()
    }

    /// Says that the rules may reach a model that this pass does not.
    #[inline]
    pub fn miss(&mut self) {
        self.has_missed = true;
    }

    #[inline]
    pub(crate) fn descend(&mut self, inner: impl FnOnce(&mut Self)) {
        /// Past any depth that the rules reach by default, and well within a thread's stack.
        const MAX_DEPTH: u32 = 1024;
        if self.depth == MAX_DEPTH {
            return self.miss();
        }
        self.depth += 1;
        inner(self);
        self.depth -= 1;
    }
}
