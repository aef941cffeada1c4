//! The parts of a list, an object or an enum. One that is asked for by its type is repaired on its own.

use alloc::vec::Vec;

use serde::de::value::UnitDeserializer;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess,
    Unexpected, VariantAccess, Visitor,
};

use super::deserializer::At;
use super::mismatch::{Kind, Mismatch, Names, Result};
use super::serde_messages::is_tag_seed;
use super::state::Reader;
use crate::input::tree::*;

/// One level of nesting, for as long as it lives.
struct Level<'r, 't> {
    reader: &'r Reader<'t>,
    next: Id,
    /// The copies that serde held before.
    copies: usize,
}

impl<'r, 't> Level<'r, 't> {
    #[inline]
    fn enter(At { reader, id, .. }: At<'r, 't>) -> Result<Self> {
        if reader.depth.get() == MAX_DEPTH {
            return Err(Kind::TooDeep.into());
        }
        reader.depth.update(|depth| depth + 1);
        Ok(Self { reader, next: reader.node(id).first_child(), copies: reader.budget.copies.get() })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Id> {
        let (tree, mut skipped) = (self.reader.tree.borrow(), 0);
        let mut shown = None;
        while shown.is_none() && self.next != NONE {
            let node = tree.nodes.get(self.next);
            shown = node.is_shown().then_some(self.next);
            (self.next, skipped) = (node.next, skipped + 1);
        }
        if skipped > 8 {
            // The next node that is read finds the reader stopped.
            let _ = self.reader.spend(skipped / 8);
        }
        shown
    }

    /// Says so if just one part is left. serde would make room for four, and each step of a form's long
    /// name has only one.
    #[inline]
    fn size_hint(&self) -> Option<usize> {
        let next = *self.reader.tree.borrow().nodes.0.get(self.next as usize)?;
        (next.next == NONE && next.is_shown() && self.reader.syntax.is_form).then_some(1)
    }

    #[cold]
    fn leave_with(&mut self, mut mismatch: Mismatch) -> Mismatch {
        mismatch.is_early |= mismatch.place == NONE && self.next().is_some();
        mismatch
    }
}

impl Drop for Level<'_, '_> {
    #[inline]
    fn drop(&mut self) {
        self.reader.depth.update(|depth| depth - 1);
        if self.reader.buffer_depth.get() == 0 {
            self.reader.budget.copies.set(self.copies);
        }
    }
}

impl<'t> At<'_, 't> {
    pub(super) fn visit_items<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        let mut items = ListAccess(Level::enter(self)?);
        let value = visitor.visit_seq(&mut items).map_err(|it| items.0.leave_with(it))?;
        // toml drops the items that a tuple has no room for.
        let extra = items.0.next().filter(|_| self.reader.syntax.dialect != Dialect::Toml);
        let Some(extra) = extra else { return Ok(value) };
        let (expected, found) =
            (self.reader.node(extra).index(), self.reader.children(self.id).len());
        Err(Kind::Count { expected, found }.into())
    }

    pub(super) fn visit_blank<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_seq(BlankAccess(Some(self)))
    }

    pub(super) fn visit_entries<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        let mut entries = ObjectAccess { level: Level::enter(self)?, pending: None };
        let value = visitor.visit_map(&mut entries).map_err(|it| entries.leave_with(it))?;
        // serde_json refuses an object that the type has not read to its end.
        entries.level.next().map_or(Ok(value), |_| Err(Kind::WrongType(None).into()))
    }

    /// `content` is `None` for a variant that is only its name.
    pub(super) fn visit_variant<V: Visitor<'t>>(
        self,
        content: Option<Id>,
        visitor: V,
    ) -> Result<V::Value> {
        let _level = content.map(|_| Level::enter(self)).transpose()?;
        let name = content.map_or(self, |id| At::key(self.reader, id));
        visitor.visit_enum(EnumParts { name, content })
    }
}

