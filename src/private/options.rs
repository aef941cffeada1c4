//! Finds the value inside a field's options.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;

use super::ladder::{Ground, One, Rung, Two, ask};
use crate::guard::{Guard, Scope};
use crate::types::Optional;

type Three<T> = Rung<Two<T>>;
type Four<T> = Rung<Three<T>>;

/// A ladder whose `inside` looks through up to four options. `None` is a value that is skipped.
#[inline(always)]
pub fn unwrap<T: ?Sized>(value: Option<&T>) -> Four<Option<&T>> {
    Rung(Rung(ask(value)))
}

/// Each line is a level, its method, the bounds that it asks, and what it gives.
macro_rules! levels {
    ($($level:ident $method:ident [$($generics:tt)*] $asked:ty => $found:ty, |$it:ident| $get:expr;)+) => {$(
        impl<'a, 'p, $($generics)*> $level<Option<&'a $asked>> {
            #[inline(always)]
            pub fn $method(&self) -> Option<&'a $found> {
                let $it = self.asked;
                $get
            }
        }
    )+};
}

levels! {
    Four inside [A: Optional<Inner = B>, B: Optional<Inner = C> + 'a, C: Optional<Inner = D> + 'a, D: Optional + 'a]
        A => D::Inner, |it| it?.inner()?.inner()?.inner()?.inner();
    Three inside [A: Optional<Inner = B>, B: Optional<Inner = C> + 'a, C: Optional + 'a] A => C::Inner, |it| it?.inner()?.inner()?.inner();
    Two inside [A: Optional<Inner = B>, B: Optional + 'a] A => B::Inner, |it| it?.inner()?.inner();
    One inside [A: Optional] A => A::Inner, |it| it?.inner();
    Ground inside [A: ?Sized] A => A, |it| it;

    // This looks through one option, unless it is behind a pointer.
    Two owned [P: ?Sized] &'p P => &'p P, |it| it;
    Two owned [P: ?Sized] &'p mut P => &'p mut P, |it| it;
    Two owned [P: ?Sized] Box<P> => Box<P>, |it| it;
    Two owned [P: ?Sized] Rc<P> => Rc<P>, |it| it;
    Two owned [P: ?Sized] Arc<P> => Arc<P>, |it| it;
    Two owned [P: ToOwned + ?Sized] Cow<'p, P> => Cow<'p, P>, |it| it;
    One owned [A: Optional] A => A::Inner, |it| it?.inner();
    Ground owned [A: ?Sized] A => A, |it| it;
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
