//! What a value can be compared with.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::Debug;

use crate::error::Draft;
use crate::guard::Named;
use crate::types::Text;

/// A bound for a value of type `T`. At most one impl fits any pair of types, so `M` is inferred.
#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be compared with `{Self}`",
    label = "this bound does not fit the value",
    note = "a bound has the value's own `Debug` type: plain, as a reference, or in `named!(..)`",
    note = "convert the bound, or go on with a view of the value, as in `.via(|it| it.as_path())`",
    note = "for a float write `1.0`, and for a `Decimal` write `Decimal::ONE` or `Decimal::new(15, 1)`",
    note = "for the length of text or a collection, use `.length(..)`",
    note = "on an `Option`, call `.optional()` or `.required()` first"
)]
pub trait Bound<T: ?Sized, M> {
    /// The type in which the two are compared.
    type Operand: Debug + ?Sized;

    /// Whether the bound is an `Option`.
    const OPTIONAL: bool = false;

    fn operand(value: &T) -> &Self::Operand;

    /// `None` if the bound is an `Option` without a value.
    fn get(&self) -> Option<&Self::Operand>;

    fn name(&self) -> Option<&str> {
        None
    }

    fn is_withheld(&self) -> bool {
        false
    }

    /// Records the bound as the failure's next parameter.
    #[inline(always)]
    fn record(&self, failure: &mut Draft<'_>) {
        failure.bound(self.get().filter(|_| !self.is_withheld()), self.name());
    }
}

/// Each line is a marker, the bound's type and the value's type. Both dereference to `U`.
macro_rules! same_type {
    ($($marker:ident: $bound:ty => $value:ty;)+) => {$(
        pub enum $marker {}

        #[diagnostic::do_not_recommend]
        impl<'u, U: Debug + ?Sized> Bound<$value, $marker> for $bound {
            type Operand = U;

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some value types have a lifetime too")]
            fn operand<'v>(value: &'v $value) -> &'v U {
                value
            }

            #[inline(always)]
            fn get(&self) -> Option<&U> {
                Some(self)
            }
        }
    )+};
}

same_type! {
    ByValue: U => U;
    ByRef: &U => U;
    ByRefRef: &&U => U;
    InRef: U => &'u U;
    InMut: U => &'u mut U;
    InMutByRef: &U => &'u mut U;
    InBox: U => Box<U>;
    InBoxByRef: &U => Box<U>;
    InRc: U => Rc<U>;
    InRcByRef: &U => Rc<U>;
    InArc: U => Arc<U>;
    InArcByRef: &U => Arc<U>;
    ByBox: Box<U> => U;
    ByRc: Rc<U> => U;
    ByArc: Arc<U> => U;
    ByMut: &mut U => U;
    ByBoxRef: &Box<U> => U;
    ByRcRef: &Rc<U> => U;
    ByArcRef: &Arc<U> => U;
    InRefRef: U => &'u &'u U;
    InRefBox: U => &'u Box<U>;
    InRefRc: U => &'u Rc<U>;
    InRefArc: U => &'u Arc<U>;
    InRefByBox: Box<U> => &'u U;
    InRefByRc: Rc<U> => &'u U;
    InRefByArc: Arc<U> => &'u U;
}

pub enum ByArray {}

/// A list compares with an array, as bytes do with `b"PK"`.
macro_rules! arrays {
    ($($bound:ty => $value:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: Debug, const N: usize> Bound<$value, ByArray> for $bound {
            type Operand = [U];

            #[inline(always)]
            fn operand(value: &$value) -> &[U] {
                value
            }

            #[inline(always)]
            fn get(&self) -> Option<&[U]> {
                Some(&self[..])
            }
        }
    )+};
}
arrays!([U; N] => [U], &[U; N] => [U], [U; N] => Vec<U>, &[U; N] => Vec<U>);

pub struct ByName<M>(M);

#[diagnostic::do_not_recommend]
impl<T: ?Sized, M, B: Bound<T, M> + ?Sized> Bound<T, ByName<M>> for Named<'_, B> {
    type Operand = B::Operand;
    const OPTIONAL: bool = B::OPTIONAL;

    #[inline(always)]
    fn operand(value: &T) -> &B::Operand {
        B::operand(value)
    }

    #[inline(always)]
    fn get(&self) -> Option<&B::Operand> {
        self.value.get()
    }

    fn name(&self) -> Option<&str> {
        Some(Named::name(self))
    }

    fn is_withheld(&self) -> bool {
        self.withheld
    }
}

pub struct ByOption<M>(M);
pub struct ByOptionRef<M>(M);

macro_rules! optional {
    ($($marker:ident: $bound:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, M, B: Bound<T, M>> Bound<T, $marker<M>> for $bound {
            type Operand = B::Operand;
            const OPTIONAL: bool = true;

            #[inline(always)]
            fn operand(value: &T) -> &B::Operand {
                B::operand(value)
            }

            #[inline(always)]
            fn get(&self) -> Option<&B::Operand> {
                self.as_ref()?.get()
            }
        }
    )+};
}
optional!(ByOption: Option<B>, ByOptionRef: &Option<B>);

/// Text by the type that holds it, under any pointers. The impls above never change the holder, so
/// text with another holder can be a bound without overlapping them.
pub trait Held: Text {
    type Holder;
}

pub enum InStr {}
pub enum InString {}
pub enum InCow {}

impl Held for str {
    type Holder = InStr;
}

impl Held for String {
    type Holder = InString;
}

impl Held for Cow<'_, str> {
    type Holder = InCow;
}

through_pointers!(@each Held { type Holder = P::Holder; } &P, &mut P, Box<P>, Rc<P>, Arc<P>);

pub trait Distinct {}
impl Distinct for (InStr, InString) {}
impl Distinct for (InStr, InCow) {}
impl Distinct for (InString, InStr) {}
impl Distinct for (InString, InCow) {}
impl Distinct for (InCow, InStr) {}
impl Distinct for (InCow, InString) {}

/// The text of another crate is compared with plain text, and is no bound itself.
macro_rules! foreign {
    ($($feature:literal $kind:ty),+) => {$(
        #[cfg(feature = $feature)]
        impl Held for $kind {
            type Holder = Self;
        }

        #[cfg(feature = $feature)]
        impl Distinct for ($kind, InStr) {}
        #[cfg(feature = $feature)]
        impl Distinct for ($kind, InString) {}
        #[cfg(feature = $feature)]
        impl Distinct for ($kind, InCow) {}
    )+};
}
foreign!("secrecy" secrecy::SecretString, "url" url::Url);

pub enum ByText {}

#[diagnostic::do_not_recommend]
impl<T: Held + ?Sized, B: Held + ?Sized> Bound<T, ByText> for B
where
    (T::Holder, B::Holder): Distinct,
{
    type Operand = str;

    #[inline(always)]
    fn operand(value: &T) -> &str {
        value.as_text()
    }

    #[inline(always)]
    fn get(&self) -> Option<&str> {
        Some(self.as_text())
    }
}

/// Keeps orderings off an `Option`, where `None` would sort below every `Some` and pass. Stable
/// Rust cannot say "not an `Option`", so an `Option` gets a second impl, inference fails, and the
/// compiler shows that impl's marker.
pub trait NotOption<M> {}

pub enum AnyOtherType {}
pub enum CallOptionalOrRequiredFirst {}

impl<T: ?Sized> NotOption<AnyOtherType> for T {}
impl<T: crate::types::Optional + ?Sized> NotOption<CallOptionalOrRequiredFirst> for T {}
