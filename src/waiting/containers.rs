//! `ValidateAsync` for what holds models.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::sync::Arc;
use core::fmt::Debug;

use super::later::Later;
use super::model::{ValidateAsync, enter_async};
use crate::guard::{Guard, Name, Scope};

macro_rules! holder {
    (
        $(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $model:ty $(, $key:ty)?;
        |$it:ident, $scope:ident, $context:ident, $later:ident| $rules:expr
    ) => {
        $(#[$cfg])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ValidateAsync for $kind
        where
            $model: ValidateAsync,
            $($key: Debug,)?
        {
            type AsyncContext = <$model as ValidateAsync>::AsyncContext;
            type Futures = <$model as ValidateAsync>::Futures;

            fn rules_async<'a, 's>(
                &'a self,
                $scope: Scope<'s>,
                $context: &'a Self::AsyncContext,
                $later: &Later<'a, Self::Futures>,
            ) -> Scope<'s> {
                let $it = self;
                $rules
            }
        }
    };
}

macro_rules! pointers {
    ($($pointer:ty $(where $bound:path)?),+) => {$(
        holder!([P: $($bound +)? ?Sized] $pointer, P; |it, scope, context, later| {
            (**it).rules_async(scope, context, later)
        });
    )+};
}
pointers!(&P, &mut P, Box<P>, Rc<P>, Arc<P>, Cow<'_, P> where ToOwned);

holder!([T] Option<T>, T; |it, scope, context, later| {
    let inside = scope.that(it, "").optional();
    inside.in_model(|model, scope| enter_async(model, scope, context, later)).done()
});

macro_rules! items {
    ($each:ident $(#[$cfg:meta])* [$($generics:tt)*] $($types:ty),+) => {
        holder!($(#[$cfg])* [$($generics)*] $($types),+; |it, scope, context, later| {
            let items = scope.that(it, "");
            items.$each(|item| item.in_model(|model, scope| enter_async(model, scope, context, later))).done()
        });
    };
}

macro_rules! collection {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)?) => {
        items!(each $(#[$cfg])* [$($generics)*] $kind, $item);
    };
}
for_collections!(collection);

macro_rules! map {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty) => {
        items!(each_value $(#[$cfg])* [$($generics)*] $kind, V, K);
    };
}
for_maps!(map);

/// The models of a tuple share one context, and one kind of futures.
macro_rules! tuple {
    ($($index:tt $model:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<A: ValidateAsync, $($model),*> ValidateAsync for (A, $($model),*)
        where
            $($model: ValidateAsync<AsyncContext = A::AsyncContext, Futures = A::Futures>,)*
        {
            type AsyncContext = A::AsyncContext;
            type Futures = A::Futures;

            fn rules_async<'a, 's>(
                &'a self,
                scope: Scope<'s>,
                context: &'a A::AsyncContext,
                later: &Later<'a, A::Futures>,
            ) -> Scope<'s> {
                let scope = part(scope, &self.0, "0", context, later);
                $(let scope = part(scope, &self.$index, stringify!($index), context, later);)*
                scope
            }
        }
    };
}
for_tuples!(tuple);

fn part<'a, 's, T: ValidateAsync>(
    scope: Scope<'s>,
    model: &'a T,
    index: &'static str,
    context: &'a T::AsyncContext,
    later: &Later<'a, T::Futures>,
) -> Scope<'s> {
    let guard = Guard::start(scope, Some(model), Name::source(index));
    guard.in_model(|model, scope| enter_async(model, scope, context, later)).done()
}
