//! The parts of a list, an object or an enum. One that is asked for by its type is repaired on its own.

use serde::de::value::UnitDeserializer;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess,
    Unexpected, VariantAccess, Visitor,
};

use super::Reader;
use super::node::At;
use super::refusal::{Kind, Names, Refusal};
use crate::input::tree::{Flag, Id, NONE};

/// serde_json's own limit.
pub(super) const MAX_DEPTH: u8 = 127;

impl At<'_, '_> {
    pub(super) fn deeper<R>(self, read: impl FnOnce() -> Result<R, Refusal>) -> Result<R, Refusal> {
        let depth = self.reader.depth.get();
        if depth == MAX_DEPTH {
            return Err(Kind::TooDeep.into());
        }
        self.reader.depth.set(depth + 1);
        let result = read();
        self.reader.depth.set(depth);
        result
    }
}

impl<'t> Reader<'t> {
    /// Reads a node that cannot be tried again alone, and that serde may only be buffering.
    fn read_once<R>(
        &self,
        id: Id,
        read: impl FnOnce(At<'_, 't>) -> Result<R, Refusal>,
    ) -> Result<R, Refusal> {
        let start = self.buffered.borrow().len();
        let value = read(At::new(self, id)).map_err(|refusal| refusal.at(id, start))?;
        self.buffered.borrow_mut().push(id);
        Ok(value)
    }
}

struct Siblings<'r, 't> {
    reader: &'r Reader<'t>,
    next: Id,
}

impl<'r, 't> Siblings<'r, 't> {
    fn of(at: At<'r, 't>) -> Self {
        Self { reader: at.reader, next: at.reader.node(at.id).first() }
    }

    fn next(&mut self) -> Result<Option<Id>, Refusal> {
        while self.next != NONE {
            let (id, node) = (self.next, self.reader.node(self.next));
            self.next = node.next;
            if !node.is(Flag::Hidden) {
                return Ok(Some(id));
            }
            self.reader.spend(0)?;
        }
        Ok(None)
    }
}

pub(super) struct Items<'r, 't>(Siblings<'r, 't>);

impl<'r, 't> Items<'r, 't> {
    pub(super) fn visit<V: Visitor<'t>>(at: At<'r, 't>, visitor: V) -> Result<V::Value, Refusal> {
        let mut items = Self(Siblings::of(at));
        let value = at.deeper(|| visitor.visit_seq(&mut items))?;
        let Some(extra) = items.0.next()? else { return Ok(value) };
        let (expected, found) =
            (at.reader.node(extra).key.as_index(), at.reader.children(at.id).len());
        Err(Kind::Count { expected, found }.into())
    }
}

impl<'t> SeqAccess<'t> for Items<'_, 't> {
    type Error = Refusal;

    fn next_element_seed<S: DeserializeSeed<'t>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        self.0.next()?.map(|id| self.0.reader.read_once(id, |at| seed.deserialize(at))).transpose()
    }

    fn next_element<T: Deserialize<'t>>(&mut self) -> Result<Option<T>, Refusal> {
        while let Some(id) = self.0.next()? {
            match self.0.reader.read(id) {
                Err(Refusal { kind: Kind::Again, .. }) => {}
                result => return result.map(Some),
            }
        }
        Ok(None)
    }
}

/// A form's blank as a list of one item, which is `None` if it can be nothing else.
pub(super) struct Blank<'r, 't>(pub(super) Option<At<'r, 't>>);

impl<'t> SeqAccess<'t> for Blank<'_, 't> {
    type Error = Refusal;

    fn next_element_seed<S: DeserializeSeed<'t>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        self.0.take().map(|at| seed.deserialize(at)).transpose()
    }

    fn next_element<T: Deserialize<'t>>(&mut self) -> Result<Option<T>, Refusal> {
        let none = |_| T::deserialize(UnitDeserializer::new());
        self.0.take().map(|at| T::deserialize(at).or_else(none)).transpose()
    }
}

pub(super) struct Entries<'r, 't> {
    siblings: Siblings<'r, 't>,
    /// The entry whose key has been read, and whose value has not.
    pending: Option<Id>,
}