impl<'t> Reader<'t> {
    /// Reads a node that cannot be tried again alone, and that serde may only be buffering.
    fn read_once<R>(&self, id: Id, read: impl FnOnce(At<'_, 't>) -> Result<R>) -> Result<R> {
        let depth = self.enter_buffer(id)?;
        let result = read(At::value(self, id));
        self.buffer_depth.set(depth);
        result.map_err(|mismatch| mismatch.at(id))
    }

    #[inline]
    fn enter_buffer(&self, id: Id) -> Result<u8> {
        let (depth, budget) = (self.buffer_depth.get(), &self.budget);
        self.set(id, ReadAs::Seeded, true);
        budget.copies.update(|copies| copies + 1 + usize::from(depth));
        if budget.copies.get() > budget.max_copies && !self.may_accept() {
            return Err(Kind::TooLarge.into());
        }
        self.spend(usize::from(depth / 3))?;
        self.buffer_depth.set(depth + 1);
        Ok(depth)
    }
}

struct ListAccess<'r, 't>(Level<'r, 't>);

impl<'t> SeqAccess<'t> for ListAccess<'_, 't> {
    type Error = Mismatch;

    fn next_element_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.0.next().map(|id| self.0.reader.read_once(id, |at| seed.deserialize(at))).transpose()
    }

    fn next_element<T: Deserialize<'t>>(&mut self) -> Result<Option<T>> {
        while let Some(id) = self.0.next() {
            match self.0.reader.read(id) {
                Err(mismatch) if mismatch.kind == Kind::Again => {}
                result => return result.map(Some),
            }
        }
        Ok(None)
    }

    fn size_hint(&self) -> Option<usize> {
        self.0.size_hint()
    }
}

/// A form's blank as a list of one item. The item is tried as text, and then as a unit, which an `Option`
/// takes as `None`. If both fail, a name like `ids[]` gets an empty list, and any other the mismatch.
struct BlankAccess<'r, 't>(Option<At<'r, 't>>);

impl<'t> SeqAccess<'t> for BlankAccess<'_, 't> {
    type Error = Mismatch;

    fn next_element_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.0.take().map(|at| seed.deserialize(at)).transpose()
    }

    fn next_element<T: Deserialize<'t>>(&mut self) -> Result<Option<T>> {
        let Some(at) = self.0.take() else { return Ok(None) };
        match T::deserialize(at).or_else(|_| T::deserialize(UnitDeserializer::new())) {
            Err(_) if at.reader.is_named_as_a_list(at.id) => Ok(None),
            item => item.map(Some),
        }
    }
}

struct ObjectAccess<'r, 't> {
    level: Level<'r, 't>,
    /// The entry whose key has been read, and whose value has not.
    pending: Option<Id>,
}

impl ObjectAccess<'_, '_> {
    #[inline]
    fn value(&mut self) -> Result<Id> {
        self.pending.take().ok_or_else(|| Kind::WrongType(None).into())
    }

    #[cold]
    fn leave_with(&mut self, mut mismatch: Mismatch) -> Mismatch {
        let Some(id) = self.pending.filter(|_| mismatch.place == NONE) else {
            return self.level.leave_with(mismatch);
        };
        (mismatch.place, mismatch.is_entry) = (id, true);
        mismatch
    }
}

impl<'t> MapAccess<'t> for ObjectAccess<'_, 't> {
    type Error = Mismatch;

