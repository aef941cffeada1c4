//! The parts of a [ladder](super#ladders).

use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

pub struct Rung<R>(pub(super) R);

pub struct Ground<T> {
    pub(super) asked: T,
}

/// A ladder with one rung, and one with two.
pub(super) type One<T> = Rung<Ground<T>>;
pub(super) type Two<T> = Rung<One<T>>;

/// A ladder with two rungs, of which most questions use only the lower.
#[inline(always)]
pub fn ask<T>(asked: T) -> Two<T> {
    Rung(Rung(Ground { asked }))
}

#[inline(always)]
pub fn ask_type<T: ?Sized>() -> Two<PhantomData<T>> {
    ask(PhantomData)
}

impl<R> Deref for Rung<R> {
    type Target = R;

    #[inline(always)]
    fn deref(&self) -> &R {
        &self.0
    }
}

impl<R> DerefMut for Rung<R> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut R {
        &mut self.0
    }
}
