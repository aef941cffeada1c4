//! `Validate` for what holds models.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::fmt::Debug;

use super::{Member, Outline, Pass, Validate, Way};
use crate::guard::{Guard, Name, Scope};

/// Each line is a pointer, and how it gives what it points to for changing, if it can.
macro_rules! pointers {
    ($($pointer:ty $(where $bound:path)?, |$it:pat_param| $unique:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<P: Validate + $($bound +)? ?Sized> Validate for $pointer {
            type Context = P::Context;

            #[inline(always)]
            fn rules<'s>(&self, scope: Scope<'s>, context: &P::Context) -> Scope<'s> {
                (**self).rules(scope, context)
            }

            #[inline]
            fn __normalize(&mut self, pass: &mut Pass) {
                let $it = self;
                let unique: Option<&mut P> = $unique;
                match unique {
                    Some(model) => model.__normalize(pass),
                    None => pass.miss(),
                }
            }

            fn __has_secrets(&self, depth: u32) -> bool {
                (**self).__has_secrets(depth)
            }

            fn __outline_of(&self) -> Option<Outline> {
                (**self).__outline_of()
            }

            #[inline(always)]
            fn __is_container(&self) -> bool {
                (**self).__is_container()
            }

            #[inline(always)]
            fn __is_derived(&self) -> bool {
                (**self).__is_derived()
            }
        }
    )+};
}

pointers! {
    &P, |_| None;
    &mut P, |it| Some(it);
    Box<P>, |it| Some(it);
    Rc<P>, |it| Rc::get_mut(it);
    Arc<P>, |it| Arc::get_mut(it);
    Cow<'_, P> where ToOwned, |_| None;
}

macro_rules! container {
    (
        $(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $model:ty $(, $key:ty)?; $models:ident $($changing:ident)?;
        $($way:ident)? |$guard:ident, $context:ident| $rules:expr
    ) => {
        $(#[$cfg])*
        impl<$($generics)*> Validate for $kind
        where
            $model: Validate,
            $($key: Debug,)?
        {
            type Context = <$model as Validate>::Context;

            #[inline]
            fn rules<'s>(&self, scope: Scope<'s>, $context: &Self::Context) -> Scope<'s> {
                let $guard = scope.that(self, "");
                $rules.done()
            }

            $(#[inline]
            fn __normalize(&mut self, pass: &mut Pass) {
                self.$changing().for_each(|model| model.__normalize(pass));
            })?

            fn __has_secrets(&self, depth: u32) -> bool {
                self.$models().any(|model| model.__has_secrets(depth))
            }

            $(fn __outline() -> Outline {
                Outline(const { &[Member::new(Way::$way, <$model>::__outline)] })
            }

            fn __outline_of(&self) -> Option<Outline> {
                Some(Self::__outline())
            })?

            #[inline(always)]
            fn __is_container(&self) -> bool {
                true
            }
        }
    };
}

container!([T] Option<T>, T; iter iter_mut; Same |option, context| option.optional().descend(context));

macro_rules! collection {
    ([T] [T], T) => {
        container!([T] [T], T; iter iter_mut; |items, context| items.each(|item| item.descend(context)));
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty) => {
        collection!($(#[$cfg])* [$($generics)*] $kind, $item; iter_mut);
    };
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)? $(; $changing:ident)?) => {
        container!($(#[$cfg])* [$($generics)*] $kind, $item; iter $($changing)?;
            Any |items, context| items.each(|item| item.descend(context)));
    };
}
for_collections!(collection);

macro_rules! map {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty) => {
        container!($(#[$cfg])* [$($generics)*] $kind, V, K; values values_mut;
            Any |map, context| map.each_value(|value| value.descend(context)));
    };
}
for_maps!(map);

/// The models of a tuple share one context.
macro_rules! tuple {
    ($($index:tt $model:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<A: Validate, $($model: Validate<Context = A::Context>),*> Validate for (A, $($model),*) {
            type Context = A::Context;

            #[inline]
            fn rules<'s>(&self, scope: Scope<'s>, context: &A::Context) -> Scope<'s> {
                let scope = Guard::start(scope, Some(&self.0), Name::source("0")).descend(context);
                $(let scope = Guard::start(scope.done(), Some(&self.$index), Name::source(stringify!($index))).descend(context);)*
                scope.done()
            }

            #[inline]
            fn __normalize(&mut self, pass: &mut Pass) {
                self.0.__normalize(pass);
                $(self.$index.__normalize(pass);)*
            }

            fn __has_secrets(&self, depth: u32) -> bool {
                self.0.__has_secrets(depth) $(|| self.$index.__has_secrets(depth))*
            }

            fn __outline() -> Outline {
                Outline(const {
                    &[Member::new(Way::Named(&["0"]), A::__outline), $(Member::new(Way::Named(&[stringify!($index)]), $model::__outline)),*]
                })
            }

            #[inline(always)]
            fn __is_container(&self) -> bool {
                true
            }
        }
    };
}
for_tuples!(tuple);
