//! What a type wants a flat list of names and values to be.

use core::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Wanted {
    Unit,
    Scalar,
    Tuple(usize),
    List,
    /// A list of names with their values.
    Pairs,
    Object,
}

impl Wanted {
    pub(super) fn by<'de, T: Deserialize<'de>>() -> Self {
        T::deserialize(Asker).err().unwrap_or(Self::Object)
    }
}

/// Fails at once, with what it was asked for.
struct Asker;

macro_rules! answers {
    ($($method:ident($($name:ident: $kind:ty),*) => $shape:expr;)+) => {$(
        fn $method<V: Visitor<'de>>(self, $($name: $kind,)* _: V) -> Result<V::Value, Wanted> {
            Err($shape)
        }
    )+};
}

impl<'de> Deserializer<'de> for Asker {
    type Error = Wanted;

    answers! {
        deserialize_any() => Wanted::Scalar;
        deserialize_unit() => Wanted::Unit;
        deserialize_unit_struct(_name: &'static str) => Wanted::Unit;
        deserialize_tuple(len: usize) => Wanted::Tuple(len);
        deserialize_tuple_struct(_name: &'static str, len: usize) => Wanted::Tuple(len);
        deserialize_map() => Wanted::Object;
        deserialize_struct(_name: &'static str, _fields: &'static [&'static str]) => Wanted::Object;
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Wanted> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Wanted> {
        Err(if visitor.visit_seq(self).err() == Some(Wanted::Tuple(2)) {
            Wanted::Pairs
        } else {
            Wanted::List
        })
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        enum identifier ignored_any
    }
}

impl<'de> SeqAccess<'de> for Asker {
    type Error = Wanted;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Wanted> {
        seed.deserialize(Self).map(|_| None)
    }
}

impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl core::error::Error for Wanted {}

impl de::Error for Wanted {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::Object
    }
}
