//! What counts as a collection, and what as a map.

/// A sequence or a set. Implement it to give a type of yours `each`, `length`, `any` and the other
/// collection rules.
///
/// ```
/// struct Tags(Vec<String>);
///
/// impl sguard::Collection for Tags {
///     type Item = String;
///
///     fn items(&self) -> impl ExactSizeIterator<Item = &String> {
///         self.0.iter()
///     }
/// }
///
/// let tags = Tags(vec!["rust".into()]);
/// assert!(sguard::guard!(tags).length(1..=5).each(|tag| tag.not_blank()).check());
/// ```
#[diagnostic::on_unimplemented(
    message = "this rule is for a collection, and `{Self}` is not one",
    label = "needs a collection",
    note = "on an `Option`, call `.optional()` or `.required()` first; on a map, use `.each_key(..)` or `.each_value(..)`",
    note = "for the one value in an `Option`, write its rules without `each`",
    note = "go on with the items in it, as in `.via(|it| it.as_slice())`, or implement `sguard::Collection` if the type is yours"
)]
pub trait Collection {
    /// The type of the items.
    type Item;

    /// Whether an item may have another index than it had in its document.
    #[doc(hidden)]
    const __IS_SET: bool = false;

    /// The items, in the order that their indices count.
    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;

    /// Whether it has `value`, if that can be told without walking the items.
    #[doc(hidden)]
    #[inline(always)]
    fn __look_up<V: ?Sized>(&self, _value: &V) -> Option<bool> {
        None
    }
}

/// A map. Implement it to give a type of yours `each_key`, `each_value`, `length`, `any`, `all` and
/// `none`.
///
/// ```
/// struct Headers(Vec<(String, String)>);
///
/// impl sguard::Map for Headers {
///     type Key = String;
///     type Value = String;
///
///     fn entries(&self) -> impl ExactSizeIterator<Item = (&String, &String)> {
///         self.0.iter().map(|(name, value)| (name, value))
///     }
/// }
///
/// let headers = Headers(vec![("host".into(), "example.org".into())]);
/// assert!(sguard::guard!(headers).each_value(|value| value.ascii()).check());
/// ```
#[diagnostic::on_unimplemented(
    message = "this rule is for a map, and `{Self}` is not one",
    label = "needs a map",
    note = "on an `Option`, call `.optional()` or `.required()` first; on a list or a set, use `.each(..)`",
    note = "go on with a map in it with `.via(..)`, or implement `sguard::Map` if the type is yours"
)]
pub trait Map {
    /// The type of the keys.
    type Key;
    /// The type of the values.
    type Value;

    /// The entries, in the map's own order.
    fn entries(&self) -> impl ExactSizeIterator<Item = (&Self::Key, &Self::Value)>;
}

macro_rules! set {
    ($kind:ident) => {
        const __IS_SET: bool = true;

        #[inline(always)]
        fn __look_up<V: ?Sized>(&self, value: &V) -> Option<bool> {
            super::lookup::$kind(self, value)
        }
    };
}

macro_rules! collection {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty, $item:ty $(, $set:ident)?) => {
        $(#[$cfg])*
        impl<$($generics)*> Collection for $kind {
            type Item = $item;
            $(set!($set);)?

            #[inline(always)]
            fn items(&self) -> impl ExactSizeIterator<Item = &$item> {
                self.iter()
            }
        }
    };
}
for_collections!(collection);

macro_rules! map {
    ($(#[$cfg:meta])* [$($generics:tt)*] $kind:ty) => {
        $(#[$cfg])*
        impl<$($generics)*> Map for $kind {
            type Key = K;
            type Value = V;

            #[inline(always)]
            fn entries(&self) -> impl ExactSizeIterator<Item = (&K, &V)> {
                self.iter()
            }
        }
    };
}
for_maps!(map);

through_pointers!(Collection {
    type Item = P::Item;
    const __IS_SET: bool = P::__IS_SET;

    #[inline(always)]
    fn items(&self) -> impl ExactSizeIterator<Item = &P::Item> {
        (**self).items()
    }

    #[inline(always)]
    fn __look_up<V: ?Sized>(&self, value: &V) -> Option<bool> {
        (**self).__look_up(value)
    }
});

through_pointers!(Map {
    type Key = P::Key;
    type Value = P::Value;

    #[inline(always)]
    fn entries(&self) -> impl ExactSizeIterator<Item = (&P::Key, &P::Value)> {
        (**self).entries()
    }
});
