//! What a type wants a flat list of names and values to be.

use core::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};

use crate::input::tree::MAX_DEPTH;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{self:?}")]
pub(super) enum TopLevel {
    Unit,
    Scalar,
    Tuple(usize),
    List,
    /// A list of names with their values.
    Pairs,
    /// With the names of its fields.
    Struct(&'static [&'static str]),
    /// With the names of its variants.
    Enum(&'static [&'static str]),
    Object,
}

impl TopLevel {
    pub(super) fn by<'de, T: Deserialize<'de>>() -> Self {
        T::deserialize(ShapeProbe { depth: 0 }).err().unwrap_or(Self::Object)
    }
}

type Result<T> = core::result::Result<T, TopLevel>;

/// Fails at once, with what it was asked for.
#[derive(Clone, Copy)]
struct ShapeProbe {
    depth: u8,
}

impl ShapeProbe {
    /// A recursive type would ask for its content without end.
    fn inner(self) -> Result<Self> {
        (self.depth < MAX_DEPTH).then_some(Self { depth: self.depth + 1 }).ok_or(TopLevel::Object)
    }
}

macro_rules! answers {
    ($($method:ident($($name:ident: $kind:ty),*) => $shape:expr;)+) => {$(
        fn $method<V: Visitor<'de>>(self, $($name: $kind,)* _: V) -> Result<V::Value> {
            Err($shape)
        }
    )+};
}

impl<'de> Deserializer<'de> for ShapeProbe {
    type Error = TopLevel;

    answers! {
        deserialize_any() => TopLevel::Scalar;
        deserialize_unit() => TopLevel::Unit;
        deserialize_unit_struct(_name: &'static str) => TopLevel::Unit;
        deserialize_tuple(len: usize) => TopLevel::Tuple(len);
        deserialize_tuple_struct(_name: &'static str, len: usize) => TopLevel::Tuple(len);
        deserialize_map() => TopLevel::Object;
        deserialize_struct(_name: &'static str, fields: &'static [&'static str]) => TopLevel::Struct(fields);
        deserialize_enum(_name: &'static str, variants: &'static [&'static str]) => TopLevel::Enum(variants);
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_newtype_struct(self.inner()?)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let has_pairs = visitor.visit_seq(self).err() == Some(TopLevel::Tuple(2));
        Err(if has_pairs { TopLevel::Pairs } else { TopLevel::List })
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        identifier ignored_any
    }
}

impl<'de> SeqAccess<'de> for ShapeProbe {
    type Error = TopLevel;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        seed.deserialize(self.inner()?).map(|_| None)
    }
}

impl de::Error for TopLevel {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::Object
    }
}
