//! The pointers, collections and maps that rules work on, listed once for all the traits that they implement.

/// Implements a trait for the pointers to a `P` that has it, with the given items.
macro_rules! through_pointers {
    ($name:ident $items:tt) => {
        through_pointers!(@each $name $items
            &P, &mut P, alloc::boxed::Box<P>, alloc::rc::Rc<P>, alloc::sync::Arc<P>);

        #[diagnostic::do_not_recommend]
        impl<P: $name + alloc::borrow::ToOwned + ?Sized> $name for alloc::borrow::Cow<'_, P> $items
    };
    (@each $name:ident $items:tt $($pointer:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<P: $name + ?Sized> $name for $pointer $items
    )+};
}

/// Calls a macro with the generics, the type and the item type of each collection, and then
/// with the kind of set that it is, if it does not keep the order that it was filled in.
macro_rules! for_collections {
    ($call:ident) => {
        $call!([T][T], T);
        $call!([T, const N: usize] [T; N], T);
        $call!([T] alloc::vec::Vec<T>, T);
        $call!([T] alloc::collections::VecDeque<T>, T);
        $call!([T] alloc::collections::LinkedList<T>, T);
        $call!([T] alloc::collections::BinaryHeap<T>, T, other);
        $call!([T] alloc::collections::BTreeSet<T>, T, tree);
        $call!([A: smallvec::Array] smallvec::SmallVec<A>, A::Item);
        $call!(#[cfg(feature = "std")] [T, H] std::collections::HashSet<T, H>, T, hash);
        $call!(#[cfg(feature = "indexmap")] [T, H] indexmap::IndexSet<T, H>, T, other);
    };
}

/// Calls a macro with the generics and the type of each map from `K` to `V`.
macro_rules! for_maps {
    ($call:ident) => {
        $call!([K, V] alloc::collections::BTreeMap<K, V>);
        $call!(#[cfg(feature = "std")] [K, V, H] std::collections::HashMap<K, V, H>);
        $call!(#[cfg(feature = "indexmap")] [K, V, H] indexmap::IndexMap<K, V, H>);
    };
}

/// Calls `$each` for the tuples of one to eight parts, with the index and a name of each but the first.
macro_rules! for_tuples {
    ($each:ident) => {
        $each!();
        $each!(1 B);
        $each!(1 B 2 C);
        $each!(1 B 2 C 3 D);
        $each!(1 B 2 C 3 D 4 E);
        $each!(1 B 2 C 3 D 4 E 5 F);
        $each!(1 B 2 C 3 D 4 E 5 F 6 G);
        $each!(1 B 2 C 3 D 4 E 5 F 6 G 7 H);
    };
}
