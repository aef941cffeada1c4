//! Any self-describing format, through its deserializer.

use alloc::string::ToString;
use core::cell::Cell;
use core::fmt::{self, Display};

use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use super::builder::{Builder, Slot};
use super::document::{Document, Parsed, Source};
use super::fault::Fault;
use super::reader::position;
use super::settings::Settings;
use super::tree::*;

/// The nodes, until the reader takes them.
pub(super) struct Data(Cell<Option<Result<Parsed<'static>, Fault>>>);

impl Data {
    pub(super) fn new<'de, D: Deserializer<'de>>(deserializer: D) -> Self {
        let (mut builder, fault) = (Builder::default(), Cell::new(None));
        let dialect = Dialect::Data(deserializer.is_human_readable());
        let copied = Copier { builder: &mut builder, slot: Slot::ROOT, fault: &fault }
            .deserialize(deserializer);
        // The deserializer's own message may quote the input.
        let broken = |it: D::Error| Fault::syntax(position(&it.to_string()));
        let parsed = copied.map(|_| builder.finish(dialect));
        Self(Some(parsed.map_err(|it| fault.take().unwrap_or_else(|| broken(it)))).into())
    }
}

impl Source for Data {
    const __IS_OF_REQUEST: bool = false;

    fn __open<T>(&mut self, _: &Settings) -> Result<impl Document, Fault> {
        Ok(&*self)
    }
}

impl Document for &Data {
    /// Without a fast path, this is called once.
    fn parse<T>(&self) -> Result<Parsed<'_>, Fault> {
        self.0.take().unwrap_or_else(|| Err(Fault::miswired()))
    }
}

/// Copies one value into a slot.
struct Copier<'c> {
    builder: &'c mut Builder,
    slot: Slot,
    /// Why we have stopped the deserializer, which can carry only a message.
    fault: &'c Cell<Option<Fault>>,
}

impl Copier<'_> {
    fn stop<E: de::Error>(&self, fault: Fault) -> E {
        self.fault.set(Some(fault));
        E::custom("the document is past a limit")
    }

    fn scalar<E: de::Error>(self, value: Token, text: impl Display) -> Result<Id, E> {
        self.builder.add(self.slot, value, text).map_err(|it| self.stop(it))
    }

    /// `next` copies one more part, and gives its node if there was one.
    fn holder<E: de::Error>(
        self,
        value: Token,
        mut next: impl FnMut(Copier<'_>) -> Result<Option<Id>, E>,
    ) -> Result<Id, E> {
        let mut slot = self.builder.open(self.slot, value).map_err(|it| self.stop(it))?;
        while let Some(part) = next(Copier { builder: self.builder, slot, fault: self.fault })? {
            slot.last = part;
        }
        Ok(self.builder.close(slot))
    }

    /// Copies a key with `key`, and then its value with `value`.
    fn entry<A, E>(
        self,
        key: impl FnOnce(Copier<'_>) -> Result<Option<(Id, A)>, E>,
        value: impl FnOnce(A, Copier<'_>) -> Result<Id, E>,
    ) -> Result<Option<Id>, E> {
        let Self { builder, slot, fault } = self;
        let loose = Slot { depth: slot.depth, ..Slot::ROOT };
        let Some((key, access)) = key(Copier { builder, slot: loose, fault })? else {
            return Ok(None);
        };
        // The key was copied as a node of no parent, which is needed no more.
        let Node { value: sort, span, .. } = *builder.nodes.get(key);
        builder.nodes.0.truncate(key as usize);
        let (position, key) = match sort {
            Token::Text => (Position::Entry, span),
            // A path has a key without its sign.
            Token::Number if builder.texts.from(span.start).starts_with('+') => {
                (Position::TypedKey, Extent { start: span.start + 1, len: span.len - 1 })
            }
            Token::Number | Token::Bool(_) => (Position::TypedKey, span),
            _ => (Position::BrokenKey, Extent::default()),
        };
        let id = value(access, Copier { builder, slot: Slot { key, ..slot }, fault })?;
        builder.nodes.at(id).set(position, true);
        Ok(Some(id))
    }

    /// An option or a newtype adds no node, and counts as a level all the same.
    fn inner<'de, D: Deserializer<'de>>(self, deserializer: D) -> Result<Id, D::Error> {
        let slot = self.slot.deeper().map_err(|it| self.stop(it))?;
        Self { slot, ..self }.deserialize(deserializer)
    }
}

impl<'de> DeserializeSeed<'de> for Copier<'_> {
    type Value = Id;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Id, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($($value:ident: $kind:ty)?) => $token:expr, $format:literal;)+) => {$(
        fn $method<E: de::Error>(self $(, $value: $kind)?) -> Result<Id, E> {
            self.scalar($token, format_args!($format $(, $value)?))
        }
    )+};
}

impl<'de> Visitor<'de> for Copier<'_> {
    type Value = Id;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    scalars! {
        visit_unit() => Token::Null, "";
        visit_none() => Token::Null, "";
        visit_bool(flag: bool) => Token::Bool(flag), "{}";
        visit_u64(number: u64) => Token::Number, "{}";
        visit_u128(number: u128) => Token::Number, "{}";
        visit_i64(number: i64) => Token::Number, "{:+}";
        visit_i128(number: i128) => Token::Number, "{:+}";
        visit_f64(number: f64) => Token::Number, "{:?}";
        visit_str(text: &str) => Token::Text, "{}";
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Id, E> {
        let all = &mut self.builder.texts.bytes;
        let node =
            Node::new(Token::Bytes, Extent::new(all.len(), bytes.len())).under(self.slot.key);
        all.extend_from_slice(bytes);

        check_size(all).map_err(|it| self.stop(it))?;
        Ok(self.builder.nodes.push(self.slot.parent, self.slot.last, node))
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Id, D::Error> {
        self.inner(deserializer)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<Id, D::Error> {
        self.inner(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Id, A::Error> {
        self.holder(Token::List, |item| items.next_element_seed(item))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Id, A::Error> {
        let Self { builder, slot, fault } = self;
        let id = Copier { builder, slot, fault }.holder(Token::Object, |entry| {
            let entries = &mut entries;
            entry.entry(
                |it| Ok(entries.next_key_seed(it)?.map(|key| (key, entries))),
                |all, it| all.next_value_seed(it),
            )
        })?;
        // With `arbitrary_precision`, serde_json gives a number as a map with its digits.
        if let Some(&only) = builder.nodes.0.get(id as usize + 1)
            && only.value == Token::Text
            && builder.texts.from(only.key.start).starts_with("$serde_json::private::Number ")
        {
            builder.nodes.0.truncate(id as usize + 1);
            let node = builder.nodes.at(id);
            (node.value, node.span, node.first) = (Token::Number, only.span, NONE);
        }
        Ok(id)
    }

    /// A YAML tag becomes an object with one entry, as a variant is in JSON.
    fn visit_enum<A: EnumAccess<'de>>(self, variant: A) -> Result<Id, A::Error> {
        let mut variant = Some(variant);
        self.holder(Token::Object, |entry| {
            let name = |it: Copier<'_>| variant.take().map(|all| all.variant_seed(it)).transpose();
            entry.entry(name, |content, it| content.newtype_variant_seed(it))
        })
    }
}
