//! Asks a field's type for its outline.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::any::type_name;
use core::marker::PhantomData;

use super::ladder::{Ground, One, Two};
use crate::validate::{Member, Outline, Valid, Validate, Way};

fn unchecked<T: Validate>() -> Outline {
    Outline(const { &[Member::new(Way::Unchecked(type_name::<T>), T::__outline)] })
}

/// A `Valid<T>`, or what holds some. Those are no models, since their rules have run already.
pub trait HoldsValid {
    fn outline() -> Outline;
}

impl<T: Validate> HoldsValid for Valid<T> {
    fn outline() -> Outline {
        unchecked::<T>()
    }
}

macro_rules! holder {
    ($way:ident $(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty) => {
        $(#[$cfg])*
        impl<$($generics)*> HoldsValid for $kind where $item: HoldsValid {
            fn outline() -> Outline {
                Outline(const { &[Member::new(Way::$way, <$item>::outline)] })
            }
        }
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)?) => {
        holder!(Any $(#[$cfg])* [$($generics)*] $kind, $item);
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $map:ty) => {
        holder!(Any $(#[$cfg])* [$($generics)*] $map, V);
    };
}
holder!(Same[T] Option<T>, T);
holder!(Same [T: ?Sized] Box<T>, T);
holder!(Same [T: ?Sized] Rc<T>, T);
holder!(Same [T: ?Sized] Arc<T>, T);
for_collections!(holder);
for_maps!(holder);

impl<T: HoldsValid> Two<PhantomData<T>> {
    pub fn unchecked_outline(&self) -> Outline {
        T::outline()
    }
}

/// A pointer cannot pass on the outline of what may be unsized, but here its type is known.
impl<T: Validate> Two<PhantomData<Box<T>>> {
    pub fn outline(&self) -> Outline {
        T::__outline()
    }
}

impl<T: Validate> One<PhantomData<T>> {
    pub fn outline(&self) -> Outline {
        T::__outline()
    }

    /// For the type that derives, which has none if it may be unsized.
    pub fn own_outline(&self) -> Option<Outline> {
        Some(T::__outline())
    }

    /// For a field that is not `nested`.
    pub fn unchecked_outline(&self) -> Outline {
        unchecked::<T>()
    }
}

impl<T> Ground<T> {
    pub fn outline(&self) -> Outline {
        Outline::UNKNOWN
    }

    pub fn own_outline(&self) -> Option<Outline> {
        None
    }

    pub fn unchecked_outline(&self) -> Outline {
        Outline::OPAQUE
    }
}
