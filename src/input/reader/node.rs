//! A node as a `Deserializer`. On JSON it takes what serde_json takes.

use core::str::FromStr;

use serde::de::value::{BorrowedStrDeserializer, MapDeserializer};
use serde::de::{Deserializer, Error, Unexpected, Visitor};

use super::Reader;
use super::access::{Blank, Entries, Items, Variant};
use super::coerce::is_integer;
use super::refusal::{Kind, Names, Refusal, Sort};
use crate::input::tree::{Flag, Id, NONE, Syntax, Value};

#[derive(Clone, Copy)]
pub(super) struct At<'r, 't> {
    pub(super) reader: &'r Reader<'t>,
    pub(super) id: Id,
    /// It stands at the node's key, and not at its value.
    is_key: bool,
}

/// What a node reads as in an experiment: a `char`, which no document has and few types take.
pub(super) fn marker(id: Id) -> char {
    char::from_u32(0x1_0000 + id % 0x10_0000).unwrap_or(char::MAX)
}

impl<'r, 't> At<'r, 't> {
    pub(super) fn new(reader: &'r Reader<'t>, id: Id) -> Self {
        Self { reader, id, is_key: false }
    }

    pub(super) fn key(reader: &'r Reader<'t>, id: Id) -> Self {
        Self { reader, id, is_key: true }
    }

    /// `None` for a marker.
    fn value(self) -> Option<Value> {
        let node = self.reader.node(self.id);
        if self.is_key {
            Some(Value::Text(node.key))
        } else {
            (!node.is(Flag::Marked)).then_some(node.value)
        }
    }

    /// The text, if it may stand for a number or a bool, as that of a key or a form does.
    fn loose_text(self) -> Option<&'t str> {
        let Value::Text(span) = self.value()? else { return None };
        let is_loose = self.is_key || self.reader.syntax() != Syntax::Json;
        is_loose.then(|| self.reader.tree.borrow().text(span))
    }

    fn visit<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        let text = |span| {
            let text = self.reader.tree.borrow().text(span);
            self.reader.spend(text.len()).map(|()| text)
        };
        let Some(value) = self.value() else { return visitor.visit_char(marker(self.id)) };
        match value {
            Value::Text(span) => return visitor.visit_borrowed_str(text(span)?),
            Value::Number(span) => return visit_number(text(span)?, visitor),
            _ => self.reader.spend(0)?,
        }
        match value {
            Value::Bool(flag) => visitor.visit_bool(flag),
            Value::List(_) => Items::visit(self, visitor),
            Value::Object(_) => Entries::visit(self, visitor),
            Value::Probe => visitor.visit_borrowed_bytes(&[0xff]),
            Value::Broken => Err(Kind::WrongType(None).into()),
            _ => visitor.visit_unit(),
        }
    }

    /// Visits the value if it `fits`, or if it is loose text, which any type may try.
    fn visit_if<V: Visitor<'t>>(
        self,
        visitor: V,
        fits: fn(Value) -> bool,
    ) -> Result<V::Value, Refusal> {
        if self.value().is_some_and(|it| fits(it) || it == Value::Broken)
            || self.loose_text().is_some()
        {
            return self.visit(visitor);
        }
        Err(self.mismatch(&visitor))
    }

    pub(super) fn mismatch(self, expected: &dyn serde::de::Expected) -> Refusal {
        let found = match self.value() {
            None => Unexpected::Char(marker(self.id)),
            Some(_) => Unexpected::Other("value"),
        };
        self.reader.spend(0).err().unwrap_or_else(|| Refusal::invalid_type(found, expected))
    }

    /// A number from loose text, or one with more digits than 64 bits hold.
    fn parse<N: FromStr>(self, text: &str, sort: Sort) -> Result<N, Refusal> {
        self.reader.spend(text.len())?;
        let is_outside = || sort == Sort::Integer && is_integer(text);
        text.parse().map_err(|_| {
            if is_outside() { Kind::OutOfRange } else { Kind::WrongType(Some(sort)) }.into()
        })
    }

    fn mark(self, flag: Flag) -> Self {
        if !self.is_key {
            self.reader.set(self.id, flag, true);
        }
        self
    }
}

fn visit_number<'t, V: Visitor<'t>>(text: &str, visitor: V) -> Result<V::Value, Refusal> {
    if let Ok(number) = text.parse() {
        return visitor.visit_u64(number);
    }
    match (text.parse(), text.parse()) {
        (Ok(number @ ..0), _) => visitor.visit_i64(number),
        (_, Ok(number)) if f64::is_finite(number) => visitor.visit_f64(number),
        _ => Err(Kind::OutOfRange.into()),
    }
}

macro_rules! numbers {
    ($($method:ident $visit:ident $sort:ident $is_wide:literal;)+) => {$(
        fn $method<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
            let is_number = matches!(self.value(), Some(Value::Number(_)));
            match self.loose_text().or_else(|| self.reader.text(self.id).filter(|_| $is_wide && is_number)) {
                Some(text) => visitor.$visit(self.parse(text, Sort::$sort)?),
                None => self.visit_if(visitor, |it| matches!(it, Value::Number(_))),
            }
        }
    )+};
}

