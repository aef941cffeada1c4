//! Finds the value inside a field's options.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::ops::Deref;

use super::ladder::{Ground, One, Two};
use crate::guard::{Guard, Scope};
use crate::types::Optional;

/// Each `__peel` of this, and the `inside` that ends them, looks through one option if there is one.
/// `None` is a value that is skipped.
///
/// Every field is asked, and these short ladders take the compiler a third of the time of a tall one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unwrap<T: ?Sized>(value: Option<&T>) -> MaybeOption<'_, T> {
    MaybeOption(NoOption(value))
}

pub struct MaybeOption<'a, T: ?Sized>(NoOption<'a, T>);

pub struct NoOption<'a, T: ?Sized>(Option<&'a T>);

impl<'a, T: Optional> MaybeOption<'a, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __peel(self) -> MaybeOption<'a, T::Inner> {
        MaybeOption(NoOption(self.inside()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inside(self) -> Option<&'a T::Inner> {
        self.0.0?.inner()
    }
}

impl<'a, T: ?Sized> NoOption<'a, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __peel(self) -> Self {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inside(self) -> Option<&'a T> {
        self.0
    }
}

impl<'a, T: ?Sized> Deref for MaybeOption<'a, T> {
    type Target = NoOption<'a, T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &NoOption<'a, T> {
        &self.0
    }
}

impl<T: ?Sized> Clone for NoOption<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for NoOption<'_, T> {}

/// `owned` looks through one option, unless that is behind a pointer. Each line is a level, the bounds
/// that it asks, and what it gives.
macro_rules! levels {
    ($($level:ident [$($generics:tt)*] $asked:ty => $found:ty, |$it:ident| $get:expr;)+) => {$(
        impl<'a, 'p, $($generics)*> $level<Option<&'a $asked>> {
            #[inline(always)]
            pub fn owned(&self) -> Option<&'a $found> {
                let $it = self.asked;
                $get
            }
        }
    )+};
}

levels! {
    Two [P: ?Sized] &'p P => &'p P, |it| it;
    Two [P: ?Sized] &'p mut P => &'p mut P, |it| it;
    Two [P: ?Sized] Box<P> => Box<P>, |it| it;
    Two [P: ?Sized] Rc<P> => Rc<P>, |it| it;
    Two [P: ?Sized] Arc<P> => Arc<P>, |it| it;
    Two [P: ToOwned + ?Sized] Cow<'p, P> => Cow<'p, P>, |it| it;
    One [A: Optional] A => A::Inner, |it| it?.inner();
    Ground [A: ?Sized] A => A, |it| it;
}

#[diagnostic::on_unimplemented(
    message = "this rule is for an `Option`, and `{Self}` is not one",
    label = "always has a value",
    note = "to refuse empty text or an empty collection, use `not_blank` or `not_empty`"
)]
pub trait IsOption {
    type Inner;
    fn inside(&self) -> Option<&Self::Inner>;
}

#[diagnostic::do_not_recommend]
impl<T: Optional + ?Sized> IsOption for T {
    type Inner = T::Inner;

    #[inline(always)]
    fn inside(&self) -> Option<&T::Inner> {
        self.inner()
    }
}

#[doc(hidden)]
impl<'a, 's, T: ?Sized, C> Guard<'a, T, Scope<'s>, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __value(&self) -> Option<&'a T> {
        self.value
    }

    /// Goes on at what `inside` found in this guard's value.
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

    /// `absent` on the `outer` option, after it has been looked into.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __none<O: IsOption + ?Sized>(self, outer: Option<&O>) -> Self {
        let unwanted = outer.and_then(O::inside).filter(|_| !self.is_skipped());
        self.refuse_any(unwanted)
    }

    /// `optional`, which the derive implies.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __optional<O: IsOption + ?Sized>(self, _outer: Option<&O>) -> Self {
        self
    }
}