    fn next_key_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.pending = self.level.next();
        self.pending.map(|id| seed.deserialize(At::key(self.level.reader, id))).transpose()
    }

    fn next_key<K: Deserialize<'t>>(&mut self) -> Result<Option<K>> {
        loop {
            match (self.next_key_seed(core::marker::PhantomData), self.pending) {
                (Err(mismatch), Some(id)) => self.level.reader.refuse_key(id, mismatch)?,
                (result, _) => return result,
            }
        }
    }

    fn next_value_seed<S: DeserializeSeed<'t>>(&mut self, seed: S) -> Result<S::Value> {
        let result = self.level.reader.read_once(self.value()?, |at| seed.deserialize(at));
        result.map_err(|it| if is_tag_seed::<S>() { it.of_tag(true) } else { it })
    }

    fn next_value<T: Deserialize<'t>>(&mut self) -> Result<T> {
        self.level.reader.read(self.value()?)
    }

    fn next_entry<K: Deserialize<'t>, T: Deserialize<'t>>(&mut self) -> Result<Option<(K, T)>> {
        while let Some(key) = self.next_key()? {
            match self.next_value() {
                Err(mismatch) if mismatch.kind == Kind::Again => {}
                result => return result.map(|value| Some((key, value))),
            }
        }
        Ok(None)
    }

    fn size_hint(&self) -> Option<usize> {
        self.level.size_hint()
    }
}

struct EnumParts<'r, 't> {
    name: At<'r, 't>,
    content: Option<Id>,
}

impl EnumParts<'_, '_> {
    fn content(&self) -> Result<Id> {
        let bare = || Mismatch::invalid_type(Unexpected::UnitVariant, &"a variant with content");
        self.content.ok_or_else(bare)
    }
}

impl<'t> EnumAccess<'t> for EnumParts<'_, 't> {
    type Error = Mismatch;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<(S::Value, Self)> {
        Ok((seed.deserialize(self.name).map_err(|it| it.of_tag(false))?, self))
    }
}

impl<'t> VariantAccess<'t> for EnumParts<'_, 't> {
    type Error = Mismatch;

    fn unit_variant(self) -> Result<()> {
        // TOML has no `null`, and writes an empty table or array.
        let reader = self.name.reader;
        let is_unit = |id| reader.syntax.dialect == Dialect::Toml && reader.node(id).is_empty();
        self.content.filter(|id| !is_unit(*id)).map_or(Ok(()), |id| reader.read(id))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<S::Value> {
        self.name.reader.read_once(self.content()?, |at| seed.deserialize(at))
    }

    fn newtype_variant<T: Deserialize<'t>>(self) -> Result<T> {
        self.name.reader.read(self.content()?)
    }

    fn tuple_variant<V: Visitor<'t>>(self, len: usize, visitor: V) -> Result<V::Value> {
        let (reader, id) = (self.name.reader, self.content()?);
        let (at, is_toml) = (At::value(reader, id), reader.syntax.dialect == Dialect::Toml);
        let parts = if is_toml { reader.children(id) } else { Vec::new() };
        let has_indices = || {
            (0..)
                .zip(&parts)
                .all(|(index, id)| reader.key(*id).map(str::parse::<usize>) == Some(Ok(index)))
        };
        let visited = match reader.node(id).value {
            Token::List if parts.len() > len => {
                Err(Kind::Count { expected: len, found: parts.len() }.into())
            }
            // toml also takes a table whose keys are the indices.
            Token::Object if is_toml && parts.len() == len && has_indices() => {
                at.mark(ReadAs::Fixed).visit_items(visitor)
            }
            _ => at.deserialize_tuple(len, visitor),
        };
        visited.map_err(|it| it.at(id))
    }

    fn struct_variant<V: Visitor<'t>>(self, fields: Names, visitor: V) -> Result<V::Value> {
        let (reader, id) = (self.name.reader, self.content()?);
        // toml denies unknown keys in a variant, whatever the type says.
        let is_toml = reader.syntax.dialect == Dialect::Toml;
        for entry in if is_toml { reader.shown(id) } else { Vec::new() } {
            if let Some(key) = reader.key(entry).filter(|it| !fields.contains(it)) {
                reader.refuse_key(entry, Mismatch::unknown_field(key, fields))?;
            }
        }
        At::value(reader, id).deserialize_struct("", fields, visitor).map_err(|it| it.at(id))
    }
}
