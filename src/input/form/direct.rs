//! Deserializes a usual form straight from its pairs, without a tree.
//!
//! It reads structs, lists without gaps and plain values. At anything else, and at any refusal, it
//! gives up and the reader starts over. A property test holds the two to the same values.

use core::cell::Cell;
use core::fmt;

use serde::de::value::{BorrowedStrDeserializer, UnitDeserializer};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use smallvec::SmallVec;

use crate::input::form_name::{self as name, MAX_STEPS};
use crate::input::number;
use crate::input::pairs::Pair;
use crate::input::text::checkbox;
use crate::input::tree::MAX_WRAPS;

const MAX_BYTES_PER_BYTE: usize = 16;

/// `len` is that of the pairs as a form's text.
#[inline]
pub(super) fn read<'p, T: Deserialize<'p>>(
    pairs: impl ExactSizeIterator<Item = Pair<'p>>,
    len: usize,
) -> Option<T> {
    // The entries of many tiny pairs would take more memory than a tree does.
    if size_of::<Entry<'_>>() * pairs.len() > MAX_BYTES_PER_BYTE * len.max(1024) {
        return None;
    }
    let mut entries = SmallVec::<[Entry<'_>; 16]>::new();
    entries.reserve_exact(pairs.len());
    for pair in pairs {
        let steps = || pair.name.bytes().filter(|it| matches!(it, b'[' | b'.')).count();
        if pair.file > 0 || (pair.name.len() > MAX_STEPS && steps() > MAX_STEPS) {
            return None;
        }
        entries.push(Entry { rest: pair.name, value: pair.value, key: "", rank: 0 });
    }
    let has_given_up = Cell::new(false);
    let root =
        Group { entries: &mut entries, role: Role::Root, wraps: 0, has_given_up: &has_given_up };
    // A type may catch an error, and go on.
    T::deserialize(root).ok().filter(|_| !has_given_up.get())
}

#[derive(Debug, thiserror::Error)]
#[error("the form needs the reader")]
struct Refused;

type Result<T> = core::result::Result<T, Refused>;

impl de::Error for Refused {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self
    }
}

#[derive(Clone, Copy)]
struct Entry<'p> {
    key: &'p str,
    rest: &'p str,
    value: &'p str,
    /// The position of its field, or its index.
    rank: usize,
}

/// The rank of a name that is no field.
const UNKNOWN: usize = usize::MAX;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Root,
    Part,
    Unknown,
}

/// The entries of one value.
struct Group<'g, 'p> {
    entries: &'g mut [Entry<'p>],
    role: Role,
    /// How many options, newtypes and lists have taken these entries without a step of their names.
    wraps: u8,
    has_given_up: &'g Cell<bool>,
}

impl<'g, 'p> Group<'g, 'p> {
    #[cold]
    fn give_up<T>(&self) -> Result<T> {
        self.has_given_up.set(true);
        Err(Refused)
    }

    #[inline]
    fn text(&self) -> Result<&'p str> {
        match (&*self.entries, self.role) {
            ([Entry { rest: "", value, .. }], Role::Part) => Ok(value),
            _ => self.give_up(),
        }
    }

    #[inline]
    fn wrapped(self) -> Result<Self> {
        let wraps = self.wraps + 1;
        if wraps <= MAX_WRAPS { Ok(Self { wraps, ..self }) } else { self.give_up() }
    }

    #[inline]
    fn sorted(self) -> Self {
        if !self.entries.is_sorted_by_key(|it| it.rank) {
            self.entries.sort_by_key(|it| it.rank);
        }
        self
    }

    /// Splits off the entries of the first field or item.
    #[inline]
    fn next(&mut self) -> Option<Self> {
        let rank = self.entries.first()?.rank;
        let (role, len) = match rank {
            UNKNOWN => (Role::Unknown, 1),
            _ => (Role::Part, self.entries.iter().take_while(|it| it.rank == rank).count()),
        };
        Some(Self { entries: self.entries.split_off_mut(..len)?, role, ..*self })
    }

    /// A blank that the type refuses as text may be its `None`.
    #[inline]
    fn part<T: Deserialize<'p>>(self) -> Result<T> {
        let is_blank = matches!(self.entries, [Entry { rest: "", value: "", .. }]);
        let has_given_up = self.has_given_up;
        T::deserialize(self)
            .or_else(|it| if is_blank { T::deserialize(UnitDeserializer::new()) } else { Err(it) })
            .inspect_err(|_| has_given_up.set(true))
    }

    fn rank_fields(&mut self, fields: &[&'p str]) -> Option<()> {
        for (position, entry) in self.entries.iter_mut().enumerate() {
            let (field, key, rest) = if self.role == Role::Root
                && fields.get(position) == Some(&entry.rest)
            {
                // Most forms and rows have the order of the struct.
                (Some(position), entry.rest, "")
            } else if self.role == Role::Root {
                let field = name::field(fields, entry.rest);
                let (key, rest) =
                    entry.rest.split_at(field.map_or(entry.rest.len(), |it| fields[it].len()));
                (field, key, rest)
            } else {
                let is_name = |(key, _): &(&str, _)| !key.is_empty() && name::index(key).is_none();
                let (key, rest) = name::step(entry.rest).filter(is_name)?;
                (fields.iter().position(|it| *it == key), key, rest)
            };
            *entry = Entry { key, rest, rank: field.unwrap_or(UNKNOWN), ..*entry };
        }
        self.wraps = 0;
        (self.role != Role::Unknown && !fields.is_empty()).then_some(())
    }

    fn rank_items(&mut self) -> Option<()> {
        let first = self.entries.first().filter(|_| self.role == Role::Part)?.rest;
        if matches!(first, "" | "[]") {
            for (rank, entry) in self.entries.iter_mut().enumerate() {
                (entry.rest == first && !entry.value.is_empty()).then_some(())?;
                *entry = Entry { rest: "", rank, ..*entry };
            }
            return Some(());
        }
        for entry in &mut *self.entries {
            let (key, rest) =
                name::step(entry.rest).filter(|(it, _)| *it == "0" || !it.starts_with('0'))?;
            *entry = Entry { rest, rank: name::index(key)?.try_into().ok()?, ..*entry };
        }
        self.entries.sort_by_key(|it| it.rank);
        self.wraps = 0;
        let follows = |it: &[Entry<'_>]| match it[1].rank - it[0].rank {
            0 => !it[0].rest.is_empty() && !it[1].rest.is_empty(),
            gap => gap == 1,
        };
        (self.entries[0].rank == 0 && self.entries.windows(2).all(follows)).then_some(())
    }
}