impl<'r, 't> Entries<'r, 't> {
    pub(super) fn visit<V: Visitor<'t>>(at: At<'r, 't>, visitor: V) -> Result<V::Value, Refusal> {
        let mut entries = Self { siblings: Siblings::of(at), pending: None };
        at.deeper(|| visitor.visit_map(&mut entries)).map_err(|refusal| {
            match (refusal.kind, entries.pending) {
                (Kind::Duplicate(_) | Kind::Unknown, Some(id)) => refusal.at(id, usize::MAX),
                _ => refusal,
            }
        })
    }

    fn value(&mut self) -> Result<Id, Refusal> {
        self.pending.take().ok_or_else(|| Refusal::custom("a value was asked for before its key"))
    }
}

impl<'t> MapAccess<'t> for Entries<'_, 't> {
    type Error = Refusal;

    fn next_key_seed<S: DeserializeSeed<'t>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        self.pending = self.siblings.next()?;
        self.pending.map(|id| seed.deserialize(At::key(self.siblings.reader, id))).transpose()
    }

    fn next_key<K: Deserialize<'t>>(&mut self) -> Result<Option<K>, Refusal> {
        loop {
            match (self.next_key_seed(core::marker::PhantomData), self.pending) {
                (Err(refusal), Some(id)) => self.siblings.reader.refuse_key(id, refusal)?,
                (result, _) => return result,
            }
        }
    }

    fn next_value_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<S::Value, Refusal> {
        let is_tag = core::any::type_name::<S>().contains("AdjacentlyTaggedEnumVariantSeed");
        let read = |at: At<'_, 't>| {
            seed.deserialize(at).map_err(|it| Refusal { is_tag: it.is_tag || is_tag, ..it })
        };
        self.siblings.reader.read_once(self.value()?, read)
    }

    fn next_value<T: Deserialize<'t>>(&mut self) -> Result<T, Refusal> {
        self.siblings.reader.read(self.value()?)
    }

    fn next_entry<K: Deserialize<'t>, T: Deserialize<'t>>(
        &mut self,
    ) -> Result<Option<(K, T)>, Refusal> {
        while let Some(key) = self.next_key()? {
            match self.next_value() {
                Err(Refusal { kind: Kind::Again, .. }) => {}
                result => return result.map(|value| Some((key, value))),
            }
        }
        Ok(None)
    }
}

pub(super) struct Variant<'r, 't> {
    pub(super) name: At<'r, 't>,
    /// `None` for a variant that is only its name.
    pub(super) content: Option<Id>,
}

impl<'t> Variant<'_, 't> {
    fn content(&self) -> Result<Id, Refusal> {
        self.content.ok_or_else(|| {
            Refusal::invalid_type(Unexpected::UnitVariant, &"a variant with content")
        })
    }
}

impl<'t> EnumAccess<'t> for Variant<'_, 't> {
    type Error = Refusal;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<(S::Value, Self), Refusal> {
        let name =
            seed.deserialize(self.name).map_err(|refusal| Refusal { is_tag: false, ..refusal });
        Ok((name?, self))
    }
}

impl<'t> VariantAccess<'t> for Variant<'_, 't> {
    type Error = Refusal;

    fn unit_variant(self) -> Result<(), Refusal> {
        self.content.map_or(Ok(()), |id| self.name.reader.read(id))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<S::Value, Refusal> {
        self.name.reader.read_once(self.content()?, |at| seed.deserialize(at))
    }

    fn newtype_variant<T: Deserialize<'t>>(self) -> Result<T, Refusal> {
        self.name.reader.read(self.content()?)
    }

    fn tuple_variant<V: Visitor<'t>>(self, len: usize, visitor: V) -> Result<V::Value, Refusal> {
        self.name.reader.read_once(self.content()?, |at| at.deserialize_tuple(len, visitor))
    }

    fn struct_variant<V: Visitor<'t>>(
        self,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.name.reader.read_once(self.content()?, |at| at.deserialize_struct("", fields, visitor))
    }
}
