//! How generated code finds the value inside a field's options.
//!
//! Method look-up tries each layer's `get` in turn, through `Deref`, and takes the first whose type
//! fits. That goes by type and not by spelling, so aliases work.

#![allow(missing_docs, reason = "every layer has the same two methods")]

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::ops::Deref;

use crate::types::Optional;

/// Looks through up to four options.
pub struct Peel<'a, T: ?Sized>(Three<'a, T>);
pub struct Three<'a, T: ?Sized>(Two<'a, T>);
pub struct Two<'a, T: ?Sized>(One<'a, T>);
pub struct One<'a, T: ?Sized>(Bare<'a, T>);
pub struct Bare<'a, T: ?Sized>(Option<&'a T>);

/// Looks through one option, unless it is behind a pointer.
pub struct PeelOwned<'a, T: ?Sized>(One<'a, T>);

impl<'a, T: ?Sized> Peel<'a, T> {
    /// Wraps a value, or `None` if its rules are skipped.
    #[inline(always)]
    pub fn new(value: Option<&'a T>) -> Self {
        Self(Three(Two(One(Bare(value)))))
    }
}

impl<'a, T: ?Sized> PeelOwned<'a, T> {
    #[inline(always)]
    pub fn new(value: Option<&'a T>) -> Self {
        Self(One(Bare(value)))
    }
}

impl<'a, T: ?Sized> Bare<'a, T> {
    #[inline(always)]
    pub fn get(&self) -> Option<&'a T> {
        self.0
    }
}

macro_rules! layers {
    ($($layer:ident [$($inner:ident: $next:ident),*] $last:ident;)+) => {$(
        impl<'a, $($inner: Optional<Inner = $next> + 'a,)* $last: 'a> $layer<'a, A> {
            #[inline(always)]
            pub fn get(&self) -> Option<&'a $last> {
                self.0.get()?.inner()
            }
        }
    )+};
}

layers! {
    Peel [A: B, B: C, C: D, D: E] E;
    Three [A: B, B: C, C: D] D;
    Two [A: B, B: C] C;
    One [A: B] B;
}

macro_rules! pointers {
    ($($pointer:ty $(, $bound:path)?;)+) => {$(
        impl<'a, 'p, P: $($bound +)? ?Sized> PeelOwned<'a, $pointer> {
            #[inline(always)]
            pub fn get(&self) -> Option<&'a $pointer> {
                self.0.0.0
            }
        }
    )+};
}
pointers!(&'p P; &'p mut P; Box<P>; Rc<P>; Arc<P>; Cow<'p, P>, ToOwned;);

macro_rules! fall_through {
    ($($layer:ident -> $next:ident),+) => {$(
        impl<'a, T: ?Sized> Deref for $layer<'a, T> {
            type Target = $next<'a, T>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )+};
}
fall_through!(Peel -> Three, Three -> Two, Two -> One, One -> Bare, PeelOwned -> One);