macro_rules! only {
    ($($($method:ident)+: $fits:pat,)+) => {$($(
        fn $method<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
            self.visit_if(visitor, |it| matches!(it, $fits))
        }
    )+)+};
}

impl<'t> Deserializer<'t> for At<'_, 't> {
    type Error = Refusal;

    numbers! {
        deserialize_u8 visit_u8 Integer false;
        deserialize_u16 visit_u16 Integer false;
        deserialize_u32 visit_u32 Integer false;
        deserialize_u64 visit_u64 Integer false;
        deserialize_u128 visit_u128 Integer true;
        deserialize_i8 visit_i8 Integer false;
        deserialize_i16 visit_i16 Integer false;
        deserialize_i32 visit_i32 Integer false;
        deserialize_i64 visit_i64 Integer false;
        deserialize_i128 visit_i128 Integer true;
        deserialize_f32 visit_f32 Number false;
        deserialize_f64 visit_f64 Number false;
    }

    only! {
        deserialize_char deserialize_str deserialize_string: Value::Text(_),
        deserialize_bytes deserialize_byte_buf: Value::Text(_) | Value::List(_),
        deserialize_unit: Value::Null,
    }

    fn deserialize_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.mark(Flag::Untyped).visit(visitor)
    }

    fn deserialize_bool<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        let flag = match self.loose_text() {
            Some(text) if self.is_key || self.reader.syntax() == Syntax::Route => text.parse().ok(),
            _ => self.value().and_then(|_| self.reader.checkbox(self.id)),
        };
        match flag {
            Some(flag) => self.reader.spend(0).and_then(|()| visitor.visit_bool(flag)),
            None => self.visit_if(visitor, |it| matches!(it, Value::Bool(_))),
        }
    }

    fn deserialize_option<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.value() == Some(Value::Null) {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_unit_struct<V: Visitor<'t>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'t>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        if name != "$serde_json::private::RawValue" || self.reader.syntax() != Syntax::Json {
            return visitor.visit_newtype_struct(self);
        }
        // A `RawValue` takes any JSON, but the tree has not kept its text.
        self.reader.unsure.borrow_mut().push(self.id);
        let entry = (BorrowedStrDeserializer::new(name), BorrowedStrDeserializer::new("null"));
        visitor.visit_map(MapDeserializer::new([entry].into_iter()))
    }

    fn deserialize_seq<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.reader.syntax() != Syntax::Form || self.is_key || self.loose_text().is_none() {
            return self.visit_if(visitor, |it| matches!(it, Value::List(_)));
        }
        // A blank stays one node, so that an `Option` around the list can make it `None`.
        if self.loose_text() == Some("") {
            return visitor.visit_seq(Blank(Some(self)));
        }
        self.reader.wrap_in_list(self.id);
        self.visit(visitor)
    }

    fn deserialize_tuple<V: Visitor<'t>>(self, _: usize, visitor: V) -> Result<V::Value, Refusal> {
        self.mark(Flag::Fixed).visit_if(visitor, |it| matches!(it, Value::List(_)))
    }

    fn deserialize_tuple_struct<V: Visitor<'t>>(
        self,
        _: &'static str,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.deserialize_tuple(len, visitor)
    }

    fn deserialize_map<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.mark(Flag::Map).visit_if(visitor, |it| matches!(it, Value::Object(_)))
    }

    fn deserialize_struct<V: Visitor<'t>>(
        self,
        _: &'static str,
        _: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        match self.value() {
            Some(Value::List(_)) if self.reader.syntax() == Syntax::Json => {
                self.deserialize_tuple(0, visitor)
            }
            _ => self.mark(Flag::Struct).visit_if(visitor, |it| matches!(it, Value::Object(_))),
        }
    }

    fn deserialize_enum<V: Visitor<'t>>(
        self,
        _: &'static str,
        _: Names,
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        match self.value() {
            Some(Value::Text(_)) => visitor.visit_enum(Variant { name: self, content: None }),
            Some(Value::Object(only)) if only != NONE && self.reader.node(only).next == NONE => {
                let (name, content) = (At::key(self.reader, only), Some(only));
                self.mark(Flag::Fixed)
                    .mark(Flag::Struct)
                    .deeper(|| visitor.visit_enum(Variant { name, content }))
            }
            _ => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_identifier<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.is_key {
            // A struct with a flattened field asks for a map.
            self.reader.set(self.reader.node(self.id).parent, Flag::Struct, true);
        }
        self.deserialize_str(visitor).map_err(|refusal| Refusal { is_tag: !self.is_key, ..refusal })
    }

    fn deserialize_ignored_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Refusal> {
        visitor.visit_unit()
    }
}