macro_rules! numbers {
    ($($method:ident $visit:ident $($is_finite:path)?,)+) => {$(
        #[inline]
        fn $method<V: Visitor<'p>>(self, visitor: V) -> Result<V::Value> {
            let number = number::trimmed(self.text()?).parse().ok() $(.filter(|it| $is_finite(*it)))?;
            visitor.$visit(number.ok_or(Refused)?)
        }
    )+};
}

macro_rules! others {
    ($($method:ident($($kind:ty),*))+) => {$(
        fn $method<V: Visitor<'p>>(self, $(_: $kind,)* _: V) -> Result<V::Value> {
            self.give_up()
        }
    )+};
}

impl<'p> Deserializer<'p> for Group<'_, 'p> {
    type Error = Refused;

    numbers! {
        deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32,
        deserialize_u64 visit_u64, deserialize_u128 visit_u128,
        deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32,
        deserialize_i64 visit_i64, deserialize_i128 visit_i128,
        deserialize_f32 visit_f32 f32::is_finite, deserialize_f64 visit_f64 f64::is_finite,
    }

    others! {
        deserialize_map() deserialize_unit() deserialize_unit_struct(&'static str)
        deserialize_tuple(usize) deserialize_tuple_struct(&'static str, usize)
    }

    #[inline]
    fn deserialize_any<V: Visitor<'p>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_borrowed_str(self.text()?)
    }

    #[inline]
    fn deserialize_bool<V: Visitor<'p>>(self, visitor: V) -> Result<V::Value> {
        let text = self.text()?;
        match checkbox(text) {
            Some(flag) => visitor.visit_bool(flag),
            None => visitor.visit_borrowed_str(text),
        }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'p>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_some(self.wrapped()?)
    }

    fn deserialize_newtype_struct<V: Visitor<'p>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_newtype_struct(self.wrapped()?)
    }

    fn deserialize_seq<V: Visitor<'p>>(mut self, visitor: V) -> Result<V::Value> {
        self = self.wrapped()?;
        let Some(()) = self.rank_items() else { return self.give_up() };
        let value = visitor.visit_seq(&mut self)?;
        if self.entries.is_empty() { Ok(value) } else { self.give_up() }
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'p>>(
        mut self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let Some(()) = self.rank_fields(fields) else { return self.give_up() };
        let mut group = self.sorted();
        let value = visitor.visit_map(&mut group)?;
        if group.entries.is_empty() { Ok(value) } else { group.give_up() }
    }

    fn deserialize_enum<V: Visitor<'p>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_enum(BorrowedStrDeserializer::new(self.text()?))
    }

    fn deserialize_ignored_any<V: Visitor<'p>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! { <V: Visitor<'p>> char str string bytes byte_buf identifier }
}

impl<'p> SeqAccess<'p> for Group<'_, 'p> {
    type Error = Refused;

    fn next_element_seed<S: DeserializeSeed<'p>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.next().map(|item| seed.deserialize(item).or_else(|_| self.give_up())).transpose()
    }

    #[inline]
    fn next_element<T: Deserialize<'p>>(&mut self) -> Result<Option<T>> {
        self.next().map(Group::part).transpose()
    }
}

impl<'p> MapAccess<'p> for Group<'_, 'p> {
    type Error = Refused;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'p>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let key = self.entries.first().map(|it| BorrowedStrDeserializer::new(it.key));
        key.map(|it| seed.deserialize(it)).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'p>>(&mut self, seed: S) -> Result<S::Value> {
        self.next_element_seed(seed)?.ok_or(Refused)
    }

    #[inline]
    fn next_value<T: Deserialize<'p>>(&mut self) -> Result<T> {
        self.next().ok_or(Refused)?.part()
    }
}
