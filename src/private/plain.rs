//! The usual rules as plain functions, for a list in which no rule depends on another.
//!
//! A guard's steps are inlined whole at each use, and the optimizer then takes them apart. One of
//! these is optimized once for each type, and only what is left of it is inlined. The derive's
//! `is_plain` lists them.

use core::ops::RangeBounds;

#[cfg(not(feature = "email"))]
use crate::guard::disabled::EmailFeature as EmailText;
#[cfg(not(feature = "url"))]
use crate::guard::disabled::UrlFeature as UrlText;
use crate::guard::{Ordinal, Scope, field_step, index_step};
use crate::operands::{Between, Limit, Measured};
#[cfg(feature = "email")]
use crate::types::Text as EmailText;
#[cfg(feature = "url")]
use crate::types::Text as UrlText;
use crate::types::{Collection, Text};
use crate::validate::{Contextless, Validate, enter};

macro_rules! rules {
    ($($(#[$cfg:meta])? [$($rule:ident)+] $generics:tt $arguments:tt where $bounds:tt;)+) => {$(
        rules!(@each [$(#[$cfg])?] [$($rule)+] $generics $arguments $bounds);
    )+};
    (@each $cfg:tt [$($rule:ident)+] $generics:tt $arguments:tt $bounds:tt) => {$(
        rules!(@one $cfg $rule $generics $arguments $bounds);
    )+};
    (@one [$($cfg:tt)*] $rule:ident [$($generic:ident),*] ($($name:ident: $kind:ty),*) {$($bounds:tt)*}) => {
        $($cfg)*
        #[inline]
        pub fn $rule<T, $($generic),*>(scope: &mut Scope<'_>, value: Option<&T>, name: &str, $($name: $kind),*)
        where
            T: ?Sized,
            $($bounds)*
        {
            let Some(value) = value else { return };
            let _ = scope.again().that(value, name).$rule($($name),*);
        }
    };
}

rules! {
    [length] [K] (range: impl RangeBounds<usize>) where { T: Measured<K> };
    [between] [A, B, M] (min: A, max: B) where { (A, B): Between<T, M, Ordinal> };
    [less_than less_than_or_equal greater_than greater_than_or_equal] [B, M] (limit: B) where { B: Limit<T, M, Ordinal> };
    [not_blank ascii alphanumeric no_control_chars phone uuid] [] () where { T: Text };
    [email] [] () where { T: EmailText };
    [url] [] () where { T: UrlText };
    #[cfg(feature = "regex")] [matches] [M] (pattern: impl crate::operands::Matcher<M>) where { T: Text };
}

#[inline]
pub fn each<T: Collection + ?Sized>(
    scope: &mut Scope<'_>,
    items: Option<&T>,
    name: &str,
    mut rules: impl FnMut(&mut Scope<'_>, &T::Item),
) {
    let Some(items) = items.filter(|_| !scope.sink.is_stopped()) else { return };
    let start = scope.sink.progress();
    for (index, item) in items.items().enumerate() {
        let before = scope.sink.progress();
        rules(scope, item);
        if scope.sink.progress() != before
            && scope.sink.prefix_since(before, index_step(index, T::__IS_SET))
        {
            break;
        }
    }
    if scope.sink.progress() != start {
        scope.sink.prefix_since(start, field_step(name));
    }
}

#[inline]
pub fn nested<T: Validate<Context: Contextless> + ?Sized>(
    scope: &mut Scope<'_>,
    model: Option<&T>,
    name: &str,
) {
    if let Some(model) = model.filter(|_| !scope.sink.is_stopped()) {
        scope.under(field_step(name), |scope| enter(model, scope, Contextless::get()));
    }
}
